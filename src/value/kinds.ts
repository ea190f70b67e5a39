// The test for each kind. A kind is a name that `is` and rules accept, such as `'integer'`.
import { fail } from '../internal/check.js'
import { classIdOf, isBasePrototype, prototypesOf, tagNameOf } from '../internal/class.js'
import { shapeOf, sizeOf } from '../internal/entries.js'
import { dataOf } from '../internal/layer.js'
import { type AnyObject, isFunction, isObject, isPrimitive } from '../internal/value.js'
import { builtinNameOf } from '../model/category.js'
import type { KindTypes } from './kind-types.js'

type KindTest = (value: unknown) => boolean

const isNumber = (value: unknown): value is number => typeof value === 'number' && !Number.isNaN(value)
const isFloat: KindTest = value => Number.isFinite(value) && !Number.isInteger(value)
/** Checks only the prototype. So a React element is a `plainObject` here, though deep functions do not enter it. */
const hasBasePrototype: KindTest = value => isObject(value) && isBasePrototype(Object.getPrototypeOf(value))
const isBuiltin = (value: unknown, name: string): boolean => isObject(value) && builtinNameOf(dataOf(value)) === name

/** Every lower-case kind, except those that `typeof` alone can test. */
const KINDS: Record<
  Exclude<keyof KindTypes, 'string' | 'boolean' | 'bigint' | 'symbol' | 'function' | 'undefined'>,
  KindTest
> = {
  object: isObject,
  number: isNumber,
  null: value => value === null,
  nil: value => value == null,
  nan: value => Number.isNaN(value),
  array: value => Array.isArray(value),
  arrayLike: value =>
    shapeOf(value) === 'Array' ||
    (isObject(value) && Number.isSafeInteger(value.length) && (value.length as number) >= 0),
  map: value => isBuiltin(value, 'Map'),
  set: value => isBuiltin(value, 'Set'),
  date: value => isBuiltin(value, 'Date'),
  regExp: value => isBuiltin(value, 'RegExp'),
  error: value => isBuiltin(value, 'Error') || value instanceof Error,
  objectLike: isObject,
  plainObject: hasBasePrototype,
  empty: value =>
    value == null || value === 0 || ((hasBasePrototype(value) || shapeOf(value) !== 'Object') && !sizeOf(value)),
  numeric: value =>
    typeof value === 'bigint' || Number.isFinite(typeof value === 'string' && value.trim() ? Number(value) : value),
  integer: value => Number.isInteger(value),
  float: isFloat,
  real: isFloat,
  even: value => isNumber(value) && value % 2 === 0,
  odd: value => isNumber(value) && Math.abs(value % 2) === 1,
  positive: value => isNumber(value) && value > 0,
  negative: value => isNumber(value) && value < 0,
  zero: value => value === 0,
  infinity: value => isNumber(value) && !Number.isFinite(value),
  truthy: Boolean,
  falsy: value => !value,
  true: Boolean,
  false: value => !value,
}

/** The prototype chain of a value, or with `exact` only its nearest prototype. */
const classesOf = (value: unknown, exact: unknown): AnyObject[] =>
  value == null ? [] : [...prototypesOf(value), Object.prototype as AnyObject].slice(0, exact ? 1 : undefined)

/** Returns the test for a class or a kind, or throws. `name` is the public function, for the error message. */
export function typeTest(name: string, type: unknown, exact?: unknown): KindTest {
  if (isFunction(type) && !isPrimitive(type.prototype)) {
    const id = classIdOf(type.prototype)
    return value =>
      (id !== 'Object' || isObject(value)) &&
      ((!exact && value instanceof type) || classesOf(value, exact).some(prototype => classIdOf(prototype) === id))
  }
  if (typeof type === 'string') {
    if (type[0] === '!') {
      const test = typeTest(name, type.slice(1), exact)
      return value => !test(value)
    }
    if (Object.hasOwn(KINDS, type)) return KINDS[type as keyof typeof KINDS]
    if (/^(string|boolean|bigint|symbol|function|undefined)$/.test(type)) return value => typeof value === type
    if (/^[A-Z]/.test(type)) {
      // Every class descends from Object, so that name is only for values with no more specific tag.
      return value =>
        ((!exact || value == null) && tagNameOf(dataOf(value)) === type) ||
        (((exact || type !== 'Object') &&
          classesOf(value, exact).some(prototype => prototype.constructor?.name === type)) as boolean)
    }
  }
  return fail(name, `a class or a kind, not ${isPrimitive(type) ? String(type) : tagNameOf(type)}`)
}
