// The classes that a tag of version 1 can ask for. They are listed here, so that no name in a text is looked up as a global.

export interface ViewClass {
  new (buffer: ArrayBuffer, offset?: number, length?: number): object
  BYTES_PER_ELEMENT?: number
}

declare const Float16Array: ViewClass | undefined

const viewClasses = (): Record<string, ViewClass | undefined> => ({
  DataView,
  Int8Array,
  Uint8Array,
  Uint8ClampedArray,
  Int16Array,
  Uint16Array,
  Int32Array,
  Uint32Array,
  Float16Array: typeof Float16Array === 'undefined' ? undefined : Float16Array,
  Float32Array,
  Float64Array,
  BigInt64Array,
  BigUint64Array,
})

export const isViewType = (type: string): boolean => Object.hasOwn(viewClasses(), type)

/** The class for a view's type, if this engine has it. */
export const viewClassOf = (type: string): ViewClass | undefined => viewClasses()[type]

/** The format is little-endian, and so is nearly every machine. A big-endian one throws, and does not misread it. */
export function checkByteOrder(elementSize = 1): void {
  if (elementSize > 1 && !new Uint8Array(Uint16Array.of(1).buffer)[0]) throw new Error('this machine is big-endian')
}

export const errorClassOf = (name: unknown): (new (errors: never) => Error) | undefined =>
  [Error, TypeError, RangeError, SyntaxError, ReferenceError, EvalError, URIError, AggregateError].find(
    Class => Class.name === name,
  )

interface BufferClass {
  from(buffer: ArrayBuffer): object
  isBuffer(value: unknown): boolean
}

/** Read from `globalThis`, because a bundler such as Parcel demands a polyfill for the bare name. */
const bufferClass = (): BufferClass | undefined => (globalThis as { Buffer?: BufferClass }).Buffer

export const isBuffer = (value: unknown): boolean => !!bufferClass()?.isBuffer(value)

/** A Node Buffer, or a Uint8Array where there is no such class. */
export const toBuffer = (bytes: ArrayBuffer): object => bufferClass()?.from(bytes) ?? new Uint8Array(bytes)
