import { equalTo } from '../compare/equal.js'
import { shapeOf, valuesOf } from '../internal/entries.js'
import { invoke, isObject, sameValueZero } from '../internal/value.js'
import { order } from '../model/order.js'
import { typeTest } from '../value/kinds.js'
import { type Place, placeOf, readPart, refuse } from './place.js'
import { execute, isRegExp } from './regexp.js'

type Test = (value: unknown) => boolean

/** Makes the test of a named rule from its operand. It throws if the operand is invalid. */
type Build = (place: Place, caseSensitive: boolean) => Test

/** Whether a value is an array, a typed array or a Set. */
export const isList = (value: unknown): boolean => isObject(value) && /Array|Set/.test(shapeOf(value))

/** The items of an array or a Set. Any other value counts as one item. */
const itemsOf = (value: unknown): unknown[] => (isList(value) ? valuesOf(value) : [value])

const fold = <T>(value: T, caseSensitive: boolean): T =>
  caseSensitive || typeof value !== 'string' ? value : (value.toLowerCase() as T)

export const isEqual = (value: unknown, wanted: unknown): boolean =>
  isObject(wanted) ? (equalTo(wanted)(value, 0, 0) as boolean) : sameValueZero(value, wanted)

/** Returns a test for a value that equals `wanted`, or is an array or a Set that contains it. */
export const holding =
  (wanted: unknown, caseSensitive: boolean): Test =>
  value =>
    isEqual(value, wanted) ||
    itemsOf(value).some(item => isEqual(fold(item, caseSensitive), fold(wanted, caseSensitive)))

/** Returns a test for a value that equals one of the candidates. Only objects are compared one by one. */
function among(candidates: unknown[], caseSensitive: boolean): Test {
  const known = new Set(candidates.map(candidate => fold(candidate, caseSensitive)))
  const objects = candidates.filter(isObject)
  return value =>
    known.has(fold(value, caseSensitive)) || (isObject(value) && objects.some(object => isEqual(value, object)))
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
  (holds: (value: number, bound: number) => boolean): Build =>
  place => {
    const bound = isOrdered(place.part) ? place.part : refuse(place, 'a number, text or a date')
    return value =>
      typeof value === 'number' && typeof bound === 'number'
        ? holds(value, bound)
        : isOrdered(value) && holds(order(value, bound), 0)
  }

const textTest =
  (method: 'startsWith' | 'endsWith' | 'includes'): Build =>
  (place, caseSensitive) => {
    const text = typeof place.part === 'string' ? fold(place.part, caseSensitive) : refuse(place, 'text')
    return value => typeof value === 'string' && fold(value, caseSensitive)[method](text)
  }

const kindTest = (place: Place): Test => readPart(place, 'a class or a kind', type => typeTest('', type))

/** The named rules that look only at the value, and contain no other rule. */
export const VALUE_TESTS: Record<string, Build> = {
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
    if (typeof place.part !== 'string' && !isRegExp(place.part)) refuse(place, 'a RegExp')
    let regExp = readPart(place, 'a RegExp', source => new RegExp(source as string))
    if (!caseSensitive && !regExp.ignoreCase) regExp = new RegExp(regExp, `${regExp.flags}i`)
    return value => execute(regExp, value) !== null
  },
  startsWith: /* @__PURE__ */ textTest('startsWith'),
  endsWith: /* @__PURE__ */ textTest('endsWith'),
  contains(place, caseSensitive) {
    const inList = holding(place.part, caseSensitive)
    const inText = typeof place.part === 'string' ? textTest('includes')(place, caseSensitive) : () => false
    return value => (isList(value) ? inList(value) : inText(value))
  },
  includesAny(place, caseSensitive) {
    const isWanted = among(itemsOf(place.part), caseSensitive)
    return value => isWanted(value) || (isList(value) && valuesOf(value).some(isWanted))
  },
  includesAll(place, caseSensitive) {
    const wanted = itemsOf(place.part)
    return value => wanted.every(among([value, ...itemsOf(value)], caseSensitive))
  },
}
