// The copy-on-write editor of `withoutAt`, `fromPaths`, `withPatch` and `reshape`. Their results share objects with
// the input, which must not change. So an object is copied before the first write to it. The editor then "owns" the
// copy, and later writes go straight into it.
//
// An owned object is in exactly one place in the result. Call `release` before a value can get a second place.
import { mergeAll, newMerge } from '../copy/combine.js'
import { checkNesting } from '../internal/depth.js'
import { readData, visitData } from '../internal/entries.js'
import type { HoleCount } from '../internal/holes.js'
import { lookup } from '../internal/lookup.js'
import type { AnyObject } from '../internal/value.js'
import { put } from '../internal/write.js'
import { isPlainObject } from '../model/category.js'
import { copyHolder, putChild } from '../path/copy-holder.js'

export interface Editor extends HoleCount {
  /** The objects that this call made, and may change. */
  owned: Set<unknown>
}

/** `name` is the public function that errors name. */
export const newEditor = (name: string): Editor => ({ name, holes: 0, owned: new Set() })

/** Takes ownership of an object that the caller has just made. */
export function adopt(editor: Editor, made: object): AnyObject {
  editor.owned.add(made)
  return made as AnyObject
}

/** Returns the object itself if it is owned, and otherwise an owned copy. */
export const own = (editor: Editor, value: object): AnyObject =>
  editor.owned.has(value) ? (value as AnyObject) : adopt(editor, copyHolder(editor, value))

/** Like `own`, for the child under a key of an owned holder. A new copy replaces the child there. */
export function ownChild(editor: Editor, holder: AnyObject, key: unknown, child: object): AnyObject {
  const owned = own(editor, child)
  if (owned !== child) putChild(editor.name, holder, key, owned)
  return owned
}

/** Gives up ownership of a value and what is inside it. It looks only into the values for which `enter` returns true. */
export function release(editor: Editor, root: unknown, enter: (value: unknown) => boolean): void {
  const queue = editor.owned.size ? [root] : []
  for (const value of queue) {
    if (!enter(value)) continue
    editor.owned.delete(value)
    // `Object.values` skips the holes of an array, which may be billions.
    for (const child of Array.isArray(value) ? Object.values(value) : readData(value).values) queue.push(child)
  }
}

/** Returns what to store when `value` is written over `held`: their deep merge if both are plain objects, or else `value`. */
export function merged(editor: Editor, held: unknown, value: unknown, level = 0): unknown {
  if (held === value || !isPlainObject(held) || !isPlainObject(value)) return value
  // Two objects of the input may have cycles and shared parts, which `mergeAll` handles.
  if (!editor.owned.has(held)) return adopt(editor, mergeAll(newMerge(editor.name), [held, value]))
  mergeInto(editor, held, value, level + 1)
  return held
}

/** Merges a plain object deeply into an owned one. */
export function mergeInto(editor: Editor, target: AnyObject, source: AnyObject, level = 0): void {
  checkNesting(editor.name, level)
  visitData(source, (value, key) => put(target, key as PropertyKey, merged(editor, lookup(target, key), value, level)))
}
