import 'dotscore/install'
import { type MergeOptions, merge, mergeBy } from 'dotscore'
import { typeOfValue } from './expect.js'
import { type Config, config, flag, type Shape, shape, text, type User, user } from './fixtures.js'

typeOfValue(mergeBy({ a: [1] }, {}, { a: ['x'] })).is<{ a: string[] }>()
typeOfValue(mergeBy({ a: [1] }, { arrays: 'concat' }, { a: ['x'] })).is<{ a: (number | string)[] }>()
typeOfValue({ a: [1] }._mergeBy({ arrays: 'union' }, { a: ['x'] })).is<{ a: (number | string)[] }>()
typeOfValue(mergeBy([{ x: 1 }], { arrays: 'index' }, [{ y: 2 }])).is<
  ({ x: number } | { y: number } | { x: number; y: number })[]
>()
typeOfValue(mergeBy({ all: [user] }, { arrays: { by: 'id' } }, { all: [user] })).is<{ all: User[] }>()
typeOfValue(mergeBy({ all: [user] }, { arrays: { by: text } }, { all: [user] })).is<{ all: User[] }>()
typeOfValue(mergeBy({ a: [1] }, { arrays: { by: [] } }, { a: ['x'] })).is<{ a: (number | string)[] }>()
mergeBy({ all: [user] }, { arrays: { by: item => typeOfValue(item).is<User>() } })

typeOfValue(mergeBy({ a: 1 }, { skipUndefined: true }, { a: undefined }).a).is<number>()
typeOfValue(mergeBy({ a: 1 }, { skipUndefined: flag }, { a: undefined }).a).is<number | undefined>()
typeOfValue(mergeBy({ a: 1 }, null, { a: undefined }).a).is<undefined>()

declare const options: MergeOptions
declare const overrides: Partial<Config>
export const configs: Config[] = [
  mergeBy(config, { arrays: 'union' }, { env: 'prod' }),
  config._mergeBy(options, overrides, { log: { level: 'debug' } }),
]

// @ts-expect-error: the texts stay in the list
export const numbers: { a: number[] } = mergeBy({ a: ['x'] }, { arrays: 'concat' }, { a: [1] })
// @ts-expect-error: a circle may be called a square, and get no side
export const boxed: { shape: Shape } = merge({ shape }, {} as { shape?: Partial<Shape> })
// @ts-expect-error: the option is misspelt
mergeBy(config, { array: 'concat' })
// @ts-expect-error: the strategy is misspelt
config._mergeBy({ arrays: 'concta' })
