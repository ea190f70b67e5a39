import { sizeOf } from '../internal/entries.js'
import { dataOf } from '../internal/layer.js'
import { hasKey } from '../internal/lookup.js'
import { type AnyObject, hasGetter, isEnumerable, isObject } from '../internal/value.js'
import { define } from '../internal/write.js'
import { categoryOf } from '../model/category.js'
import { copyArray } from '../model/shallow.js'
import { newEditor, own, release } from '../nested/editor.js'
import { type Chunks, joinInto, locate } from './chunks.js'

/** Each write to a shared object copies it, so a short patch could otherwise copy a large object many times. */
const RECOPY_LIMIT = 1_000_000

/** The value that `withPatch` is editing. `keys` are those of a JSON Pointer, after `''` for the whole value. */
export interface PatchedDocument {
  /** Returns a value that may be kept or put in a second place: no later write changes it. */
  share(keys: string[]): unknown
  add(keys: string[], value: unknown): void
  replace(keys: string[], value: unknown): void
  /** Returns the removed value, which may be added in one other place. */
  remove(keys: string[]): unknown
  finish(): unknown
}

/** Where a value is stored: under a key of an object, or at an index of an array or of one of its chunks. */
interface PatchSlot {
  table: AnyObject
  key: string | number
}

const canEnter = (value: unknown): value is AnyObject =>
  isObject(value) && /plain|array|instance/.test(categoryOf(value))

/** `reject` throws the error for the current operation, given what was expected. */
export function openDocument(subject: unknown, reject: (expected: string) => never): PatchedDocument {
  const top: AnyObject = { '': subject }
  const editor = newEditor('withPatch')
  // The items of the owned arrays that have grown or shrunk. Such an array is out of date until `join` is called.
  const chunked = new Map<unknown, Chunks>()
  const copiedBefore = new Set<unknown>()
  let recopiedEntries = 0

  const slotIn = (holder: AnyObject, key: string, mayBeNew = false): PatchSlot => {
    if (!Array.isArray(holder)) {
      // A new key would hide a class's getter, while the data behind that getter kept its old value.
      if (!isEnumerable(holder, key) && (!mayBeNew || (hasKey(holder, key) && hasGetter(holder, key)))) {
        reject(mayBeNew ? 'a path to data, not to a getter,' : 'a path that exists')
      }
      return { table: holder, key }
    }
    const index = /^(0|[1-9]\d*)$/.test(key) ? Number(key) : Infinity
    const chunks = chunked.get(holder)
    const { chunk, offset } = chunks ? locate(chunks, index) : { chunk: holder, offset: index }
    const position = key === '-' ? chunk.length : offset
    if (position > chunk.length - (mayBeNew ? 0 : 1)) reject('an index within the list')
    return { table: chunk as unknown as AnyObject, key: position }
  }
  const enter = (value: unknown): AnyObject => {
    const data = dataOf(value)
    return canEnter(data) ? data : reject('a path through objects and arrays')
  }
  const copyWithinLimit = (original: AnyObject): AnyObject => {
    if (copiedBefore.has(original)) {
      if (recopiedEntries > RECOPY_LIMIT) {
        throw new RangeError(`withPatch: writes to shared objects are past the limit of ${RECOPY_LIMIT} entries copied`)
      }
      recopiedEntries += sizeOf(original)
    }
    const copy = own(editor, original)
    copiedBefore.add(original).add(copy)
    return copy
  }

  /** Returns the holder of the last key, after making it and everything above it owned. */
  const ownHolder = (keys: string[]): AnyObject => {
    let holder = top
    for (let index = 0; index < keys.length - 1; index++) {
      const { table, key } = slotIn(holder, keys[index])
      if (!editor.owned.has(table[key])) table[key] = copyWithinLimit(enter(table[key]))
      holder = table[key] as AnyObject
    }
    return holder
  }
  /** Returns the slot of the last key, in a holder that is ready to grow or shrink. */
  const slotToResize = (keys: string[], mayBeNew: boolean): PatchSlot => {
    const holder = ownHolder(keys)
    if (Array.isArray(holder) && !chunked.has(holder)) chunked.set(holder, [copyArray(holder)])
    return slotIn(holder, keys[keys.length - 1], mayBeNew)
  }
  const join = (array: unknown): void => {
    const chunks = chunked.get(array)
    if (chunks) joinInto(array as unknown[], chunks)
    chunked.delete(array)
  }

  return {
    share(keys) {
      const value = keys.reduce<unknown>((holder, step) => {
        const { table, key } = slotIn(enter(holder), step)
        return table[key]
      }, top)
      // Only an owned object can hold another owned one.
      release(editor, value, each => {
        join(each)
        return editor.owned.has(each)
      })
      return value
    },
    add(keys, value) {
      const { table, key } = slotToResize(keys, true)
      if (Array.isArray(table)) table.splice(key as number, 0, value)
      // Not an assignment, which could meet `__proto__` or a class's setter.
      else define(table, key, value, true)
    },
    replace(keys, value) {
      const { table, key } = slotIn(ownHolder(keys), keys[keys.length - 1])
      table[key] = value
    },
    remove(keys) {
      const { table, key } = slotToResize(keys, false)
      const value = table[key]
      if (Array.isArray(table)) table.splice(key as number, 1)
      else delete table[key]
      return value
    },
    finish() {
      for (const array of chunked.keys()) join(array)
      const result = dataOf(top[''])
      return canEnter(result) ? own(editor, result) : result
    },
  }
}
