import { clone } from '../copy/clone.js'
import { dataOf } from '../internal/layer.js'
import { isObject } from '../internal/value.js'
import { survey } from '../nested/survey.js'
import { compare } from './compare.js'
import { newComparison } from './comparison.js'
import { type PatchChange, pointerText, pointerTo } from './operation.js'

/**
 * Gives the JSON Patch (RFC 6902) that turns `a` into `b`, which is `[]` when they are deeply equal. It enters plain
 * objects and arrays, and replaces any other value whole. Items put into a list or taken out of it cost operations for
 * those items alone. The values in the patch are copies, and a cycle is a TypeError. To undo, use `patchTo(b, a)`.
 *
 * @example
 * patchTo({ tags: ['x', 'y'] }, { tags: ['w', 'x', 'y'] }) // => [{ op: 'add', path: '/tags/0', value: 'w' }]
 * patchTo({ at: new Date(1) }, { at: new Date(1) }) // => []
 */
export function patchTo(a: unknown, b: unknown): PatchChange[] {
  const comparison = newComparison()
  const { patch, unentered } = comparison
  compare(comparison, { old: dataOf(a), value: dataOf(b), key: '', outer: undefined, level: 0, path: '' })
  // All the values go at once, here and below, so that an object which many operations hold is met once.
  if (unentered.length) {
    const spell = ([index, ...keys]: unknown[]): string =>
      pointerText(keys.reduce(pointerTo, unentered[index as number].path))
    survey(
      'patchTo',
      unentered.map(({ value }) => value),
      spell,
    )
  }
  const holders = patch.filter(change => isObject((change as { value?: unknown }).value)) as { value: unknown }[]
  if (holders.length) {
    const copies = clone(
      holders.map(({ value }) => value),
      -1,
    )
    for (const [index, holder] of holders.entries()) holder.value = copies[index]
  }
  return patch
}
