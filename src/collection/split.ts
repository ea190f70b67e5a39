import { fail } from '../internal/check.js'
import { type Shape, search, shapeOf } from '../internal/entries.js'
import type { Collection, KeyOf, ObjectOf, TypedArray, ValueOf } from '../internal/types.js'
import { isObject } from '../internal/value.js'
import { checkWritable, emptyOf, store, storeAll } from '../internal/write.js'

type Column = readonly unknown[] | TypedArray

/**
 * One row of an object of columns.
 *
 *     Row<{ x: number[]; note: string }> // { x?: number }
 */
export type Row<T> = T extends Collection
  ? ObjectOf<KeyOf<T>, ValueOf<Extract<ValueOf<T>, Column>>>
  : {
      -readonly [K in keyof T as [Extract<T[K], Column>] extends [never] ? never : Exclude<K, symbol>]?: ValueOf<
        Extract<T[K], Column>
      >
    }

function rowsOf(subject: unknown, shape: Shape): object[] {
  const rows: object[] = []
  search(subject, (column, key) => {
    if (isObject(column) && shapeOf(column) === 'Array') {
      search(column, (value, index) => {
        rows[index as number] ??= emptyOf(shape)
        store(rows[index as number], key, value, shape)
      })
    }
  })
  return rows
}

/**
 * Turns an object of arrays into an array of objects. Values that are not arrays are skipped.
 *
 * @param {Collection} subject - The columns: an array under each key.
 * @param {object[]} [target] - Existing rows to add to. They are mutated.
 * @returns {object[]} The target, or else new rows.
 * @example
 * split({ x: [1, 2], y: [3], note: 'hi' }) // => [{ x: 1, y: 3 }, { x: 2 }]
 */
export function split<T>(subject: T): Row<T>[]
export function split<T, O extends object>(subject: T, target: O[]): (Partial<O> & Row<T>)[]
export function split(subject: unknown, target?: unknown): unknown {
  if (target == null) return rowsOf(subject, 'Object')
  if (!Array.isArray(target) || search(target, row => row != null && !isObject(row))) fail('split', 'a list of objects')
  // With a target, the rows are first collected in Maps, so that nothing is written unless all can be.
  const rows = rowsOf(subject, 'Map') as Map<unknown, unknown>[]
  for (const [index, row] of rows.entries()) {
    checkWritable('split', target[index] ?? target, target[index] ? row : [[index, row]])
  }
  for (const [index, row] of rows.entries()) {
    target[index] ??= {}
    storeAll('split', target[index], row)
  }
  return target
}
