import { obtain, STEPS_WORTH_KEEPING } from '../internal/cache.js'
import { hashText, mix } from '../internal/hash-text.js'
import { dataOf } from '../internal/layer.js'
import { type AnyObject, isFunction, isObject } from '../internal/value.js'
import { partsOf } from './parts.js'

export interface Hasher {
  /** The hashes that are worth keeping: by the number of levels, and then by object. Under -1 are the identities. */
  known: Map<number, Map<unknown, number>>
  /** How much has been read: one step for each value, and one for each character of a string. */
  steps: number
  /** The long strings that were hashed, by their two ends. */
  strings: Map<string, { text: string; hash: number }>
}

export const newHasher = (): Hasher => ({ known: new Map(), steps: 0, strings: new Map() })

/** A getter can make a new instance each time, so its result is hashed only this deep. */
const LEVELS_BEHIND_GETTERS = 3

const knownAt = (hasher: Hasher, levels: number): Map<unknown, number> => obtain(hasher.known, levels, () => new Map())

function identityOf(hasher: Hasher, value: unknown): number {
  const identities = knownAt(hasher, -1)
  return obtain(identities, value, () => identities.size)
}

/** Many items can share one long string, so its hash is cached. It is not its own key: V8 is slow with long keys. */
function hashString(hasher: Hasher, text: string): number {
  hasher.steps += text.length
  if (text.length <= STEPS_WORTH_KEEPING) return hashText(text)
  const ends = text.slice(0, 100) + text.length + text.slice(-100)
  let cached = hasher.strings.get(ends)
  if (cached?.text !== text) {
    cached = { text, hash: hashText(text) }
    hasher.strings.set(ends, cached)
  }
  return cached.hash
}

function hashObject(hasher: Hasher, value: AnyObject, levels: number): number {
  const { type, sections } = partsOf(value)
  // A sum, because the order of keys and members does not count.
  let sum = type === value ? identityOf(hasher, value) : 0
  for (const { keys, values, isUnordered, limit } of sections) {
    const below = limit ? Math.min(levels - 1, LEVELS_BEHIND_GETTERS) : levels - 1
    for (let index = 0; index < values.length; index++) {
      const place = keys ? hashOf(hasher, keys[index], 0) : isUnordered ? -1 : index + 1
      sum = (sum + mix(place, hashOf(hasher, values[index], below))) | 0
    }
  }
  return sum
}

/** Returns a number that deeply equal values share, from their first `levels` levels. */
export function hashOf(hasher: Hasher, given: unknown, levels: number): number {
  const value = dataOf(given)
  if (typeof value === 'symbol' || isFunction(value)) return identityOf(hasher, value)
  const steps = hasher.steps++
  if (!isObject(value)) return hashString(hasher, String(value))
  const known = levels && hasher.known.get(levels)?.get(value)
  if (known !== undefined) return known
  const hash = hashObject(hasher, value, levels)
  if (hasher.steps - steps > STEPS_WORTH_KEEPING) knownAt(hasher, levels).set(value, hash)
  return hash
}
