// From one value to the fields of its tag that hold no other value.
import { classIdOf, isPrototype, prototypesOf } from '../internal/class.js'
import { type Bag, invoke, isObject } from '../internal/value.js'
import { bytesOf } from '../model/builtins.js'
import { builtinNameOf } from '../model/nature.js'
import { toBase64 } from './base64.js'
import { checkByteOrder, errorClassOf, isBuffer, VIEW_TYPE } from './builtins.js'
import type { Settings } from './options.js'
import { DECIMAL_DIGITS, type Tag } from './tag.js'

const READABLE = /^(Map|Set|Date|RegExp|URL|Error|String|Boolean|Number|BigInt|ArrayBuffer)$/

/** The type of tag that a value would get. For one that cannot be carried, it is the name of what it is. */
export function tagTypeOf({ prototypes }: Settings, value: unknown): string {
  if (!isObject(value)) return typeof value
  if (Array.isArray(value)) return 'Array'
  if (Object.getPrototypeOf(value) === Object.prototype) return 'Object'
  const builtin = builtinNameOf(value)
  if (!builtin) return 'Object'
  // A DOMException is an Error under a tag of its own.
  if (value instanceof Error) return 'Error'
  if (isBuffer(value)) return 'Buffer'
  if (READABLE.test(builtin) || VIEW_TYPE.test(builtin)) return builtin
  // Listing a class says that its entries are all there is to keep, as for one that extends EventTarget.
  return [...prototypes.values()].includes(Object.getPrototypeOf(value)) ? 'Object' : builtin
}

export const numberText = (value: unknown): string => (Object.is(value, -0) ? '-0' : String(value))

export function bigintText(value: bigint): string {
  const digits = (value < 0n ? -value : value).toString(16)
  // A hexadecimal digit is worth less than 1.25 decimal ones.
  return digits.length * 1.25 <= DECIMAL_DIGITS ? String(value) : `${value < 0n ? '-' : ''}0x${digits}`
}

const ownClassNameOf = (prototype: Bag): unknown =>
  Object.hasOwn(prototype, 'constructor') && isPrototype(prototype) ? prototype.constructor.name : undefined

/** The names of the classes that a prototype belongs to, nearest first. Names also match across realms. */
export const classNamesOf = (prototype: Bag): unknown[] => [prototype, ...prototypesOf(prototype)].map(ownClassNameOf)

/** The name to write for the nearest class behind a prototype, unless that is just the built-in `base`. */
export function classNameOf({ prototypes }: Settings, prototype: Bag, base: string): string | undefined {
  for (const link of [prototype, ...prototypesOf(prototype)]) {
    for (const [name, listed] of prototypes) if (listed === link) return name
    const name = ownClassNameOf(link)
    if (name !== undefined) return typeof name === 'string' && name && name !== base ? name : undefined
  }
  return undefined
}

/** What an Error holds beside its entries: `message`, `stack`, `cause` and the like. */
export function hiddenKeysOf(error: Bag, base: string): string[] {
  const entries = new Set(Object.keys(error))
  // A name or message from the class's prototype would be lost to a reader that does not list the class.
  const inherited = Object.entries({ name: base, message: '' })
    .filter(([key, usual]) => !Object.hasOwn(error, key) && error[key] !== usual)
    .map(([key]) => key)
  // Firefox keeps `stack` on the prototype.
  if (!Object.hasOwn(error, 'stack') && error.stack) inherited.push('stack')
  return [...inherited, ...Object.getOwnPropertyNames(error).filter(key => !entries.has(key))]
}

/** Reads a built-in's getter, passing over any own key of that name. */
const stateOf = (value: Bag, key: string): string => Reflect.get(Object.getPrototypeOf(value), key, value)

function sourceOf(fn: unknown): string {
  const source = Function.prototype.toString.call(fn)
  if (/^[^{]*{\s*\[native code]\s*}$/.test(source)) throw new Error('a bound or built-in function has no source')
  return source
}

/** Throws the reason if the value cannot be carried. */
export function describe(value: Bag, type: string): Partial<Tag> | undefined {
  switch (type) {
    case 'Object':
    case 'Array':
    case 'Map':
    case 'Set':
      return undefined
    case 'Date':
      return { value: Number.isNaN(Date.prototype.getTime.call(value)) ? null : Date.prototype.toISOString.call(value) }
    case 'RegExp': {
      const [source, flags] = [stateOf(value, 'source'), stateOf(value, 'flags')]
      const lastIndex = value.lastIndex as number
      return Number.isSafeInteger(lastIndex) && lastIndex > 0 ? { source, flags, lastIndex } : { source, flags }
    }
    case 'URL':
      return { value: stateOf(value, 'href') }
    case 'Error':
      return { base: (prototypesOf(value).map(classIdOf).find(errorClassOf) as string) ?? 'Error' }
    case 'String':
    case 'Boolean':
      return { value: invoke(value, 'valueOf') }
    case 'Number':
      return { value: numberText(invoke(value, 'valueOf')) }
    case 'BigInt':
      return { value: bigintText(invoke(value, 'valueOf') as bigint) }
    case 'function':
      return { source: sourceOf(value) }
    case 'ArrayBuffer':
    case 'Buffer':
      return { bytes: toBase64(bytesOf(value)) }
  }
  if (!VIEW_TYPE.test(type)) throw new Error('its content cannot be read')
  checkByteOrder(value.BYTES_PER_ELEMENT as number | undefined)
  // This throws for a detached buffer. The bytes are written later, once it is known what shares them.
  bytesOf(value)
  return undefined
}
