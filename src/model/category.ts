// The one answer to "what is this object?", which every deep function asks.
//
// - `shapeOf`, in `internal`, says only where an object keeps its entries. That is all that `map` and its kin need.
// - `isPlainObject` and `Array.isArray` are the first steps of `categoryOf`, for code that enters nothing else.
// - `builtins.ts` is the table of what each built-in holds and how to make one. A user's codec is one more row.
// - `lineage.ts` works out, once for each prototype, which row applies and whether the class hides state.
//
// All of it takes the data itself: pass a value that may be trapped or observed through `dataOf` first.
import { isBasePrototype } from '../internal/class.js'
import { shapeOf } from '../internal/entries.js'
import { type Bag, isObject } from '../internal/value.js'
import type { Builtin } from './builtins.js'
import { classInfoOf } from './class-info.js'
import { codecOf } from './codecs.js'
import { hidesState } from './private.js'

export type Category =
  /** An object literal of any realm, or an object with no prototype. */
  | 'plain'
  /** An array, of any class. */
  | 'array'
  /** A Map or a Set, or what acts as one. */
  | 'Map'
  | 'Set'
  /** Any other object with a row in the table of built-ins, such as a Date, an Error or a typed array. */
  | 'builtin'
  /** An instance whose keys show all its state. */
  | 'instance'
  /** An instance with state in private fields, a WeakMap or a closure. */
  | 'private'
  /** An instance of a class that has a codec. */
  | 'coded'
  /** What works only as itself, and is never taken apart: DOM nodes, promises, timers, React's objects. */
  | 'handle'

/** React's objects, raw JSON and Bun's global look like literals, but their users know them by identity or by a hidden mark. */
const isMarked = (value: Bag, prototype: unknown): boolean =>
  typeof value.$$typeof === 'symbol' ||
  value === (globalThis as unknown) ||
  (!prototype && !!(JSON as { isRawJSON?(value: unknown): boolean }).isRawJSON?.(value))

/** Whether an object is a literal of this realm, the commonest case. Its copy needs no other prototype than `{}` has. */
export const isLocalPlainObject = (value: object): value is Bag =>
  Object.getPrototypeOf(value) === Object.prototype && shapeOf(value) === 'Object' && !isMarked(value as Bag, true)

/** Whether a value is a plain object that a deep function may take apart. */
export function isPlainObject(value: unknown): value is Bag {
  if (!isObject(value)) return false
  const prototype = Object.getPrototypeOf(value)
  return isBasePrototype(prototype) && shapeOf(value) === 'Object' && !isMarked(value, prototype)
}

/** The row of the table of built-ins that a value belongs to, whatever codec its class has. */
export function builtinOf(value: object): Builtin | undefined {
  const { builtin } = classInfoOf(value)
  try {
    // Reading throws for an object that has only borrowed the prototype, and for a detached buffer.
    builtin?.read(value as Bag)
    return builtin
  } catch {
    return undefined
  }
}

/** The name of the platform class that a value belongs to. A user's class with a like tag shows its state in keys. */
function platformOf(value: object): string | undefined {
  const { platform, wrapper, hasPrivateFields } = classInfoOf(value)
  const isWrapper =
    wrapper && !hasPrivateFields && (!Object.keys(value).length || Object.getOwnPropertySymbols(value).length)
  return platform ?? (isWrapper ? wrapper : undefined)
}

const isHandle = (value: Bag): unknown =>
  platformOf(value) ||
  classInfoOf(value).isHandle ||
  value.globalThis === value ||
  isMarked(value, Object.getPrototypeOf(value))

/** The name of the built-in or platform class that a value is or acts as, such as `Date`, `Map` or `Promise`. */
export function builtinNameOf(value: object): string | undefined {
  const shape = shapeOf(value)
  return shape === 'Map' || shape === 'Set' ? shape : (builtinOf(value)?.name ?? platformOf(value))
}

export function categoryOf(value: object): Category {
  if (isPlainObject(value)) return 'plain'
  if (codecOf(value)) return 'coded'
  if (Array.isArray(value)) return 'array'
  const shape = shapeOf(value)
  if (shape === 'Map' || shape === 'Set') return shape
  if (builtinOf(value)) return 'builtin'
  if (isHandle(value as Bag)) return 'handle'
  return hidesState(value as Bag) ? 'private' : 'instance'
}
