import { extract, keyed, match, matchSequence, type Pattern, patterns, reshape, type Step, where } from 'dotscore'
import 'dotscore/install'
import { typeOfValue } from './expect.js'

declare const anything: unknown
declare const reply: {
  status: number
  body: string
  headers: { name: string; value: string }[]
  owner: { id: number } | null
}

const result = match(reply, { status: 201, body: /a/, headers: list => list.length, owner: { id: id => id > 0 } })
if (result.match) {
  typeOfValue(result.matches).is<{ status: 201; body: string; headers: typeof reply.headers; owner: { id: number } }>()
} else typeOfValue(result.matches.status).is<201 | undefined>()
typeOfValue(result.groups).is<Record<string, unknown>>()
reply._match({ headers: [{ name: name => name.trim(), value: patterns.any('tag') }], missing: 1 })
match(anything, { id: where('string'), at: { mail: patterns.email() }, when: new Date() }, ({ matches }) => {
  typeOfValue(matches.id).is<string>()
  typeOfValue(matches.at).is<{ mail: string }>()
})

const [run] = matchSequence(reply.headers, [{ name: 'etag' }, { value: value => value.trim() }])
typeOfValue(run.matches).is<[{ name: 'etag' }, { value: string }]>()
typeOfValue(run.index).is<number>()

typeOfValue(extract(reply, { body: body => body.length, status: where({ gte: 200 }), owner: { id: /1/ } })).is<
  { body?: number; status?: number; owner?: { id?: number } } | undefined
>()
typeOfValue(reply.headers._extract([{ name: name => name }])).is<{ name?: string }[] | undefined>()
typeOfValue(
  extract(reply, {
    ...keyed(
      key => key.startsWith('s') && 'code',
      value => value,
    ),
  })?.code,
).is<unknown>()
declare const counts: Map<string, number>
typeOfValue(extract(counts, { a: n => n > 1 })).is<Map<string, boolean> | undefined>()
declare const event: { action: 'opened'; title: string } | { action: 'closed'; at: Date }
match(event, { action: action => action.trim(), at: at => at.getTime() })
match(null, { a: [1] })

// @ts-expect-error: a leaf gets the type of its value
match(reply, { status: status => status.trim() })
// @ts-expect-error: a bare primitive is no pattern
match(reply, 5)
// @ts-expect-error: there is no such ready pattern
patterns.phone()

declare const row: { id: string; name: string; nick?: string; geo: { lat_deg: number } }
typeOfValue(reshape(row, 'id', ['name', 'geo.lat_deg'])).is<{ id: string; name: string; geo: { lat_deg: number } }>()
typeOfValue(row._reshape({ id: id => Number(id), geo: { lat_deg: 'lat' } })).is<{ id: number; geo: { lat: number } }>()
typeOfValue(reshape(row, { name: name => ({ first: name.trim() }) })).is<{ first: string }>()
typeOfValue(reshape(row, { 'geo.lat_deg': 'place.lat' })).is<{ place: { lat: number } }>()
typeOfValue(reshape(row, 'nick').nick).is<string | undefined>()
typeOfValue(reshape(anything, 'id')).is<{ id?: unknown }>()
// @ts-expect-error: the key was not kept
reshape(row, 'id').name
// @ts-expect-error: true is no path
reshape(row, { id: true })

declare const table: { ids: Set<number>; rows: number[] }
typeOfValue(extract(table, { ids: [id => id > 0] })).is<{ ids?: Set<boolean> } | undefined>()
match(table, { rows: { length: 2 } })
match(anything, { at: value => value, rows: [{ values: value => value }] })

// Patterns and steps may be kept in variables.
const declared: Pattern = { status: 201, headers: [{ name: /a/ }] }
declare const unseen: Record<string, Pattern>
const inferred = { status: 201, body: /a/ }
typeOfValue([match(reply, declared).total, match(reply, unseen).total, match(reply, inferred).total]).is<number[]>()
extract(reply, declared)
extract(reply, unseen)?.status
declare const steps: Step[]
declare const step: Step
typeOfValue(reshape(row, ...steps)).is<Record<string, unknown>>()
reshape(row, step).id
declare const renames: Record<string, string>
reshape(row, renames).anything

// An instance is stored whole, and a plain object is merged in, even one with a function.
declare class Money {
  cents: number
  text(): string
}
interface Name {
  first: string
}
declare const name: Name
typeOfValue(reshape(row, { id: () => new Money() }).id).is<Money>()
typeOfValue(reshape(row, { id: () => name })).is<{ first: string }>()
reshape(row, { id: () => ({ run: () => 1 }) }).run()
reshape(row, { id: () => ({ name: 'a', message: 'b' }) }).message

// A function under a path gets the value there.
typeOfValue(reshape(row, { 'geo.lat_deg': n => n.toFixed() })).is<{ geo: { lat_deg: string } }>()
row._reshape('id', { name: text => text.trim() }, { 'geo.lat_deg': n => n.toFixed(), 'no.such': value => value })
// @ts-expect-error: a number has no trim
reshape(row, { 'geo.lat_deg': n => n.trim() })

// Data with a name and a message is no Error.
typeOfValue(extract({ name: 'a', message: 'b', id: 1 }, { name: 'a', message: 'b' })).is<
  { name?: 'a'; message?: 'b' } | undefined
>()

export const inGenericCode = <T extends { id: string }>(given: T) => reshape(given, 'id', { id: 'key' })
