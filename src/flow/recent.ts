import { hashText } from '../internal/hash-text.js'
import { isPrimitive } from '../internal/value.js'
import { LONGEST_KEY, signatureOf } from './signature.js'

/** Where the result for some arguments is kept. */
export interface SlotAddress {
  table: Map<unknown, Slot>
  key: unknown
  /** The whole signature, where that is too long to be the key. */
  signature: string | undefined
}

/** A cached result. */
export interface Slot extends SlotAddress {
  result: unknown
  expires: number
  /** The cache's clock at the last use. Setting a number on each hit is several times cheaper than reordering a list. */
  used: number
}

/** A cache that can find which of its results was used least recently. */
export interface Cache {
  /** Results of calls with one primitive argument, which needs no signature. */
  byValue: Map<unknown, Slot>
  bySignature: Map<unknown, Slot>
  clock: number
  /** The slots as they were at `sortedAt`, the least recently used last. */
  queue: Slot[]
  sortedAt: number
}

export const newCache = (): Cache => ({ byValue: new Map(), bySignature: new Map(), clock: 0, queue: [], sortedAt: 0 })

/** Whether a value can be a key as it is. A Map treats -0 as 0, and is slow with long strings and huge BigInts. */
const isSimple = (value: unknown): boolean =>
  typeof value === 'string'
    ? value.length <= LONGEST_KEY
    : isPrimitive(value) && value !== 0 && typeof value !== 'bigint'

export function addressIn(cache: Cache, args: unknown[]): SlotAddress {
  if (args.length === 1 && isSimple(args[0])) return { table: cache.byValue, key: args[0], signature: undefined }
  const signature = signatureOf(args)
  return isSimple(signature)
    ? { table: cache.bySignature, key: signature, signature: undefined }
    : { table: cache.bySignature, key: `${hashText(signature)} ${hashText(signature, 2)}`, signature }
}

export function slotAt({ table, key, signature }: SlotAddress): Slot | undefined {
  const slot = table.get(key)
  return slot?.signature === signature ? slot : undefined
}

/** Drops a slot, and returns whether it was still there. */
export const evict = (slot: Slot): boolean => slot.table.get(slot.key) === slot && slot.table.delete(slot.key)

/** Drops the least recently used slot. The sorted queue is reused until each slot in it has been dropped or used again. */
export function evictOldest(cache: Cache): void {
  for (;;) {
    if (!cache.queue.length) {
      cache.queue = [...cache.byValue.values(), ...cache.bySignature.values()].sort((a, b) => b.used - a.used)
      cache.sortedAt = cache.clock
    }
    const slot = cache.queue.pop() as Slot
    if (slot.used <= cache.sortedAt && evict(slot)) return
  }
}
