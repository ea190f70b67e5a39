import { isKeyed, shapeOf, valuesUnder } from '../internal/entries.js'
import { type Bag, isObject } from '../internal/value.js'
import { builtinOf } from '../model/nature.js'

export type CopyOf = (value: object) => unknown

function replaceMembers(copy: Bag, shape: 'Map' | 'Set', copyOf: CopyOf): void {
  // The built-in's own methods: those of a subclass may need what its constructor sets up.
  const { entries, clear, set, add } = globalThis[shape].prototype as Map<unknown, unknown> & Set<unknown>
  const held = [...entries.call(copy)]
  clear.call(copy)
  for (const pair of held) {
    const [key, value] = pair.map(part => (isObject(part) ? copyOf(part) : part))
    ;(set ?? add).call(copy, key, value)
  }
}

function replaceUnder(copy: Bag, keys: PropertyKey[], copyOf: CopyOf, values?: unknown[]): void {
  for (let index = 0; index < keys.length; index++) {
    const value = values ? values[index] : copy[keys[index]]
    if (isObject(value)) copy[keys[index]] = copyOf(value)
  }
}

/** Replaces each object that a fresh shallow copy holds by what `copyOf` gives for it. */
export function replaceChildren(copy: Bag, copyOf: CopyOf): void {
  const prototype = Object.getPrototypeOf(copy)
  if (prototype === Object.prototype) {
    const keys = Object.keys(copy)
    replaceUnder(copy, keys, copyOf, valuesUnder(copy, keys))
  } else if (prototype === Array.prototype && Array.isArray(copy)) {
    for (let index = 0; index < copy.length; index++) if (isObject(copy[index])) copy[index] = copyOf(copy[index])
  } else if (!ArrayBuffer.isView(copy)) {
    const shape = shapeOf(copy)
    if (isKeyed(shape)) replaceMembers(copy, shape, copyOf)
    replaceUnder(copy, Object.getOwnPropertyNames(copy), copyOf)
    // The host of a platform value may keep its state under symbols.
    if (builtinOf(copy)?.isText) return
  }
  replaceUnder(copy, Object.getOwnPropertySymbols(copy), copyOf)
}
