import 'dotscore/install'
import { at, deleteAt, ensureAt, hasAt, type Path, setAt, withAt } from 'dotscore'
import { typeOfValue } from './expect.js'
import {
  account,
  type Config,
  config,
  index,
  type Json,
  json,
  maybeUser,
  mystery,
  pair,
  scores,
  shape,
  statuses,
  type Tree,
  text,
  texts,
  tree,
  type User,
  user,
  users,
} from './fixtures.js'

declare const order: {
  lines: { sku: string }[]
  note: { text: string } | null
  'x.y': boolean
  extra: unknown
  owner: User
}
declare const position: number

typeOfValue(order._at('owner.name')).is<string>()
typeOfValue(at(order, 'owner.email')).is<string | undefined>()
typeOfValue(order._at('lines[0].sku')).is<string | undefined>()
typeOfValue(order._at('lines.0.sku')).is<string | undefined>()
typeOfValue(order._at(['lines', position, 'sku'])).is<string | undefined>()
typeOfValue(order._at(`lines[${position}].sku`)).is<string | undefined>()
typeOfValue(order._at('lines.length')).is<number>()
typeOfValue(order._at('["owner"][\'id\']')).is<number>()
typeOfValue(order._at('note.text')).is<string | undefined>()
typeOfValue(order._at('x.y')).is<boolean>()
typeOfValue(order._at([])).is<typeof order>()
typeOfValue(order._at('owner.id' as 'owner.id' | 'owner.name')).is<string | number>()
typeOfValue(pair._at(1)).is<number>()
typeOfValue(pair._at('[0]')).is<string>()
typeOfValue(users._at(0)).is<User | undefined>()
typeOfValue(statuses._at('404')).is<boolean>()
typeOfValue(scores._at('any')).is<number | undefined>()
typeOfValue(index._at('ann.name')).is<string | undefined>()
typeOfValue(shape._at('radius')).is<number | undefined>()
typeOfValue(account._at('balance')).is<number>()
typeOfValue(at(maybeUser, 'id')).is<number | undefined>()
typeOfValue(tree._at('children[0].parent.children[1].parent.parent.label')).is<string | undefined>()
typeOfValue(tree._at('parent.parent')).is<Tree | undefined>()
typeOfValue(at(json, 'a.b[0].c')).is<Json | undefined>()

typeOfValue(order._at('owner.nmae')).is<unknown>()
typeOfValue(order._at('extra.a')).is<unknown>()
typeOfValue(order._at(text)).is<unknown>()
typeOfValue(order._at(texts)).is<unknown>()
typeOfValue(order._at(`owner.${text}`)).is<unknown>()
typeOfValue(order._at('_map')).is<unknown>()
typeOfValue(at(mystery, 'a')).is<unknown>()
typeOfValue(at({ a: JSON.parse('1') }, 'a.b')).is<unknown>()
typeOfValue(at({ a: {} }, 'a')).is<Record<never, never>>()

typeOfValue(order._at('owner.email', position)).is<string | number>()
typeOfValue(order._at('owner.id', 'none')).is<number>()
typeOfValue(at(order, 'note', text)).is<{ text: string } | null>()
typeOfValue(scores._at('any', null)).is<number | null>()
typeOfValue(order._at(text, 1)).is<unknown>()
// @ts-expect-error: null is no path
order._at(null)

typeOfValue(order._setAt('owner.name', 'Ada')).is<typeof order>()
typeOfValue(setAt(order, 'lines[0].sku', 'A1')).is<typeof order>()
typeOfValue(withAt(order, 'note.text', 'hi')).is<typeof order>()
typeOfValue(order._withAt('note', null)).is<typeof order>()
typeOfValue(tree._withAt(['parent', 'children', position, 'label'], 'x')).is<Tree>()
typeOfValue(scores._withAt('a', 1)).is<Record<string, number>>()
typeOfValue(order._setAt(text, 1)).is<typeof order>()
typeOfValue(order._setAt(texts, 1)).is<typeof order>()
typeOfValue(order._setAt('extra.a', 1).owner).is<User>()
typeOfValue({ a: 1 }._setAt('b.c[0]', text)).is<{ a: number; b: { c: string[] } }>()
typeOfValue({}._withAt('a.b', 1).a.b).is<number>()
typeOfValue({ user: null }._setAt('user.tags[0]', text).user).is<{ tags: string[] }>()
typeOfValue(user._withAt(['more', text], 1).id).is<number>()
typeOfValue(order._setAt('owner.name' as 'owner.name' | 'note.text', 'x')).is<typeof order>()
// @ts-expect-error: the name is a string
order._setAt('owner.name', 1)
// @ts-expect-error: the sku is a string
withAt(order, ['lines', 0, 'sku'], null)
// @ts-expect-error: the Map holds users
index._withAt('ann', 1)
// @ts-expect-error: the record holds numbers
scores._setAt('a', 'one')
// @ts-expect-error: the value must fit whichever path it is
order._setAt('owner.id' as 'owner.id' | 'owner.name', 1)
// @ts-expect-error: a primitive cannot be written into
setAt(1, 'a', 1)

