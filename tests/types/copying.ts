import 'dotscore/install'
import { assign, assignDeep, assignKnown, clone, create, extend, extendDeep, merge, mergeWith } from 'dotscore'
import { typeOfValue } from './expect.js'
import {
  type Account,
  account,
  flag,
  type Json,
  maybeUser,
  mystery,
  type Shape,
  scores,
  shape,
  stock,
  type Tree,
  tree,
  type User,
  user,
} from './fixtures.js'

typeOfValue(tree._clone(-1)).is<Tree>()
typeOfValue(clone(shape, true)).is<Shape>()
typeOfValue(account._clone()).is<Account>()
typeOfValue(user._create()).is<User>()
typeOfValue(create(stock, { id: { value: 'a' } }).id).is<string>()

typeOfValue({ a: 1, b: 1 }._assign({ b: 'x' }, null, { c: true })).is<{ a: number; b: string; c: boolean }>()
typeOfValue(assign({ email: 1 }, user).email).is<string | number>()
typeOfValue(assign(user, { email: 'a' }).email).is<string>()
typeOfValue(assign({}, maybeUser).name).is<string | undefined>()
typeOfValue(assign(stock, flag && { extra: 1 }).nails).is<number>()
typeOfValue(assign(stock, scores).nails).is<number>()
typeOfValue(assign(scores, stock).other).is<number>()
typeOfValue(assign({}, ...[stock].slice())).is<{ nails?: number; bolts?: number }>()
typeOfValue(assign(stock, mystery).nails).is<number>()
typeOfValue(assign(new Map([['a', 1]]), stock)).is<Map<string, number>>()
typeOfValue(assign(() => 1, { unit: 'kg' }).unit).is<string>()
export const stillAccount: Account = account._assign({ balance: 1 })
export const stillUser: User = user._assign({} as Partial<User>)
// @ts-expect-error: null cannot be assigned to
assign(null, stock)

typeOfValue({ a: 1, b: null as string | null }._extend({ a: 'x', b: 'y', c: 1 })).is<{
  a: number
  b: string
  c: number
}>()
typeOfValue(extend(user, { email: 'none' }).email).is<string>()
typeOfValue(extend({} as Partial<typeof stock>, stock)).is<{ nails: number; bolts: number }>()
typeOfValue(extend({}, { a: 1 }, { a: 'x' })).is<{ a: number }>()
typeOfValue(extend({} as { a?: string }, {} as { a?: number }).a).is<string | number | undefined>()

interface Settings {
  db: { host: string; port: number; tls?: { key: string } }
  tags: string[]
}
declare const settings: Settings
declare const overrides: { db?: { port?: number } }

typeOfValue(merge({ a: { x: 1, y: 1 } }, { a: { y: 'b', z: [1] } })).is<{ a: { x: number; y: string; z: number[] } }>()
typeOfValue({ list: [1], day: { a: 1 } }._merge({ list: ['a'], day: new Date() })).is<{ list: string[]; day: Date }>()
typeOfValue(merge({ a: { x: 1 } }, { a: null }).a).is<null>()
typeOfValue(settings._merge(overrides).db.port).is<number>()
typeOfValue(merge(overrides, settings).db.port).is<number>()
typeOfValue(assignDeep(settings, { db: { pool: 5 } }).db.pool).is<number>()
typeOfValue(extendDeep(overrides, settings).db.host).is<string>()
typeOfValue({ a: { x: 1 } }._extendDeep({ a: { x: 'no', y: 'yes' } })).is<{ a: { x: number; y: string } }>()
typeOfValue(merge(null, stock)).is<{ nails: number; bolts: number }>()
typeOfValue(merge(tree, tree).parent?.parent?.label).is<string | undefined>()
export const stillSettings: Settings = merge(settings, overrides, undefined)
export const stillTree: Tree = merge(tree, tree)
export const stillJson: Json = merge({} as { [key: string]: Json }, {} as { [key: string]: Json })

typeOfValue(mergeWith(scores, (n, sum = 0) => sum + n, scores)).is<Record<string, number>>()
typeOfValue({ a: 1 }._mergeWith((n, sum = 0) => sum + n, { b: 2 })).is<{ a?: number; b?: number }>()
typeOfValue(scores._mergeWith((n, list: number[] = []) => [...list, n])).is<Record<string, number[]>>()
typeOfValue(scores._mergeWith(n => `${n}`)).is<Record<string, string>>()
typeOfValue(assignKnown(settings, { other: 1 })).is<Settings>()
