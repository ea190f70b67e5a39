// How to replace the content of a built-in with that of another, which is how a change to it is replayed.
import { type AnyObject, hasOwn, invoke, isEnumerable } from '../internal/value.js'
import { define } from '../internal/write.js'
import { bytesOf } from './builtins.js'
import { builtinOf } from './category.js'

type Refill = (value: AnyObject, other: AnyObject) => unknown

function refillBytes(view: AnyObject, other: AnyObject): void {
  for (const [index, byte] of bytesOf(other).entries()) invoke(view, 'setUint8', index, byte)
}

export function refillPairs(value: AnyObject, other: object): void {
  const [old, pairs] = [value, other].map(holder => [...(holder as Iterable<string[]>)])
  for (const [key] of old) invoke(value, 'delete', key)
  for (const pair of pairs) invoke(value, 'append', ...pair)
}

function refillError(error: AnyObject, other: AnyObject): void {
  for (const key of Object.getOwnPropertyNames(error)) if (!hasOwn(other, key)) delete error[key]
  for (const key of Object.getOwnPropertyNames(other)) define(error, key, other[key], isEnumerable(other, key))
}

/** Returns the function that refills a built-in. There is none for one that has no method to change its content. */
export function refillFor(value: object): Refill | undefined {
  const builtin = builtinOf(value)
  switch (builtin?.name) {
    case 'Date':
      return (date, other) => invoke(date, 'setTime', +other)
    case 'URL':
      return (url, other) => Reflect.set(url, 'href', other.href)
    case 'URLSearchParams':
    case 'Headers':
    case 'FormData':
      return refillPairs
    case 'DataView':
      return refillBytes
  }
  if (builtin?.isError) return refillError
  return builtin && ArrayBuffer.isView(value) ? (array, other) => invoke(array, 'set', other) : undefined
}
