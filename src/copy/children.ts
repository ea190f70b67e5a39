import { isKeyed, propertiesUnder, shapeOf, symbolsOf } from '../internal/entries.js'
import { isHugeWithGaps } from '../internal/holes.js'
import { type AnyObject, isObject } from '../internal/value.js'
import { put } from '../internal/write.js'
import { builtinOf, isLocalPlainObject } from '../model/category.js'
import { copyItems, copySymbols } from '../model/shallow.js'

export type CopyOf = (value: object) => unknown

function replaceMembers(copy: AnyObject, shape: 'Map' | 'Set', copyOf: CopyOf): void {
  // The built-in's own methods: those of a subclass may need what its constructor sets up.
  const { entries, clear, set, add } = globalThis[shape].prototype as Map<unknown, unknown> & Set<unknown>
  const held = [...entries.call(copy)]
  clear.call(copy)
  for (const pair of held) {
    const [key, value] = pair.map(part => (isObject(part) ? copyOf(part) : part))
    ;(set ?? add).call(copy, key, value)
  }
}

function replaceUnder(copy: AnyObject, keys: PropertyKey[], copyOf: CopyOf): void {
  for (const key of keys) if (isObject(copy[key])) copy[key] = copyOf(copy[key])
}

/**
 * Starts the copy of a plain object or a plain array, which `fillCopy` will finish. This writes each key only once.
 * Starting from a shallow copy would write it twice.
 */
export function startCopy(value: object): AnyObject | undefined {
  if (!Array.isArray(value)) return isLocalPlainObject(value) ? {} : undefined
  return Object.getPrototypeOf(value) === Array.prototype && !isHugeWithGaps(value)
    ? (copyItems(value) as unknown as AnyObject)
    : undefined
}

/** Fills a started copy with the data of its original, passing each object through `copyOf`. */
export function fillCopy(copy: AnyObject, original: AnyObject, copyOf: CopyOf): void {
  if (Array.isArray(copy)) {
    for (let index = 0, { length } = copy; index < length; index++) {
      const item: unknown = copy[index]
      if (isObject(item)) copy[index] = copyOf(item)
    }
  } else {
    const keys = Object.keys(original)
    const values = propertiesUnder(original, keys)
    for (let index = 0; index < keys.length; index++) {
      const value = values[index]
      put(copy, keys[index], isObject(value) ? copyOf(value) : value)
    }
  }
  const symbols = symbolsOf(original)
  if (symbols.length) replaceUnder(copySymbols(copy, original), symbols, copyOf)
}

/** Replaces each object that a fresh shallow copy holds by what `copyOf` returns for it. */
export function replaceChildren(copy: AnyObject, copyOf: CopyOf): void {
  if (!ArrayBuffer.isView(copy)) {
    const shape = shapeOf(copy)
    if (isKeyed(shape)) replaceMembers(copy, shape, copyOf)
    replaceUnder(copy, Object.getOwnPropertyNames(copy), copyOf)
    // The host of a platform value may keep its state under symbols.
    if (builtinOf(copy)?.isHosted) return
  }
  replaceUnder(copy, Object.getOwnPropertySymbols(copy), copyOf)
}
