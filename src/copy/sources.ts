import type { Data } from '../internal/entries.js'
import { type AnyObject, hasOwn, isUntagged } from '../internal/value.js'
import { isSimpleTarget } from './write-plan.js'

/** Whether plain assignment can write the sources' entries into the subject. Then no other check is needed. */
export function takesAll(subject: AnyObject, sources: Data[]): boolean {
  if (!isUntagged(subject) || !isSimpleTarget(subject)) return false
  for (let turn = 0; turn < sources.length; turn++) {
    const { keys } = sources[turn]
    for (let index = 0; index < keys.length; index++) {
      const key = keys[index]
      // The key of a Map can be anything.
      if (typeof key !== 'string' && typeof key !== 'symbol') return false
      if (hasOwn(subject, key) && !Object.getOwnPropertyDescriptor(subject, key)?.writable) return false
    }
  }
  return true
}
