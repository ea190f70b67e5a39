// The two steps of a write that must not change its input: copy a holder (an object that a path goes through), and put
// the new child into the copy.

import { fail } from '../internal/check.js'
import { isKeyed, shapeOf } from '../internal/entries.js'
import { countHoles, type HoleCount } from '../internal/holes.js'
import { dataOf } from '../internal/layer.js'
import { type AnyObject, hasOwn, isObject, toKey } from '../internal/value.js'
import { checkWritable, define, store } from '../internal/write.js'
import { builtinOf, isLocalPlainObject } from '../model/category.js'
import { contentOfHandle } from '../model/handles.js'
import { shallowCopy } from '../model/shallow.js'
import { checkPlace } from './write.js'

/** Returns a copy of a holder that can be written to without changing the original. */
export function copyHolder(call: HoleCount, given: object): AnyObject {
  const holder = dataOf(given) as AnyObject
  countHoles(call, holder)
  const copy = shallowCopy(holder)
  if (copy !== holder && isKeyed(shapeOf(copy))) {
    // The `set` and `delete` of a subclass may write into its fields, so the copy gets its own.
    for (const [key, field] of Object.entries(copy)) if (isObject(field)) copy[key] = shallowCopy(field)
  }
  if (copy !== holder) return copy
  // A React element is a handle, but the path names it, so it is copied all the same.
  return holder.props && contentOfHandle(holder)
    ? { ...holder }
    : fail(call.name, 'a path through objects that can be copied')
}

/** Puts a child into a copy that `copyHolder` returned. */
export function putChild(name: string, copy: AnyObject, key: unknown, child: unknown): void {
  const shape = checkPlace(name, copy, key, child)
  const isInstance = shape === 'Object' && !isLocalPlainObject(copy)
  const isBuiltin = isInstance && builtinOf(copy)
  // A callback of `reshape` sees the copies, and may have frozen one.
  if (isBuiltin || !Object.isExtensible(copy)) checkWritable(name, copy, [[key, child]])
  // Avoid a class's setter: it could write into a field that the copy shares with the original.
  if (isInstance && !isBuiltin && !hasOwn(copy, toKey(key))) define(copy, toKey(key), child, true)
  else store(copy, key, child, shape)
}
