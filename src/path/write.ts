// The steps that all writes at a path share. A "holder" is an object that the path goes through.

import { fail } from '../internal/check.js'
import { isPrototype } from '../internal/class.js'
import { isKeyed, type Shape, shapeOf } from '../internal/entries.js'
import { accessorOf, hasName, lookup } from '../internal/lookup.js'
import { type AnyObject, convert, hasOwn, isObject, toKey, toProperty } from '../internal/value.js'
import { checkGap, checkWritable, store } from '../internal/write.js'

/** A function cannot be the subject, because its keys lead to prototypes. */
export function checkSubject(name: string, subject: unknown): asserts subject is AnyObject {
  if (!isObject(subject)) fail(name, 'an object')
}

/**
 * Returns the subject and the objects under its first `count` steps, as far as they exist. A write follows own
 * properties and class getters. It never enters an inherited value, a function or a prototype.
 */
export function holdersOf(subject: AnyObject, steps: readonly unknown[], count = steps.length - 1): AnyObject[] {
  const holders = [subject]
  for (let index = 0; index < count; index++) {
    const holder = holders[index]
    const shape = shapeOf(holder)
    const key = isKeyed(shape) ? undefined : toProperty(steps[index])
    const child =
      key === undefined
        ? lookup(holder, steps[index], shape)
        : (hasOwn(holder, key) || accessorOf(holder, key)) && holder[key]
    if (!isObject(child) || isPrototype(child)) break
    holders.push(child)
  }
  return holders
}

/** Whether a key is that of a Map, a Set, a Headers or its like, and not a property. */
export const isCollectionKey = (holder: AnyObject, key: unknown, shape = shapeOf(holder)): boolean =>
  isKeyed(shape) || (shape === 'Pairs' && hasName(holder, key))

/** Throws if the holder has no place for the key. Returns the holder's shape. */
export function checkPlace(name: string, holder: AnyObject, key: unknown, value: unknown): Shape {
  const shape = shapeOf(holder)
  if (shape === 'Set') fail(name, 'a path that does not end in a Set')
  if (shape === 'Pairs') checkWritable(name, holder, [[key, value]])
  if (Array.isArray(holder)) checkGap(name, holder.length, toProperty(key), value)
  else if (shape === 'Array' && convert(key, Number) >= (holder.length as number)) {
    throw new RangeError(`${name}: ${convert(key, Number)} is past the end of a list`)
  }
  return shape
}

/** Wraps a value in new objects and arrays, one for each step from `start` on. The user's data is not changed. */
export function nest(name: string, steps: readonly unknown[], start: number, value: unknown): unknown {
  let inner = value
  for (let index = steps.length; index-- > start; ) {
    const key = steps[index]
    const holder = (typeof key === 'number' ? [] : {}) as AnyObject
    store(holder, key, inner, checkPlace(name, holder, key, inner))
    inner = holder
  }
  return inner
}

/**
 * Call this after changing the last holder. A getter on the way may have returned a copy, which must then be passed to
 * its setter. `isKept` tells whether the change can be read from the subject. Returns false if there is no setter.
 */
export function writeBack(holders: AnyObject[], steps: readonly unknown[], isKept: () => boolean): boolean {
  for (let index = holders.length - 1; index--; ) {
    const holder = holders[index]
    // Nearly every step is a plain property, which one read confirms.
    if (typeof steps[index] !== 'object' && holder[steps[index] as PropertyKey] === holders[index + 1]) continue
    const wasCopy = lookup(holder, steps[index]) !== holders[index + 1] && !isKept()
    if (wasCopy && !Reflect.set(holder, toKey(steps[index]), holders[index + 1])) return false
  }
  return true
}
