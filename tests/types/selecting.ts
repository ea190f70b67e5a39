import 'dotscore/install'
import { clean, diff, omit, partition, pick, remove, same } from 'dotscore'
import { typeOfValue } from './expect.js'
import {
  account,
  byNumber,
  index,
  isText,
  maybeUser,
  scores,
  shape,
  statuses,
  stock,
  tags,
  text,
  texts,
  type User,
  user,
  users,
} from './fixtures.js'

declare const either: 'id' | 'name'
declare const some: ('id' | 'name')[]

typeOfValue(user._pick(['id', 'email'])).is<{ id: number; email?: string }>()
typeOfValue(pick(user, ['name'] as const)).is<{ name: string }>()
typeOfValue(pick(user, [either])).is<{ id?: number; name?: string }>()
typeOfValue(user._pick(some)).is<{ id?: number; name?: string }>()
typeOfValue(user._pick(texts)).is<{ id?: number; name?: string; email?: string }>()
typeOfValue(user._pick([text])).is<{ id?: number; name?: string; email?: string }>()
typeOfValue(statuses._pick([200, '404'])).is<{ 200: string; 404: boolean }>()
typeOfValue(scores._pick(['a', 'b'])).is<{ a?: number; b?: number }>()
typeOfValue(scores._pick(texts)['a' as string]).is<number | undefined>()
typeOfValue(byNumber._pick([1])).is<{ 1?: string }>()
typeOfValue(shape._pick(['kind', 'side'])).is<{ kind: 'circle' } | { kind: 'square'; side: number }>()
typeOfValue(account._pick(['balance'])).is<{ balance: number }>()
typeOfValue(pick(maybeUser, ['id']).id).is<number | undefined>()
typeOfValue(users._pick([0, 2])).is<User[]>()
typeOfValue(index._pick(['a'])).is<Map<string, User>>()
typeOfValue(stock._pick(['nails'], { z: true })).is<{ z: boolean; nails: number }>()
// @ts-expect-error: a misspelt key
user._pick(['nmae'])
// @ts-expect-error: a misspelt key beside a good one
pick(user, ['id', 'nmae'])
// @ts-expect-error: a misspelt key of a value that may be missing
pick(maybeUser, ['nmae'])
// @ts-expect-error: a method is no key
user._pick(['_map'])
// @ts-expect-error: the keys go in a list
user._pick('id')

typeOfValue(stock._pick(n => n > 0)).is<{ nails?: number; bolts?: number }>()
typeOfValue(stock._pick(n => n > 0)._map(n => n + 1)).is<{ nails?: number; bolts?: number }>()
typeOfValue(scores._pick(n => n > 0)).is<{ [key: string]: number }>()
typeOfValue(byNumber._pick(Boolean)[1]).is<string>()
typeOfValue(user._pick(isText)).is<{ name?: string; email?: string }>()
typeOfValue(pick([1, 'a'], isText)).is<string[]>()
typeOfValue(tags._pick(tag => tag.length)).is<Set<string>>()
typeOfValue(clean([1, null, undefined])).is<number[]>()
typeOfValue({ a: 1 as number | null, b: null, c: true }._clean()).is<{ a?: number; c?: true }>()

typeOfValue(user._omit(['name'])).is<{ id: number; email?: string }>()
typeOfValue(omit(user, [either])).is<{ email?: string; id?: number; name?: string }>()
typeOfValue(user._omit(texts)).is<{ id?: number; name?: string; email?: string }>()
typeOfValue(statuses._omit(['200'])).is<{ 404: boolean }>()
typeOfValue(scores._omit(['a'])).is<{ [key: string]: number }>()
typeOfValue(byNumber._omit([1])[2]).is<string>()
typeOfValue(shape._omit(['kind'])).is<{ radius: number } | { side: number }>()
typeOfValue(omit([1, 'a'], isText)).is<number[]>()
typeOfValue(user._partition(['id'])).is<[{ id: number }, { name: string; email?: string }]>()
typeOfValue(partition([1, 'a'], isText)).is<[string[], number[]]>()
typeOfValue(partition(stock, texts)[1]).is<{ nails?: number; bolts?: number }>()
// @ts-expect-error: a misspelt key
user._omit(['nmae'])
// @ts-expect-error: a misspelt key
partition(user, ['nmae'])

typeOfValue(user._delete('name', 'email')).is<{ id: number }>()
typeOfValue(remove(stock, n => n > 0)).is<Partial<typeof stock>>()
typeOfValue(remove(stock, ...texts)).is<Partial<typeof stock>>()
typeOfValue(stock._delete(text)).is<Partial<typeof stock>>()
typeOfValue(texts._delete(0)).is<string[]>()
typeOfValue(new Map([[1, 'a']])._delete(1)).is<Map<number, string>>()
// @ts-expect-error: a misspelt key
user._delete('nmae')
// @ts-expect-error: a string cannot change
remove('ab', 0)

typeOfValue(same(stock, null)).is<{ nails?: number; bolts?: number }>()
typeOfValue(diff(users, [])).is<User[]>()
typeOfValue([user._eq(null, -1), user._contains({ id: 1 }, true)]).is<boolean[]>()
// @ts-expect-error: a depth is a number or true
user._eq(user, 'deep')

export function inGenericCode<T extends { id: number }, K extends keyof T>(
  row: T,
  key: K,
): [Pick<T, K>, Omit<T, K>, number] {
  return [pick(row, [key]), omit(row, [key]), pick(row, ['id']).id]
}

// Symbol keys are no entries, but a list of keys leaves them alone.
declare const brand: unique symbol
declare const branded: { id: number; name: string; [brand]: true }
typeOfValue(omit(branded, ['id'])).is<{ name: string; [brand]: true }>()
typeOfValue(branded._omit([brand])).is<{ id: number; name: string }>()
typeOfValue(omit(branded, texts)[brand]).is<true>()
typeOfValue(partition(branded, ['id'])[1][brand]).is<true>()
typeOfValue(remove(branded, 'id')[brand]).is<true>()
typeOfValue(branded._mapKeys(String)[brand]).is<true>()
typeOfValue([branded._merge({ id: 1 })[brand], {}._assign(branded)[brand]]).is<true[]>()
typeOfValue(branded._withAt('more', 1)[brand]).is<true>()
typeOfValue(diff(branded, {})[brand]).is<true | undefined>()
typeOfValue(omit(branded, Boolean)).is<{ id?: number; name?: string }>()
typeOfValue(branded._join({})).is<{ id: number; name: string }>()
