import { hasKey, valueAt } from '../internal/lookup.js'
import type { Collection, Mapped, OptionalKeys, ValueOf } from '../internal/types.js'
import { map } from './map.js'

type Item<V> = V extends readonly (infer Element)[] ? Element : V

type ItemsUnder<Other, K> = Other extends unknown ? (K extends keyof Other ? Item<Required<Other>[K]> : never) : never

/** The keys that one of the others is sure to have. An array of unknown length may be empty. */
type SureKeysOf<O extends readonly unknown[]> = number extends O['length']
  ? never
  : { [I in keyof O]: Exclude<keyof O[I], OptionalKeys<O[I]>> }[number]

/**
 * `T` with an array wherever the others have the key too.
 *
 *     Joined<{ x: number; y: number }, [{ x: string }]> // { x: (number | string)[]; y: number }
 */
export type Joined<T, O extends readonly unknown[], Other = NonNullable<O[number]>> = T extends Collection
  ? Mapped<T, ValueOf<T> | Item<ValueOf<T> | ValueOf<Other>>[]>
  : {
      -readonly [K in keyof T as Exclude<K, symbol>]: [ItemsUnder<Other, K>] extends [never]
        ? T[K]
        : (Item<Required<T>[K]> | ItemsUnder<Other, K>)[] | (K extends SureKeysOf<O> ? never : T[K])
    }

/**
 * Returns a copy in which each key that the other collections also have holds an array of all its values. Values that
 * are arrays are concatenated. Keys that the subject lacks are left out.
 *
 * @param {Collection} subject - The collection to copy.
 * @param {...Collection} others - The collections whose values are added.
 * @returns {Collection} A new collection of the same kind.
 * @example
 * join({ x: 1, y: 0, z: 7 }, { x: 2, y: 5 }, { x: [3] }) // => { x: [1, 2, 3], y: [0, 5], z: 7 }
 */
export function join<T, O extends readonly unknown[]>(subject: T, ...others: O): Joined<T, O>
export function join(subject: unknown, ...others: unknown[]): unknown {
  return map(subject, (value, key) => {
    const found = others.filter(other => hasKey(other, key)).map(other => valueAt(other, key))
    return found.length ? [value, ...found].flat() : value
  })
}
