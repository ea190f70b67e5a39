import type { Overwritten } from '../copy/types.js'
import { checkObject } from '../internal/check.js'
import { entriesOf, shapeOf, sizeOf, type Visitor } from '../internal/entries.js'
import { hasKey, hasProperty, isEntry, valueAt } from '../internal/lookup.js'
import { checkKeyList, select } from '../internal/select.js'
import type {
  Collection,
  Guard,
  KeyList,
  ListedKey,
  Picked,
  ResultType,
  RuntimeKeys,
  Selected,
  ValueOf,
  Visit,
} from '../internal/types.js'
import { type AnyObject, isFunction, isUntagged, toKey } from '../internal/value.js'
import { append, emptyOf, put, storeAll } from '../internal/write.js'

/**
 * The result: the selection, or the target that it was written into. `O` is read through `infer`, or a target
 * that was left out would be inferred from the type that the caller wants.
 */
export type Into<O, Selection> = ResultType<
  O,
  O extends infer Target ? IntoEach<Target, Selection> : never,
  NoInfer<O & Selection>
>

type IntoEach<O, Selection> = O extends undefined ? Selection : O extends Collection ? O : Overwritten<O, Selection>

/** Copies the listed keys that exist, in the order in which they are listed. */
export function pickKeys(subject: unknown, keys: unknown[], into = shapeOf(subject)): object {
  const shape = shapeOf(subject)
  const result = emptyOf(into)
  const isArray = shape === 'Array'
  // An array's `length` and methods are not entries. An index that is listed twice is picked once.
  for (const key of isArray ? new Set(keys.map(toKey)) : keys) {
    if ((isArray ? isEntry : hasKey)(subject, key, shape)) append(result, key, valueAt(subject, key, shape), into)
  }
  return result
}

/** `pickKeys` for an untagged object. It looks at the prototypes only for a key that is inherited. */
function pickProperties(subject: AnyObject, keys: unknown[]): object {
  const result = {}
  for (let index = 0; index < keys.length; index++) {
    const key = toKey(keys[index])
    if (hasProperty(subject, key)) put(result, key, subject[key])
  }
  return result
}

/** Collects the entries first, so that nothing is written unless all can be. An array gets them at its end. */
function pickInto(target: unknown, subject: unknown, keysOrTest: unknown[] | Visitor): unknown {
  checkObject('pick', target)
  const picked = isFunction(keysOrTest)
    ? entriesOf(subject, keysOrTest)
    : entriesOf(pickKeys(subject, keysOrTest as unknown[], 'Map'))
  if (shapeOf(target) === 'Array') {
    let end = sizeOf(target)
    for (const entry of picked) entry[0] = end++
  }
  return storeAll('pick', target, picked)
}

/**
 * Returns a copy with only the listed keys, or only the entries that pass a test. A listed key may be inherited, but
 * never from `Object.prototype`. A key is not a path: to select by paths, use `reshape`.
 *
 * @param {Collection} subject - The collection to copy.
 * @param {key[] | ((value, key, subject) => boolean)} keys - The keys to keep, or a test. A missing key is skipped.
 * @param {object} [target] - Receives the entries, and is mutated.
 * @returns {Collection} The target, or else a new collection of the same kind.
 * @example
 * pick({ a: 1, b: 2 }, ['b']) // => { b: 2 }
 * pick({ a: 0, b: 3 }, n => n > 0) // => { b: 3 }
 */
export function pick<T, V extends ValueOf<T>, O extends object | undefined = undefined>(
  subject: T,
  test: Guard<T, V>,
  target?: O,
): Into<O, Selected<T, V>>
export function pick<T, O extends object | undefined = undefined>(
  subject: T,
  test: Visit<T>,
  target?: O,
): Into<O, Selected<T>>
export function pick<T, const L extends readonly ListedKey<T>[], O extends object | undefined = undefined>(
  subject: T,
  keys: KeyList<T, L>,
  target?: O,
): Into<O, Picked<T, L>>
export function pick<T, K extends PropertyKey, O extends object | undefined = undefined>(
  subject: T,
  keys: RuntimeKeys<K>,
  target?: O,
): Into<O, Selected<T>>
// For generic code, where the compiler only knows that the keys are those of `T`.
export function pick<T, K extends keyof T>(subject: T, keys: readonly K[]): Pick<T, K>
export function pick(subject: unknown, keysOrTest: unknown, target?: unknown): unknown {
  if (target == null && isFunction(keysOrTest) && Array.isArray(subject)) {
    // `select` has this loop too. But in a program that mostly picks by keys, V8 would not inline that rarer call.
    const result = []
    for (let index = 0, { length } = subject; index < length; index++) {
      const value = subject[index]
      if (keysOrTest(value, index, subject)) result.push(value)
    }
    return result
  }
  if (!isFunction(keysOrTest)) checkKeyList('pick', keysOrTest)
  if (target != null) return pickInto(target, subject, keysOrTest)
  if (isFunction(keysOrTest)) return select(subject, keysOrTest)
  return isUntagged(subject) ? pickProperties(subject, keysOrTest) : pickKeys(subject, keysOrTest)
}
