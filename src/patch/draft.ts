import { sizeOf, valuesOf } from '../internal/entries.js'
import { dataOf } from '../internal/layer.js'
import { type Bag, isEnumerable, isObject } from '../internal/value.js'
import { define } from '../internal/write.js'
import { categoryOf } from '../model/category.js'
import { copyArray, shallowCopy } from '../model/shallow.js'
import { type Chunks, joinInto, locate } from './chunks.js'

/** Each write to a shared object copies it, so a short patch could otherwise make a large one many times over. */
const RECOPY_LIMIT = 1_000_000

/** A value under edit, which never changes an object that it did not make. Keys start with that of the whole: `''`. */
export interface Draft {
  /** The value at those keys. It may be kept or put elsewhere: no later write changes it. */
  share(keys: string[]): unknown
  add(keys: string[], value: unknown): void
  replace(keys: string[], value: unknown): void
  /** Gives the value, to be added once elsewhere or dropped. */
  remove(keys: string[]): unknown
  finish(): unknown
}

/** Where a value is kept: under a key of an object, or at an index of a list or of one of its pieces. */
interface Place {
  table: Bag
  key: string | number
}

const isEntered = (value: unknown): value is Bag => isObject(value) && /plain|array|instance/.test(categoryOf(value))

/** `refuse` reports what an operation was expected to have. */
export function openDraft(subject: unknown, refuse: (expected: string) => never): Draft {
  const top: Bag = { '': subject }
  // The copies that stand in one place only, and so may be written to. What holds such a copy is one too.
  const owned = new Set<unknown>()
  // The items of the owned lists that have grown or shrunk. The lists themselves are out of date until they are joined.
  const pieces = new Map<unknown, Chunks>()
  const copied = new Set<unknown>()
  let recopied = 0

  /** With `spare` as 1, the place may be a new one. */
  const placeIn = (holder: Bag, key: string, spare: number): Place => {
    if (!Array.isArray(holder))
      return spare || isEnumerable(holder, key) ? { table: holder, key } : refuse('a path that exists')
    const index = /^(0|[1-9]\d*)$/.test(key) ? Number(key) : Infinity
    const chunks = pieces.get(holder)
    const { chunk, offset } = chunks ? locate(chunks, index) : { chunk: holder, offset: index }
    const place = key === '-' ? chunk.length : offset
    return place < chunk.length + spare
      ? { table: chunk as unknown as Bag, key: place }
      : refuse('an index within the list')
  }
  const enter = (value: unknown): Bag => {
    const data = dataOf(value)
    return isEntered(data) ? data : refuse('a path through objects and arrays')
  }

  /** The holder of the last key, once it and all above it are owned. */
  const ownHolder = (keys: string[]): Bag => {
    let holder = top
    for (let index = 0; index < keys.length - 1; index++) {
      const { table, key } = placeIn(holder, keys[index], 0)
      if (!owned.has(table[key])) {
        const original = enter(table[key])
        if (copied.has(original)) {
          if (recopied > RECOPY_LIMIT) {
            throw new RangeError(
              `withPatch: writes to shared objects are past the limit of ${RECOPY_LIMIT} entries copied`,
            )
          }
          recopied += sizeOf(original)
        }
        table[key] = shallowCopy(original)
        copied.add(original).add(table[key])
        owned.add(table[key])
      }
      holder = table[key] as Bag
    }
    return holder
  }
  /** The place of the last key, ready for its holder to grow or shrink. */
  const placeToResize = (keys: string[], spare: number): Place => {
    const holder = ownHolder(keys)
    if (Array.isArray(holder) && !pieces.has(holder)) pieces.set(holder, [copyArray(holder)])
    return placeIn(holder, keys[keys.length - 1], spare)
  }
  const join = (list: unknown): void => {
    const chunks = pieces.get(list)
    if (chunks) joinInto(list as unknown[], chunks)
    pieces.delete(list)
  }

  return {
    share(keys) {
      const value = keys.reduce<unknown>((holder, step) => {
        const { table, key } = placeIn(enter(holder), step, 0)
        return table[key]
      }, top)
      const queue = [value]
      for (const each of queue) {
        if (!owned.delete(each)) continue
        join(each)
        for (const child of valuesOf(each)) queue.push(child)
      }
      return value
    },
    add(keys, value) {
      const { table, key } = placeToResize(keys, 1)
      if (Array.isArray(table)) table.splice(key as number, 0, value)
      // Not an assignment, which could meet `__proto__` or a class's setter.
      else define(table, key, value, true)
    },
    replace(keys, value) {
      const { table, key } = placeIn(ownHolder(keys), keys[keys.length - 1], 0)
      table[key] = value
    },
    remove(keys) {
      const { table, key } = placeToResize(keys, 0)
      const value = table[key]
      if (Array.isArray(table)) table.splice(key as number, 1)
      else delete table[key]
      return value
    },
    finish() {
      for (const list of pieces.keys()) join(list)
      const result = dataOf(top[''])
      return isEntered(result) && !owned.has(result) ? shallowCopy(result) : result
    },
  }
}
