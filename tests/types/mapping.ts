import 'dotscore/install'
import { flatMap, groupBy, join, keyBy, map, mapKeys, pluck, split, toObject } from 'dotscore'
import { typeOfValue } from './expect.js'
import {
  index,
  maybeUser,
  mystery,
  pair,
  type Shape,
  scores,
  shape,
  statuses,
  stock,
  tags,
  texts,
  type User,
  user,
  users,
} from './fixtures.js'

typeOfValue(stock._map(String)).is<{ nails: string; bolts: string }>()
typeOfValue(map(user, Boolean)).is<{ id: boolean; name: boolean; email?: boolean }>()
typeOfValue(scores._map(n => n > 0)).is<{ [key: string]: boolean }>()
typeOfValue(statuses._map(() => 1)).is<{ 200: number; 404: number }>()
typeOfValue(shape._map(String)).is<{ kind: string; radius: string } | { kind: string; side: string }>()
typeOfValue(users._map(each => each.id)).is<number[]>()
typeOfValue(pair._map(String)).is<string[]>()
typeOfValue('ab'._map(letter => letter.length)).is<number[]>()
typeOfValue(new Uint8Array()._map(String)).is<string[]>()
typeOfValue(index._map(each => each.id)).is<Map<string, number>>()
typeOfValue(tags._map(tag => tag.length)).is<Set<number>>()
typeOfValue(map(mystery, String)).is<unknown>()
typeOfValue(map(maybeUser, String).name).is<string | undefined>()
typeOfValue(map(texts as string[] | undefined, Number)).is<number[] | Record<never, never>>()
typeOfValue(stock._map(String, { nails: 0, extra: true })).is<{ extra: boolean; nails: string; bolts: string }>()
typeOfValue(map({ length: 1, map: 2 }, String)).is<{ length: string; map: string }>()
typeOfValue(
  stock
    ._map(n => n + 1)
    ._pick(['nails'])
    ._map(String),
).is<{ nails: string }>()
// @ts-expect-error: a path is no function
users._map('id')

typeOfValue(stock._flatMap((key, n) => [[`${key}!`, n]])).is<Record<string, number>>()
typeOfValue(flatMap(stock, (key, n) => (n ? [[key, `${n}`]] : []))).is<{ nails?: string; bolts?: string }>()
typeOfValue(index._flatMap((key, each) => [[each.id, key]])).is<Map<number, string>>()
// @ts-expect-error: one pair is not a list of pairs
stock._flatMap((key, n) => [key, n])

declare const shapes: Shape[]
typeOfValue(users._keyBy('name')).is<Record<string, User>>()
typeOfValue(keyBy(users, each => each.id)).is<Record<number, User>>()
typeOfValue(shapes._keyBy('kind')).is<{ circle?: Shape; square?: Shape }>()
typeOfValue(texts._keyBy()).is<Record<string, string>>()
typeOfValue(users._keyBy('email')).is<Record<string, User>>()
typeOfValue(groupBy(shapes, 'kind')).is<{ circle?: Shape[]; square?: Shape[] }>()
typeOfValue(stock._groupBy(n => n > 0)).is<{ true?: number[]; false?: number[] }>()
typeOfValue(stock._groupBy(n => (n ? 'some' : 'none'))).is<{ some?: number[]; none?: number[] }>()
typeOfValue(index._groupBy('name')._map(group => group.length)).is<{ [key: string]: number }>()
typeOfValue(shapes._groupBy('kind')._map(group => group.length)).is<{ circle?: number; square?: number }>()

typeOfValue(join({ x: 1, y: [1], z: 1 }, { x: 'a', y: [2] })).is<{ x: (string | number)[]; y: number[]; z: number }>()
typeOfValue({ email: 'a' }._join(user)).is<{ email: string | string[] }>()
typeOfValue(stock._join(scores).nails).is<number | number[]>()
typeOfValue(stock._join(maybeUser && stock).nails).is<number | number[]>()
typeOfValue(stock._join(...[stock].slice()).nails).is<number | number[]>()
typeOfValue(split({ x: [1], y: ['a'], note: '' })).is<{ x?: number; y?: string }[]>()

typeOfValue(users._pluck('name')).is<string[]>()
typeOfValue(pluck({ a: user, b: user }, 'email')).is<{ a: string | undefined; b: string | undefined }>()
typeOfValue(index._pluck(['name', 'length'])).is<Map<string, number>>()
typeOfValue(users._pluck(texts)).is<unknown[]>()

typeOfValue(mapKeys(stock, (_, key) => key.toUpperCase())).is<Record<string, number>>()
typeOfValue(index._mapKeys(each => each.id)).is<Map<number, User>>()
typeOfValue(user._mapKeys((_, key) => key.toUpperCase(), -1)).is<Record<string, unknown>>()
typeOfValue(toObject(index)).is<Record<string, User>>()
typeOfValue(texts._toObject((name, position) => [name, position])).is<Record<string, number>>()
typeOfValue(stock._entries()._toObject()).is<{ nails?: number; bolts?: number }>()
typeOfValue(toObject([['a', 1]])).is<Record<string, number>>()
