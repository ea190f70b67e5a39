// The table of built-ins. Cloning, comparing, formatting, memoizing, observing and serializing all read it.
// Arrays, Maps and Sets are not in it: all that they hold is their entries.
// A row says how to read a value. `make.ts` makes a new one, and `refill.ts` changes one in place.

import { type AnyObject, hasOwn } from '../internal/value.js'

/** The class that a row is for: the built-in itself in the value's realm, or its polyfill. */
// biome-ignore lint/complexity/noBannedTypes: `Function` is what a `constructor` property holds
type BuiltinClass = Function

export interface Builtin {
  /** The name of the class. All kinds of Error are `Error`. */
  name: string
  Class: BuiltinClass
  /** Returns the content: the state that no enumerable key shows. It throws if the value lacks the internal slots. */
  read(value: AnyObject): ArrayLike<unknown>
  /** The host or a polyfill provides the class, perhaps written in JavaScript. Its symbol keys are then internals. */
  isHosted?: boolean
  /** It never changes, so it serves as its own copy. */
  isImmutable?: boolean
  /** It is an Error or a DOMException. */
  isError?: boolean
}

/** The bytes of an ArrayBuffer, or those that a view covers. */
export const bytesOf = (value: object): Uint8Array =>
  ArrayBuffer.isView(value)
    ? new Uint8Array(value.buffer, value.byteOffset, value.byteLength)
    : new Uint8Array(value as ArrayBuffer)

/** Returns the row for the class of that name, if there is one. */
export function builtinFor(name: string, Class: BuiltinClass): Builtin | undefined {
  const { prototype } = Class
  // Reads through the class's own getters or methods, so that no override in a subclass runs.
  const members = (...keys: string[]): Builtin['read'] => {
    const found = keys.map(key => Object.getOwnPropertyDescriptor(prototype, key) as PropertyDescriptor)
    return value => found.map(member => (member.get ?? member.value).call(value))
  }
  const row = (read: Builtin['read'], more?: Partial<Builtin>): Builtin => ({ name, Class, read, ...more })

  switch (name) {
    case 'Date':
      return row(members('getTime'))
    case 'RegExp':
      return row(members('source', 'flags'))
    case 'Number':
    case 'String':
    case 'Boolean':
    case 'BigInt':
    case 'Symbol':
      return row(members('valueOf'))
    case 'Error':
      return row(
        error => [
          error.name,
          error.message,
          ...['cause', 'errors', 'error', 'suppressed'].map(key => (hasOwn(error, key) ? error[key] : undefined)),
        ],
        { isError: true },
      )
    case 'DOMException':
      return row(members('message', 'name'), { isHosted: true, isError: true })
    case 'URL':
    case 'URLSearchParams':
      return row(members('toString'), { isHosted: true })
    case 'Headers':
    case 'FormData':
      return row(pairs => [...prototype.entries.call(pairs)].flat(), { isHosted: true })
    case 'ArrayBuffer':
    case 'DataView':
      return row(value => members('byteLength')(value) && bytesOf(value))
  }
  // The elements of a typed array are its entries, so it has no other content.
  if (prototype.BYTES_PER_ELEMENT && name) return row(array => new Uint8Array(array.buffer as ArrayBuffer, 0, 0))
  return name.startsWith('Temporal.') ? row(members('toJSON'), { isHosted: true, isImmutable: true }) : undefined
}
