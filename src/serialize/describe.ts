// Finds the type of a value's tag, and those of its fields that hold no other value.

import { classIdOf, isBasePrototype, isPrototype, prototypesOf, sourceOf } from '../internal/class.js'
import { symbolsOf } from '../internal/entries.js'
import { type AnyObject, isEnumerable, isFunction, isObject } from '../internal/value.js'
import { bytesOf } from '../model/builtins.js'
import { builtinNameOf, builtinOf, categoryOf, hasNoData } from '../model/category.js'
import { isDeclaredHandle, isSchema } from '../model/handles.js'
import { toBase64 } from './base64.js'
import { checkByteOrder, errorClassOf, isBuffer, isViewType } from './builtins.js'
import type { Settings } from './options.js'
import { contentToWrite, isPlatformType } from './platform.js'
import { DECIMAL_DIGITS, type Tag } from './tag.js'

/** The type of tag that a value would get. For one that cannot be written, it is the name of what it is. */
export function tagTypeOf({ prototypes }: Settings, value: unknown): string {
  if (!isObject(value)) return typeof value
  const category = categoryOf(value)
  if (category === 'coded') return 'encoded'
  if (category === 'array') return 'Array'
  if (category === 'Map' || category === 'Set') return category
  if (category === 'builtin') return isBuffer(value) ? 'Buffer' : (builtinNameOf(value) as string)
  const prototype = Object.getPrototypeOf(value)
  if (category === 'handle' && isSchema(value)) return 'schema'
  if (category === 'handle' && isDeclaredHandle(value)) return `${classNamesOf(prototype).find(Boolean)} object`
  // Listing a class says that its entries are all there is to keep, as for one that extends EventTarget.
  if (category !== 'handle' || isBasePrototype(prototype) || [...prototypes.values()].includes(prototype))
    return 'Object'
  const name = builtinNameOf(value) ?? 'Object'
  return name === 'Object' ? `${classNamesOf(prototype).find(Boolean)} object` : name
}

/** Whether `toJSON` needs state that no key shows. It then throws on an empty object with the same prototype. */
function needsHiddenState(value: AnyObject): boolean {
  if (!isFunction(value.toJSON) || !hasNoData(value)) return false
  try {
    Object.create(Object.getPrototypeOf(value)).toJSON()
    return false
  } catch {
    return true
  }
}

/** Whether an instance has state, and no string key that shows it. Keys that hold functions do not count. */
export function hidesAllState(value: object): boolean {
  const category = categoryOf(value)
  const hasState =
    category === 'private' ||
    (category === 'instance' &&
      (symbolsOf(value).length > 0 || isEnumerable(value, 'toJSON') || needsHiddenState(value as AnyObject)))
  return hasState && Object.values(value).every(isFunction)
}

export const numberText = (value: unknown): string => (Object.is(value, -0) ? '-0' : String(value))

export function bigintText(value: bigint): string {
  const digits = (value < 0n ? -value : value).toString(16)
  // A hexadecimal digit is worth less than 1.25 decimal ones.
  return digits.length * 1.25 <= DECIMAL_DIGITS ? String(value) : `${value < 0n ? '-' : ''}0x${digits}`
}

const ownClassNameOf = (prototype: AnyObject): unknown =>
  Object.hasOwn(prototype, 'constructor') && isPrototype(prototype) ? prototype.constructor.name : undefined

/** The names of the classes that a prototype belongs to, nearest first. Names also match across realms. */
export const classNamesOf = (prototype: AnyObject): unknown[] =>
  [prototype, ...prototypesOf(prototype)].map(ownClassNameOf)

/** The name to write for the nearest class behind a prototype, unless that is just the built-in `base`. */
export function classNameOf({ prototypes }: Settings, prototype: AnyObject, base: string): string | undefined {
  for (const link of [prototype, ...prototypesOf(prototype)]) {
    for (const [name, listed] of prototypes) if (listed === link) return name
    const name = ownClassNameOf(link)
    if (name !== undefined) return typeof name === 'string' && name && name !== base ? name : undefined
  }
  return undefined
}

/** The keys of an Error that are not enumerable: `message`, `stack`, `cause` and the like. */
export function hiddenKeysOf(error: AnyObject, base: string | undefined): string[] {
  const entries = new Set(Object.keys(error))
  // A name or message from the class's prototype would be lost to a reader that does not list the class.
  const inherited = Object.entries(base ? { name: base, message: '' } : {})
    .filter(([key, usual]) => !Object.hasOwn(error, key) && error[key] !== usual)
    .map(([key]) => key)
  // Firefox keeps `stack` on the prototype.
  if (!Object.hasOwn(error, 'stack') && error.stack) inherited.push('stack')
  return [...inherited, ...Object.getOwnPropertyNames(error).filter(key => !entries.has(key))]
}

function sourceToWrite(fn: unknown): string {
  const source = sourceOf(fn)
  if (/^[^{]*{\s*\[native code]\s*}$/.test(source)) throw new Error('a bound or built-in function has no source')
  return source
}

/** Throws the reason if the value cannot be written. */
export function describe(value: AnyObject, type: string): Partial<Tag> | undefined {
  if (type === 'function') return { source: sourceToWrite(value) }
  if (type === 'Object' && hidesAllState(value))
    throw new Error('no key shows its state; give its class a toJSON, or use defineCodec')
  if (['Object', 'Array', 'Map', 'Set', 'encoded'].includes(type)) return undefined
  const content = categoryOf(value) === 'builtin' && builtinOf(value)?.read(value)
  if (!content) throw new Error('its content cannot be read')
  const first = content[0]
  switch (type) {
    case 'Date':
      return { value: Number.isNaN(first) ? null : new Date(first as number).toISOString() }
    case 'RegExp': {
      const [source, flags] = content as string[]
      const lastIndex = value.lastIndex as number
      return Number.isSafeInteger(lastIndex) && lastIndex > 0 ? { source, flags, lastIndex } : { source, flags }
    }
    case 'Error':
      return { base: (prototypesOf(value).map(classIdOf).find(errorClassOf) as string) ?? 'Error' }
    case 'URL':
    case 'String':
    case 'Boolean':
      return { value: first }
    case 'Number':
      return { value: numberText(first) }
    case 'BigInt':
      return { value: bigintText(first as bigint) }
    case 'ArrayBuffer':
    case 'Buffer':
      return { bytes: toBase64(bytesOf(value)) }
  }
  if (isPlatformType(type)) return { content: contentToWrite(value) }
  if (!isViewType(type)) throw new Error('its content cannot be read')
  // The bytes are written later, once it is known what shares them.
  checkByteOrder(value.BYTES_PER_ELEMENT as number | undefined)
  return undefined
}
