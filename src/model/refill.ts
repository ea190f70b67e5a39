// The ways to give a built-in the content of another, which is how a change to it is replayed. Its row names one.
import { type Bag, hasOwn, invoke, isEnumerable } from '../internal/value.js'
import { define } from '../internal/write.js'
import { type Builtin, bytesOf } from './builtins.js'

export const REFILLS: Record<NonNullable<Builtin['refill']>, (value: Bag, other: Bag) => unknown> = {
  time: (date, other) => invoke(date, 'setTime', +other),
  href: (url, other) => Reflect.set(url, 'href', other.href),
  items: (list, other) => invoke(list, 'set', other),
  bytes(view, other) {
    for (const [index, byte] of bytesOf(other).entries()) invoke(view, 'setUint8', index, byte)
  },
  pairs(list, other) {
    const [old, pairs] = [list, other].map(holder => [...(holder as unknown as Iterable<string[]>)])
    for (const [key] of old) invoke(list, 'delete', key)
    for (const pair of pairs) invoke(list, 'append', ...pair)
  },
  properties(error, other) {
    for (const key of Object.getOwnPropertyNames(error)) if (!hasOwn(other, key)) delete error[key]
    for (const key of Object.getOwnPropertyNames(other)) define(error, key, other[key], isEnumerable(other, key))
  },
}
