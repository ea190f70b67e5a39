import { clone } from '../copy/clone.js'
import { dataOf } from '../internal/layer.js'
import type { Primitive } from '../internal/types.js'
import { isObject } from '../internal/value.js'
import { readOptions } from '../model/options.js'
import { compare } from './compare.js'
import { checkUnentered, newComparison } from './comparison.js'
import { toJsonData } from './json-data.js'
import type { PatchChange } from './operation.js'

/** The options of `patchTo`. */
export interface PatchToOptions {
  /** Compares the two values as `JSON.stringify` writes them, so that the patch can be sent as JSON. */
  json?: boolean | undefined
}

/** Returns a patch that shares no object with the inputs. One `clone` for all its values copies a shared object once. */
const withCopiedValues = (patch: PatchChange[]): PatchChange[] =>
  (patch as { value?: unknown }[]).some(({ value }) => isObject(value)) ? clone(patch, -1) : patch

/**
 * Returns the JSON Patch (RFC 6902) that turns `a` into `b`. It enters plain objects and arrays, and replaces any other
 * value whole. The values in the patch are copies, and a cycle is a TypeError. To undo, use `patchTo(b, a)`.
 *
 * @param {any} a - The old value.
 * @param {any} b - The new value.
 * @param {object} [options] - Ignored unless it is a plain object.
 * @param {boolean} [options.json] - Compares the values as `JSON.stringify` writes them, so that the patch can be sent as JSON.
 * @returns {PatchChange[]} The `add`, `remove` and `replace` operations. It is empty if the values are deeply equal.
 * @example
 * patchTo({ tags: ['x', 'y'] }, { tags: ['w', 'x', 'y'] }) // => [{ op: 'add', path: '/tags/0', value: 'w' }]
 * patchTo({ a: 1 }, { a: undefined }, { json: true }) // => [{ op: 'remove', path: '/a' }]
 */
export function patchTo(
  a: unknown,
  b: unknown,
  options?: PatchToOptions | Primitive | readonly unknown[],
): PatchChange[] {
  const { json } = readOptions('patchTo', options, ['json'], ['json'])
  const comparison = newComparison()
  const [old, value] = json ? toJsonData(comparison, [a, b]) : [dataOf(a), dataOf(b)]
  compare(comparison, old, value, '')
  checkUnentered(comparison)
  return withCopiedValues(comparison.patch)
}
