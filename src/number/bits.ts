import { checkNumber } from './check.js'

/**
 * The largest signed 32-bit integer.
 *
 * @example
 * number.MAX_INT // => 2 ** 31 - 1
 */
export const MAX_INT = 2_147_483_647

/**
 * The smallest signed 32-bit integer.
 *
 * @example
 * number.MIN_INT // => -(2 ** 31)
 */
export const MIN_INT = -2_147_483_648

/**
 * The largest unsigned 32-bit integer.
 *
 * @example
 * number.MAX_UINT // => 2 ** 32 - 1
 */
export const MAX_UINT = 4_294_967_295

/**
 * Truncates a number to a signed 32-bit integer. It wraps around past `MAX_INT` and `MIN_INT`.
 *
 * @param {number} value - The number to convert.
 * @returns {number} The integer, or 0 for NaN and ±Infinity.
 * @example
 * number.toInt(-7.9) // => -7
 * number.toInt(2 ** 31) // => -2147483648
 */
export function toInt(value: number): number {
  checkNumber('toInt', value)
  return value | 0
}

/**
 * Truncates a number to an unsigned 32-bit integer. It wraps around below 0 and past `MAX_UINT`.
 *
 * @param {number} value - The number to convert.
 * @returns {number} The integer, or 0 for NaN and ±Infinity.
 * @example
 * number.toUInt(-1) // => 4294967295
 */
export function toUInt(value: number): number {
  checkNumber('toUInt', value)
  return value >>> 0
}

/**
 * Truncates a number to an unsigned 31-bit integer. It wraps around past `MAX_INT`.
 *
 * @param {number} value - The number to convert.
 * @returns {number} The integer, or 0 for a negative number, NaN and Infinity.
 * @example
 * number.toUInt31(2 ** 31 + 5) // => 5
 * number.toUInt31(-1) // => 0
 */
export function toUInt31(value: number): number {
  checkNumber('toUInt31', value)
  return value > 0 ? value & MAX_INT : 0
}

/**
 * Rotates the 32 bits of `toInt(value)` to the left. NaN and ±Infinity count as 0.
 *
 * @param {number} value - The number to rotate.
 * @param {number} shift - How many bits to rotate by. A negative shift rotates to the right.
 * @returns {number} A signed 32-bit integer.
 * @example
 * number.rol(0x80000001, 1) // => 3
 */
export function rol(value: number, shift: number): number {
  checkNumber('rol', value)
  checkNumber('rol', shift, 'a number as the shift')
  return rotateLeft(value, shift)
}

/**
 * Rotates the 32 bits of `toInt(value)` to the right. NaN and ±Infinity count as 0.
 *
 * @param {number} value - The number to rotate.
 * @param {number} shift - How many bits to rotate by. A negative shift rotates to the left.
 * @returns {number} A signed 32-bit integer.
 * @example
 * number.ror(1, 1) // => -2147483648
 */
export function ror(value: number, shift: number): number {
  checkNumber('ror', value)
  checkNumber('ror', shift, 'a number as the shift')
  return rotateLeft(value, -shift)
}

// Shift counts are taken modulo 32, so `-shift` is `32 - shift`, for a fraction too.
const rotateLeft = (value: number, shift: number): number => (value << shift) | (value >>> -shift)
