import {
  explain,
  type Infer,
  is,
  type Predicate,
  patterns,
  type Rule,
  type RuleOptions,
  validate,
  where,
} from 'dotscore'
import 'dotscore/install'
import { typeOfValue } from './expect.js'

interface Person {
  name: string
  age: number
  note?: string
}
interface Schema<Input, Output> {
  '~standard': {
    version: 1
    vendor: string
    validate(value: unknown): unknown
    types?: { input: Input; output: Output } | undefined
  }
}
declare const body: unknown
declare const something: NonNullable<unknown>
declare const flag: boolean
declare const person: Person
declare const parsing: Schema<string, number>
declare function isPerson(value: unknown): value is Person
declare function inferred<const R>(rule: R): Infer<R>

// Each part of a rule adds to the type.
if (validate(body, { type: 'string' })) typeOfValue(body).is<string>()
if (validate(body, ['string', /x/])) typeOfValue(body).is<string>()
if (validate(body, /x/)) typeOfValue(body).is<string | number | boolean>()
if (validate(body, { type: [Date, 'null'] })) typeOfValue(body).is<Date | null>()
if (validate(body, { type: 'array', each: 'string' })) typeOfValue(body).is<string[]>()
if (validate(body, ['set', { each: 'integer' }])) typeOfValue(body).is<Set<number>>()
if (validate(body, { type: Map, each: 'date' })) typeOfValue(body).is<Map<unknown, Date>>()
if (validate(body, { type: 'plainObject', each: 'number' })) typeOfValue(body).is<Record<string, number>>()
if (validate(body, { type: 'object', has: ['a', 'b'] })) typeOfValue(body).is<{ a: unknown; b: unknown }>()
if (validate(body, { match: { a: 'string' }, has: 'b' })) typeOfValue(body).is<{ a: string; b: unknown }>()
if (validate(body, { any: [{ eqs: 'on' }, { eqs: 0 }, 'nil'] })) typeOfValue(body).is<'on' | 0 | null | undefined>()
if (validate(body, { all: [{ match: { a: 'string' } }, { match: { b: 'date' } }] })) {
  typeOfValue(body).is<{ a: string; b: Date }>()
}
if (validate(body, { startsWith: 'a' })) typeOfValue(body).is<string>()
if (validate(body, isPerson)) typeOfValue(body).is<Person>()
if (validate(body, { isPerson })) typeOfValue(body).is<Person>()
if (validate(body, parsing)) typeOfValue(body).is<string>()
if (something._validate({ type: 'object', match: { a: 'string' } })) something.a.trim()

const isLine = where({ type: 'object', match: { qty: 'integer' } })
const isOrder = where({
  type: 'object',
  match: {
    id: ['string', id => id.trim()],
    mail: patterns.email(),
    code: parsing,
    note: { type: ['string', 'undefined'] },
    paid: where('boolean'),
    lines: { type: 'array', each: isLine },
  },
  isShort: order => order.id.length < order.mail.length,
})
interface Order {
  id: string
  mail: string
  code: string
  paid: boolean
  lines: { qty: number }[]
  note?: string | undefined
}
declare const order: Infer<typeof isOrder>
typeOfValue(order).is<Order>()
if (isOrder(body)) typeOfValue(body).is<Order>()
typeOfValue([body].filter(isLine)).is<{ qty: number }[]>()
const outcome = isLine['~standard'].validate(body)
if (!outcome.issues) typeOfValue(outcome.value).is<{ qty: number }>()

// A rule in a variable narrows if it keeps its literals, and compiles if it does not.
const exact = { type: 'array', each: ['string', /x/] } as const
const satisfying = { type: 'array', each: 'string' } satisfies Rule
const widened = { type: 'object', match: { name: 'string', tags: ['array', { each: 'string' }] } }
declare const anyRule: Rule
if (validate(body, exact)) typeOfValue(body).is<string[]>()
if (validate(body, satisfying)) typeOfValue(body).is<string[]>()
if (validate(body, widened) || where(widened)(body) || validate(body, anyRule)) typeOfValue(body).is<unknown>()
if (validate(body, flag ? { type: 'string' } : { type: 'number', gt: 0 })) typeOfValue(body).is<string | number>()

