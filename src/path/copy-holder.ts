// What every copy along a path shares: how a holder is copied, and how the copy takes a new child.

import { fail } from '../internal/check.js'
import { isKeyed, shapeOf } from '../internal/entries.js'
import { dataOf } from '../internal/layer.js'
import { type Bag, hasOwn, isObject, toKey } from '../internal/value.js'
import { checkWritable, define, store } from '../internal/write.js'
import { builtinOf } from '../model/category.js'
import { contentOfHandle } from '../model/content.js'
import { shallowCopy } from '../model/shallow.js'
import { checkPlace } from './write.js'

/** A copy of a holder that can be written to without touching the original. */
export function copyHolder(name: string, given: object): Bag {
  const holder = dataOf(given) as Bag
  const copy = shallowCopy(holder)
  if (copy !== holder && isKeyed(shapeOf(copy))) {
    // The `set` and `delete` of a subclass may write into its fields, so the copy gets its own.
    for (const [key, field] of Object.entries(copy)) if (isObject(field)) copy[key] = shallowCopy(field)
  }
  if (copy !== holder) return copy
  // A React element on the path was asked for by name, so it is copied though no deep function would.
  return holder.props && contentOfHandle(holder)
    ? { ...holder }
    : fail(name, 'a path through objects that can be copied')
}

/** Puts a child into what `copyHolder` gave. */
export function putChild(name: string, copy: Bag, key: unknown, child: unknown): void {
  const shape = checkPlace(name, copy, key, child)
  const isBuiltin = shape === 'Object' && builtinOf(copy)
  if (isBuiltin) checkWritable(name, copy, [[key, child]])
  // A class's setter could write into a field that the copy shares with the original.
  if (shape !== 'Object' || hasOwn(copy, toKey(key)) || isBuiltin) store(copy, key, child, shape)
  else define(copy, toKey(key), child, true)
}
