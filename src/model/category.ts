// This folder answers "what is this object?" for every deep function. Start here, at `categoryOf`.
//
// - The shape (`shapeOf`, in `internal`) is where an object keeps its entries. That is all that `map` or `pick` needs.
// - The category is how the deep functions treat an object.
// - The class info (`class-info.ts`) is the cached facts about one prototype, such as its row in `builtins.ts`.
//
// The other files: `handles.ts` and `codecs.ts` read marks and declarations, and the `define-*` files write them.
// `keyed.ts` tells a real Map or Set from what only acts as one. `shallow.ts` copies one object of any category, and
// `order.ts` ranks two values.
//
// The answers come from prototypes, own keys, internal slots, published protocols, and what the user has declared with
// `defineCodec` or `defineHandle`. Only `private-state.ts` looks at source text. Asking never changes the object.
// Everything here takes the real object: pass a value that may be trapped or observed through `dataOf` first.
import { isBasePrototype } from '../internal/class.js'
import { isKeyed, shapeOf, symbolsOf } from '../internal/entries.js'
import { type AnyObject, isObject } from '../internal/value.js'
import type { Builtin } from './builtins.js'
import { classInfoOf } from './class-info.js'
import { codecOf } from './codecs.js'
import { isDeclaredHandle, isMarkedHandle } from './handles.js'
import { hasPrivateState } from './private-state.js'

export type Category =
  /** An object with the `Object.prototype` of any realm, or with no prototype. */
  | 'plain'
  /** An instance of a class that has a codec. */
  | 'coded'
  /** An object that works only as itself, such as a DOM node, a promise or a schema. It is never taken apart. */
  | 'handle'
  /** An array, of any class. */
  | 'array'
  /** A Map or a Set, or an object that acts as one. */
  | 'Map'
  | 'Set'
  /** An object with a row in the table of built-ins, such as a Date, an Error or a typed array. */
  | 'builtin'
  /** An instance with state that no enumerable key shows. */
  | 'private'
  /** Any other instance. */
  | 'instance'

export function categoryOf(value: object): Category {
  if (isPlainObject(value)) return 'plain'
  if (codecOf(value)) return 'coded'
  if (isDeclaredHandle(value) || isMarkedHandle(value as AnyObject, Object.getPrototypeOf(value))) return 'handle'
  if (Array.isArray(value)) return 'array'
  const shape = shapeOf(value)
  if (isKeyed(shape)) return shape
  if (builtinOf(value)) return 'builtin'
  if (platformNameOf(value) || classInfoOf(value).isNodeOrTimer || (value as AnyObject).globalThis === value)
    return 'handle'
  return hasPrivateState(value) || (hasNoData(value) && Reflect.ownKeys(value).length) ? 'private' : 'instance'
}

/** Whether a value's category is `plain`. It is much faster than `categoryOf`, and smaller in a bundle. */
export function isPlainObject(value: unknown): value is AnyObject {
  if (!isObject(value) || Array.isArray(value)) return false
  const prototype = Object.getPrototypeOf(value)
  return isBasePrototype(prototype) && shapeOf(value) === 'Object' && !isMarkedHandle(value, prototype)
}

/** Whether an object is plain and has this realm's `Object.prototype`, so that `{}` can be the start of its copy. */
export const isLocalPlainObject = (value: object): value is AnyObject =>
  isPlainObject(value) && Object.getPrototypeOf(value) === Object.prototype

/** Whether a value is an array that a deep function may enter: any array but a declared handle. */
export const isDataArray = (value: unknown): value is unknown[] =>
  Array.isArray(value) && (Object.getPrototypeOf(value) === Array.prototype || !isDeclaredHandle(value))

/** Whether a value is a plain object or an array. */
export const isBranch = (value: unknown): value is object => isDataArray(value) || isPlainObject(value)

/** Whether an object has no own enumerable key, be it a string or a symbol. */
export const hasNoData = (value: object): boolean => !Object.keys(value).length && !symbolsOf(value).length

/** The row of the table of built-ins that a value belongs to, whatever the user has declared for its class. */
export function builtinOf(value: object): Builtin | undefined {
  const { builtin } = classInfoOf(value)
  try {
    // Reading throws for a detached buffer, and for an object that has the prototype but not the internal slots.
    // An Error has no slots to test.
    if (builtin?.name !== 'Error') builtin?.read(value as AnyObject)
    return builtin
  } catch {
    return undefined
  }
}

/** The name of the platform class that a value belongs to. */
function platformNameOf(value: object): string | undefined {
  const { platform, wrapper } = classInfoOf(value)
  // A user's class can have the tag of a wrapper too. It keeps its state in string keys or in private fields.
  const isWrapper =
    wrapper && !hasPrivateState(value) && (!Object.keys(value).length || Object.getOwnPropertySymbols(value).length)
  return platform ?? (isWrapper ? wrapper : undefined)
}

/** The name of the built-in or platform class that a value is or acts as, such as `Date`, `Map` or `Promise`. */
export function builtinNameOf(value: object): string | undefined {
  const shape = shapeOf(value)
  return isKeyed(shape) ? shape : (builtinOf(value)?.name ?? platformNameOf(value))
}
