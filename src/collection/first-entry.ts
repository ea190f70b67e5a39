import { type Entry, search, shapeOf, type Visitor, valuesUnder } from '../internal/entries.js'
import { isUntagged } from '../internal/value.js'

/**
 * Returns the first entry that passes the test, or with `wanted` false the first that fails it.
 * It does what `search` does, but V8 can inline it, and its loops never see strings or typed arrays.
 */
export function firstEntry(subject: unknown, test: Visitor, wanted: boolean): Entry | undefined {
  if (Array.isArray(subject)) {
    for (let index = 0, { length } = subject; index < length; index++) {
      const value = subject[index]
      if (!test(value, index, subject) !== wanted) return [index, value]
    }
  } else if (isUntagged(subject)) {
    const keys = Object.keys(subject)
    const values = valuesUnder(subject, keys)
    for (let index = 0; index < keys.length; index++) {
      const key = keys[index]
      const value = values ? values[index] : subject[key]
      if (!test(value, key, subject) !== wanted) return [key, value]
    }
  } else return search(subject, test, shapeOf(subject), wanted)
  return undefined
}
