/** A cached result, and its place in a ring that runs from the least to the most recently used. */
export interface Slot {
  table: Map<unknown, Slot>
  key: unknown
  result: unknown
  expires: number
  older: Slot
  newer: Slot
}

/** A cache that knows which of its results was used least recently. It is itself the start and end of the ring. */
export interface Cache extends Pick<Slot, 'older' | 'newer'> {
  /** Results of calls with one primitive argument, which needs no signature. */
  byValue: Map<unknown, Slot>
  bySignature: Map<unknown, Slot>
}

export function newCache(): Cache {
  const cache = { byValue: new Map(), bySignature: new Map() } as Cache & Slot
  cache.older = cache.newer = cache
  return cache
}

function unlink(slot: Slot): void {
  slot.older.newer = slot.newer
  slot.newer.older = slot.older
}

/** Makes a slot the most recently used. Relinking is several times faster than a Map's `delete` and `set`. */
export function touch(cache: Cache, slot: Slot): void {
  if (slot.older) unlink(slot)
  slot.older = cache.older
  slot.newer = cache as Cache & Slot
  slot.older.newer = cache.older = slot
}

/** Drops a slot, unless it has been dropped already. */
export function evict(slot: Slot | undefined): void {
  if (slot && slot.table.get(slot.key) === slot) {
    slot.table.delete(slot.key)
    unlink(slot)
  }
}
