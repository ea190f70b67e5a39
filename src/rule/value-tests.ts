import { equalTo } from '../compare/equal.js'
import { shapeOf, valuesOf } from '../internal/entries.js'
import { invoke, isObject, sameValueZero } from '../internal/value.js'
import { typeTest } from '../value/kinds.js'
import { type Place, placeOf, readPart, refuse } from './place.js'
import { execute, isRegExp } from './regexp.js'

type Test = (value: unknown) => boolean

/** Makes the test of a named rule from its operand, or refuses the operand. */
type Build = (place: Place, caseSensitive: boolean) => Test

export const isList = (value: unknown): boolean => isObject(value) && /Array|Set/.test(shapeOf(value))

/** The items of a list or a Set. Any other value is a list of one. */
const itemsOf = (value: unknown): unknown[] => (isList(value) ? valuesOf(value) : [value])

const fold = <T>(value: T, caseSensitive: boolean): T =>
  caseSensitive || typeof value !== 'string' ? value : (value.toLowerCase() as T)

export const isEqual = (value: unknown, wanted: unknown): boolean =>
  isObject(wanted) ? (equalTo(wanted)(value, 0, 0) as boolean) : sameValueZero(value, wanted)

/** A test for a value that is the wanted one, or is a list that has it. */
export const holding =
  (wanted: unknown, caseSensitive: boolean): Test =>
  value =>
    isEqual(value, wanted) ||
    itemsOf(value).some(item => isEqual(fold(item, caseSensitive), fold(wanted, caseSensitive)))

/** False where the test throws, as converting an object without a usable `valueOf` or `toString` does. */
const safely =
  (test: Test): Test =>
  value => {
    try {
      return test(value)
    } catch {
      return false
    }
  }

/** Whether `<` means something for a value. It would take null, false, blank text and `[]` for 0. */
const isOrdered: Test = value => {
  const primitive = isObject(value) ? invoke(value, 'valueOf') : value
  return typeof primitive === 'string'
    ? primitive.trim() !== ''
    : typeof primitive === 'bigint' || (typeof primitive === 'number' && !Number.isNaN(primitive))
}

const comparison =
  (holds: (value: number, bound: number) => boolean): Build =>
  place => {
    if (!safely(isOrdered)(place.part)) refuse(place, 'a number, text or a date')
    return safely(value => isOrdered(value) && holds(value as number, place.part as number))
  }

const textTest =
  (method: 'startsWith' | 'endsWith' | 'includes'): Build =>
  (place, caseSensitive) => {
    const text = typeof place.part === 'string' ? fold(place.part, caseSensitive) : refuse(place, 'text')
    return value => typeof value === 'string' && fold(value, caseSensitive)[method](text)
  }

const inclusion =
  (method: 'some' | 'every'): Build =>
  (place, caseSensitive) => {
    const tests = itemsOf(place.part).map(wanted => holding(wanted, caseSensitive))
    return value => tests[method](test => test(value))
  }

const kindTest = (place: Place): Test => readPart(place, 'a class or a kind', type => typeTest('', type))

/** The named rules that look at the value alone and hold no other rule. */
export const VALUE_TESTS: Record<string, Build> = {
  type(place) {
    if (!Array.isArray(place.part)) return kindTest(place)
    const tests = Array.from(place.part, (type, index) => kindTest(placeOf(type, index, place)))
    return value => tests.some(test => test(value))
  },
  // biome-ignore lint/suspicious/noDoubleEquals: this rule is loose equality
  eq: place => safely(value => value == place.part),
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
  includesAny: /* @__PURE__ */ inclusion('some'),
  includesAll: /* @__PURE__ */ inclusion('every'),
}
