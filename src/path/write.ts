// What every write at a path shares: how far it may go in, what it makes, and what it refuses.

import { fail } from '../internal/check.js'
import { isPrototype } from '../internal/class.js'
import { isKeyed, type Shape, shapeOf } from '../internal/entries.js'
import { accessorOf, lookup } from '../internal/lookup.js'
import { type Bag, convert, hasOwn, isObject, toKey, toProperty } from '../internal/value.js'
import { checkGap, store } from '../internal/write.js'

/** A function is no subject for a path: its keys lead to prototypes. */
export function checkSubject(name: string, subject: unknown): asserts subject is Bag {
  if (!isObject(subject)) fail(name, 'an object')
}

/**
 * The subject and the objects under its first `count` steps, as far as a write may enter them:
 * never an inherited value, a function or a prototype. What a getter of an object's own class gives is its own.
 */
export function holdersOf(subject: Bag, steps: readonly unknown[], count = steps.length - 1): Bag[] {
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

/** Refuses a write that has no place in the holder, and gives the holder's shape. */
export function checkPlace(name: string, holder: Bag, key: unknown, value: unknown): Shape {
  const shape = shapeOf(holder)
  if (shape === 'Set') fail(name, 'a path that does not end in a Set')
  if (Array.isArray(holder)) checkGap(name, holder, toProperty(key), value)
  else if (shape === 'Array' && convert(key, Number) >= (holder.length as number)) {
    throw new RangeError(`${name}: ${convert(key, Number)} is past the end of a list`)
  }
  return shape
}

/** The value inside new objects and arrays for the steps from `start` on. Nothing of the user's changes yet. */
export function nest(name: string, steps: readonly unknown[], start: number, value: unknown): unknown {
  let inner = value
  for (let index = steps.length; index-- > start; ) {
    const key = steps[index]
    const holder = (typeof key === 'number' ? [] : {}) as Bag
    store(holder, key, inner, checkPlace(name, holder, key, inner))
    inner = holder
  }
  return inner
}

/**
 * After a change to the last of the holders: a getter on the way may have given a mere copy, which has to go back
 * through its setter. `isKept` looks for the change from the subject. Gives false if there was no setter to take it.
 */
export function writeBack(holders: Bag[], steps: readonly unknown[], isKept: () => boolean): boolean {
  for (let index = holders.length - 1; index--; ) {
    const holder = holders[index]
    // Nearly every step is a plain property, which one read confirms.
    if (typeof steps[index] !== 'object' && holder[steps[index] as PropertyKey] === holders[index + 1]) continue
    const isLent = lookup(holder, steps[index]) !== holders[index + 1] && !isKept()
    if (isLent && !Reflect.set(holder, toKey(steps[index]), holders[index + 1])) return false
  }
  return true
}
