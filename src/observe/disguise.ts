// What lets a Proxy pass for its data with the language, the console and code that asks what a value is.
import { tagNameOf } from '../internal/class.js'
import { dataOf, layerOf } from '../internal/layer.js'
import { type Bag, hasOwn, sameValueZero } from '../internal/value.js'
import { builtinNameOf } from '../model/category.js'
import type { Key } from './members.js'

export const INSPECT = /* @__PURE__ */ Symbol.for('nodejs.util.inspect.custom')

/** Whether the receiver of a read or a write is another object, which has a Proxy of the data as its prototype. */
export const isHeir = (receiver: unknown, data: object): boolean => dataOf(receiver) !== data

/** What a layer gives for a key that the data lacks, so that it is still taken for what it is and prints as that. */
export function fallbackFor(data: Bag, key: Key, receiver: unknown): unknown {
  if ((typeof key === 'string' && key !== 'stack') || isHeir(receiver, data)) return undefined
  if (key === INSPECT) return () => data
  // V8 has a getter for it that gives a Proxy nothing.
  if (key === 'stack') return data.stack
  return key === Symbol.toStringTag && builtinNameOf(data) ? tagNameOf(data) : undefined
}

/** Whether the language binds a Proxy with this target to give the target's own value. */
export function isPinned(target: object, key: Key): boolean {
  const property = hasOwn(target, key) && Object.getOwnPropertyDescriptor(target, key)
  return !!property && property.writable === false && !property.configurable
}

/** A Proxy that prints. A console calls the target's inspect function on the Proxy, unless it finds another Proxy. */
export function proxyOf<T extends object>(target: T, handler: ProxyHandler<T>): T {
  const proxy = new Proxy(target, handler)
  return INSPECT in target && !layerOf(target) ? new Proxy(proxy, {}) : proxy
}

/**
 * `new Date(proxy)` cannot see a Date, so it asks for a primitive as `+` does, and parses it. That text is given the
 * milliseconds that it lacks.
 */
export function exactTextOf(date: Date, text: string): string {
  const exact = [text, text.replace(/:\d\d(?= )/, `$&.${`${1000 + date.getMilliseconds()}`.slice(1)}`)]
  return exact.find(candidate => sameValueZero(Date.parse(candidate), +date)) ?? date.toISOString()
}
