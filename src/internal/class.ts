import { obtain } from './cache.js'
import { type AnyObject, isFunction, tagOf } from './value.js'

/** The name in a value's tag: `Date` for `[object Date]`. */
export const tagNameOf = (value: unknown): string => tagOf(value).slice(8, -1)

/** Every object that a value inherits from, nearest first. */
export function prototypesOf(value: unknown): AnyObject[] {
  const chain: AnyObject[] = []
  for (let link = Object.getPrototypeOf(value); link; link = Object.getPrototypeOf(link)) chain.push(link)
  return chain
}

/** Whether an object is some class's `prototype`. */
export const isPrototype = (value: AnyObject): boolean => value.constructor?.prototype === value

export const sourceOf = (fn: unknown): string => Function.prototype.toString.call(fn)

/** A cache, because reading a class's source takes time in proportion to its length. */
const areNative = /* @__PURE__ */ new WeakMap<object, boolean>()

/** Identifies the class of a prototype in every realm: a built-in's name, or else the prototype itself. */
export function classIdOf(prototype: AnyObject | null): unknown {
  if (prototype === (Object.prototype as object) || !prototype) return 'Object'
  if (!isPrototype(prototype)) return prototype
  const Class = prototype.constructor
  const isNative = (): boolean => isFunction(Class) && /^[^{]*{\s*\[native code]/.test(sourceOf(Class))
  return obtain(areNative, Class, isNative) ? Class.name : prototype
}

/** Whether this is the `Object.prototype` of any realm. No prototype at all counts too. */
export const isBasePrototype = (prototype: AnyObject | null): boolean =>
  prototype === (Object.prototype as object) ||
  !prototype ||
  (!Object.getPrototypeOf(prototype) && classIdOf(prototype) === 'Object')
