import 'dotscore/install'
import { fromPaths, mapDeep, type ToPathsOptions, toPaths, withoutAt } from 'dotscore'
import { typeOfValue } from './expect.js'

interface Account {
  user: { name: string; password: string; born?: Date }
  scores: readonly number[]
  pets: { name: string; age: number }[]
}
interface Tree {
  size: number
  children: Tree[]
}
type Json = string | number | boolean | null | Json[] | { [key: string]: Json }
declare class Money {
  private cents: number
  currency: string
}
declare class Point {
  x: number
  move(): void
}
declare const mark: unique symbol
declare const account: Account
declare const tree: Tree
declare const json: Json
declare const body: unknown
declare const text: string
declare const count: number

// mapDeep
typeOfValue(mapDeep({ a: 1, b: { c: [2] } }, n => `${n * 10}`)).is<{ a: string; b: { c: string[] } }>()
typeOfValue(account._mapDeep(() => true as boolean)).is<{
  user: { name: boolean; password: boolean; born?: boolean }
  scores: boolean[]
  pets: { name: boolean; age: boolean }[]
}>()
account._mapDeep((value, key, path) => {
  typeOfValue(value).is<string | number | Date>()
  typeOfValue(key).is<'user' | 'scores' | 'pets' | 'name' | 'password' | 'born' | 'age' | number>()
  typeOfValue(path).is<(typeof key)[]>()
})
declare const mixed: { pair: readonly [1, { a: 2 }]; index: Map<Date, 3[]>; set: Set<4>; price: Money; [mark]: 5 }
typeOfValue(mapDeep(mixed, String)).is<{
  pair: [string, { a: string }]
  index: Map<Date, string[]>
  set: string
  price: string
  [mark]: 5
}>()
mapDeep(mixed, value => typeOfValue(value).is<1 | 2 | 3 | Set<4> | Money>())
// A type with methods may be a class's or a plain object's.
typeOfValue(mapDeep({ point: new Point() }, String).point).is<string | { x: string; move: string }>()
typeOfValue(mapDeep(tree, size => size.toFixed()).children[0].children[0].size).is<string>()
mapDeep(json, value => typeOfValue(value).is<string | number | boolean | null>())
typeOfValue(mapDeep(body, value => typeOfValue(value).is<unknown>())).is<unknown>()
typeOfValue(mapDeep({ body }, String)).is<{ body: unknown }>()
typeOfValue(mapDeep({ a: { b: { c: 1 } } }, value => value.b.c, 0)).is<{ a: number }>()
typeOfValue({ a: { b: { c: 1 } } }._mapDeep(value => value.c, true)).is<{ a: { b: number } }>()
typeOfValue(mapDeep({ a: { b: 1 } }, value => typeOfValue(value).is<unknown>(), count)).is<{ a: unknown }>()
// @ts-expect-error: a leaf may be a number
mapDeep(account, (value: string) => value)
// @ts-expect-error: the type that is wanted does not choose the depth
export const shallow: { a: string } = mapDeep({ a: { b: 1 } }, String)

// withoutAt
typeOfValue(withoutAt(account, 'user.password', 'scores', ['pets'])).is<{ user: { name: string; born?: Date } }>()
typeOfValue(account._withoutAt('scores[0]', 'no.such').scores).is<number[]>()
typeOfValue(account._withoutAt('pets[0].age').pets).is<({ name: string; age: number } | { name: string })[]>()
typeOfValue(withoutAt({ pair: [1, 'a'] as [number, string] }, 'pair[0]').pair).is<(number | string)[]>()
typeOfValue(withoutAt({ 'a.b': 1, a: { b: 2 }, 0: 3, [mark]: 4 }, 'a.b', '0', mark)).is<{ a: { b: number } }>()
declare const maybe: { home?: { city: string; zip: string } | null }
typeOfValue(withoutAt(maybe, 'home.zip')).is<{ home?: { city: string } | null }>()
declare const users: Record<string, { name: string; age: number }>
typeOfValue(withoutAt(users, 'ann').bo).is<{ name: string; age: number }>()
typeOfValue(withoutAt(users, [text]).bo).is<{ name: string; age: number }>()
typeOfValue(withoutAt(users, 'ann.age').ann).is<{ name: string; age: number } | { name: string }>()
typeOfValue(withoutAt(users, [text, 'age']).ann).is<{ name: string; age: number } | { name: string }>()
declare const either: 'a' | 'b'
typeOfValue(withoutAt({ a: 1, b: 2 }, either)).is<{ a: number } | { b: number }>()
// Where a path is known only at run time, any part may be gone.
typeOfValue(withoutAt(account, text).user?.name).is<string | undefined>()
typeOfValue(withoutAt(account, ...[text].concat()).pets?.[0].age).is<number | undefined>()
typeOfValue(withoutAt(account, `user.${text}`).user.name).is<string | undefined>()
typeOfValue(withoutAt(tree, text).children?.[0].size).is<number | undefined>()
// @ts-expect-error: the password is gone
export const whole: Account = account._withoutAt('user.password')

