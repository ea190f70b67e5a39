import { checkObject } from '../internal/check.js'
import type { Empty, ResultType, Simplify } from '../internal/types.js'

export type Described<D> = Simplify<{
  [K in keyof D]: D[K] extends { value: infer V } ? V : D[K] extends { get(): infer V } ? V : unknown
}>

export type Created<T> = ResultType<T, T extends null ? Empty : T, T & object>

/**
 * Returns a new object with the subject as its prototype, like `Object.create`. To inherit traps too, use `derive`.
 *
 * @param {object | null} subject - The prototype.
 * @param {object} [descriptors] - Property descriptors for the new object.
 * @returns {object} The derived object.
 * @example
 * create({ a: 1 }).a // => 1
 * create({ a: 1 }, { b: { value: 2 } }).b // => 2
 */
export function create<T extends object | null>(subject: T): Created<T>
export function create<T extends object | null, D extends PropertyDescriptorMap>(
  subject: T,
  descriptors: D,
): Created<T> & Described<D>
export function create(subject: object | null, descriptors?: PropertyDescriptorMap): unknown {
  if (subject !== null) checkObject('create', subject)
  if (descriptors == null) return Object.create(subject)
  for (const part of [descriptors, ...Object.values(descriptors)]) checkObject('create', part)
  return Object.create(subject, descriptors)
}
