import { keysOf, type Visitor, valuesOf } from '../internal/entries.js'
import { isFunction } from '../internal/value.js'
import { readerOf } from '../path/read.js'

/**
 * `keyBy`, `groupBy`, `maxBy` and `minBy` each have one loop, for an array and a callback. This turns any other call
 * into that form, and passes it to `run`. The user's callback still gets each real key and the real subject.
 */
export function withCallback(
  name: string,
  run: (values: unknown[], fn: Visitor) => unknown,
  subject: unknown,
  pathOrFn: unknown,
): unknown {
  if (!isFunction(pathOrFn)) {
    const read = readerOf(name, pathOrFn)
    return run(Array.isArray(subject) ? subject : valuesOf(subject), read)
  }
  const keys = keysOf(subject)
  return run(valuesOf(subject), (value, index) => pathOrFn(value, keys[index as number], subject))
}
