import { builtinOf } from '../internal/class.js'
import { type Depth, readDepth } from '../internal/depth.js'
import { entriesOf, search } from '../internal/entries.js'
import { dataOf } from '../internal/layer.js'
import { type Bag, isObject } from '../internal/value.js'
import { shallowCopy } from './shallow.js'

/** Replaces each object that a fresh shallow copy holds by what `copyOf` gives for it. */
function replaceChildren(copy: Bag, copyOf: <T>(value: T) => T): void {
  const builtin = builtinOf(copy)
  if (builtin) {
    if (ArrayBuffer.isView(copy)) return
    if (builtin === 'Map' || builtin === 'Set') {
      // The built-in's own methods: those of a subclass may need what its constructor sets up.
      const { clear, set, add } = globalThis[builtin].prototype as Map<unknown, unknown> & Set<unknown>
      const entries = entriesOf(copy)
      clear.call(copy)
      for (const [key, value] of entries) (set ?? add).call(copy, copyOf(key), copyOf(value))
    }
    for (const key of Object.getOwnPropertyNames(copy)) if (isObject(copy[key])) copy[key] = copyOf(copy[key])
  } else {
    // An instance of a subclass of Array has fields beside its elements.
    const shape = Object.getPrototypeOf(copy) === Array.prototype ? 'Array' : 'Object'
    search(
      copy,
      (value, key) => {
        if (isObject(value)) copy[key as string] = copyOf(value)
      },
      shape,
    )
  }
}

/**
 * Copies a value to a depth: shallowly by default, and wholly with `-1`. It keeps prototypes without running
 * constructors, and keeps cycles and shared references. Functions, and objects that cannot be read such as a
 * Promise or a DOM node, are carried by reference. A class's private fields cannot be copied.
 *
 * @example
 * const tree = { kid: { born: new Date(0) } }
 * clone(tree).kid === tree.kid // => true
 * clone(tree, -1).kid.born === tree.kid.born // => false
 */
export function clone<T>(subject: T, depth?: Depth): T {
  let levels = readDepth('clone', depth)
  if (!isObject(subject)) return subject
  if (!levels) return shallowCopy(dataOf(subject)) as T

  const copies = new Map<unknown, Bag>()
  let unfinished: Bag[] = []
  const copyOf = <V>(value: V): V => {
    if (!isObject(value)) return value
    let copy = copies.get(value)
    if (!copy) {
      copy = shallowCopy(value, copyOf)
      copies.set(value, copy)
      if (copy !== value) unfinished.push(copy)
    }
    return copy as V
  }
  const result = copyOf(dataOf(subject))
  // Level by level, so that no nesting can overflow the stack.
  while (levels-- && unfinished.length) {
    const level = unfinished
    unfinished = []
    for (const copy of level) replaceChildren(copy, copyOf)
  }
  return result
}