// What is uncertain is not claimed.
typeOfValue(inferred({ each: 'string' })).is<unknown>()
typeOfValue(inferred({ not: 'string' })).is<unknown>()
typeOfValue(inferred({ gte: 1 })).is<unknown>()
typeOfValue(inferred({ any: ['string', () => true] })).is<unknown>()
typeOfValue(inferred({ any: { type: 'string', gte: 1 } })).is<unknown>()
typeOfValue(inferred({ any: { match: { a: 'string', b: 'string' } } })).is<unknown>()
typeOfValue(inferred({ match: { a: 'undefined' } })).is<unknown>()
typeOfValue(inferred({ type: 'object', match: { 'a.b': 'string' } })).is<object>()
typeOfValue(inferred({ has: { role: 'admin' } })).is<{ role: unknown }>()
typeOfValue(inferred({ type: 'object', match: {} as Record<string, 'string'> })).is<object>()
typeOfValue(inferred([] as 'string'[])).is<unknown>()
const named = { type: 'object', match: { a: 'string' } } as const
declare const options: RuleOptions
if (validate(body, named, { negateMatch: true })) typeOfValue(body).is<unknown>()
if (validate(body, named, { matchAll: flag })) typeOfValue(body).is<unknown>()
if (where(named, options)(body)) typeOfValue(body).is<unknown>()
if (validate(body, named, { skipMissingProps: true })) typeOfValue(body).is<{ a?: string }>()
if (where(named, { data: { a: '' } })(body)) typeOfValue(body).is<{ a?: string }>()
if (validate(body, named, { caseSensitive: false })) typeOfValue(body).is<{ a: string }>()

// A declared type keeps its members, and loses those that cannot pass.
export function ofUnions(value: string | Person | readonly (Person | null)[] | null): void {
  if (validate(value, { type: 'object', match: { note: 'string' } })) value.note.repeat(value.age)
  if (validate(value, { type: 'array', each: '!nil' })) value.map(item => item.age)
  if (where({ type: 'object', match: { name: 'string' } })(value)) value.age
}
export function byTag(shape: { kind: 'circle'; radius: number } | { kind: 'square'; side: number }): void {
  if (shape._validate({ match: { kind: { eqs: 'circle' } } })) shape.radius
}
const parsed = JSON.parse('{}')
if (validate(parsed, named) && isLine(parsed)) parsed.other

// What fails keeps its type.
export function failing(value: string | number | undefined, pair: [number, number], list: string[]): void {
  if (!validate(value, ['string', /x/])) typeOfValue(value).is<string | number | undefined>()
  if (!validate(value, { type: ['string', 'undefined'] })) typeOfValue(value).is<string | number>()
  if (!validate(value, ['nil', () => flag])) typeOfValue(value).is<string | number | undefined>()
  if (!where({ type: ['string', 'nil'], own: true })(value)) typeOfValue(value).is<string | number | undefined>()
  if (!validate(value, flag ? ['nil'] : ['string'])) typeOfValue(value).is<string | number | undefined>()
  if (!validate(pair, { type: 'array', each: 'even' })) typeOfValue(pair).is<[number, number]>()
  if (!list._validate({ type: 'array', each: /x/ })) typeOfValue(list).is<string[]>()
  if (!validate(person, { type: 'object', match: { age: 'integer' } })) typeOfValue(person).is<Person>()
  if (!validate(body, ['!nil', () => flag])) typeOfValue(body).is<unknown>()
  if (!validate(body, named, { skipMissingProps: true })) typeOfValue(body).is<unknown>()
  const literal = { a: 'x' }
  if (!validate(literal, named)) literal.a
  if (!validate(something, ['!nil', () => flag])) something.toString()
}
export function failingLater(value: number | string): void {
  if (!validate(value, { type: 'number', gt: 0 })) return
  if (!validate(value, { type: 'number', lt: 9 })) value.toFixed()
  else if (!is(value, 'even')) value.toFixed()
  else if (!where('positive')(value)) value.toFixed()
}

// A function gets what the rules before it have made sure of.
validate(body, ['string', text => typeOfValue(text).is<string>()])
explain(body, { match: { tags: { type: 'array', each: ['date', at => typeOfValue(at).is<Date>()] } } })
something._explain({ type: Date, isPast: at => typeOfValue(at).is<Date>() })
where({ type: 'object', match: { n: { type: 'number', isSmall: n => typeOfValue(n).is<number>() } } })
validate(body, [value => typeOfValue(value).is<unknown>(), 'string'])
validate(body, { any: ['string', value => typeOfValue(value).is<unknown>()] })
validate(body, { type: 'string', other: value => typeOfValue(value).is<unknown>() }, { matchAll: false })
validate({ person }, { type: 'object', match: { 'person.age': ['integer', age => age.toFixed()] } })

