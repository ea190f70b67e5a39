// In generic code the exact answer cannot be worked out, and the plain one is given.
import 'dotscore/install'
import type { At, KeyOf, Mapped, Selected, ValueOf } from 'dotscore'
import * as _ from 'dotscore'
import type { Config, User } from './fixtures.js'

declare function accepts<Expected>(...values: NoInfer<Expected>[]): void

export function record<K extends string, V, R>(table: Record<K, V>, value: V, fn: (value: V) => R) {
  accepts<Record<K, R>>(_.map(table, fn), table._map(fn))
  accepts<V[]>(_.values(table), table._values(), _.toArray(table), table._toArray())
  accepts<K[]>(_.keys(table), table._keys(), _.keysIn(table))
  accepts<[K, V][]>(_.entries(table), table._entries())
  accepts<K | undefined>(_.find(table, value), table._find(fn))
  accepts<V | undefined>(_.findValue(table, fn), _.maxBy(table, fn), table._minBy())
  accepts<Partial<Record<K, V>>>(_.pick(table, fn), table._omit(fn), _.clean(table), ..._.partition(table, fn))
  accepts<Record<string, V>>(_.mapKeys(table, String), _.keyBy(table, String))
  accepts<Record<string, V>>(_.flatMap(table, (key, each) => [[`${key}!`, each]]))
  accepts<Record<string, V[]>>(_.groupBy(table, String))
  accepts<Partial<Record<K, V>>>(_.toObject(_.entries(table)))
  accepts<Partial<Record<K, V>>>(_.mergeWith(table, each => each, table))
  accepts<V>(_.reduce(table, () => value))
  _.forEach(table, (each, key) => accepts<V>(each, table[key]))
  // @ts-expect-error: the values are not the results
  accepts<Record<K, V>>(_.map(table, fn))
  // @ts-expect-error: any key may be gone
  accepts<Record<K, V>>(_.pick(table, fn))
  // @ts-expect-error: the values may be anything
  accepts<string[]>(_.values(table))
  // @ts-expect-error: no such value
  _.find(table, 1)
}

export function counts<K extends string, V extends string>(table: Record<K, number>, names: Record<K, V>) {
  accepts<number>(table._reduce((sum, count) => sum + count))
  accepts<Record<K, string>>(table._map(count => count.toFixed()))
  accepts<Partial<Record<V, K>>>(_.invert(names))
}

export function list<T extends User, K extends keyof T, G extends string>(rows: T[], key: K, groupOf: (row: T) => G) {
  accepts<Record<string, T>>(_.keyBy(rows, 'name'), rows._keyBy('name'), _.keyBy(rows, key))
  accepts<Record<string, T[]>>(_.groupBy(rows, 'name'), rows._groupBy(key))
  accepts<Partial<Record<G, T[]>>>(_.groupBy(rows, groupOf))
  accepts<string[]>(_.pluck(rows, 'name'), rows._pluck('name'))
  accepts<number[]>(_.pluck(rows, 'name.length'))
  accepts<T[K][]>(_.pluck(rows, key), rows._pluck(key))
  accepts<T | undefined>(_.maxBy(rows, key), _.minBy(rows, 'id'), _.at(rows, 0), _.findValue(rows, groupOf))
  accepts<T[]>(_.pick(rows, groupOf), _.omit(rows, [0]), _.clean(rows), _.toArray(rows), _.invert(rows))
  accepts<T[]>(_.mergeBy(rows, { arrays: { by: row => row.id } }, rows), rows._mergeBy({ arrays: { by: 'id' } }, rows))
  _.toArray(rows).push(...rows)
  _.keyBy(rows, 'name').ada?.name.trim()
  // @ts-expect-error: the ids are numbers
  accepts<string[]>(_.pluck(rows, 'id'))
  // @ts-expect-error: the address is optional
  accepts<string[]>(_.pluck(rows, 'email'))
}

