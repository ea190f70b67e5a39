import { fail } from '../internal/check.js'
import { search, shapeOf } from '../internal/entries.js'
import type { Collection, KeyOf, Table, TypedArray, ValueOf } from '../internal/types.js'
import { isObject } from '../internal/value.js'
import { store } from '../internal/write.js'

type Column = readonly unknown[] | TypedArray

export type Row<T> = T extends Collection
  ? Table<KeyOf<T>, ValueOf<Extract<ValueOf<T>, Column>>>
  : { -readonly [K in keyof T as [Extract<T[K], Column>] extends [never] ? never : K]?: ValueOf<Extract<T[K], Column>> }

/**
 * Turns an object of lists into a list of objects, or adds to the objects in `target`. Other values are passed over.
 *
 * @example
 * split({ x: [1, 2], y: [3], note: 'hi' }) // => [{ x: 1, y: 3 }, { x: 2 }]
 */
export function split<T>(subject: T): Row<T>[]
export function split<T, O extends object>(subject: T, target: O[]): (Partial<O> & Row<T>)[]
export function split(subject: unknown, target?: unknown): unknown {
  const rows = target ?? []
  if (!Array.isArray(rows) || search(rows, row => row != null && !isObject(row))) fail('split', 'a list of objects')
  search(subject, (column, key) => {
    if (isObject(column) && shapeOf(column) === 'Array') {
      search(column, (value, index) => {
        rows[index as number] ??= {}
        store(rows[index as number], key, value, 'Object')
      })
    }
  })
  return rows
}
