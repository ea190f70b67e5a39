// Builds the value of one checked tag, still without its class and without the values that it holds.
import type { AnyObject } from '../internal/value.js'
import { fromBase64 } from './base64.js'
import { checkByteOrder, errorClassOf, toBuffer, viewClassOf } from './builtins.js'
import { MAX_ARRAY_LENGTH, type Tag } from './tag.js'

const toBigint = (text: string): bigint => (text[0] === '-' ? -BigInt(text.slice(1)) : BigInt(text))

function toDate(text: string): Date {
  const date = new Date(text)
  // Some engines take 30 February for a day in March.
  if (date.getUTCDate() !== Number(text.slice(-16, -14))) throw new Error('there is no such date')
  return date
}

function emptyArray(length: number): unknown[] {
  const array: unknown[] = []
  // An element this far out makes the engine use a hash table. Setting the length alone reserves memory for every hole.
  array[MAX_ARRAY_LENGTH - 1] = undefined
  array.length = length
  return array
}

function emptyError(base: unknown): Error {
  const Class = errorClassOf(base) as new (errors?: unknown[]) => Error
  const error = base === 'AggregateError' ? new Class([]) : new Class()
  // The reader's own stack would mislead.
  for (const key of Object.getOwnPropertyNames(error)) Reflect.deleteProperty(error, key)
  return error
}

function compile(source: string): unknown {
  let make: () => unknown
  try {
    make = new Function(`return (${source}\n)`) as () => unknown
  } catch {
    // The source of a method or an accessor is not an expression.
    const holder: AnyObject = new Function(`return {${source}\n}`)()
    const { value, get, set } = Object.getOwnPropertyDescriptor(holder, Reflect.ownKeys(holder)[0]) ?? {}
    make = () => value ?? get ?? set
  }
  const fn = make()
  if (typeof fn !== 'function') throw new Error('"source" is not a function')
  return fn
}

function buildView({ type, bytes, offset, length }: Tag, buffer?: ArrayBuffer): object {
  const Class = viewClassOf(type)
  if (!Class) throw new Error('this engine has no such class')
  checkByteOrder(Class.BYTES_PER_ELEMENT)
  return buffer ? new Class(buffer, offset, length) : new Class(fromBase64(bytes as string))
}

/** Throws the reason if the fields do not make a value. `buffer` is for a view that shares one. */
export function build(tag: Tag, buffer?: ArrayBuffer): unknown {
  const text = tag.value as string
  switch (tag.type) {
    case 'undefined':
      return undefined
    case 'number':
      return Number(text)
    case 'bigint':
      return toBigint(text)
    case 'function':
      return compile(tag.source as string)
    case 'Object':
      return {}
    case 'Array':
      return tag.items ? [...tag.items] : emptyArray(tag.length as number)
    case 'Map':
      return new Map()
    case 'Set':
      return new Set()
    case 'Date':
      return tag.value === null ? new Date(Number.NaN) : toDate(text)
    case 'RegExp':
      return Object.assign(new RegExp(tag.source as string, tag.flags), { lastIndex: tag.lastIndex ?? 0 })
    case 'URL':
      return new URL(text)
    case 'Error':
      return emptyError(tag.base)
    case 'String':
    case 'Boolean':
      return Object(text)
    case 'Number':
      return Object(Number(text))
    case 'BigInt':
      return Object(toBigint(text))
    case 'ArrayBuffer':
      return fromBase64(tag.bytes as string)
    case 'Buffer':
      return toBuffer(fromBase64(tag.bytes as string))
    default:
      return buildView(tag, buffer)
  }
}
