import {
  assign,
  at,
  type Codec,
  clone,
  debounce,
  defineCodec,
  deserialize,
  diff,
  entries,
  extend,
  groupBy,
  invert,
  keyBy,
  keys,
  map,
  memo,
  merge,
  observe,
  omit,
  type PacedFunction,
  type PaceOptions,
  partition,
  pick,
  pluck,
  reshape,
  setAt,
  throttle,
  values,
  withAt,
} from 'dotscore'
import {
  Account,
  account,
  type Config,
  config,
  deepOverrides,
  flag,
  type Label,
  label,
  limits,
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
  usersByBrand,
  usersByName,
} from '../app.js'

export const named: User = deserialize<User>(text)
export const asserted = deserialize(text) as User
export let anything = deserialize(text)
anything = 1
export const stored: Label = reshape({ title: 't' }, { title: value => label(value) }).title
export const instance: Account = reshape({ owner: 't' }, { owner: () => account }).owner
export const whole: { title: Label } = reshape({ title: 't' }, { title: value => label(value) })

export const ids: string[] = keys(usersByBrand)
export const pairs: [string, User][] = entries(usersByBrand)
export const brandedNames: Record<string, string> = map(usersByBrand, (each, id: string) => id + each.name)
export const byRight: Partial<User> = pick(user, flag ? ['id', 'email'] : ['id'])
export const alwaysId: number = partition(user, flag ? ['id', 'email'] : ['id'])[0].id
export const hidden: string = omit(user, flag ? ['id', 'email'] : ['id']).name
export const code: 'ok' = invert({ ok: 'a' } as const).a
export const changed: Partial<User> = diff(user, parsed)
export const cities: string[] = pluck(users, 'address.city')
export const byEmail: Record<string, User> = keyBy(users, 'email')
groupBy(values(usersByName), 'role').admin?.forEach(save)

start(merge(config, { mode: 'dev' }))
start(merge(config, overrides, deepOverrides))
start(assign({}, config, { mode: 'prod' }))
start(extend({ mode: 'dev' }, config))
export const production = (): Config => merge(config, { mode: 'prod', db: { pool: { max: 9 } } })
export const raised: Record<string, { max: number }> = merge(limits, { upload: { max: 1 } })
export const uploadMax: number = merge(limits, { upload: { max: 1 } }).upload.max
export const allScores: Record<string, number> = merge(scores, { ann: 1 })
export const numbers: number[] = merge([1, 2], [3])
export const resized: Shape = shape.kind === 'circle' ? withAt(shape, 'r', 2) : shape
export const sameKind: Shape = shape.kind === 'circle' ? withAt(shape, 'kind', 'circle') : shape
save(setAt(clone(user), 'role', 'admin'))

export const idOf = <T extends { id: number }>(row: T): number => at(row, 'id')
export const brief = <T extends User>(each: T): { id: number } => pick(each, ['id'])
export const fieldsOf = <T extends Record<string, number>>(record: T): string[] => keys(record)
export const sum = <T extends Record<string, number>>(record: T): number => values(record).reduce((a, b) => a + b, 0)
export const withDefaults = <T extends object>(options: T): { retries: number } & T => merge({ retries: 1 }, options)

const search = debounce(async (query: string) => query.length, 100, { promise: true, maxWait: 500 })
export const hits: Promise<number> = search(text)
export const isWaiting: boolean = search.pending()
const pacing: PaceOptions<false> = { leading: true, signal: new AbortController().signal }
export const saveSoon: PacedFunction<typeof save> = throttle(save, 100, pacing)
export const pacedAll = [save].map(debounce)
export const wasKept: boolean = memo((id: number) => users[id]).delete(1)
observe(config, change => console.log(change.isNew === true, change.previousLength?.toFixed()))

const codec: Codec<Account, number> = { encode: each => each.balance, decode: () => new Account() }
export const undo: () => void = defineCodec(Account, codec)
defineCodec(Account, { encode: each => each.owner, decode: owner => assign(new Account(), { owner: owner.trim() }) })
