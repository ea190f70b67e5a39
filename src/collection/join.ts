import { hasKey, valueAt } from '../internal/lookup.js'
import type { Collection, Mapped, OptionalKeys, ValueOf } from '../internal/types.js'
import { map } from './map.js'

type Item<V> = V extends readonly (infer Element)[] ? Element : V

type ItemsUnder<Other, K> = Other extends unknown ? (K extends keyof Other ? Item<Required<Other>[K]> : never) : never

/** The keys that one of the others is sure to have. A list of unknown length may hold no other at all. */
type SureKeysOf<O extends readonly unknown[]> = number extends O['length']
  ? never
  : { [I in keyof O]: Exclude<keyof O[I], OptionalKeys<O[I]>> }[number]

/**
 * `T` with a list wherever the others have the key too.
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
 * Makes a copy in which each value that the others have too becomes the list of them all. Lists are concatenated,
 * and keys that only the others have are left out.
 *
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
