// What every copy along a path shares: how a holder is copied, and how the copy takes a new child.

import { fail } from '../internal/check.js'
import { dataOf } from '../internal/layer.js'
import { type Bag, hasOwn, isObject, toKey } from '../internal/value.js'
import { define, store } from '../internal/write.js'
import { contentOfCarried } from '../model/content.js'
import { builtinOf } from '../model/nature.js'
import { shallowCopy } from '../model/shallow.js'
import { checkPlace } from './write.js'

/** A copy of a holder that can be written to without touching the original. */
export function copyHolder(name: string, given: object): Bag {
  const holder = dataOf(given) as Bag
  const copy = shallowCopy(holder)
  if (copy !== holder) return copy
  // A React element on the path was asked for by name, so it is copied though no deep function would.
  return holder.props && contentOfCarried(holder)
    ? { ...holder }
    : fail(name, 'a path through objects that can be copied')
}

/** Puts a child into what `copyHolder` gave. */
export function putChild(name: string, copy: Bag, key: unknown, child: unknown): void {
  const shape = checkPlace(name, copy, key, child)
  // A class's setter, or a subclass's `set`, could write into a field that the copy shares with the original.
  if (shape === 'Map' && Object.values(copy).some(isObject)) Map.prototype.set.call(copy, key, child)
  else if (shape !== 'Object' || hasOwn(copy, toKey(key)) || builtinOf(copy)) store(copy, key, child, shape)
  else define(copy, toKey(key), child, true)
}
