// Makes a Proxy look like its data: to the language, to the console, and to code that asks for a value's type.
import { tagNameOf } from '../internal/class.js'
import { dataOf, layerOf } from '../internal/layer.js'
import { type AnyObject, hasOwn, sameValueZero } from '../internal/value.js'
import { builtinNameOf } from '../model/category.js'
import type { Key } from './members.js'

export const INSPECT = /* @__PURE__ */ Symbol.for('nodejs.util.inspect.custom')

/** Whether the receiver of a read or a write is a derived object: one that inherits from a Proxy of the data. */
export const isDerived = (receiver: unknown, data: object): boolean => dataOf(receiver) !== data

/** Returns a value for a key that reads as undefined, if the Proxy needs one to print or to keep its tag. */
export function fallbackFor(data: AnyObject, key: Key, receiver: unknown): unknown {
  if ((typeof key === 'string' && key !== 'stack') || isDerived(receiver, data)) return undefined
  if (key === INSPECT) return () => data
  // V8's getter for `stack` returns undefined for a Proxy.
  if (key === 'stack') return data.stack
  return key === Symbol.toStringTag && builtinNameOf(data) ? tagNameOf(data) : undefined
}

/** Whether a property is read-only and not configurable. A Proxy of the target must then return that very value. */
export function isConstant(target: object, key: Key): boolean {
  const property = hasOwn(target, key) && Object.getOwnPropertyDescriptor(target, key)
  return !!property && property.writable === false && !property.configurable
}

/**
 * Makes a Proxy that a console can print. A console takes the inspect function from the target and calls it on the
 * Proxy, which fails if it needs the real object. With a second Proxy around it, the read goes through the handler.
 */
export function proxyOf<T extends object>(target: T, handler: ProxyHandler<T>): T {
  const proxy = new Proxy(target, handler)
  return INSPECT in target && !layerOf(target) ? new Proxy(proxy, {}) : proxy
}

/**
 * Adds the milliseconds to a Date's text. `new Date(proxy)` does not recognise a Proxy as a Date, so it converts the
 * Proxy to text and parses that, which would lose them.
 */
export function exactTextOf(date: Date, text: string): string {
  const exact = [text, text.replace(/:\d\d(?= )/, `$&.${`${1000 + date.getMilliseconds()}`.slice(1)}`)]
  return exact.find(candidate => sameValueZero(Date.parse(candidate), +date)) ?? date.toISOString()
}
