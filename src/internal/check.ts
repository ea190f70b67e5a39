import { quote } from './location.js'
import { type AnyObject, type Callback, isFunction, isObject, isPrimitive } from './value.js'

/** Throws a TypeError for a wrong argument of the function `name`. */
export function fail(name: string, expected: string): never {
  throw new TypeError(`${name}: expected ${expected}`)
}

export function checkFunction(name: string, value: unknown): asserts value is Callback {
  if (!isFunction(value)) fail(name, 'a function')
}

export function checkOptionalFunction(name: string, value: unknown): asserts value is Callback | undefined {
  if (value != null) checkFunction(name, value)
}

export function checkObject(name: string, value: unknown): asserts value is AnyObject {
  if (isPrimitive(value)) fail(name, 'an object')
}

export function checkKey(name: string, key: unknown): asserts key is PropertyKey {
  if (typeof key !== 'string' && typeof key !== 'number' && typeof key !== 'symbol') fail(name, 'a key')
}

export function checkDuration(name: string, value: unknown, unit: string): asserts value is number {
  if (typeof value !== 'number' || !(value >= 0)) fail(name, `0 or more ${unit}`)
}

/** Throws if the options are not an object, or have an unknown name. Null and undefined count as no options. */
export function checkOptions(name: string, options: unknown, known: readonly string[]): void {
  if (options != null && (!isObject(options) || Array.isArray(options))) fail(name, 'an object of options')
  for (const key of Object.keys(options ?? {})) {
    if (!known.includes(key)) fail(name, `one of the options ${known.join(', ')}, not ${quote(key)}`)
  }
}
