import objectron from '@menadevs/objectron'
import * as devalue from 'devalue'
import * as dotscore from 'dotscore'
import superjson from 'superjson'
import * as valibot from 'valibot'
import * as zod from 'zod'
import { isObject, spreadOver } from '../../data/objects.js'

/** How each library says that a value is an object with some fields, a text that is not empty, and so on. */
const LANGUAGES = {
  rule: {
    object: match => ({ type: 'object', match }),
    string: () => ({ type: 'string', re: /./ }),
    number: () => ({ type: 'number', gte: 0 }),
    boolean: () => 'boolean',
  },
  valibot: {
    object: valibot.object,
    string: () => valibot.pipe(valibot.string(), valibot.regex(/./)),
    number: () => valibot.pipe(valibot.number(), valibot.minValue(0)),
    boolean: valibot.boolean,
  },
  zod: {
    object: zod.object,
    string: () => zod.string().regex(/./),
    number: () => zod.number().min(0),
    boolean: zod.boolean,
  },
  // No list and no captured number: there dotscore and objectron give different results on purpose.
  pattern: {
    object: fields => fields,
    string: () => /^(?<word>\w*)/,
    number: () => value => value >= 0,
    boolean: value => value,
  },
}

/** Describes up to four entries of each object in a document, three levels down. */
function describe(value, language, levels = 3) {
  if (!isObject(value)) return language[typeof value](value)
  const fits = child => (isObject(child) ? levels > 1 && !Array.isArray(child) : child !== null && child !== '')
  const entries = spreadOver(
    Object.entries(value).filter(([key, child]) => fits(child) && key !== '__proto__'),
    4,
  )
  return language.object(
    Object.fromEntries(entries.map(([key, child]) => [key, describe(child, language, levels - 1)])),
  )
}

function schemas({ subject }) {
  const rule = describe(subject, LANGUAGES.rule)
  return {
    rule,
    isValid: dotscore.where(rule),
    valibotSchema: describe(subject, LANGUAGES.valibot),
    zodSchema: describe(subject, LANGUAGES.zod),
  }
}

// zod would otherwise compile code from text, which dotscore never does and a Content-Security-Policy forbids.
zod.config({ jitless: true })

const checking = { on: 'documents', subject: ({ edited }) => edited, argument: schemas }
const verdicts = {
  valibot: (document, { valibotSchema }) => valibot.is(valibotSchema, document),
  'zod jitless': (document, { zodSchema }) => zodSchema.safeParse(document).success,
}

/** In every other sample, the document comes with a Date and a Set. */
const withBuiltIns = ({ subject, index }) => (index % 2 ? { subject, at: new Date(0), ids: new Set([index]) } : subject)

export const group = 'rules'

export const rows = [
  { name: 'where', ...checking, function: (document, { isValid }) => isValid(document), peers: verdicts },
  {
    // The peers' schemas are built beforehand, while this call is given the rule as it is written.
    name: 'validate',
    ...checking,
    function: (document, { rule }) => dotscore.validate(document, rule),
    method: (document, { rule }) => document._validate(rule),
    peers: verdicts,
  },
  {
    name: 'explain',
    ...checking,
    outcome: failures => Boolean(failures?.length),
    function: (document, { rule }) => dotscore.explain(document, rule),
    method: (document, { rule }) => document._explain(rule),
    peers: {
      valibot: (document, { valibotSchema }) => valibot.safeParse(valibotSchema, document).issues,
      'zod jitless': (document, { zodSchema }) => zodSchema.safeParse(document).error?.issues,
    },
  },
  {
    name: 'match',
    on: 'documents',
    argument: ({ subject }) => describe(subject, LANGUAGES.pattern),
    outcome: ({ match, total }) => ({ match, total }),
    function: (document, pattern) => dotscore.match(document, pattern),
    method: (document, pattern) => document._match(pattern),
    peers: { objectron: (document, pattern) => objectron(document, pattern) },
  },
  {
    name: 'serialize and deserialize',
    group: 'nested',
    on: 'documents',
    subject: withBuiltIns,
    function: document => dotscore.deserialize(dotscore.serialize(document)),
    peers: {
      devalue: document => devalue.parse(devalue.stringify(document)),
      superjson: document => superjson.parse(superjson.stringify(document)),
    },
  },
]
