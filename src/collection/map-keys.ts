import { obtain } from '../internal/cache.js'
import { checkFunction } from '../internal/check.js'
import { checkNesting, type Depth, readDepth } from '../internal/depth.js'
import { isKeyed, search, shapeOf, symbolsOf, type Visitor, valuesUnder } from '../internal/entries.js'
import type { Gives, List, Simplify, Table, ValueOf, Visit } from '../internal/types.js'
import { type Bag, isObject, toKey } from '../internal/value.js'
import { emptyOf, finishObject, keepSymbols, put, startObject, store } from '../internal/write.js'
import { isPlainObject } from '../model/category.js'

/**
 * The same kind of collection under new keys. An object's symbol keys stay as they are.
 *
 *     Rekeyed<{ a: 1; [tag]: true }, string, 1> // Record<string, 1> & { [tag]: true }
 */
export type Rekeyed<T, K, V> = T extends List
  ? Gives<T, V[], never>
  : T extends ReadonlyMap<unknown, unknown>
    ? Gives<T, Map<K, V>, never>
    : T extends ReadonlySet<unknown>
      ? Gives<T, Set<K>, never>
      : Table<K, V> & Gives<T, UnderSymbols<T>, unknown>

type UnderSymbols<T> = [keyof T & symbol] extends [never] ? unknown : Simplify<Pick<T, keyof T & symbol>>

export type VisitDeep<K> = (value: unknown, key: string, holder: object) => K

const isEntered = (value: unknown): boolean =>
  isObject(value) && (Array.isArray(value) || isPlainObject(value) || isKeyed(shapeOf(value)))

/** The usual case, in a loop of its own that spares a second call for each entry. */
function rekeyProperties(subject: unknown, fn: Visitor): object {
  const keys = Object.keys(subject ?? {})
  const values = valuesUnder(subject, keys)
  const result = startObject(keys.length)
  for (let index = 0; index < keys.length; index++) {
    const key = keys[index]
    const value = values ? values[index] : (subject as Bag)[key]
    put(result, toKey(fn(value, key, subject)), value)
  }
  return keepSymbols(finishObject(result, keys.length), subject)
}

/**
 * Makes a copy with each key replaced by `fn(value, key, subject)`; the last value for a key wins. Lists stay lists.
 * With a depth it also enters plain objects, arrays, Maps and Sets, and carries other values by reference.
 *
 * @example
 * mapKeys({ a: 1 }, (n, key) => key + n) // => { a1: 1 }
 * mapKeys({ a: { b: [{ c: 1 }] } }, (_, key) => key.toUpperCase(), -1) // => { A: { B: [{ C: 1 }] } }
 */
export function mapKeys<T, K>(subject: T, fn: Visit<T, K>, depth?: 0 | false): Rekeyed<T, K, ValueOf<T>>
export function mapKeys<T, K>(subject: T, fn: VisitDeep<K>, depth: Depth): Rekeyed<T, K, unknown>
export function mapKeys(subject: unknown, fn: unknown, depth?: unknown): unknown {
  checkFunction('mapKeys', fn)
  const levels = readDepth('mapKeys', depth)
  if (!levels && shapeOf(subject) === 'Object') return rekeyProperties(subject, fn)
  // By the levels left, since one object comes out differently when it is met nearer the limit.
  const results = levels ? new Map<number, Map<unknown, object>>() : undefined

  const rekey = (holder: unknown, level: number): object => {
    const known = results && obtain(results, levels - level, () => new Map())
    if (known?.has(holder)) return known.get(holder) as object
    checkNesting('mapKeys', level)
    const shape = shapeOf(holder)
    const result = emptyOf(shape)
    known?.set(holder, result)
    // A nested Set's members are values, as a list's are. Only as the subject does it have nothing but keys.
    const keepsKeys = shape === 'Array' || (shape === 'Set' && level > 0)
    search(
      holder,
      (value, key) => {
        const newKey = keepsKeys ? key : fn(value, key, holder)
        const held = shape === 'Set' && !keepsKeys ? newKey : value
        store(result, newKey, level < levels && isEntered(held) ? rekey(held, level + 1) : held, shape)
      },
      shape,
    )
    // No callback meets a symbol key, but the keys below one are renamed like any others.
    for (const symbol of holder && !isKeyed(shape) ? symbolsOf(holder) : []) {
      const held = (holder as Bag)[symbol]
      put(result, symbol, level < levels && isEntered(held) ? rekey(held, level + 1) : held)
    }
    return result
  }
  return rekey(subject, 0)
}
