/** A result that took fewer steps than this is cheaper to compute again than to cache. A step is about one entry read. */
export const STEPS_WORTH_KEEPING = 1000

interface Table<K, V> {
  get(key: K): V | undefined
  set(key: K, value: V): unknown
}

/** Returns what a Map or WeakMap holds under a key. If it holds nothing, `make` creates the value and it is stored. */
export function obtain<K, V>(table: Table<K, V>, key: K, make: () => NoInfer<V>): V {
  let value = table.get(key)
  if (value === undefined) {
    value = make()
    table.set(key, value)
  }
  return value
}
