import { type Bag, invoke } from './value.js'

/** The bytes of an ArrayBuffer, or those that a view covers. */
export const bytesOf = (value: object): Uint8Array =>
  ArrayBuffer.isView(value)
    ? new Uint8Array(value.buffer, value.byteOffset, value.byteLength)
    : new Uint8Array(value as ArrayBuffer)

/**
 * The state that a built-in keeps beside its entries, as a list.
 * It is undefined for those that cannot be read, such as a Promise, a WeakMap or a DOM node.
 */
export function contentOf(value: Bag, builtin: string): ArrayLike<unknown> | undefined {
  if (/^(Date|Number|String|Boolean|BigInt|Symbol)$/.test(builtin)) return [invoke(value, 'valueOf')]
  if (/^(Map|Set)$|\d\w*Array$/.test(builtin)) return []
  if (builtin === 'RegExp') return [value.source, value.flags]
  if (builtin === 'URL') return [value.href]
  if (builtin === 'Error') return [value.name, value.message, value.cause, value.errors]
  return builtin === 'ArrayBuffer' || builtin === 'DataView' ? bytesOf(value) : undefined
}
