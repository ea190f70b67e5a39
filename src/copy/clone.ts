import { type Depth, readDepth } from '../internal/depth.js'
import { entriesOf, valuesUnder } from '../internal/entries.js'
import { dataOf } from '../internal/layer.js'
import { type Bag, isObject } from '../internal/value.js'
import { builtinNameOf } from '../model/nature.js'
import { shallowCopy } from '../model/shallow.js'

type CopyOf = <T>(value: T) => T

function replaceInBuiltin(copy: Bag, builtin: string, copyOf: CopyOf): void {
  if (ArrayBuffer.isView(copy)) return
  if (builtin === 'Map' || builtin === 'Set') {
    // The built-in's own methods: those of a subclass may need what its constructor sets up.
    const { clear, set, add } = globalThis[builtin].prototype as Map<unknown, unknown> & Set<unknown>
    const entries = entriesOf(copy)
    clear.call(copy)
    for (const [key, value] of entries) (set ?? add).call(copy, copyOf(key), copyOf(value))
  }
  for (const key of Object.getOwnPropertyNames(copy)) if (isObject(copy[key])) copy[key] = copyOf(copy[key])
}

/** Replaces each object that a fresh shallow copy holds by what `copyOf` gives for it. */
function replaceChildren(copy: Bag, copyOf: CopyOf): void {
  const builtin = builtinNameOf(copy)
  if (builtin) replaceInBuiltin(copy, builtin, copyOf)
  // An instance of a subclass of Array has fields beside its elements.
  else if (Array.isArray(copy) && Object.getPrototypeOf(copy) === Array.prototype) {
    for (let index = 0; index < copy.length; index++) if (isObject(copy[index])) copy[index] = copyOf(copy[index])
  } else {
    const keys = Object.keys(copy)
    const values = valuesUnder(copy, keys)
    for (let index = 0; index < keys.length; index++) {
      const value = values ? values[index] : copy[keys[index]]
      if (isObject(value)) copy[keys[index]] = copyOf(value)
    }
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
  const copyOf = <V>(value: V): V => {
    if (!isObject(value)) return value
    let copy = copies.get(value)
    if (!copy) {
      copy = shallowCopy(value, copyOf)
      if (copy !== value) copies.set(value, copy)
    }
    return copy as V
  }
  const result = copyOf(dataOf(subject))
  // Level by level, so that no nesting can overflow the stack. The Map's iterator meets what is added on the way.
  let finished = 0
  let levelEnd = copies.size
  for (const copy of copies.values()) {
    replaceChildren(copy, copyOf)
    if (++finished < levelEnd) continue
    if (!--levels) break
    levelEnd = copies.size
  }
  return result
}
