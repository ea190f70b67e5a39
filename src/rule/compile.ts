import { entriesOf, keysOf, shapeOf, valuesOf } from '../internal/entries.js'
import { hasKey } from '../internal/lookup.js'
import { isFunction, toKey } from '../internal/value.js'
import { isLiteral } from '../model/nature.js'
import { stepsOf } from '../path/parse.js'
import { ABSENT, childOf, isOrdinary } from './child.js'
import { readOptions } from './options.js'
import { enter, type Place, placeOf, readPart, refuse } from './place.js'
import { isRegExp } from './regexp.js'
import { holding, VALUE_TESTS } from './value-tests.js'
import { isCostly, keep, recall, type Work } from './work.js'

// The checks loop by index and call few helpers: a rule 1,200 levels deep has to fit on the stack.

/** A compiled rule. It gives undefined when `skipMissingProps` left it nothing to judge. */
export type Check = (value: unknown, key?: unknown, subject?: unknown) => boolean | undefined

/** What `explain` adds to the compiler. With it, a failure does not end the checking. */
export interface Reporter {
  /** The steps from the root to the value being checked, a list for each rule that went deeper. */
  trail: (readonly unknown[])[]
  /** Wraps a check so that its failure is listed. A group is a list or an object of rules, and has no name of its own. */
  watch(rule: string, expected: unknown, check: Check, isGroup?: boolean): Check
}

