/** A cached result. */
export interface Slot {
  table: Map<unknown, Slot>
  key: unknown
  result: unknown
  expires: number
  /** The cache's clock at the last use. Stamping makes a hit several times cheaper than reordering a list. */
  used: number
}

/** A cache that can find which of its results was used least recently. */
export interface Cache {
  /** Results of calls with one primitive argument, which needs no signature. */
  byValue: Map<unknown, Slot>
  bySignature: Map<unknown, Slot>
  clock: number
  /** The slots as they stood at `sortedAt`, the least recently used last. */
  queue: Slot[]
  sortedAt: number
}

export const newCache = (): Cache => ({ byValue: new Map(), bySignature: new Map(), clock: 0, queue: [], sortedAt: 0 })

/** Drops a slot, and tells whether it was still there. */
export const evict = (slot: Slot): boolean => slot.table.get(slot.key) === slot && slot.table.delete(slot.key)

/** Drops the least recently used slot. One sort serves until each slot in it has been dropped or used again. */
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
