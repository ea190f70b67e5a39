// An object that is a Set's member or a Map's key cannot be looked up by its content, so this searches for it.

import { obtain } from '../internal/cache.js'
import type { Entry } from '../internal/entries.js'
import { mix } from '../internal/hash-text.js'
import { equal } from './equal.js'
import { type Hasher, hashOf, newHasher } from './hash.js'
import type { ComparisonRun } from './verdicts.js'

/** Entries to choose from, sorted into buckets that get finer while too many tries fail. */
export interface Partners {
  /** By hash. Each is tried from its end. */
  buckets: Map<number, Entry[]>
  hasher: Hasher
  /** How many levels the hash looks at. At 0 there is one bucket, which is enough for entries in the same order. */
  levels: number
  size: number
  /** The tries that failed since the buckets were made. */
  misses: number
}

/** Receives the bucket of the entry that was found, and its index there. */
export type OnFound = (bucket: Entry[], index: number) => unknown

const MOST_LEVELS = 256

function hashEntry({ hasher, levels }: Partners, [key, value]: Entry): number {
  const hash = hashOf(hasher, key, levels)
  return mix(hash, key === value ? hash : hashOf(hasher, value, levels))
}

const bucketOf = (partners: Partners, entry: Entry): Entry[] =>
  obtain(partners.buckets, partners.levels && hashEntry(partners, entry), () => [])

export const newPartners = (entries: Entry[]): Partners => ({
  buckets: new Map([[0, entries.reverse()]]),
  hasher: newHasher(),
  levels: 0,
  size: entries.length,
  misses: 0,
})

export function addPartner(partners: Partners, entry: Entry): void {
  partners.size++
  bucketOf(partners, entry).push(entry)
}

/** Sorts the entries again by a deeper hash, once the failed tries have cost about as much as that will. */
function refine(partners: Partners): void {
  if (partners.misses <= partners.size + 16 || partners.levels >= MOST_LEVELS) return
  const entries = [...partners.buckets.values()].flat()
  partners.buckets.clear()
  partners.levels = partners.levels * 4 || 4
  partners.misses = 0
  for (const entry of entries) bucketOf(partners, entry).push(entry)
}

/** Whether one of the entries deeply equals this one. */
export function hasPartner(run: ComparisonRun, partners: Partners, entry: Entry, onFound?: OnFound): boolean {
  refine(partners)
  const [key, value] = entry
  const bucket = bucketOf(partners, entry)
  for (let index = bucket.length; index--; partners.misses++) {
    const [otherKey, otherValue] = bucket[index]
    // A member of a Set is its own key, so one comparison is enough.
    const areMembers = key === value && otherKey === otherValue
    if (equal(run, key, otherKey, Infinity) && (areMembers || equal(run, value, otherValue, Infinity))) {
      onFound?.(bucket, index)
      return true
    }
  }
  return false
}