export function inGenericCode<T, P extends Person, R extends Rule>(value: T, member: P, rule: R, own: Rule<T>): T {
  if (validate(value, { type: 'object', match: { a: 'string' } })) value.a.trim()
  if (isLine(value)) value.qty.toFixed()
  if (!validate(member, { match: { name: 'string' } })) member.name
  validate(member, { type: 'object', isAdult: given => given.age > 17, match: { age: age => age } })
  validate(member, { match: { age: age => age } })
  explain(member, { match: { age: age => age } })
  validate(value, rule) && where(rule)(value) && explain(value, rule)
  validate(value, own) && where(own)(value) && explain(value, own)
  validate(value, { match: { a: rule }, not: own }) && where([rule, own])(value)
  return value
}

// The type that the caller wants is not taken for what the rule describes.
// @ts-expect-error: nothing says that it is a Person
export const guard: (value: unknown) => value is Person = where(value => value)
// @ts-expect-error: a line is no Person
export const schema: Schema<Person, Person> = where({ type: 'object', match: { qty: 'integer' } })
// @ts-expect-error: nothing says that it is a Person
export const vague: Schema<Person, Person> = where(value => value)

// Deep rules, recursive data and recursive rules.
const isDeep = where({
  type: 'object',
  match: {
    a: {
      type: 'array',
      each: {
        type: 'object',
        match: {
          b: {
            type: ['object', 'nil'],
            match: {
              c: {
                type: 'array',
                each: {
                  type: 'array',
                  each: ['object', { match: { d: { type: 'object', match: { e: ['string', e => e.trim()] } } } }],
                },
              },
            },
          },
        },
      },
    },
  },
})
if (isDeep(body)) typeOfValue(body.a[0].b.c[0][0].d.e).is<string>()
if (validate(body, { match: { a: { match: { b: { match: { c: { match: { d: 'date' } } } } } } } }))
  body.a.b.c.d.getTime()
type Json = string | number | null | Json[] | { [key: string]: Json }
declare const json: Json
if (validate(json, { type: 'array', each: 'string' })) json.length
if (isOrder(json)) json.id.trim()
if (validate(document.body, { match: { parentElement: { type: 'object', match: { id: id => id } } } })) document.body.id
const isTree = where({ type: 'array', each: (kid): boolean => isTree(kid) })

// Code that was written before rules narrowed.
where<Person>({ match: { age: age => age > 17 }, isNamed: given => given.name })
validate<Person>(person, { match: { age: age => age > 17 } })
explain<Person>(person, { match: { age: age => age > 17 } })
export const declared: Predicate<Person> = where({ type: 'object', match: { age: 'integer' } })
export const fromContext: Predicate<Person> = where(given => given.age > 17)
export const adults: Person[] = [person].filter(where({ match: { age: ['integer', { gte: 18 }] } }))
for (const test of [isLine, isOrder, where('string')]) test(body)
if (where({ type: 'plainObject', match: { a: 'string' } })(body)) body.other
validate(person, { match: { age: (text: string) => text } })
where({ has: { role: ['a', 'b'] }, includesAny: ['a'], key: /a/, not: { has: [['a', 0]] }, gte: new Date() })
// @ts-expect-error: the predicate takes what its function takes
where((n: number) => n > 0)('text')

// A rule of nothing but functions.
where(value => typeOfValue(value).is<unknown>())
where([value => value])
where({ match: { a: a => a }, each: (item, key) => item === key })
where({ isSet: value => value }, { negateMatch: true })

// A rule whose own type is a union, or is recursive.
if (validate(body, flag ? 'string' : { type: 'number' })) typeOfValue(body).is<string | number>()
type Nested = 'string' | { type: 'array'; each: Nested } | { any: Nested[] } | { match: { a: Nested } }
declare const nested: Nested
if (validate(body, nested) || where(nested)(body) || explain(body, nested)) typeOfValue(body).is<unknown>()
