export type TypeName =
  'string' | 'number' | 'bigint' | 'boolean' | 'symbol' | 'undefined' | 'object' | 'function' | 'null' | 'nan'

/**
 * Gives what `typeof` gives, but `'null'` and `'nan'` for those two.
 *
 * @example
 * typeOf([]) // => 'object'
 * typeOf(null) // => 'null'
 * typeOf(NaN) // => 'nan'
 */
export function typeOf(value: unknown): TypeName {
  return value === null ? 'null' : Number.isNaN(value) ? 'nan' : typeof value
}
