import {
  at,
  entries,
  every,
  find,
  findValue,
  forEach,
  forIn,
  freeKey,
  has,
  hasAt,
  type KeyOf,
  keys,
  keysIn,
  len,
  maxBy,
  minBy,
  type Path,
  reduce,
  some,
  toArray,
  type ValueOf,
  type Visit,
  values,
  walk,
} from 'dotscore'
import {
  account,
  bag,
  config,
  flag,
  frozenUsers,
  input,
  json,
  type Level,
  maybeUser,
  namesByLevel,
  parsed,
  save,
  scores,
  shape,
  tags,
  text,
  type User,
  user,
  users,
  usersByBrand,
  usersById,
  usersByName,
} from '../app.js'

export const fields: (keyof User)[] = keys(user)
export const names: string[] = keys(usersByName)
export const brandedAsText: string[] = keys(usersByBrand)
keys(usersByName).push('extra')
export const levels: string[] = keys(namesByLevel)
export const places: number[] = keys(users)
export const accountFields: string[] = keys(account)
export const everyone: User[] = values(usersByName)
values(usersById).forEach(save)
values(frozenUsers)
  .sort((a, b) => a.id - b.id)
  .push(user)
export const pairs: [string, number][] = entries(scores)
export const rebuilt = new Map<string, User>(entries(usersByName))
for (const [name, score] of entries(scores)) scores[name] = score + 1
export const count: number = len(maybeUser) + len(tags) + len(users, each => each.id > 1) + len(json)
export const checks: boolean[] = [has(tags, 'a'), some(users, each => each.role === 'admin'), every(scores, Boolean)]
export const winner: string | undefined = find(scores, score => score > 9)
export const index: number | undefined = find(users, user)
export const admin: User | undefined = findValue(users, each => each.role === 'admin')
export const someone: User = findValue(usersByName, each => each.id === 1, user)
export const oldest: User | undefined = maxBy(users, 'born')
export const byText: User | undefined = minBy(users, text)
export const best: number | undefined = maxBy(scores)
export const total: number = reduce(scores, (sum, score) => sum + score)
export const emails: string[] = reduce(users, (all: string[], each) => [...all, each.email], [])
export const tally = reduce(users, (all, each) => Object.assign(all, { [each.role]: 1 }), {} as Record<string, number>)
export const lines: string[] = toArray(scores, (score, name) => `${name}: ${score.toFixed()}`)
export const listed: User[] = toArray(usersById)
export const nested: User[][] = [usersByName].map(each => toArray(each))
export const inherited: PropertyKey[] = keysIn(user)
export const unused: string = freeKey(scores, { prefix: 'player' })
export const visited: User[] = forEach(users, save)
forIn(scores, (score, name) => console.log(name.trim(), score.toFixed()))
walk(config, (value, key, path) => console.log(value, key, path.length), { depth: 2 })

export const city: string = at(user, 'address.city')
export const zip: string = at(user, 'address.zip', '')
export const boss: string | undefined = at(user, 'manager.name')
export const maybeCity: string | undefined = at(maybeUser, ['address', 'city'])
export const firstTag: string | undefined = at(user, 'tags[0]')
export const mapped: string | undefined = at(usersById, [1, 'name'])
export const either: string = at(user, flag ? 'name' : 'email')
export const dynamic: unknown = at(config, text)
export const fromInput: unknown = at(input, 'a.b')
export const fromBag = at(bag, 'a.b') as string
export const fromParsed = at(parsed, 'a.b', 0)
export const radius: unknown = at(shape, 'r')
export const undeclared: unknown = at(user, 'legacy.field', 'none')
export const hasLegacy: boolean = hasAt(user, 'legacy')
at(config, 'db.pool').max = 10
at(user, 'tags').push('new')
export const read = (subject: object, path: Path): unknown => at(subject, path)
export const readAny = <T>(subject: T, path: string) => at(subject, path)
export const keysOf = <T>(subject: T): KeyOf<T>[] => keys(subject)
export const valuesOf = <T>(subject: T): ValueOf<T>[] => values(subject)
export const countIf = <T>(subject: T, test: Visit<T>): number => len(subject, test)
export const first = <V>(record: Record<string, V>): V | undefined => values(record)[0]
export const top = <T extends { id: number }>(rows: T[]): T | undefined => maxBy(rows, row => row.id)
export const levelName = (level: Level): string | undefined => at(namesByLevel, [level])
export const sizes: number[] = [user, config].map(each => len(each))
