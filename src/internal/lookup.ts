import { isBasePrototype, isPrototype, prototypesOf } from './class.js'
import { isKeyed, shapeOf, symbolsOf } from './entries.js'
import { type AnyObject, hasOwn, invoke, isEnumerable, isFunction, toProperty } from './value.js'

/** Keys of a function that lead to a prototype or to the call stack. */
const FUNCTION_INTERNALS: unknown[] = ['prototype', 'caller', 'arguments']

/** The subject or prototype that has a property as its own, unless that is an inherited `Object.prototype`. */
export function holderOf(subject: unknown, property: PropertyKey): unknown {
  let holder = subject
  while (holder != null && !hasOwn(holder, property)) {
    holder = Object.getPrototypeOf(holder)
    if (isBasePrototype(holder as AnyObject)) return undefined
  }
  return holder ?? undefined
}

/** Whether a Headers, URLSearchParams or FormData has that name. */
export function hasName(pairs: unknown, key: unknown): boolean {
  try {
    return invoke(pairs, 'has', key) as boolean
  } catch {
    // `has` throws for a symbol, and for text that cannot be the name of a header.
    return false
  }
}

/** Whether a value has an entry under that key, or that property from anywhere but `Object.prototype`. */
export function hasKey(subject: unknown, key: unknown, shape = shapeOf(subject)): boolean {
  if (isKeyed(shape)) return invoke(subject, 'has', key) as boolean
  if (shape === 'Pairs' && hasName(subject, key)) return true
  const property = toProperty(key)
  const holder = holderOf(subject, property)
  return holder !== undefined && !(isFunction(holder) && FUNCTION_INTERNALS.includes(property))
}

/** `hasKey` for a merge. The `sort` and `size` of a URLSearchParams are members of its class, not the user's values. */
export const hasValue = (subject: unknown, key: unknown, shape = shapeOf(subject)): boolean =>
  shape === 'Pairs' ? hasName(subject, key) || hasOwn(subject, key as string) : hasKey(subject, key, shape)

/** `hasKey` for an array or an untagged object. Most keys are own or absent, and need no walk along the prototypes. */
export const hasProperty = (subject: object, key: PropertyKey): boolean =>
  hasOwn(subject, key) || (key in subject && hasKey(subject, key))

/** The value under a key that `hasKey` has found. */
export const valueAt = (subject: unknown, key: unknown, shape = shapeOf(subject)): unknown =>
  shape === 'Map' || (shape === 'Pairs' && hasName(subject, key))
    ? invoke(subject, 'get', key)
    : shape === 'Set'
      ? key
      : (subject as AnyObject)[key as PropertyKey]

/** The value under a key, or undefined where `hasKey` finds none. */
export const lookup = (subject: unknown, key: unknown, shape = shapeOf(subject)): unknown =>
  hasKey(subject, key, shape) ? valueAt(subject, key, shape) : undefined

/** Whether a key is one of the subject's own entries. */
export const isEntry = (subject: unknown, key: unknown, shape = shapeOf(subject)): boolean =>
  shape === 'Pairs' ? hasName(subject, key) : isKeyed(shape) ? hasKey(subject, key, shape) : isEnumerable(subject, key)

/** The own and inherited enumerable keys of an object, symbols too, and nothing from `Object.prototype`. */
export function inheritedKeysOf(subject: object): PropertyKey[] {
  if (Object.getPrototypeOf(subject) === Object.prototype) {
    const keys: PropertyKey[] = Object.keys(subject)
    for (const symbol of symbolsOf(subject)) keys.push(symbol)
    return keys
  }
  // The nearest holder of a key decides, so one that is not enumerable hides an inherited one that is.
  const isListed = new Map<PropertyKey, boolean>()
  for (const holder of [subject, ...prototypesOf(subject).filter(link => !isBasePrototype(link))]) {
    for (const key of Reflect.ownKeys(holder)) if (!isListed.has(key)) isListed.set(key, isEnumerable(holder, key))
  }
  return [...isListed.keys()].filter(key => isListed.get(key))
}

/** The accessor behind a key, if it is the object's own or its class's. A value that it returns does not count as inherited. */
export function accessorOf(subject: object, key: PropertyKey): PropertyDescriptor | undefined {
  const holder = holderOf(subject, key)
  const isClassMember = holder === subject || (holder && isPrototype(Object.getPrototypeOf(subject)))
  const found = isClassMember ? Object.getOwnPropertyDescriptor(holder, key) : undefined
  return found?.get && found
}
