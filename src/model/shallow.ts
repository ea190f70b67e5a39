import { symbolsOf } from '../internal/entries.js'
import { dataOf } from '../internal/layer.js'
import { type Bag, hasOwn, isEnumerable, isFunction } from '../internal/value.js'
import { define } from '../internal/write.js'
import type { Builtin } from './builtins.js'
import { builtinOf, categoryOf, isLocalPlainObject } from './category.js'
import { classInfoOf } from './class-info.js'
import { codecOf } from './codecs.js'
import { holdsItsEntries } from './keyed.js'
import { isKeyless } from './private.js'

/** Gives the copy of a view's buffer, so that views which share one can go on sharing. */
type CopyBuffer = (buffer: object) => unknown

export function copySymbols<T>(copy: T, source: object): T {
  for (const symbol of symbolsOf(source)) (copy as Bag)[symbol] = (source as Bag)[symbol]
  return copy
}

/** Non-enumerable keys too: an Error's message, stack and cause, and a RegExp's lastIndex. */
function withOwnKeys(copy: object, source: Bag, keys = Reflect.ownKeys(source)): Bag {
  for (const key of keys) {
    if (Object.getOwnPropertyDescriptor(copy, key)?.configurable === false) Reflect.set(copy, key, source[key])
    else define(copy, key, source[key], isEnumerable(source, key))
  }
  return copy as Bag
}

/** The elements of any array, in a plain one. */
export function copyItems(source: unknown[]): unknown[] {
  // `slice` calls whatever the list has as its constructor. Spread would fill holes.
  if (source.constructor === Array) return Array.prototype.slice.call(source)
  const copy = new Array(source.length)
  for (let index = 0; index < copy.length; index++) if (index in source) copy[index] = source[index]
  return copy
}

/** The elements and the symbol keys of any array, in a plain one. */
export const copyArray = (source: unknown[]): unknown[] => copySymbols(copyItems(source), source)

function copyBuiltin(source: Bag, builtin: Builtin, copyBuffer?: CopyBuffer): Bag {
  if (ArrayBuffer.isView(source)) {
    // A Node Buffer is a window on a pool of unrelated data, so it takes only its own bytes.
    const shared = !source.readUInt8 && copyBuffer?.(source.buffer)
    const view =
      shared && shared !== source.buffer
        ? Reflect.construct((globalThis as Bag)[builtin.name] as typeof DataView, [
            shared,
            source.byteOffset,
            source.length ?? source.byteLength,
          ])
        : builtin.make([], source)
    return copySymbols(view, source)
  }
  const copy = builtin.make(builtin.read(source), source) as Bag
  // The stack of the place where it was copied would mislead.
  if (builtin.isError) delete copy.stack
  // The symbols that a new one has already are the host's own.
  const keys = Reflect.ownKeys(source).filter(key => typeof key === 'string' || !hasOwn(copy, key))
  return withOwnKeys(copy, source, builtin.isError ? [...keys, 'stack'].filter(key => key in source) : keys)
}

function recode(value: object): unknown {
  const codec = codecOf(value)
  return codec?.decode(codec.encode(value))
}

/**
 * A copy with the same prototype and the same values, or the object itself where it is carried. The copy of what only
 * acts as a Map or a Set is a plain one.
 */
export function shallowCopy(value: object, copyBuffer?: CopyBuffer, copyCoded = recode): Bag {
  // Spreading defines each key, so no setter or trap of a prototype runs and `__proto__` stays data.
  if (isLocalPlainObject(value)) return { ...value }
  const prototype = Object.getPrototypeOf(value)
  if (prototype === Array.prototype && Array.isArray(value)) return copyArray(value) as unknown as Bag
  const source = dataOf(value) as Bag
  const category = categoryOf(source)
  const { hasPrivateFields } = classInfoOf(source)
  let copy: Bag
  if (category === 'coded') return copyCoded(source) as Bag
  if (category === 'Map' || category === 'Set') {
    copy = Reflect.construct(globalThis[category], [source])
    if (!holdsItsEntries(source, category)) return copy
    // An own function in place of a method is a lock, or is bound to the original.
    const isLock = (key: PropertyKey): boolean =>
      isFunction(source[key]) && /^(set|add|delete|clear)$/.test(String(key))
    withOwnKeys(
      copy,
      source,
      Reflect.ownKeys(source).filter(key => !isLock(key)),
    )
    // The methods of a subclass would fail on a copy without its private fields.
    if (hasPrivateFields) return copy
  } else if (category === 'handle' || ((category === 'private' || hasPrivateFields) && isKeyless(source)))
    return value as Bag
  else if (category === 'array') copy = withOwnKeys([], source)
  else if (category === 'builtin') {
    const builtin = builtinOf(source) as Builtin
    if (builtin.isFixed) return value as Bag
    copy = copyBuiltin(source, builtin, copyBuffer)
  } else copy = { ...source }
  return Object.getPrototypeOf(copy) === prototype ? copy : Object.setPrototypeOf(copy, prototype)
}
