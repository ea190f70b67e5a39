// The handles that are known by a mark or by a declaration. Those of the platform are known by their class info.
import { type AnyObject, hasGetter, hasOwn, isFunction } from '../internal/value.js'

/** The key of a global table, so that every copy of the package sees the same declarations. */
export const HANDLES = /* @__PURE__ */ Symbol.for('dotscore.handles')

/** For each prototype, the calls of `defineHandle` that have not been undone. */
export type Handles = WeakMap<object, Set<unknown>>

/** Whether one of the object's classes was given to `defineHandle`. */
export function isDeclaredHandle(value: object): boolean {
  const handles = (globalThis as AnyObject)[HANDLES] as Handles | undefined
  for (let link = value; handles && link; link = Object.getPrototypeOf(link)) if (handles.get(link)?.size) return true
  return false
}

export const isRawJson = (value: unknown): boolean =>
  !!(JSON as { isRawJSON?(value: unknown): boolean }).isRawJSON?.(value)

/** Whether an object is a Standard Schema. A getter counts without being run, because zod's changes the schema. */
export const isSchema = (value: AnyObject): boolean =>
  '~standard' in value &&
  (hasGetter(value, '~standard') || isFunction((value['~standard'] as AnyObject | undefined)?.validate))

/** Whether an object is a handle though it may look plain: React's, a schema, raw JSON, or Bun's global object. */
export const isMarkedHandle = (value: AnyObject, prototype: unknown): boolean =>
  typeof value.$$typeof === 'symbol' ||
  // A plain object inherits no such key, and `hasOwn` is faster than `in`.
  ((prototype !== Object.prototype || hasOwn(value, '~standard')) && isSchema(value)) ||
  value === (globalThis as unknown) ||
  (!prototype && isRawJson(value))

/**
 * The content of the two handles that are not compared by identity: raw JSON and a React element. React's own notes
 * on an element, under keys that start with `_`, are left out.
 */
export const contentOfHandle = (value: AnyObject): unknown[] | undefined =>
  (Object.getPrototypeOf(value) ? value.$$typeof && value.props : value.rawJSON)
    ? Object.keys(value)
        .filter(key => key[0] !== '_')
        .map(key => value[key])
    : undefined
