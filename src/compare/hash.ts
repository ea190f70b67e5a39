import { obtain, STEPS_WORTH_KEEPING } from '../internal/cache.js'
import { search } from '../internal/entries.js'
import { hashText, mix } from '../internal/hash-text.js'
import { dataOf } from '../internal/layer.js'
import { type Bag, isFunction, isObject } from '../internal/value.js'
import { builtinOf, categoryOf } from '../model/category.js'
import { codecOf } from '../model/codecs.js'
import { contentOfHandle, dataSymbolsOf } from '../model/content.js'
import { isKeyless, look, windowsOf } from '../model/private.js'

export interface Hasher {
  /** The numbers worth keeping for each object: by the levels looked at, and under -1 by identity. */
  known: Map<number, Map<unknown, number>>
  /** How much has been read: one for each value, and for each character of a text. */
  steps: number
}

export const newHasher = (): Hasher => ({ known: new Map(), steps: 0 })

const knownAt = (hasher: Hasher, levels: number): Map<unknown, number> => obtain(hasher.known, levels, () => new Map())

/** A getter can make a new instance each time, so what it gives is followed only this far. */
const LEVELS_BEHIND_GETTERS = 3

function hashObject(hasher: Hasher, value: Bag, levels: number): number {
  const category = categoryOf(value)
  const hash = (part: unknown): number => hashOf(hasher, part, levels - 1)
  if (category === 'coded') return hash(codecOf(value)?.encode(value))
  const content =
    category === 'handle' ? contentOfHandle(value) : category === 'builtin' && builtinOf(value)?.read(value)
  const windows = category === 'private' ? windowsOf(value) : []
  if (category === 'handle' || (category === 'private' && !windows.length && isKeyless(value))) {
    return content ? hash(content) : identityOf(hasher, value)
  }
  // A sum, since the order of the entries does not count.
  let sum = 0
  const add = (child: unknown, key: unknown): void => {
    sum = (sum + mix(hash(key), hash(child))) | 0
  }
  search(value, add)
  if (content) search(content, add)
  for (const symbol of dataSymbolsOf(value)) add(value[symbol], symbol)
  for (const window of windows)
    sum = mix(sum, hashOf(hasher, look(value, window), Math.min(levels - 1, LEVELS_BEHIND_GETTERS)))
  return sum
}

function identityOf(hasher: Hasher, value: unknown): number {
  const identities = knownAt(hasher, -1)
  return obtain(identities, value, () => identities.size)
}

/** A number that deeply equal values share, from their first `levels` levels. A large shared object is read once a level. */
export function hashOf(hasher: Hasher, given: unknown, levels: number): number {
  const value = dataOf(given)
  if (typeof value === 'symbol' || isFunction(value)) return identityOf(hasher, value)
  const steps = hasher.steps++
  if (!isObject(value)) {
    const text = String(value)
    hasher.steps += text.length
    return hashText(text)
  }
  const known = levels && hasher.known.get(levels)?.get(value)
  if (known !== undefined) return known
  const hash = hashObject(hasher, value, levels)
  if (hasher.steps - steps > STEPS_WORTH_KEEPING) knownAt(hasher, levels).set(value, hash)
  return hash
}
