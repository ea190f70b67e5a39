// Methods that cannot simply be called with the observing Proxy as `this`.
import { sizeOf } from '../internal/entries.js'
import { type Bag, type Callback, invoke } from '../internal/value.js'
import { batch } from './dispatch.js'
import { ownKeysOf } from './graph.js'
import { needsData, sourceOf } from './receiver.js'
import { type Observed, reportKeys, reportWhole } from './report.js'

export interface Viewed extends Observed {
  /** What the proxy stands in front of: the data, or another observer's proxy of it. */
  target: Bag
  proxy: object
  /** Whether it is a built-in whose changes are reported as a whole. */
  isWhole: boolean
  /** The observed form of what it holds under a key. */
  wrap(key: unknown, value: unknown): unknown
  /** The form in which a value is stored. */
  unwrap(value: unknown): unknown
}

const ARRAY_SEARCH = /^(includes|indexOf|lastIndexOf)$/
const ARRAY_WRITE = /^(push|pop|shift|unshift|splice|sort|reverse|fill|copyWithin)$/
const BUILTIN_READ = /^(get|to|has|is|read|find|value|keys|entries|at$|in|sub|slice|Symbol)/

/** Runs code that writes to the data itself and not through the proxy, and reports what it did to any key. */
export function reportAll<T>(view: Viewed, act: () => T, ...moreKeys: unknown[]): T {
  const listKeys = (): unknown[] => ownKeysOf(view.data, view.place.shape)
  return view.isWhole ? reportWhole(view, act) : reportKeys(view, [...listKeys(), ...moreKeys], act, listKeys)
}

function* iterate(view: Viewed, name: string): Generator<unknown> {
  const isSet = view.place.shape === 'Set'
  for (const [key, held] of invoke(view.target, 'entries') as Iterable<[unknown, unknown]>) {
    const value = view.wrap(key, held)
    yield name === 'entries' ? [isSet ? value : key, value] : value
  }
}

/** The observed form of a native method of a Map or a Set, where it differs from any other built-in's. */
function keyedMethod(view: Viewed, name: string, call: Callback): Callback | undefined {
  const isSet = view.place.shape === 'Set'
  if (name === 'get') return key => view.wrap(view.unwrap(key), call(key))
  if (name === 'values' || name === 'entries' || (isSet && name === 'keys')) return () => iterate(view, name)
  if (name === 'forEach') {
    return (fn, self) => {
      for (const [key, value] of iterate(view, 'entries') as Iterable<unknown[]>) {
        Reflect.apply(fn as Callback, self, [value, key, view.proxy])
      }
    }
  }
  if (isSet && /^(add|delete|clear)$/.test(name)) {
    return member =>
      reportWhole(
        view,
        () => call(member),
        () => sizeOf(view.data),
      )
  }
  if (/^(set|delete|getOrInsert\w*)$/.test(name)) {
    return (key, value) => {
      const stored = view.unwrap(key)
      const result = reportKeys(view, [stored], () => call(key, value))
      return name[0] === 'g' ? view.wrap(stored, result) : result
    }
  }
  return undefined
}

/** What reading an inherited method through the proxy gives. */
export function methodOf(view: Viewed, key: string | symbol, method: Callback): Callback {
  const { data, target, place, observation } = view
  const name = key === Symbol.iterator ? (place.shape === 'Map' ? 'entries' : 'values') : String(key)
  const call: Callback = (...args) => {
    const result = method.apply(target, args.map(view.unwrap, view))
    return result === target ? view.proxy : result
  }
  if (Array.isArray(data) && ARRAY_SEARCH.test(name)) return call
  if (Array.isArray(data) && ARRAY_WRITE.test(name)) {
    // The listener waits, so that it never sees, or writes to, an array that is half moved.
    return function (this: unknown, ...args) {
      return batch(observation, () => method.apply(this, args))
    }
  }
  if (!needsData(data, key, 'value')) return method
  // A subclass's method may do anything, whatever its name.
  const isNative = sourceOf(data[key]).includes('[native code]')
  const keyed = isNative && /Map|Set/.test(place.shape) && keyedMethod(view, name, call)
  if (keyed) return keyed
  const onlyReads = (isNative || ArrayBuffer.isView(data)) && BUILTIN_READ.test(name)
  return onlyReads ? call : (...args) => reportAll(view, () => call(...args))
}
