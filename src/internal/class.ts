import { obtain } from './cache.js'
import { shapeOf } from './entries.js'
import { type Bag, isObject, tagOf } from './value.js'

/** The name in a value's tag: `Date` for `[object Date]`. */
export const tagNameOf = (value: unknown): string => tagOf(value).slice(8, -1)

/** Every object that a value inherits from, nearest first. */
export function prototypesOf(value: unknown): Bag[] {
  const chain: Bag[] = []
  for (let link = Object.getPrototypeOf(value); link; link = Object.getPrototypeOf(link)) chain.push(link)
  return chain
}

/** Whether an object is some class's `prototype`. */
export const isPrototype = (value: Bag): boolean => value.constructor?.prototype === value

/** Reading a class's source takes time in proportion to its length. */
const areNative = /* @__PURE__ */ new WeakMap<object, boolean>()

/** What identifies the class behind a prototype in every realm: a built-in's name, or else the prototype itself. */
export function classIdOf(prototype: Bag | null): unknown {
  if (!prototype || prototype === (Object.prototype as object)) return 'Object'
  if (prototype === (Array.prototype as object)) return 'Array'
  if (!isPrototype(prototype)) return prototype
  const Class = prototype.constructor
  return obtain(areNative, Class, () => /^[^{]*{\s*\[native code]/.test(`${Class}`)) ? Class.name : prototype
}

/** Whether this is the `Object.prototype` of any realm. */
export const isBasePrototype = (prototype: Bag): boolean =>
  prototype === (Object.prototype as object) || (!Object.getPrototypeOf(prototype) && classIdOf(prototype) === 'Object')

/** Whether a value is an object literal of any realm, or has no prototype. */
export const isPlain = (value: unknown): value is Bag =>
  isObject(value) && isBasePrototype(Object.getPrototypeOf(value) ?? Object.prototype)

/**
 * The name of the built-in or platform class that keeps state inside an object, such as `Date`, `Map`,
 * `Uint8Array`, `Promise` or `HTMLDivElement`. Arrays, plain objects and users' own classes have none.
 */
export function builtinOf(value: object): string | undefined {
  if (Array.isArray(value) || tagOf(value) === '[object Object]' || isPlain(value)) return undefined
  const shape = shapeOf(value)
  if (shape === 'Map' || shape === 'Set') return shape
  // The language and Web IDL make their tags read-only values. A user's class has a getter or a writable field.
  const isGenuine =
    shape === 'Array' ||
    !(Symbol.toStringTag in value) ||
    prototypesOf(value).some(link => Object.getOwnPropertyDescriptor(link, Symbol.toStringTag)?.writable === false)
  return isGenuine ? tagNameOf(value) : [Date, RegExp, Error].find(Class => value instanceof Class)?.name
}
