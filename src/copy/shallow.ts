import { builtinOf } from '../internal/class.js'
import { bytesOf, contentOf } from '../internal/content.js'
import { dataOf } from '../internal/layer.js'
import { isEntry } from '../internal/lookup.js'
import type { Bag } from '../internal/value.js'
import { define } from '../internal/write.js'
import { symbolEntriesOf } from './assign.js'

type Constructors = Record<string, new (...args: unknown[]) => object>

/** Gives the copy of a view's buffer, so that views which share one can go on sharing. */
type CopyBuffer = (buffer: object) => object

function copyArray(source: unknown[]): unknown[] {
  // Not `slice`, which data can shadow and which calls a subclass's constructor. Not spread, which fills holes.
  const copy = new Array(source.length)
  for (let index = 0; index < copy.length; index++) {
    if (source[index] !== undefined || index in source) copy[index] = source[index]
  }
  return copy
}

function copyBuiltin(source: Bag, builtin: string, copyBuffer?: CopyBuffer): object | undefined {
  const content = contentOf(source, builtin) as unknown[] | undefined
  if (!content) return undefined
  const Class = (globalThis as unknown as Constructors)[builtin]
  if (ArrayBuffer.isView(source)) {
    // A Node Buffer is a window on a pool of unrelated data, so it takes only its own bytes.
    const shared = !source.readUInt8 && copyBuffer?.(source.buffer)
    return shared && shared !== source.buffer
      ? new Class(shared, source.byteOffset, source.length ?? source.byteLength)
      : new Class(bytesOf(source).slice().buffer)
  }
  if (builtin === 'ArrayBuffer') return bytesOf(source).slice().buffer
  if (builtin === 'Map' || builtin === 'Set') return new Class(source)
  if (builtin === 'Error') return new Class()
  return /Date|RegExp|URL/.test(builtin) ? new Class(...content) : Object(content[0])
}

/** A copy with the same prototype and the same values, or the object itself if it cannot be read. */
export function shallowCopy(value: object, copyBuffer?: CopyBuffer): Bag {
  const prototype = Object.getPrototypeOf(value)
  // Spreading defines each key, so no setter or trap of a prototype runs and `__proto__` stays data.
  if (prototype === Object.prototype) return { ...value }
  const isArray = Array.isArray(value)
  const source = (isArray ? value : dataOf(value)) as Bag
  const builtin = builtinOf(source)
  const copy = (isArray ? copyArray(value) : builtin ? copyBuiltin(source, builtin, copyBuffer) : { ...source }) as Bag
  if (!copy) return value as Bag
  if (prototype === Array.prototype || ArrayBuffer.isView(copy)) {
    for (const [symbol, held] of symbolEntriesOf(source)) copy[symbol as symbol] = held
  } else if (builtin || isArray) {
    // Non-enumerable keys too: an Error's message, stack and cause, and a RegExp's lastIndex.
    for (const key of Reflect.ownKeys(source)) {
      if (Object.getOwnPropertyDescriptor(copy, key)?.configurable === false) Reflect.set(copy, key, source[key])
      else define(copy, key, source[key], isEntry(source, key, 'Object'))
    }
  }
  return Object.getPrototypeOf(copy) === prototype ? copy : Object.setPrototypeOf(copy, prototype)
}