export function object<T extends object, K extends keyof T, U extends object>(subject: T, key: K, other: U) {
  const part: Partial<T> = {}
  accepts<T[K]>(_.at(subject, key), subject._at(key))
  accepts<T[K] | null>(_.at(subject, key, null))
  accepts<(keyof T)[]>(_.keys(subject))
  accepts<T[keyof T][]>(_.values(subject))
  accepts<{ [P in keyof T]: string }>(_.map(subject, String))
  accepts<Partial<T>>(_.pick(subject, Boolean), _.diff(subject, other), _.same(subject, other), _.clean(subject))
  accepts<Partial<T>>(_.remove(subject, Boolean), _.clear(subject))
  accepts<[Pick<T, K>, Omit<T, K>]>(_.partition(subject, [key]))
  accepts<Omit<T, K>>(_.remove(subject, key))
  accepts<T>(_.withAt(subject, key, subject[key]), subject._setAt(key, subject[key]))
  accepts<T>(_.merge(subject, part), subject._merge(part, undefined), _.merge({}, subject, part))
  accepts<T>(_.assign(subject, part), _.extend(subject, part), _.assignDeep(subject, part), _.extendDeep(subject, part))
  accepts<T>(_.merge(subject, ...[part].slice()), _.create(subject), _.derive(subject), _.clone(subject))
  accepts<T>(_.merge(part, subject), _.derive(subject, part), subject._new(subject))
  accepts<T>(_.mergeBy(subject, { arrays: 'concat' }, part), subject._mergeBy({ skipUndefined: true }, part, part))
  accepts<T>(_.trap(subject, value => accepts<T[K]>(value), null, key))
  accepts<Omit<T, K>>(_.withoutAt(subject, key), subject._withoutAt(key, key))
  accepts<Record<keyof T, unknown>>(_.mapDeep(subject, String))
  accepts<Partial<T>>(_.toObject(subject))
  accepts<T & U>(_.merge(subject, other), _.assign(subject, other))
  accepts<number>(_.merge(subject, { extra: 1 }).extra, _.hide(subject, 'extra', 1).extra)
  accepts<number>(_.bind(subject, 'one', () => 1).one())
  accepts<Readonly<T>>(_.freeze(subject), _.freeze(subject, -1))
  accepts<boolean>(_.hasAt(subject, key), _.deleteAt(subject, key))
  // @ts-expect-error: the key may hold anything
  _.withAt(subject, key, 1)
  // @ts-expect-error: the key is gone
  accepts<T>(_.withoutAt(subject, key))
  // @ts-expect-error: nothing of the other was merged in
  accepts<U>(_.merge(subject, part))
  // @ts-expect-error: a path that is not declared
  accepts<T[keyof T]>(_.at(subject, 'a.b'))
}

export function constrained<T extends Config>(config: T) {
  accepts<number>(_.at(config, 'db.port'), _.at(config, ['db', 'port']), _.at(config, 'pool.max', 1))
  accepts<T['db']>(_.at(config, 'db'), _.ensureAt(config, 'db'))
  accepts<T>(_.withAt(config, 'db.port', 1), _.withAt(config, 'env', 'prod'), _.merge(config, { env: 'prod' }))
  accepts<T>(_.derive(config, { env: 'prod' }))
  _.trap(config, db => db.port > 0, 'Bad port', 'db')
  // @ts-expect-error: the pool is optional
  accepts<number>(_.at(config, 'pool.max'))
  // @ts-expect-error: the port is a number
  _.withAt(config, 'db.port', 'high')
  // @ts-expect-error: it may have more keys than its constraint
  accepts<(keyof Config)[]>(_.keys(config))
}

export function collections<L extends readonly User[], M extends Map<string, User>, R extends Record<string, User>>(
  rows: L,
  index: M,
  table: R,
) {
  accepts<L[number][]>(_.values(rows), _.pick(rows, Boolean))
  accepts<number[]>(_.map(rows, row => row.id))
  accepts<Map<string, number>>(_.map(index, row => row.id))
  accepts<Record<string, number>>(_.map(table, row => row.id))
  accepts<string[]>(_.keys(index), _.keys(table))
  accepts<Map<string, User>>(_.pick(index, Boolean))
}

export function inside<T, R>(box: { value: T }, table: Record<string, T>, fn: (value: T) => R) {
  accepts<T>(_.at(box, 'value'), _.withAt(box, 'value', box.value).value)
  accepts<T | undefined>(_.at(table, 'any'))
  accepts<Record<string, T>>(_.withAt(table, 'any', box.value), _.merge(table, table), _.pick(table, fn))
  accepts<{ value: T }>(_.merge(box, box), _.assign(box, box))
  accepts<R | undefined>(_.attempt(box.value, fn))
}

// The exported names still fit what the functions give.
export function named<T, P extends string>(subject: T, path: P, value: ValueOf<T>) {
  accepts<Mapped<T, string>>(_.map(subject, String))
  accepts<Selected<T>>(_.pick(subject, Boolean), _.omit(subject, [path as string]))
  accepts<KeyOf<T> | undefined>(_.find(subject, value))
  accepts<ValueOf<T>>(_.reduce(subject, () => value))
  accepts<At<T, P>>(_.at(subject, path))
  accepts<At<T, 'a.b'>>(_.at(subject, 'a.b'))
}
