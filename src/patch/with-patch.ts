import { equal } from '../compare/equal.js'
import { newRun } from '../compare/verdicts.js'
import { fail } from '../internal/check.js'
import type { Bag } from '../internal/value.js'
import { openDraft } from './draft.js'
import { keysIn, type PatchOperation, pointerText } from './operation.js'

/**
 * Makes a copy with a JSON Patch (RFC 6902) applied. It shares the untouched branches, and the values of the patch. An
 * operation that cannot apply, or a failed `test`, is a TypeError that names its index and path. The result is typed
 * as the subject is, so validate it when the patch comes from outside.
 *
 * @example
 * withPatch({ tags: ['x', 'y'] }, [{ op: 'move', from: '/tags/0', path: '/tags/-' }]) // => { tags: ['y', 'x'] }
 * withPatch({ version: 2 }, [{ op: 'test', path: '/version', value: 1 }]) // throws /operation 0/
 */
export function withPatch<T>(subject: T, patch: readonly PatchOperation[]): T
export function withPatch(subject: unknown, patch: unknown): unknown {
  if (!Array.isArray(patch)) fail('withPatch', 'a list of operations')
  let index = 0
  const refuse = (expected: string): never => {
    const { path, from }: Bag = Object(patch[index])
    const mention = (word: string, pointer: unknown): string =>
      typeof pointer === 'string' ? `, ${word} ${pointerText(pointer)}` : ''
    return fail('withPatch', `${expected} in operation ${index}${mention('from', from)}${mention('at', path)}`)
  }
  const draft = openDraft(subject, refuse)
  const run = newRun()

  for (; index < patch.length; index++) {
    const operation: Bag = Object(patch[index])
    const { op, path, from, value } = operation
    const keys = keysIn(path) ?? refuse('a JSON Pointer as the path')
    if (op === 'add' || op === 'replace' || op === 'test') {
      if (!('value' in operation)) refuse('a value')
      if (op !== 'test') draft[op](keys, value)
      else if (!equal(run, draft.share(keys), value, Infinity)) refuse('the test to find an equal value')
    } else if (op === 'copy' || op === 'move') {
      const source = keysIn(from) ?? refuse('a JSON Pointer as from')
      if (op === 'copy') draft.add(keys, draft.share(source))
      else if (from === path) draft.share(source)
      else if (`${path}`.startsWith(`${from}/`)) refuse('a move to a place outside the value')
      else draft.add(keys, draft.remove(source))
    } else if (op !== 'remove') refuse('add, remove, replace, move, copy or test')
    else if (path) draft.remove(keys)
    else refuse('a part to remove')
  }
  return draft.finish()
}
