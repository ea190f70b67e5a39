import {
  clean,
  diff,
  flatMap,
  groupBy,
  invert,
  join,
  keyBy,
  type Mapped,
  map,
  mapKeys,
  omit,
  partition,
  pick,
  pluck,
  remove,
  type Selected,
  same,
  split,
  toObject,
} from 'dotscore'
import {
  bag,
  type Config,
  config,
  flag,
  frozenUsers,
  maybeUser,
  overrides,
  parsed,
  type Shape,
  save,
  scores,
  shape,
  shapes,
  tags,
  text,
  type User,
  user,
  users,
  usersByBrand,
  usersById,
  usersByName,
} from '../app.js'

export const summary: Pick<User, 'id' | 'name'> = pick(user, ['id', 'name'])
export const safe: Omit<User, 'email'> = omit(user, ['email'])
save({ ...omit(user, ['email']), email: '' })
pick(user, ['name']).name = 'changed'
const PUBLIC = ['id', 'name'] as const
export const shown: { id: number; name: string } = pick(user, PUBLIC)
declare const fields: (keyof User)[]
export const chosen: Partial<User> = pick(user, fields)
export const rest: Partial<User> = omit(user, fields)
export const requested: Partial<User> = pick(user, text.split(','))
export const notRequested: Partial<User> = omit(user, text.split(','))
export const byRight: Partial<User> = pick(user, flag ? ['id', 'email'] : ['id'])
export const alwaysId: number = pick(user, flag ? ['id', 'email'] : ['id']).id
export const maybe: Partial<User> = pick(maybeUser, ['id'])
export const kindOnly: { kind: string } = pick(shape, ['kind'])
export const fromBag: Record<string, unknown> = omit(bag, ['password'])
export const fromParsed = pick(parsed, ['a'])
export const passing: Record<string, number> = pick(scores, score => score > 5)
export const twoScores: Partial<Record<string, number>> = pick(scores, ['ann', 'bo'])
export const admins: User[] = pick(frozenUsers, each => each.role === 'admin')
export const adminsById: Map<number, User> = pick(usersById, each => each.role === 'admin')
export const circles: { r: number }[] = pick(shapes, (each): each is Extract<Shape, { r: number }> => 'r' in each)
export const [active, idle]: [User[], User[]] = partition(users, each => each.id > 0)
export const [identity, details] = partition(user, ['id'])
save({ ...identity, ...details })
export const filled: Partial<Config> = clean(overrides)
export const present: string[] = clean(['a', undefined, null])
export const changed: Partial<User> = diff(user, maybeUser)
export const unchanged: Partial<Config> = same(config, overrides)
export const changedScores: Record<string, number> = diff(scores, {})
diff(user, maybeUser).name = 'changed'
export const trimmed: Omit<User, 'email'> = remove({ ...user }, 'email')
export const stillUsers: User[] = remove(users, each => each.id < 0)
remove(scores, text)

export const doubled: Record<string, number> = map(scores, score => score * 2)
map(scores, score => score * 2).extra = 1
export const errors: Record<keyof User, string> = map({ ...user, manager: user }, () => '')
export const names: string[] = map(users, each => each.name)
export const namesById: Map<number, string> = map(usersById, each => each.name)
export const lengths: Set<number> = map(tags, tag => tag.length)
export const branded: Record<string, string> = map(usersByBrand, (each, id) => id + each.name)
export const cities: string[] = pluck(users, 'address.city')
export const emails: Record<string, string> = pluck(usersByName, 'email')
export const byEmail: Record<string, User> = keyBy(users, 'email')
export const byId: Record<number, User> = keyBy(users, each => each.id)
keyBy(users, 'email')[text] = user
export const byRole: Partial<Record<User['role'], User[]>> = groupBy(users, 'role')
export const byCity: Record<string, User[]> = groupBy(users, each => each.address.city)
groupBy(users, 'role').admin?.push(user)
export const upper: Record<string, number> = mapKeys(scores, (_, name) => name.toUpperCase())
export const both: Record<string, number> = flatMap(scores, (name, score) => [
  [name, score],
  [`-${name}`, -score],
])
export const lookup: Record<string, number> = toObject(users, each => [each.name, each.id])
export const fromMap: Record<string, number> = toObject(new Map<string, number>())
export const fromPairs: Record<string, number> = toObject(Object.entries(scores))
export const reversed: User[] = invert(users)
export const byScore: Record<number, string> = invert(scores)
export const rows: { x?: number; y?: string }[] = split({ x: [1], y: ['a'] })
export const joined: Record<string, number | number[]> = join(scores, scores)

export const only = <T extends object, K extends keyof T>(subject: T, keys: K[]): Pick<T, K> => pick(subject, keys)
export const except = <T extends object, K extends keyof T>(subject: T, keys: K[]): Omit<T, K> => omit(subject, keys)
export const changes = <T>(before: T, after: T): Selected<T> => diff(after, before)
export const common = <T>(before: T, after: T): Selected<T> => same(after, before)
export const texts = <T>(subject: T): Mapped<T, string> => map(subject, String)
export const index = <T extends { id: string }>(list: T[]): Record<string, T> => keyBy(list, (row): string => row.id)
export const convert = <V, R>(record: Record<string, V>, fn: (value: V) => R): Record<string, R> => map(record, fn)
