import { type Hasher, hashOf } from '../compare/hash.js'
import { type AnyObject, isObject } from '../internal/value.js'
import { isBranch } from '../model/category.js'
import { commonItems, type Match } from './common-items.js'

/** In a short array, any key may look like an id by chance. It counts as one once this many values match in order. */
const CONVINCING_IDS = 8
/** Items that differ only further down than this are paired in order. */
const HASHED_LEVELS = 32

/** The key that most likely identifies an item. */
export const likelyIdOf = (item: AnyObject): string => ('id' in item ? 'id' : Object.keys(item)[0])

/** The values of the items under a key, if they are all primitives and all different. */
function idsUnder(items: unknown[], key: string): Set<unknown> | undefined {
  const ids = new Set<unknown>()
  for (const item of items) {
    const id = (item as AnyObject)[key]
    if (id === undefined || isObject(id) || ids.size === ids.add(id).size) return undefined
  }
  return ids
}

/** Returns the matches, or none if pairing the items in order needs fewer operations. That can be when items repeat. */
function unlessWorse(matches: Match[], before: unknown[], after: unknown[]): Match[] {
  const inOrder = Math.max(before.length, after.length) - before.filter((label, index) => label === after[index]).length
  let unmatched = 0
  let previous = { from: -1, to: -1 }
  for (const match of [...matches, { from: before.length, to: after.length }]) {
    unmatched += Math.max(match.from - previous.from, match.to - previous.to) - 1
    previous = match
  }
  return unmatched <= inOrder ? matches : []
}

/** Matches objects by a key that tells them apart, if there is one. That also finds an item that has changed. */
function alignByIds(oldItems: unknown[], newItems: unknown[]): Match[] | undefined {
  if (!oldItems.every(isBranch) || !newItems.every(isBranch)) return undefined
  const first = oldItems[0] as AnyObject
  for (const key of [likelyIdOf(first), ...Object.keys(first)]) {
    const oldIds = idsUnder(oldItems, key)
    const newIds = oldIds && idsUnder(newItems, key)
    if (!newIds) continue
    const before = [...oldIds]
    const after = [...newIds]
    if (before.every((id, index) => id === after[index])) return []
    const shared = after.filter(id => oldIds.has(id)).length
    if (!shared) continue
    const matches = commonItems(before, after)
    return matches.length < Math.min(shared, CONVINCING_IDS) ? undefined : unlessWorse(matches, before, after)
  }
  return undefined
}

function alignByContent(oldItems: unknown[], newItems: unknown[], hasher: Hasher): Match[] {
  const label = (item: unknown): unknown => (isObject(item) ? hashOf(hasher, item, HASHED_LEVELS) : item)
  const before = oldItems.map(label)
  const after = newItems.map(label)
  return unlessWorse(commonItems(before, after), before, after)
}

/** Guesses which old item each new item is. A wrong match makes a patch longer, but never wrong. */
export const matchesOf = (before: unknown[], after: unknown[], hasher: Hasher): Match[] =>
  before.length * after.length > 1 ? (alignByIds(before, after) ?? alignByContent(before, after, hasher)) : []