typeOfValue([hasAt(mystery, 'a'), deleteAt(order, 'note.text'), order._hasAt(['a', 0])]).is<boolean[]>()
typeOfValue(order._ensureAt('note')).is<{ text: string }>()
typeOfValue(ensureAt({}, 'a.b')).is<Record<string, unknown>>()

typeOfValue(setAt({ a: 1 }, 'b', 1)).is<{ a: number; b: number }>()
typeOfValue(withAt({ shape }, 'shape', { kind: 'circle', radius: 1 })).is<{ shape: typeof shape }>()
shape._setAt('kind', 'square')
// @ts-expect-error: no such kind
shape._setAt('kind', 'line')

export function inGenericCode<T extends object>(subject: T, path: string): void {
  setAt(subject, path, 1)
}

// A write below a step that may be missing makes an object with that one key.
typeOfValue(withAt(config, 'pool.max', 3).pool).is<{ min?: number; max: number }>()
typeOfValue(config._setAt(['pool', 'max'], 3).pool.min).is<number | undefined>()
typeOfValue(config._withAt('pool.max', 3).db).is<Config['db']>()
typeOfValue(withAt(config, 'log.level', 'debug')).is<Config>()
typeOfValue(withAt(config, 'pool', { min: 1, max: 2 })).is<Config>()
typeOfValue(withAt(config, 'pool', undefined)).is<Config>()
typeOfValue(withAt({ config }, 'config.pool.min', 1).config.pool.max).is<number | undefined>()
declare const site: { config: Config | null; all: Config[]; named: Record<string, Config>; index: Map<string, Config> }
typeOfValue(withAt(site, 'config.db.port', 1).config.db).is<{ host?: string; port: number }>()
typeOfValue(withAt(site, 'all[0].db.port', 1)).is<typeof site>()
typeOfValue(withAt(site, 'all[0].pool.max', 1).all[0].pool?.min).is<number | undefined>()
export const sites: (typeof site)[] = [
  withAt(site, ['named', text, 'db', 'port'], 1),
  withAt(site, 'index.main.log.level', 'info'),
  // @ts-expect-error: the config may be null
  withAt(site, 'config.env', 'dev'),
  // @ts-expect-error: the pool of an item
  setAt(site, ['all', position, 'pool', 'max'], 1),
  // @ts-expect-error: the pool of a record's value
  site._withAt('named.main.pool.max', 1),
  // @ts-expect-error: the pool of a Map's value
  site._setAt('index.main.pool.max', 1),
  // @ts-expect-error: one of the paths may leave a pool short
  withAt(site, 'all.0.pool.max' as 'all.0.pool.max' | 'all.0.db.port', 1),
]

// Offering the next step refuses no path.
declare const anyPath: Path
declare const mixed: 'owner.name' | readonly ['lines', 'length']
typeOfValue(at(order, mixed)).is<string | number>()
typeOfValue(order._at(anyPath)).is<unknown>()
typeOfValue(withAt(order, anyPath, 1).owner).is<User>()
typeOfValue([hasAt(order, anyPath), deleteAt(order, anyPath), hasAt(null, Symbol.iterator)]).is<boolean[]>()
typeOfValue([users._keyBy(anyPath), users._keyBy(mixed)]).is<Record<string, User>[]>()
typeOfValue([users._groupBy(anyPath), users._groupBy(mixed)]).is<Record<string, User[]>[]>()
typeOfValue([users._maxBy(anyPath), users._minBy(mixed), users._maxBy(['id'])]).is<(User | undefined)[]>()
typeOfValue(users._pluck(anyPath)).is<unknown[]>()
user._hide(text as PropertyKey, 1)._trap(() => true, null, text as PropertyKey, 'id', 0)
