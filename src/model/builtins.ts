// The table of built-ins. Cloning, comparing, formatting, memoizing, observing and serializing all read it.
// Arrays, Maps and Sets are not in it: all that they hold is their entries.

import { tagNameOf } from '../internal/class.js'
import { type Bag, type Callback, hasOwn, invoke } from '../internal/value.js'

/** The class that a row was found for: the built-in itself in the value's realm, or its polyfill. */
// biome-ignore lint/complexity/noBannedTypes: `Function` is what a `constructor` property holds
type Found = Function

export interface Builtin {
  /** The name of the class, by which a value is recognised. All kinds of Error are `Error`. */
  name: string
  /** Returns the content: the state that no enumerable key shows. It throws if the value lacks the internal slots. */
  read(value: Bag): ArrayLike<unknown>
  /** Makes a new value from what `read` returned. Without an `original`, the content comes from stored text. */
  make(content: ArrayLike<unknown>, original?: Bag): object
  /** For a value that can change: which function in `refill.ts` replaces its content with another's. */
  refill?: 'time' | 'href' | 'pairs' | 'properties' | 'bytes' | 'items'
  /** It never changes, so it serves as its own copy. */
  isFixed?: boolean
  /** Its class may be written in JavaScript, by a host or a polyfill. Its symbol keys are then internals, not data. */
  isText?: boolean
  /** An Error: its content is in properties that are not enumerable. */
  isError?: boolean
}

/** The bytes of an ArrayBuffer, or those that a view covers. */
export const bytesOf = (value: object): Uint8Array =>
  ArrayBuffer.isView(value)
    ? new Uint8Array(value.buffer, value.byteOffset, value.byteLength)
    : new Uint8Array(value as ArrayBuffer)

/** Returns the row for the class of that name, if there is one. */
export function builtinFor(name: unknown, Class: Found): Builtin | undefined {
  const { prototype } = Class
  const construct = (content: ArrayLike<unknown>): Bag => Reflect.construct(Class, content)
  // Reads through the class's own getters or methods, so that no override in a subclass runs.
  const members = (...keys: string[]): Builtin['read'] => {
    const found = keys.map(key => Object.getOwnPropertyDescriptor(prototype, key) as PropertyDescriptor)
    return value => found.map(member => (member.get ?? member.value).call(value))
  }
  const row = (read: Builtin['read'], make: Builtin['make'] = construct, more?: Partial<Builtin>): Builtin => ({
    name: name as string,
    read,
    make,
    ...more,
  })
  const copyBytes = (_: unknown, view?: Bag): Bag => construct([bytesOf(view as Bag).slice().buffer])

  switch (name) {
    case 'Date':
      return row(members('getTime'), construct, { refill: 'time' })
    case 'RegExp':
      return row(members('source', 'flags'))
    case 'Number':
    case 'String':
    case 'Boolean':
    case 'BigInt':
    case 'Symbol':
      return row(members('valueOf'), content => Object(content[0]))
    case 'Error':
      return row(
        error => [
          error.name,
          error.message,
          ...['cause', 'errors', 'error', 'suppressed'].map(key => (hasOwn(error, key) ? error[key] : undefined)),
        ],
        // An error from before `class` syntax is an ordinary object that inherits from Error.
        (_, error) => (tagNameOf(error) === 'Object' ? {} : construct([])),
        { isError: true, refill: 'properties' },
      )
    case 'DOMException':
      return row(members('message', 'name'), construct, { isText: true, isError: true, refill: 'properties' })
    case 'URL':
      return row(members('href'), construct, { isText: true, refill: 'href' })
    case 'URLSearchParams':
      return row(members('toString'), construct, { isText: true, refill: 'pairs' })
    case 'Headers':
    case 'FormData':
      return row(
        pairs => [...prototype.entries.call(pairs)].flat(),
        content => {
          const pairs = construct([])
          for (let index = 0; index < content.length; ) invoke(pairs, 'append', content[index++], content[index++])
          return pairs
        },
        { isText: true, refill: 'pairs' },
      )
    case 'ArrayBuffer':
      return row(
        buffer => members('byteLength')(buffer) && bytesOf(buffer),
        (bytes, buffer) => {
          const copy = construct([bytes.length, buffer?.resizable ? buffer : undefined])
          bytesOf(copy).set(bytes as Uint8Array)
          return copy
        },
      )
    case 'DataView':
      return row(view => members('buffer')(view) && bytesOf(view), copyBytes, { refill: 'bytes' })
  }
  // The elements of a typed array are its entries, so it has no other content.
  if (prototype.BYTES_PER_ELEMENT && name) {
    return row(array => new Uint8Array(array.buffer as ArrayBuffer, 0, 0), copyBytes, { refill: 'items' })
  }
  // A Temporal value, native or polyfilled.
  if (
    /^Temporal\.(Instant|Duration|ZonedDateTime|Plain(Date|Time|DateTime|YearMonth|MonthDay))$/.test(name as string)
  ) {
    const from = (content: ArrayLike<unknown>) => (Class as unknown as Record<string, Callback>).from(content[0])
    return row(members('toJSON'), from as Builtin['make'], { isText: true, isFixed: true })
  }
  return undefined
}
