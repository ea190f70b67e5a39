import 'dotscore/install'
import {
  entries,
  every,
  find,
  findValue,
  forEach,
  forIn,
  freeKey,
  has,
  keys,
  keysIn,
  len,
  maxBy,
  minBy,
  reduce,
  some,
  toArray,
  values,
  walk,
} from 'dotscore'
import { typeOfValue } from './expect.js'
import {
  byNumber,
  index,
  isText,
  maybeUser,
  mystery,
  pair,
  scores,
  shape,
  statuses,
  stock,
  tags,
  type User,
  user,
  users,
} from './fixtures.js'

typeOfValue(keys(user)).is<('id' | 'name' | 'email')[]>()
typeOfValue(user._keys()).is<('id' | 'name' | 'email')[]>()
typeOfValue(keys(maybeUser)).is<('id' | 'name' | 'email')[]>()
typeOfValue(shape._keys()).is<('kind' | 'radius' | 'side')[]>()
typeOfValue(statuses._keys()).is<('200' | '404')[]>()
typeOfValue(scores._keys()).is<string[]>()
typeOfValue(byNumber._keys()).is<`${number}`[]>()
typeOfValue(users._keys()).is<number[]>()
typeOfValue('ab'._keys()).is<number[]>()
typeOfValue(index._keys()).is<string[]>()
typeOfValue(keys(mystery)).is<unknown[]>()
typeOfValue(keys(mystery as object)).is<string[]>()

typeOfValue(user._values()).is<(string | number)[]>()
typeOfValue(user._values(isText)).is<string[]>()
typeOfValue(values(pair)).is<(string | number)[]>()
typeOfValue(new Uint8Array()._values()).is<number[]>()
typeOfValue(new BigInt64Array()._values()).is<bigint[]>()
typeOfValue(values([1, null], value => value !== null)).is<number[]>()
typeOfValue(entries(index)).is<[string, User][]>()
typeOfValue(tags._entries()).is<[string, string][]>()
typeOfValue(stock._entries()).is<['nails' | 'bolts', number][]>()

stock._some((value, key, subject) => {
  typeOfValue(value).is<number>()
  typeOfValue(key).is<'nails' | 'bolts'>()
  typeOfValue(subject).is<typeof stock>()
})
typeOfValue([some(null, () => true), every(users, each => each.id), has(stock, 1)]).is<boolean[]>()
typeOfValue(len(users, each => each.email)).is<number>()
// @ts-expect-error: a test is a function
stock._every('nails')
// @ts-expect-error: the values are numbers
stock._some((value: string) => value)

typeOfValue(stock._find(count => count > 0)).is<'nails' | 'bolts' | undefined>()
typeOfValue(find(stock, 0)).is<'nails' | 'bolts' | undefined>()
typeOfValue(users._find(each => each.id > 0)).is<number | undefined>()
typeOfValue(index._find(user)).is<string | undefined>()
typeOfValue(find(mystery as Record<string, unknown>, value => value === 1)).is<string | undefined>()
// @ts-expect-error: no value is a string
stock._find('many')

typeOfValue(users._findValue(each => each.id > 0)).is<User | undefined>()
typeOfValue(findValue(user, isText, null)).is<string | null>()
typeOfValue(maxBy(index, 'id')).is<User | undefined>()
typeOfValue(users._maxBy(each => each.name.length)).is<User | undefined>()
typeOfValue(minBy(stock)).is<number | undefined>()

typeOfValue(forEach(stock, (count, key, _, position) => count + key.length + position)).is<typeof stock>()
typeOfValue(forIn(user, () => {})).is<User>()
typeOfValue(keysIn({ a: 1, [Symbol.iterator]: 2 })).is<('a' | typeof Symbol.iterator)[]>()
typeOfValue(stock._reduce((sum, count) => sum + count)).is<number>()
typeOfValue(reduce(users, (names, each) => names + each.name, '')).is<string>()
typeOfValue(index._reduce((ids, each) => [...ids, each.id], [] as number[])).is<number[]>()
typeOfValue(toArray(index)).is<User[]>()
typeOfValue(stock._toArray((count, key) => key + count)).is<string[]>()
typeOfValue(freeKey(scores, { prefix: 'p' })).is<string>()
walk(user, (_value, _key, path) => path.length < 3, { depth: 2, parentsFirst: true })
// @ts-expect-error: a misspelt option
user._walk(() => {}, { parentFirst: true })
