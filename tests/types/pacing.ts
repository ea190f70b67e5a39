import 'dotscore/install'
import { debounce, type Paced, type PaceOptions, throttle } from 'dotscore'
import { typeOfValue } from './expect.js'

const measure = (text: string) => text.length
const load = async (id: number) => ({ id })
declare const isOn: boolean

// A call gives a promise only when it is asked to.
typeOfValue(debounce(measure, 5, { leading: true, maxWait: 50 })('a')).is<void>()
typeOfValue(debounce(measure, 5, { promise: true })('a')).is<Promise<number>>()
typeOfValue(load._throttle(5, { promise: true, signal: new AbortController().signal })(1)).is<Promise<{ id: number }>>()
// biome-ignore lint/suspicious/noConfusingVoidType: it is the result of a call
typeOfValue(throttle(measure, 5, { promise: isOn })('a')).is<Promise<number> | void>()
typeOfValue(measure._debounce().pending()).is<boolean>()
typeOfValue(debounce(measure, 5, { promise: true }).flush()).is<number | undefined>()
const options: PaceOptions = { trailing: false, maxWait: undefined }
throttle(measure, undefined, options)
// @ts-expect-error: the type that is wanted does not turn the option on
export const promising: (text: string) => Promise<number> = debounce(measure)
// @ts-expect-error: there is no such option
debounce(measure, 5, { trailing: true, leadng: true })
// @ts-expect-error: the signal is meant
measure._throttle(5, { signal: new AbortController() })
// @ts-expect-error: the text is a string
debounce(measure, 5, { promise: true })(1)

// `Paced` asks for no more than a wrapper of one's own has, and every wrapper is one.
export const wrappers: Paced<typeof measure>[] = [
  Object.assign((_: string) => {}, { delay: 0, cancel() {}, flush: () => 1 }),
  debounce(measure),
  debounce<typeof measure>(measure, 5),
  throttle(measure, 5, { promise: true }),
  ...[measure].map(debounce),
]
export const slowed = <F extends (text: string) => number>(fn: F): Paced<F> => throttle(fn, 5)
export const held: ReturnType<typeof debounce> = debounce(measure)
