import { ABSENT } from '../rule/child.js'
import { withDefaults } from '../rule/options.js'
import { applyPattern } from './apply.js'
import { EXTRACTING } from './extracting.js'
import { startRun } from './run.js'
import type { Extracted, ExtractOptions, WholePattern } from './types.js'

/**
 * Returns the parts of the subject that fit a pattern. A callback in the pattern returns the value to keep, or
 * `undefined` to drop it. A test from `where` or `patterns` keeps the value that passes. It never mutates.
 *
 * @param {any} subject - The data to read.
 * @param {Pattern} pattern - Looks like the data, with values, RegExps and callbacks as its leaves.
 * @param {ExtractOptions} [options] - How the pattern is read.
 * @returns {any} The parts that fit, or `undefined` if the subject has none of the pattern's keys.
 * @example
 * extract({ name: 'ada', age: 36 }, { name: name => name.toUpperCase(), age: 99 }) // => { name: 'ADA' }
 * extract([{ age: 36 }, { age: 9 }], [{ age: where({ gte: 18 }) }]) // => [{ age: 36 }]
 * extract({ name: 'ada' }, { email: /@/ }) // => undefined
 */
export function extract<T, const P extends WholePattern<T>>(
  subject: T,
  pattern: P,
  options?: ExtractOptions,
): Extracted<T, P> | undefined
export function extract(subject: unknown, pattern: unknown, options?: unknown): unknown {
  const { functions } = withDefaults('extract', options, { functions: false })
  const run = { ...startRun(EXTRACTING), compilesKeys: functions }
  const kept = applyPattern('extract', run, subject, pattern)
  return run.found && kept !== ABSENT ? kept : undefined
}