// toPaths
const flat = toPaths(account)
typeOfValue(flat['user.name']).is<string>()
typeOfValue(flat['pets[0].age']).is<string | number | Date | []>()
typeOfValue({ a: { b: 1 }, c: 'x' }._toPaths()).is<{ [path: string]: string | number; 'a.b': number; c: string }>()
typeOfValue(toPaths({ options: {} as { on?: boolean }, index: new Map([[1, 2]]) })[text]).is<
  boolean | Map<number, number> | Record<string, never>
>()
typeOfValue(toPaths(tree)[text]).is<number | []>()
typeOfValue(toPaths(json)[text]).is<string | number | boolean | null | [] | Record<string, never>>()
typeOfValue(toPaths(body)[text]).is<unknown>()
const lists = { a: { b: [1], c: { d: 'x' } } }
typeOfValue(toPaths(lists, { skipArrays: true })['a.b']).is<number[]>()
typeOfValue(lists._toPaths({ skipArrays: true })[text]).is<string | number[]>()
typeOfValue(toPaths(lists, { depth: 1 })['a.c']).is<{ d: string }>()
typeOfValue(toPaths(lists, { depth: 0 })).is<{ [path: string]: typeof lists.a; a: typeof lists.a }>()
typeOfValue(toPaths(lists, { dottedIndexes: true })['a.c.d']).is<string>()
typeOfValue(toPaths({ a: [1] }, { depth: text.length })[text]).is<number | number[]>()
typeOfValue(toPaths({ a: [1] }, {} as ToPathsOptions)[text]).is<number | number[]>()
typeOfValue([lists].map(toPaths)[0]['a.c.d']).is<string>()
typeOfValue({ first: lists }._map(toPaths).first['a.c.d']).is<string>()
new Map<unknown, Account>().forEach(toPaths)
new Map<Date, Account>().forEach(toPaths)
// @ts-expect-error: no such option
toPaths(lists, { depth: 1, safe: true })
// @ts-expect-error: not a depth
toPaths(lists, { depth: 'all' })
// @ts-expect-error: the result is flat
export const same: Account = toPaths(account)

// fromPaths
typeOfValue(fromPaths({ 'a.b[0]': 1, 'a.c': 'x', '["x.y"]': true, 'n.0': 3 })).is<{
  a: { b: number[]; c: string }
  'x.y': boolean
  n: { 0: number }
}>()
typeOfValue({ '[0].a': 1, '[1].b': 'x' }._fromPaths()).is<({ a: number } | { b: string })[]>()
typeOfValue(fromPaths({ a: 1, 'a.b': 2 })).is<{ a: unknown }>()
typeOfValue(fromPaths(flat)).is<Record<string, unknown>>()
typeOfValue(fromPaths({} as { 'a.b'?: 1 })).is<Record<string, unknown>>()
typeOfValue(fromPaths(new Map([['a.b', 1]]))).is<Record<string, unknown>>()
// @ts-expect-error: nothing says that it is an account
export const rebuilt: Account = fromPaths(flat)

// Generic code gets the plain answer.
export function forExport<T extends { id: number; password: string }>(row: T) {
  const safe: Omit<T, 'password'> = withoutAt(row, 'password')
  const columns: Record<string, unknown> = row._toPaths()
  const nested: Record<string, unknown> = fromPaths(row)
  const texts: unknown = mapDeep(row, value => String(value))
  // @ts-expect-error: the password is gone
  const same: T = withoutAt(row, 'password')
  return [safe.id, columns, nested, texts, same]
}
