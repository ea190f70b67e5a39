import { equalTo } from '../compare/equal.js'
import { shapeOf, valuesOf } from '../internal/entries.js'
import { invoke, isObject, sameValueZero } from '../internal/value.js'
import { order } from '../model/order.js'
import { typeTest } from '../value/kinds.js'
import { failAt, type Place, placeOf, readPart } from './place.js'
import { execute, isRegExp } from './regexp.js'

type ValueTest = (value: unknown) => boolean

/** Makes the test of a named rule from its operand. It throws if the operand is invalid. */
type TestFactory = (place: Place, caseSensitive: boolean) => ValueTest

/** Whether a value is an array, a typed array or a Set. */
export const isArrayOrSet = (value: unknown): boolean => isObject(value) && /Array|Set/.test(shapeOf(value))

/** The items of an array or a Set. Any other value counts as one item. */
const itemsOf = (value: unknown): unknown[] => (isArrayOrSet(value) ? valuesOf(value) : [value])

const foldCase = <T>(value: T, caseSensitive: boolean): T =>
  caseSensitive || typeof value !== 'string' ? value : (value.toLowerCase() as T)

export const isEqual = (value: unknown, wanted: unknown): boolean =>
  isObject(wanted) ? (equalTo(wanted)(value, 0, 0) as boolean) : sameValueZero(value, wanted)

/** Returns a test for a value that equals `wanted`, or is an array or a Set that contains it. */
export const containsTest =
  (wanted: unknown, caseSensitive: boolean): ValueTest =>
  value =>
    isEqual(value, wanted) ||
    itemsOf(value).some(item => isEqual(foldCase(item, caseSensitive), foldCase(wanted, caseSensitive)))

/** Returns a test for a value that equals one of the candidates. Only objects are compared one by one. */
function oneOfTest(candidates: unknown[], caseSensitive: boolean): ValueTest {
  const known = new Set(candidates.map(candidate => foldCase(candidate, caseSensitive)))
  const objects = candidates.filter(isObject)
  return value =>
    known.has(foldCase(value, caseSensitive)) || (isObject(value) && objects.some(object => isEqual(value, object)))
}

/** Whether a value can be compared by size. `<` alone would treat null, false, blank text and `[]` as 0. */
function isOrdered(value: unknown): boolean {
  try {
    const primitive = isObject(value) ? invoke(value, 'valueOf') : value
    return typeof primitive === 'string'
      ? primitive.trim() !== ''
      : typeof primitive === 'bigint' || (typeof primitive === 'number' && !Number.isNaN(primitive))
  } catch {
    // A Temporal value throws in `valueOf`, but `order` can compare it.
    return order(value, value) === 0
  }
}

const comparison =
  (holds: (value: number, bound: number) => boolean): TestFactory =>
  place => {
    const bound = isOrdered(place.part) ? place.part : failAt(place, 'a number, text or a date')
    return value =>
      typeof value === 'number' && typeof bound === 'number'
        ? holds(value, bound)
        : isOrdered(value) && holds(order(value, bound), 0)
  }

const textTest =
  (method: 'startsWith' | 'endsWith' | 'includes'): TestFactory =>
  (place, caseSensitive) => {
    const text = typeof place.part === 'string' ? foldCase(place.part, caseSensitive) : failAt(place, 'text')
    return value => typeof value === 'string' && foldCase(value, caseSensitive)[method](text)
  }

const kindTest = (place: Place): ValueTest => readPart(place, 'a class or a kind', type => typeTest('', type))

/** The named rules that look only at the value, and contain no other rule. */
export const VALUE_TESTS: Record<string, TestFactory> = {
  type(place) {
    if (!Array.isArray(place.part)) return kindTest(place)
    const tests = Array.from(place.part, (type, index) => kindTest(placeOf(type, index, place)))
    return value => tests.some(test => test(value))
  },
  eq: place => value => {
    try {
      // biome-ignore lint/suspicious/noDoubleEquals: this rule is loose equality
      return value == place.part
    } catch {
      // An object without a usable `valueOf` or `toString` cannot be converted.
      return false
    }
  },
  eqs: place => value => value === place.part,
  gt: /* @__PURE__ */ comparison((value, bound) => value > bound),
  gte: /* @__PURE__ */ comparison((value, bound) => value >= bound),
  lt: /* @__PURE__ */ comparison((value, bound) => value < bound),
  lte: /* @__PURE__ */ comparison((value, bound) => value <= bound),
  re(place, caseSensitive) {
    if (typeof place.part !== 'string' && !isRegExp(place.part)) failAt(place, 'a RegExp')
    let regExp = readPart(place, 'a RegExp', source => new RegExp(source as string))
    if (!caseSensitive && !regExp.ignoreCase) regExp = new RegExp(regExp, `${regExp.flags}i`)
    return value => execute(regExp, value) !== null
  },
  startsWith: /* @__PURE__ */ textTest('startsWith'),
  endsWith: /* @__PURE__ */ textTest('endsWith'),
  contains(place, caseSensitive) {
    const inList = containsTest(place.part, caseSensitive)
    const inText = typeof place.part === 'string' ? textTest('includes')(place, caseSensitive) : () => false
    return value => (isArrayOrSet(value) ? inList(value) : inText(value))
  },
  includesAny(place, caseSensitive) {
    const isWanted = oneOfTest(itemsOf(place.part), caseSensitive)
    return value => isWanted(value) || (isArrayOrSet(value) && valuesOf(value).some(isWanted))
  },
  includesAll(place, caseSensitive) {
    const wanted = itemsOf(place.part)
    return value => wanted.every(oneOfTest([value, ...itemsOf(value)], caseSensitive))
  },
}
