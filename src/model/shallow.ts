import { symbolsOf } from '../internal/entries.js'
import { isHugeWithGaps } from '../internal/holes.js'
import { dataOf } from '../internal/layer.js'
import { type AnyObject, hasOwn, isEnumerable, isFunction, isUntagged } from '../internal/value.js'
import { define } from '../internal/write.js'
import { type Builtin, bytesOf } from './builtins.js'
import { builtinOf, categoryOf, hasNoData, isLocalPlainObject } from './category.js'
import { codecOf } from './codecs.js'
import { holdsItsEntries, overrides } from './keyed.js'
import { makeBuiltin } from './make.js'
import { hasPrivateState } from './private-state.js'

/** Returns the copy of a view's buffer, so that the copies of views that share a buffer share one too. */
type CopyBuffer = (buffer: object) => unknown

export function copySymbols<T>(copy: T, source: object): T {
  for (const symbol of symbolsOf(source)) (copy as AnyObject)[symbol] = (source as AnyObject)[symbol]
  return copy
}

/** Copies non-enumerable keys too: an Error's message, stack and cause, and a RegExp's lastIndex. */
function withOwnKeys(copy: object, source: AnyObject, keys = Reflect.ownKeys(source)): AnyObject {
  for (const key of keys) {
    if (Object.getOwnPropertyDescriptor(copy, key)?.configurable === false) Reflect.set(copy, key, source[key])
    else define(copy, key, source[key], isEnumerable(source, key))
  }
  return copy as AnyObject
}

/** Copies the elements of any array into a plain array. */
export function copyItems(source: unknown[]): unknown[] {
  // `slice` calls whatever the array has as its constructor. Spread would fill holes.
  if (source.constructor === Array) return Array.prototype.slice.call(source)
  const copy = new Array(source.length)
  for (let index = 0; index < copy.length; index++) if (index in source) copy[index] = source[index]
  return copy
}

/** Copies the elements and the symbol keys of any array into a plain array. */
export const copyArray = (source: unknown[]): unknown[] => copySymbols(copyItems(source), source)

function copyView(source: AnyObject, builtin: Builtin, copyBuffer?: CopyBuffer): AnyObject {
  // A Node Buffer is a slice of a pool of unrelated data, so its copy takes only its own bytes.
  const shared = !source.readUInt8 && copyBuffer?.(source.buffer as object)
  const args =
    shared && shared !== source.buffer
      ? [shared, source.byteOffset, source.length ?? source.byteLength]
      : [bytesOf(source).slice().buffer]
  return copySymbols(makeBuiltin(builtin, args), source)
}

/** Makes a built-in with the content of another, and none of its keys. */
function remake(source: AnyObject, builtin: Builtin): AnyObject {
  // An Error's content is in its keys. One from before `class` syntax is an ordinary object that inherits from Error.
  if (builtin.name === 'Error') return isUntagged(source) ? {} : makeBuiltin(builtin, [])
  if (builtin.name !== 'ArrayBuffer') return makeBuiltin(builtin, builtin.read(source))
  const copy = makeBuiltin(builtin, [source.byteLength, source.resizable ? source : undefined])
  bytesOf(copy).set(bytesOf(source))
  return copy
}

function copyBuiltin(source: AnyObject, builtin: Builtin, copyBuffer?: CopyBuffer): AnyObject {
  if (ArrayBuffer.isView(source)) return copyView(source, builtin, copyBuffer)
  const copy = remake(source, builtin)
  // The stack of the place where it was copied would mislead.
  if (builtin.isError) delete copy.stack
  // A symbol key that the new value already has holds the host's internals.
  const keys = Reflect.ownKeys(source).filter(key => typeof key === 'string' || !hasOwn(copy, key))
  return withOwnKeys(copy, source, builtin.isError ? [...keys, 'stack'].filter(key => key in source) : keys)
}

function recode(value: object): unknown {
  const codec = codecOf(value)
  return codec?.decode(codec.encode(value))
}

/** The copy has the class of the original, unless a copy of that class could not work as a Map or a Set. */
function copyKeyed(source: AnyObject, shape: 'Map' | 'Set'): AnyObject {
  const Class = globalThis[shape] as MapConstructor
  const plainCopyOf = (entries: unknown): AnyObject => Reflect.construct(Class, [entries])
  if (!holdsItsEntries(source, shape)) return plainCopyOf(source)
  // An own function in place of a method is a lock, such as immer's, or is bound to the original.
  const keys = Reflect.ownKeys(source).filter(key => !(hasOwn(Class.prototype, key) && isFunction(source[key])))
  // An override may use private fields, which no copy has.
  const losesClass =
    hasPrivateState(source) &&
    Reflect.ownKeys(Class.prototype).some(key => key !== 'constructor' && overrides(source, key))
  const copy = withOwnKeys(
    plainCopyOf(losesClass ? source : Class.prototype[Symbol.iterator].call(source)),
    source,
    keys,
  )
  return losesClass ? copy : Object.setPrototypeOf(copy, Object.getPrototypeOf(source))
}

/** Returns a copy with the same prototype and the same values, or the object itself if it is kept by reference. */
export function shallowCopy(value: object, copyBuffer?: CopyBuffer, copyCoded = recode): AnyObject {
  // Spreading defines each key, so no setter or trap of a prototype runs and `__proto__` stays data.
  if (isLocalPlainObject(value)) return { ...value }
  const prototype = Object.getPrototypeOf(value)
  if (prototype === Array.prototype && Array.isArray(value) && !isHugeWithGaps(value))
    return copyArray(value) as unknown as AnyObject
  const source = dataOf(value) as AnyObject
  const category = categoryOf(source)
  if (category === 'coded') return copyCoded(source) as AnyObject
  if (category === 'Map' || category === 'Set') return copyKeyed(source, category)
  const builtin = category === 'builtin' ? builtinOf(source) : undefined
  if (category === 'handle' || builtin?.isImmutable || (category === 'private' && hasNoData(source)))
    return value as AnyObject
  const copy = builtin
    ? copyBuiltin(source, builtin, copyBuffer)
    : category === 'array'
      ? withOwnKeys([], source)
      : { ...source }
  return Object.getPrototypeOf(copy) === prototype ? copy : Object.setPrototypeOf(copy, prototype)
}
