// For `patchTo(a, b, { json: true })`. It returns what `JSON.parse(JSON.stringify(value))` would, but keeps a shared
// object shared: as text, a few dozen objects that each appear twice in the next would never finish.
import { obtain } from '../internal/cache.js'
import { tagNameOf } from '../internal/class.js'
import { checkNesting } from '../internal/depth.js'
import { countHoles } from '../internal/holes.js'
import { dataOf } from '../internal/layer.js'
import { type AnyObject, isFunction, isObject, isPrimitive, isUntagged } from '../internal/value.js'
import { put } from '../internal/write.js'
import { pointerTo, rejectAt } from './operation.js'

/** Whether JSON writes an object as a primitive: a boxed one, or raw JSON. */
const wrapsPrimitive = (value: AnyObject): unknown =>
  isUntagged(value)
    ? !Object.getPrototypeOf(value) && (JSON as { isRawJSON?(value: unknown): boolean }).isRawJSON?.(value)
    : /^(Number|String|Boolean)$/.test(tagNameOf(value))

/** Converts each value to JSON data. One that JSON leaves out, such as `undefined`, becomes `null`. */
export function toJsonData(values: unknown[]): unknown[] {
  const holeCount = { name: 'patchTo', holes: 0 }
  // The copy of each object, or `undefined` while it is being made.
  const copies = new Map<unknown, unknown>()
  // What `toJSON` returned, by object and key. It may return a new object each time, which would hide a repeat.
  const replacements = new Map<unknown, Map<string, unknown>>()
  const keys: string[] = []
  const reject = (found: string): never => rejectAt(found, keys.reduce(pointerTo, ''))

  const convert = (given: unknown, key: string): unknown => {
    let value = dataOf(given) as AnyObject
    const toJSON = (typeof value === 'bigint' || !isPrimitive(value)) && value.toJSON
    if (isFunction(toJSON)) {
      const byKey = obtain(replacements, value, () => new Map())
      value = dataOf(obtain(byKey, key, () => toJSON.call(value, key))) as AnyObject
    }
    if (typeof value === 'number') return Number.isFinite(value) ? value || 0 : null
    if (typeof value === 'bigint' || value instanceof BigInt) reject('BigInt in JSON')
    if (!isObject(value)) return isFunction(value) || typeof value === 'symbol' ? undefined : value
    const isArray = Array.isArray(value)
    if (!isArray && wrapsPrimitive(value)) return JSON.parse(JSON.stringify(value))
    if (copies.has(value)) return copies.get(value) ?? reject('cycle')
    checkNesting('patchTo', keys.length)
    countHoles(holeCount, value)
    copies.set(value, undefined)
    const copy = isArray ? [] : {}
    for (const childKey of isArray ? Array.prototype.keys.call(value) : Object.keys(value)) {
      keys.push(`${childKey}`)
      const child = convert(value[childKey], `${childKey}`)
      keys.pop()
      if (isArray || child !== undefined) put(copy, childKey, child ?? null)
    }
    copies.set(value, copy)
    return copy
  }
  return values.map(value => convert(value, '') ?? null)
}