/** Compiles a rule for the function `name`. All of the rule is read now, so a wrong part never waits for data. */
export function compile(
  name: string,
  root: unknown,
  options: unknown,
  reporter?: Reporter,
): (value: unknown, key?: unknown, subject?: unknown) => boolean {
  const { matchAll, negateMatch, skipMissingProps, caseSensitive, data } = readOptions(name, options)
  const watch: Reporter['watch'] = reporter?.watch ?? ((_rule, _expected, check) => check)
  const trail = reporter?.trail
  const work: Work = { steps: 0 }
  const compiledAsAll = new Map<unknown, Check>()
  const compiledAsAny = new Map<unknown, Check>()

  function combine(checks: Check[], needsAll: boolean, arePaths?: boolean): Check {
    if (checks.length === 1 && !arePaths) return checks[0]
    return (value, ownKey, subject) => {
      // A path has no use for the value's key, so that place carries what every path needs to know of the value.
      const key = arePaths ? isOrdinary(value) : ownKey
      let verdict = needsAll || (checks.length ? undefined : false)
      for (let index = 0; index < checks.length; index++) {
        const passed = checks[index](value, key, subject)
        if (passed === !needsAll && (passed || !reporter)) return passed
        if (passed === false) verdict = false
      }
      return verdict
    }
  }

  function remembered(check: Check): Check {
    return (value, key, subject) => {
      const known = work.results && (recall(work.results, check, value, key, subject) as [boolean] | undefined)
      if (known) return known[0]
      const since = work.steps++
      const verdict = check(value, key, subject)
      if (isCostly(work, since)) keep(work, [verdict], check, value, key, subject)
      return verdict
    }
  }

  function compileEach(check: Check): Check {
    // The verdict is kept without the key and the subject, so that it serves every holder of a shared collection.
    return function checkEntries(value) {
      let verdict = work.results && (recall(work.results, checkEntries, value) as boolean | undefined)
      if (verdict !== undefined) return verdict
      verdict = true
      const since = work.steps
      const keys = Array.isArray(value) ? undefined : keysOf(value)
      const items = keys ? valuesOf(value) : (value as unknown[])
      for (let index = 0, { length } = items; index < length && (verdict || reporter); index++) {
        const key = keys ? keys[index] : index
        work.steps++
        trail?.push([key])
        if (check(items[index], key, value) === false) verdict = false
        trail?.pop()
      }
      if (isCostly(work, since)) keep(work, verdict, checkEntries, value)
      return verdict
    }
  }

  /** Runs `check` on what a value, or else the `data` option, has at a path. With no check, the path must exist. */
  function compilePath(place: Place, check?: Check): Check {
    const path = place.part
    const steps = [...readPart(place, 'a path', () => stepsOf(name, undefined, path))]
    const whole = [path]
    const isText = typeof path === 'string'

    const follow = (start: unknown, ordinary?: unknown, _subject?: unknown, fallback = data): boolean | undefined => {
      let keys = whole
      let holder = start
      // A key that is the whole text wins, and most paths are one key.
      let found = isText ? childOf(start, path, ordinary as boolean) : ABSENT
      if (found === ABSENT) {
        keys = steps
        found = start
        for (const key of steps) {
          holder = found === ABSENT ? undefined : found
          found = childOf(holder, key)
        }
      }
      if (found === ABSENT && fallback != null) return follow(fallback, false, undefined, null)
      if (!check) return found !== ABSENT
      if (found === ABSENT && skipMissingProps) return undefined
      trail?.push(keys)
      const verdict = check(found === ABSENT ? undefined : found, keys[keys.length - 1], holder)
      trail?.pop()
      return verdict
    }
    return follow
  }

  /** `has` and `match`: a check for each path that the operand names. */
  function compilePaths(place: Place, needsAll: boolean): Check {
    const { key: rule, part: operand } = place
    const checks: Check[] = []
    if (isLiteral(operand)) {
      for (const path of Object.keys(operand)) {
        const inner = operand[path]
        const check =
          rule === 'has' ? watch(rule, inner, holding(inner, caseSensitive)) : compileRule(placeOf(inner, path, place))
        checks.push(compilePath(placeOf(path, path, place), check))
      }
    } else if (rule === 'has') {
      for (const path of Array.isArray(operand) ? operand : [operand]) {
        checks.push(watch(rule, path, compilePath({ ...place, part: path })))
      }
    } else refuse(place, 'an object of rules by path')
    return combine(checks, needsAll, true)
  }

  function compileNamed(place: Place, needsAll: boolean): Check {
    const { key: rule, part: operand } = place
    if (Object.hasOwn(VALUE_TESTS, rule as string)) return VALUE_TESTS[rule as string](place, caseSensitive)
    switch (rule) {
      case 'all':
      case 'any':
        return compileRule(place, rule === 'all')
      case 'not':
        return negate(compileRule(place))
      case 'has':
      case 'match':
        return compilePaths(place, needsAll)
      case 'each':
        return compileEach(compileRule(place))
      case 'key': {
        const check = compileRule(place)
        return (_, key, subject) => check(key, key, subject)
      }
      case 'own':
        if (typeof operand !== 'boolean') refuse(place, 'true or false')
        return (_, key, subject) => isOwn(subject, key) === operand
    }
    return isFunction(operand)
      ? (value, key, subject) => Boolean(operand(value, key, subject))
      : refuse(place, 'a known rule name, or a function')
  }

  function compileRule(place: Place, needsAll = Array.isArray(place.part) || matchAll): Check {
    const { part: rule } = place
    if (!Array.isArray(rule) && !isLiteral(rule)) {
      const shorthand =
        typeof rule === 'string'
          ? 'type'
          : isFunction(rule)
            ? 'custom'
            : isRegExp(rule)
              ? 're'
              : refuse(place, 'a rule')
      const check = isFunction(rule)
        ? compileNamed({ ...place, key: shorthand }, needsAll)
        : VALUE_TESTS[shorthand](place, caseSensitive)
      return watch(shorthand, rule, check)
    }
    enter(place)
    const compiled = needsAll ? compiledAsAll : compiledAsAny
    const shared = compiled.get(rule)
    if (shared) return watch(needsAll ? 'all' : 'any', rule, remembered(shared), true)
    const checks: Check[] = []
    for (const [key, part] of entriesOf(rule)) {
      const inner = placeOf(part, key, place)
      checks.push(typeof key === 'string' ? watch(key, part, compileNamed(inner, needsAll)) : compileRule(inner))
    }
    const check = combine(checks, needsAll)
    compiled.set(rule, check)
    // Where one pass is enough, the failures that came before it must be taken back.
    return needsAll ? check : watch('any', rule, check, true)
  }

  const positive = compileRule(placeOf(root, name))
  const check = negateMatch ? watch('not', root, negate(positive)) : positive
  return (value, key, subject) => {
    try {
      return check(value, key, subject) !== false
    } finally {
      // The data may change before the next call.
      work.results = undefined
    }
  }
}

const negate =
  (check: Check): Check =>
  (value, key, subject) =>
    check(value, key, subject) === false

const isOwn = (subject: unknown, key: unknown): boolean =>
  /Map|Set/.test(shapeOf(subject)) ? hasKey(subject, key) : Object.hasOwn(subject ?? {}, toKey(key))
