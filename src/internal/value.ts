/** An object with any keys and any values. */
export type AnyObject = Record<PropertyKey, unknown>

/** A user's function, once it is known to be one. */
export type Callback = (...args: unknown[]) => unknown

export const isObject = (value: unknown): value is AnyObject => typeof value === 'object' && value !== null

export const isFunction = (value: unknown): value is Callback => typeof value === 'function'

export const isPrimitive = (value: unknown): boolean => !isObject(value) && !isFunction(value)

export const sameValueZero = (a: unknown, b: unknown): boolean => a === b || Object.is(a, b)

/** The text that `Object.prototype.toString` returns, such as `[object Date]`. */
export const tagOf = (value: unknown): string => Object.prototype.toString.call(value)

/** Whether a value is a plain object or an instance, without a tag. V8 knows this from its layout, faster than any lookup. */
export const isUntagged = (value: unknown): value is AnyObject => tagOf(value) === '[object Object]'

/** `Object.hasOwn`, for hot paths. */
export const hasOwn = (value: unknown, key: PropertyKey): boolean =>
  // biome-ignore lint/suspicious/noPrototypeBuiltins: `Object.hasOwn` is a second call on top of this one
  Object.prototype.hasOwnProperty.call(value, key)

type AccessorLookups = Record<string, (this: object, key: PropertyKey) => unknown>

/** Whether reading that key would call a getter. */
export const hasGetter = (data: object, key: PropertyKey): boolean =>
  !!(Object.prototype as AccessorLookups).__lookupGetter__.call(data, key)

/** Whether an assignment to that key would call a setter. */
export const hasSetter = (data: object, key: PropertyKey): boolean =>
  !!(Object.prototype as AccessorLookups).__lookupSetter__.call(data, key)

/** `String(value)` or `Number(value)`, also for an object that lacks `toString` or holds data under that name. */
export function convert<T>(value: unknown, to: (value: unknown) => T): T {
  try {
    return to(value)
  } catch {
    return to(tagOf(value))
  }
}

/** Converts a value to a property key, so that `['__proto__']` is checked as the string that it will become. */
export const toKey = (key: unknown): string | symbol =>
  typeof key === 'string' || typeof key === 'symbol' ? key : convert(key, String)

/** `toKey` for an access: an index is much faster as a number than as text. */
export const toProperty = (key: unknown): PropertyKey => (typeof key === 'number' ? key : toKey(key))

export const isEnumerable = (value: unknown, key: unknown): boolean =>
  Object.prototype.propertyIsEnumerable.call(value, key as PropertyKey)

/** Calls a method, ignoring an enumerable property of that name. A library's lock, such as immer's, is not enumerable. */
export const invoke = (subject: unknown, name: string, ...args: unknown[]): unknown =>
  ((isEnumerable(subject, name) && Object.getPrototypeOf(subject)?.[name]) || (subject as AnyObject)[name]).apply(
    subject,
    args,
  )
