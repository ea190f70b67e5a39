import { fail } from '../internal/check.js'
import { isFunction } from '../internal/value.js'
import { isRegExp } from '../rule/regexp.js'
import { KEYED } from './keys.js'
import type { Keyed, KeyTest, Pattern } from './types.js'

/**
 * Applies a pattern under every key that passes a test. Spread the result into an object pattern. For `match`, at least
 * one key must pass.
 *
 * @param {RegExp | ((key, value, subject) => any)} test - Chooses the keys. A callback can return a string to rename the key, or `'anonymous'` to leave the entry out of the result.
 * @param {Pattern} pattern - The pattern for the values under those keys.
 * @returns {object} An object to spread into a pattern.
 * @example
 * extract({ id_a: 1, name: 'x' }, { ...keyed(/^id_/, patterns.integer()) }) // => { id_a: 1 }
 * extract({ age: 36 }, { ...keyed(key => key === 'age' && 'years', 36) }) // => { years: 36 }
 */
export function keyed<V = unknown>(test: RegExp | KeyTest, pattern: Pattern<V>): Keyed
export function keyed(test: unknown, pattern: unknown): unknown {
  if (!isFunction(test) && !isRegExp(test)) fail('keyed', 'a RegExp or a function to test keys')
  // A counter could clash, because two copies of the package may add to the same pattern.
  return { [KEYED + Math.random()]: { test, part: pattern } }
}
