import { isDeepStrictEqual } from 'node:util'
import objectron from '@menadevs/objectron'
import * as devalue from 'devalue'
import * as dotscore from 'dotscore'
import superjson from 'superjson'
import * as valibot from 'valibot'
import { payloads, somePayloads } from '../../support/data.js'

const FULL_NAME = /^[\w.-]+\/[\w.-]+$/

const userRule = {
  type: 'object',
  match: { login: 'string', id: { type: 'integer', gte: 1 }, html_url: { type: 'string', startsWith: 'https://' } },
}
const isEvent = dotscore.where({
  type: 'object',
  match: {
    action: 'string',
    sender: userRule,
    repository: {
      type: 'object',
      match: { full_name: { type: 'string', re: FULL_NAME }, private: 'boolean', owner: userRule },
    },
  },
})

const userSchema = valibot.object({
  login: valibot.string(),
  id: valibot.pipe(valibot.number(), valibot.integer(), valibot.minValue(1)),
  html_url: valibot.pipe(valibot.string(), valibot.startsWith('https://')),
})
const eventSchema = valibot.object({
  action: valibot.string(),
  sender: userSchema,
  repository: valibot.object({
    full_name: valibot.pipe(valibot.string(), valibot.regex(FULL_NAME)),
    private: valibot.boolean(),
    owner: userSchema,
  }),
})

// No list and no captured number: there the two libraries give different results on purpose.
const PATTERN = {
  action: /^(?<action>\w+)$/,
  sender: { login: /^(?<sender>.+)$/, type: 'User', id: id => id > 0 },
  repository: {
    full_name: /^(?<owner>[^/]+)\/(?<name>.+)$/,
    private: false,
    owner: { html_url: /^https:/, id: id => id > 0 },
  },
}

const withDates = payload =>
  JSON.parse(JSON.stringify(payload), (_, value) =>
    typeof value === 'string' && /^\d{4}-\d\d-\d\dT[\d:.]+Z$/.test(value) ? new Date(value) : value,
  )

const roundTrip = {
  // Half are plain JSON, and in half the timestamps are Dates.
  subjects: () => somePayloads().map((payload, index) => (index % 2 ? withDates(payload) : payload)),
  isRight: (result, subject) => result !== subject && isDeepStrictEqual(result, subject),
  function: subject => dotscore.deserialize(dotscore.serialize(subject)),
}

export const describing = [
  {
    name: 'where',
    target: 1,
    subjects: payloads,
    function: subject => isEvent(subject),
    peers: { valibot: subject => valibot.is(eventSchema, subject) },
  },
  {
    name: 'match',
    target: 2,
    subjects: payloads,
    function: subject => dotscore.match(subject, PATTERN),
    method: subject => subject._match(PATTERN),
    peers: { objectron: subject => objectron(subject, PATTERN) },
  },
  {
    name: 'serialize round trip, devalue',
    target: 1,
    ...roundTrip,
    peers: { devalue: subject => devalue.parse(devalue.stringify(subject)) },
  },
  {
    name: 'serialize round trip, superjson',
    target: 2,
    ...roundTrip,
    peers: { superjson: subject => superjson.parse(superjson.stringify(subject)) },
  },
  {
    // Shows how much of a round trip is the engine's own JSON, which no library that writes JSON text can skip.
    name: 'serialize round trip, bare JSON',
    ...roundTrip,
    subjects: somePayloads,
    peers: { JSON: subject => JSON.parse(JSON.stringify(subject)) },
  },
]
