import { equal } from '../compare/equal.js'
import { type Hasher, hashOf } from '../compare/hash.js'
import type { Run } from '../compare/verdicts.js'
import { type Bag, isObject } from '../internal/value.js'
import { isBranch } from '../nested/measure.js'
import { commonItems, type Match } from './common-items.js'

/** What the items of the old list and of the new one are known by. */
interface Labels {
  before: unknown[]
  after: unknown[]
}

/** In a short list, any key may look like an id by chance. With this many in order, it is taken for one. */
const CONVINCING_IDS = 8
/** Items that differ only further down than this are paired in order. */
const HASHED_LEVELS = 32

/** The key that most likely says which item a record is. */
export const likelyIdOf = (item: Bag): string => ('id' in item ? 'id' : Object.keys(item)[0])

/** What each item holds under a key, if those are primitives and no two are the same. */
function idsUnder(items: unknown[], key: string): Set<unknown> | undefined {
  const ids = new Set<unknown>()
  for (const item of items) {
    const id = (item as Bag)[key]
    if (id === undefined || isObject(id) || ids.size === ids.add(id).size) return undefined
  }
  return ids
}

/** The matches, or none if pairing the items in order leaves fewer operations, as it can where items repeat. */
function unlessWorse(matches: Match[], { before, after }: Labels): Match[] {
  const inOrder = Math.max(before.length, after.length) - before.filter((label, index) => label === after[index]).length
  let unmatched = 0
  let previous = { from: -1, to: -1 }
  for (const match of [...matches, { from: before.length, to: after.length }]) {
    unmatched += Math.max(match.from - previous.from, match.to - previous.to) - 1
    previous = match
  }
  return unmatched <= inOrder ? matches : []
}

/** The matches by a key that tells the records apart, if one does. An id marks even an item that has changed. */
function alignByIds(oldItems: unknown[], newItems: unknown[]): Match[] | undefined {
  if (!oldItems.every(isBranch) || !newItems.every(isBranch)) return undefined
  const first = oldItems[0] as Bag
  for (const key of [likelyIdOf(first), ...Object.keys(first)]) {
    const oldIds = idsUnder(oldItems, key)
    const newIds = oldIds && idsUnder(newItems, key)
    if (!newIds) continue
    const ids = { before: [...oldIds], after: [...newIds] }
    if (ids.before.every((id, index) => id === ids.after[index])) return []
    const shared = ids.after.filter(id => oldIds.has(id)).length
    if (!shared) continue
    const matches = commonItems(ids.before, ids.after)
    return matches.length < Math.min(shared, CONVINCING_IDS) ? undefined : unlessWorse(matches, ids)
  }
  return undefined
}

function alignByContent(oldItems: unknown[], newItems: unknown[], hasher: Hasher): Match[] {
  const label = (item: unknown): unknown => (isObject(item) ? hashOf(hasher, item, HASHED_LEVELS) : item)
  const labels = { before: oldItems.map(label), after: newItems.map(label) }
  return unlessWorse(commonItems(labels.before, labels.after), labels)
}

/** What all the lists of one comparison share. */
export interface Memory {
  run: Run
  hasher: Hasher
}

const matchesOf = (before: unknown[], after: unknown[], hasher: Hasher): Match[] =>
  before.length * after.length > 1 ? (alignByIds(before, after) ?? alignByContent(before, after, hasher)) : []

/**
 * The indexes at which two lists of one length may differ, unless an item has shifted. That is the usual edit, and
 * telling it from the changed items alone spares labelling the others.
 */
export function changedInPlace({ run, hasher }: Memory, a: unknown[], b: unknown[]): number[] | undefined {
  if (a.length !== b.length) return undefined
  const changed: number[] = []
  for (let index = 0; index < a.length; index++) {
    // An only item is not worth testing, since entering it finds out as much.
    if (a[index] !== b[index] && (a.length < 2 || !equal(run, a[index], b[index], Infinity))) changed.push(index)
  }
  if (changed.length < 2) return changed
  const [before, after] = [a, b].map(list => changed.map(index => list[index]))
  return matchesOf(before, after, hasher).every(({ from, to }) => from === to) ? changed : undefined
}

/** Two lists without their equal ends, and how the items of the one live on in the other. */
export interface Alignment {
  /** The number of equal items in front. */
  start: number
  before: unknown[]
  after: unknown[]
  /**
   * The items between the matches are to be paired in order. A match is only a guess, and its items are still to be
   * compared: a bad one makes a patch longer, but never wrong.
   */
  matches: Match[]
}

/** Not `slice`, which data can shadow, and which keeps holes. */
function itemsOf(list: unknown[], start: number, end: number): unknown[] {
  const items = []
  for (let index = start; index < end; index++) items.push(list[index])
  return items
}

export function align({ run, hasher }: Memory, a: unknown[], b: unknown[]): Alignment {
  let start = 0
  let oldEnd = a.length
  let newEnd = b.length
  while (start < oldEnd && start < newEnd && equal(run, a[start], b[start], Infinity)) start++
  for (; start < oldEnd && start < newEnd && equal(run, a[oldEnd - 1], b[newEnd - 1], Infinity); newEnd--) oldEnd--
  const before = itemsOf(a, start, oldEnd)
  const after = itemsOf(b, start, newEnd)
  return { start, before, after, matches: matchesOf(before, after, hasher) }
}
