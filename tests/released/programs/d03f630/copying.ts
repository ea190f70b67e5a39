import {
  assign,
  assignDeep,
  assignKnown,
  clear,
  clone,
  create,
  deleteAt,
  ensureAt,
  extend,
  extendDeep,
  freeze,
  hide,
  merge,
  mergeWith,
  pipe,
  setAt,
  withAt,
} from 'dotscore'
import {
  type Account,
  account,
  bag,
  type Config,
  config,
  deepOverrides,
  flag,
  type Json,
  json,
  limits,
  maybeUser,
  overrides,
  parsed,
  type Shape,
  save,
  scores,
  shape,
  start,
  text,
  type User,
  user,
  users,
  usersById,
  usersByName,
} from '../app.js'

export const copy: User = clone(user, -1)
clone(user).name = 'changed'
clone(account).deposit(1)
export const copies: User[] = users.map(each => clone(each))
export const data: Json = clone(json, true)
export const snapshot = <T>(state: T): T => clone(state, -1)
export const child: Config = create(config)

start(merge(config, overrides))
start(merge(config, deepOverrides))
start(merge({}, config, { port: 80 }))
start(merge(config, { db: { pool: { max: 5 } } }))
start(merge(config, flag ? { debug: true } : undefined))
start(merge(config, flag && { debug: true }))
start(merge(config, { mode: 'dev' as const }))
start(merge(config, ...[overrides, overrides]))
start(assign({}, config, overrides))
start(assignDeep(clone(config), deepOverrides))
start(extend({ port: 1 }, config))
start(extendDeep({}, config))
start(assignKnown(config, bag))
export const withExtra: Config & { extra: number } = merge(config, { extra: 1 })
export const allScores: Record<string, number> = merge(scores, { ann: 1 }, scores)
export const allLimits: Record<string, { max: number }> = merge(limits, { upload: { max: 1 } })
export const uploadMax: number = merge(limits, { upload: { max: 1 } }).upload.max
export const loose: Record<string, unknown> = merge(bag, { a: 1 })
export const fromFile = merge(config, parsed) as Config
export const numbers: number[] = merge([1, 2], [3])
export const sums: Record<string, number> = mergeWith(scores, (value, previous = 0) => value + previous, scores)
export const piped: number = pipe({ a: 1 }, merge).a
export const combined: Config = [overrides].reduce<Config>((all, each) => merge(all, each), config)
export let settings = merge(config, { retries: 3 })
settings = { ...settings, retries: 4 }
settings.port = 8080
settings.plugins.push('log')
assign(user, { name: 'changed' })
assign(user, { id: 'now a text' })
assign(account, { balance: 1 }).deposit(1)
export const same: Account = assign(account, { owner: 'Ada' })
export const defaults = (options?: Partial<Config>): Config => merge(config, options)
export const update = <T extends object>(target: T, changes: Partial<T>) => assign(target, changes)
export const combine = <A extends object, B extends object>(a: A, b: B) => merge(a, b)
export const port: number = combine(config, { extra: 1 }).port
export const mergeAll = (...parts: object[]): object => merge({}, ...parts)

save(withAt(user, 'address.city', 'York'))
save(withAt(user, 'role', 'admin'))
save(withAt(user, ['tags', 0], 'first'))
save(setAt(user, 'address.zip', 'Y1'))
export const renamed: Record<string, User> = withAt(usersByName, [text, 'name'], 'Ada')
export const renamedList: User[] = withAt(users, [0, 'name'], 'Ada')
export const renamedMap: Map<number, User> = withAt(usersById, [1, 'name'], 'Ada')
export const added: number = withAt(config, 'cache.size', 5).cache.size
export const resized: Shape = shape.kind === 'circle' ? withAt(shape, 'r', 2) : shape
export let state = { count: 0, user: maybeUser, open: false }
state = withAt(state, 'count', state.count + 1)
state = withAt(state, 'open', true)
state = withAt(state, 'user', user)
setAt(bag, text, 1)
setAt(parsed, 'a.b', 1)
setAt(config, text, text)
export const write = (target: object, path: string, value: unknown): object => setAt(target, path, value)
export const gone: boolean = deleteAt(user, 'address.zip') && deleteAt(user, 'legacy.field') && deleteAt(bag, text)
export const drop = <T extends object>(target: T, path: string): boolean => deleteAt(target, path)
ensureAt(config, 'db.pool').max = 5

export const fixed: Readonly<Config> = freeze(config)
export const fixedPort: number = freeze(config, -1).db.pool.max
export const token: string = hide(user, 'token', text).token
export const emptied: User[] = clear(users)
