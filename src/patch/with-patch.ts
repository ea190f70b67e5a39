import { equal } from '../compare/equal.js'
import { newRun } from '../compare/verdicts.js'
import { fail } from '../internal/check.js'
import type { AnyObject } from '../internal/value.js'
import { openDocument } from './document.js'
import { keysIn, type PatchOperation, pointerText } from './operation.js'

/**
 * Returns a copy with a JSON Patch (RFC 6902) applied. It shares the untouched branches, and the values of the patch.
 * An operation that cannot apply, or a failed `test`, is a TypeError that names its index and path.
 *
 * @param {any} subject - The value to start from. It is not changed.
 * @param {PatchOperation[]} patch - The operations: `add`, `remove`, `replace`, `move`, `copy` and `test`.
 * @returns {any} The copy. It has the type of the subject, so validate it if the patch comes from outside.
 * @example
 * withPatch({ tags: ['x', 'y'] }, [{ op: 'move', from: '/tags/0', path: '/tags/-' }]) // => { tags: ['y', 'x'] }
 * withPatch({ version: 2 }, [{ op: 'test', path: '/version', value: 1 }]) // throws /operation 0/
 */
export function withPatch<T>(subject: T, patch: readonly PatchOperation[]): T
export function withPatch(subject: unknown, patch: unknown): unknown {
  if (!Array.isArray(patch)) fail('withPatch', 'a list of operations')
  let index = 0
  const reject = (expected: string): never => {
    const { path, from }: AnyObject = Object(patch[index])
    const mention = (word: string, pointer: unknown): string =>
      typeof pointer === 'string' ? `, ${word} ${pointerText(pointer)}` : ''
    return fail('withPatch', `${expected} in operation ${index}${mention('from', from)}${mention('at', path)}`)
  }
  const target = openDocument(subject, reject)
  const run = newRun()

  for (; index < patch.length; index++) {
    const operation: AnyObject = Object(patch[index])
    const { op, path, from, value } = operation
    const keys = keysIn(path) ?? reject('a JSON Pointer as the path')
    if (op === 'add' || op === 'replace' || op === 'test') {
      if (!('value' in operation)) reject('a value')
      if (op !== 'test') target[op](keys, value)
      else if (!equal(run, target.share(keys), value, Infinity)) reject('the test to find an equal value')
    } else if (op === 'copy' || op === 'move') {
      const source = keysIn(from) ?? reject('a JSON Pointer as from')
      if (op === 'copy') target.add(keys, target.share(source))
      else if (from === path) target.share(source)
      else if (`${path}`.startsWith(`${from}/`)) reject('a move to a place outside the value')
      else target.add(keys, target.remove(source))
    } else if (op !== 'remove') reject('add, remove, replace, move, copy or test')
    else if (path) target.remove(keys)
    else reject('a part to remove')
  }
  return target.finish()
}
