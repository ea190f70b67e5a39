// A literal in a source stays a literal where the result needs one, and is widened elsewhere, as in a spread.
import 'dotscore/install'
import { assign, assignDeep, at, attempt, extend, findValue, merge, toArray, withAt } from 'dotscore'
import { typeOfValue } from './expect.js'
import { type Config, config, flag, type Shape, shape, stock, text, users } from './fixtures.js'

export const configs: Config[] = [
  merge(config, { env: 'prod' }),
  config._merge({ log: { level: 'debug' } }),
  merge({}, config, flag && { env: 'prod' }, null),
  merge({ db: config.db }, { env: 'prod' }),
  merge({ env: 'dev' }, { db: config.db }),
  assign(config, { env: 'prod' }),
  {}._assign(config, { log: { level: 'info' } }),
  assignDeep(config, { env: 'prod', db: { port: 1 } }),
  extend(config, { log: { level: 'info' } }),
  config._extendDeep({ log: { level: 'info' } }),
]

// With no type to aim at, the declared one holds.
const verbose = merge(config, { env: 'prod', log: { level: 'debug' }, extra: 'x' })
typeOfValue(verbose.env).is<'dev' | 'prod'>()
typeOfValue(verbose.log).is<{ level: 'info' | 'debug' }>()
typeOfValue(verbose.extra).is<string>()
typeOfValue(merge({}, config, { env: 'prod' }).env).is<'dev' | 'prod'>()
typeOfValue(config._merge(flag && { env: 'prod' }).env).is<'dev' | 'prod'>()
typeOfValue(config._extend({ log: { level: 'info' } }).log).is<{ level: 'info' | 'debug' }>()
typeOfValue(merge(config, { env: 'prod' as const }).env).is<'prod'>()
typeOfValue(merge({ on: false }, { on: true, tags: ['a'] })).is<{ on: boolean; tags: string[] }>()

declare const layout: { sides: ('top' | 'left')[]; size: [number, number]; columns: 1 | 2; shape: Shape }
const changed = assign(layout, { sides: ['top'], size: [1, 2], columns: 2, shape: { kind: 'circle', radius: 1 } })
export const stillLayout: typeof layout = changed
export const stillShape: Shape = merge(shape, { kind: 'circle', radius: 1 })

// A source may still bring another type.
typeOfValue(merge(config, { env: text }).env).is<string>()
typeOfValue(merge(config, { env: 'test' }).env).is<string>()
typeOfValue(merge(config, { env: 1 }).env).is<number>()
typeOfValue(merge<Config, [{ env: string }]>(config, { env: text }).env).is<string>()
// @ts-expect-error: no such environment
configs.push(merge(config, { env: 'test' }))
// @ts-expect-error: any text
configs.push(config._merge({ env: text }))
// @ts-expect-error: the pool may be absent, and then it gets no min
configs.push(merge(config, { pool: { max: 1 } }))

type Level = 'info' | 'debug'
export const levels: Level[] = [
  at(config, 'log.level', 'info'),
  withAt(config, 'log.level', 'info').log?.level ?? 'info',
  findValue([] as Level[], Boolean, 'info'),
  attempt(
    text,
    () => 'info',
    () => 'debug',
  ),
  ...toArray(users, (): Level => 'info'),
]
export const pairs: [string, number][] = toArray(stock, (count, key) => [key, count])
export const byKey: Map<string, number> = new Map(stock._toArray((count, key) => [key, count]))
