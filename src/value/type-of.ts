export type TypeName =
  'string' | 'number' | 'bigint' | 'boolean' | 'symbol' | 'undefined' | 'object' | 'function' | 'null' | 'nan'

/**
 * Works like `typeof`, but returns `'null'` for null and `'nan'` for NaN.
 *
 * @param {any} value - The value to check.
 * @returns {string} The name of its type.
 * @example
 * typeOf([]) // => 'object'
 * typeOf(null) // => 'null'
 * typeOf(NaN) // => 'nan'
 */
export function typeOf(value: unknown): TypeName {
  return value === null ? 'null' : Number.isNaN(value) ? 'nan' : typeof value
}
