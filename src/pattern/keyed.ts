import { fail } from '../internal/check.js'
import { isFunction } from '../internal/value.js'
import { isRegExp } from '../rule/regexp.js'
import { KEYED } from './keys.js'
import type { Keyed, KeyTest, Pattern } from './types.js'

/**
 * Spread into a pattern, applies `pattern` to the value of each key that passes a RegExp or a function
 * `(key, value, subject)`. A function that returns a string renames the key, and `'anonymous'` leaves the entry out
 * of the result. For `match`, at least one key must pass.
 *
 * @example
 * extract({ id_a: 1, name: 'x' }, { ...keyed(/^id_/, patterns.integer()) }) // => { id_a: 1 }
 * extract({ age: 36 }, { ...keyed(key => key === 'age' && 'years', 36) }) // => { years: 36 }
 */
export function keyed<V = unknown>(test: RegExp | KeyTest, pattern: Pattern<V>): Keyed
export function keyed(test: unknown, pattern: unknown): unknown {
  if (!isFunction(test) && !isRegExp(test)) fail('keyed', 'a RegExp or a function to test keys')
  // Not a counter: two copies of the package may each add to one pattern.
  return { [KEYED + Math.random()]: { test, part: pattern } }
}
