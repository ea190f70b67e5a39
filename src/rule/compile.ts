// A rule is compiled into checks: closures that each test `(value, key, subject)`.
//
// - This file reads the whole rule before any data, so that an invalid rule always throws.
// - `value-tests.ts` has the checks of one value, `checks.ts` those that contain other checks, and `schema.ts` those
//   for the schemas of other libraries.
// - `work.ts` and `recursion.ts` keep shared and cyclic data fast. Their caches last for one call.
// - `report.ts` collects the failures for `explain`, and `issues.ts` turns them into Standard Schema messages.
// - `place.ts` tracks the position in a rule, for error messages.
// - `types.ts`, `guide.ts`, `infer.ts`, `narrowing.ts` and `results.ts` hold only types.
import { type Callback, isFunction } from '../internal/value.js'
import { isPlainObject } from '../model/category.js'
import { stepsOf } from '../path/parse.js'
import {
  allOf,
  anyOf,
  atPath,
  type Check,
  type Context,
  hasPath,
  isOwn,
  negate,
  onEachEntry,
  type ParsedPath,
  remembered,
} from './checks.js'
import { readOptions } from './options.js'
import { enter, type Place, placeOf, readPart, refuse } from './place.js'
import { predicateOf, type Test } from './recursion.js'
import { isRegExp } from './regexp.js'
import { type Reporter, SILENT } from './report.js'
import { isForeignSchema, schemaCheck } from './schema.js'
import { holding, VALUE_TESTS } from './value-tests.js'

/** How many of a group of rules have to pass. */
type Need = 'all' | 'any'

interface Compiler extends Context {
  reporter: Reporter
  /** The arrays and objects compiled so far. One that appears many times in a rule is compiled once. */
  groups: { [N in Need]?: Map<unknown, Check> }
}

/** Compiles a rule. `name` is the public function, for error messages. */
export function compile(name: string, rule: unknown, options: unknown, reporter = SILENT): Test {
  const compiler: Compiler = {
    options: readOptions(name, options),
    work: { steps: 0, results: undefined },
    trail: reporter.trail,
    reporter,
    groups: { all: undefined, any: undefined },
  }
  const check = compileRule(compiler, placeOf(rule, name))
  return predicateOf(compiler.work, compiler.options.negateMatch ? reporter.watch('not', rule, negate(check)) : check)
}

function compileRule(
  compiler: Compiler,
  place: Place,
  need: Need = compiler.options.matchAll || Array.isArray(place.part) ? 'all' : 'any',
): Check {
  const { part: rule } = place
  if (!(Array.isArray(rule) || isPlainObject(rule)) || isForeignSchema(rule)) return compileLeaf(compiler, place)
  enter(place)
  const { reporter, groups } = compiler
  const shared = groups[need]?.get(rule)
  if (shared) return reporter.watchGroup(need, rule, remembered(compiler, shared))
  const checks: Check[] = []
  if (Array.isArray(rule)) {
    for (let index = 0; index < rule.length; index++) {
      checks.push(compileRule(compiler, placeOf(rule[index], index, place)))
    }
  } else {
    const isFlat = need === 'all' && reporter === SILENT && !compiler.options.skipMissingProps
    for (const key of Object.keys(rule)) {
      const operand = rule[key]
      const inner = placeOf(operand, key, place)
      // With no reporter, the checks of `match` go straight into this group. That saves a stack frame for each level.
      if (key === 'match' && isFlat) addPaths(compiler, inner, checks)
      else checks.push(reporter.watch(key, operand, compileNamed(compiler, inner, need)))
    }
  }
  const check = checks.length === 1 ? checks[0] : combine(compiler, checks, need)
  if (place.parent) {
    groups[need] ??= new Map()
    groups[need].set(rule, check)
  }
  // When one passing rule is enough, the reporter must drop the failures that came before it.
  return need === 'all' ? check : reporter.watchGroup(need, rule, check)
}

const combine = (compiler: Compiler, checks: Check[], need: Need): Check =>
  need === 'all' ? allOf(compiler, checks) : anyOf(checks)

/** Compiles a kind, a RegExp, a function or a schema that is used directly, with no rule name. */
function compileLeaf({ options, reporter }: Compiler, place: Place): Check {
  const { part: rule } = place
  if (typeof rule === 'string') return reporter.watch('type', rule, VALUE_TESTS.type(place, options.caseSensitive))
  if (isForeignSchema(rule)) return reporter.watch('schema', rule, schemaCheck(place, reporter))
  if (isFunction(rule)) return reporter.watch('custom', rule, customCheck(rule))
  if (!isRegExp(rule)) refuse(place, 'a rule')
  return reporter.watch('re', rule, VALUE_TESTS.re(place, options.caseSensitive))
}

const customCheck =
  (test: Callback): Check =>
  (value, key, subject) =>
    !!test(value, key, subject)

function compileNamed(compiler: Compiler, place: Place, need: Need): Check {
  const { part: operand } = place
  const rule = place.key as string
  if (Object.hasOwn(VALUE_TESTS, rule)) return VALUE_TESTS[rule](place, compiler.options.caseSensitive)
  switch (rule) {
    case 'all':
    case 'any':
      return compileRule(compiler, place, rule)
    case 'not':
      return negate(compileRule(compiler, place))
    case 'has':
      return combine(compiler, compileHas(compiler, place), need)
    case 'match':
      return combine(compiler, addPaths(compiler, place, []), need)
    case 'each':
      return onEachEntry(compiler, compileRule(compiler, place))
    case 'key': {
      const check = compileRule(compiler, place)
      return (_, key, subject) => check(key, key, subject)
    }
    case 'own':
      if (typeof operand !== 'boolean') refuse(place, 'true or false')
      return (_, key, subject) => isOwn(subject, key) === operand
  }
  if (!isFunction(operand)) refuse(place, 'a known rule name, or a function')
  return isForeignSchema(operand) ? schemaCheck(place, compiler.reporter) : customCheck(operand)
}

const parsePath = (place: Place): ParsedPath => ({
  written: place.part,
  steps: [...readPart(place, 'a path', path => stepsOf('', undefined, path))],
})

function compileHas(compiler: Compiler, place: Place): Check[] {
  const { options, reporter } = compiler
  const { part: operand } = place
  if (!isPlainObject(operand)) {
    return Array.from(Array.isArray(operand) ? operand : [operand], path =>
      reporter.watch('has', path, hasPath(compiler, parsePath({ ...place, part: path }))),
    )
  }
  return Object.entries(operand).map(([path, wanted]) => {
    const check = reporter.watch('has', wanted, holding(wanted, options.caseSensitive))
    return atPath(compiler, parsePath(placeOf(path, path, place)), check)
  })
}

/** Adds a check for each path of `match` to `checks`, and returns that array. */
function addPaths(compiler: Compiler, place: Place, checks: Check[]): Check[] {
  const { part: rules } = place
  if (!isPlainObject(rules) || isForeignSchema(rules)) refuse(place, 'an object of rules by path')
  for (const path of Object.keys(rules)) {
    const check = compileRule(compiler, placeOf(rules[path], path, place))
    checks.push(atPath(compiler, parsePath(placeOf(path, path, place)), check))
  }
  return checks
}
