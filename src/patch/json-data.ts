// For `patchTo(a, b, { json: true })`. It returns what `JSON.parse(JSON.stringify(value))` would, but keeps a shared
// object shared: as text, a few dozen objects that each appear twice in the next would never finish.
import { obtain } from '../internal/cache.js'
import { tagNameOf } from '../internal/class.js'
import { dataOf } from '../internal/layer.js'
import { type AnyObject, isFunction, isObject, isPrimitive, isUntagged } from '../internal/value.js'
import { put } from '../internal/write.js'
import { isRawJson } from '../model/handles.js'
import { type Comparison, enter, leave } from './comparison.js'
import { pointerTo, rejectAt } from './operation.js'

/** Whether JSON writes an object as a primitive: a boxed one, or raw JSON. */
const wrapsPrimitive = (value: AnyObject): boolean =>
  isUntagged(value) ? isRawJson(value) : /^(Number|String|Boolean)$/.test(tagNameOf(value))

/** Converts each value to JSON data. One that JSON leaves out, such as `undefined`, becomes `null`. */
export function toJsonData(comparison: Comparison, values: unknown[]): unknown[] {
  const copies = new Map<unknown, object>()
  // What `toJSON` returned, by object and key. It may return a new object each time, which would hide a repeat.
  const replacements = new Map<unknown, Map<string, unknown>>()

  const convert = (given: unknown, key: string, holderPath?: string): unknown => {
    let value = dataOf(given) as AnyObject
    const toJSON = (typeof value === 'bigint' || !isPrimitive(value)) && value.toJSON
    if (isFunction(toJSON)) {
      const byKey = obtain(replacements, value, () => new Map())
      value = dataOf(obtain(byKey, key, () => toJSON.call(value, key))) as AnyObject
    }
    if (typeof value === 'number') return Number.isFinite(value) ? value || 0 : null
    if (!isObject(value) && typeof value !== 'bigint') {
      return isFunction(value) || typeof value === 'symbol' ? undefined : value
    }
    const path = holderPath === undefined ? '' : pointerTo(holderPath, key)
    if (Object(value) instanceof BigInt) rejectAt('BigInt in JSON', path)
    const isArray = Array.isArray(value)
    if (!isArray && wrapsPrimitive(value)) return JSON.parse(JSON.stringify(value))
    if (copies.has(value)) return copies.get(value)
    enter(comparison, value, path)
    const copy = isArray ? [] : {}
    for (const childKey of isArray ? Array.prototype.keys.call(value) : Object.keys(value)) {
      const child = convert(value[childKey], `${childKey}`, path)
      if (isArray || child !== undefined) put(copy, childKey, child ?? null)
    }
    leave(comparison, value)
    copies.set(value, copy)
    return copy
  }
  return values.map(value => convert(value, '') ?? null)
}
