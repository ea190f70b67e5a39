// A rule is compiled into checks: closures that each test `(value, key, subject)`.
//
// - This file reads the whole rule before any data, so that an invalid rule always throws.
// - `value-tests.ts` has the checks of one value, `checks.ts` those that contain other checks, and `schema.ts` those
//   for the schemas of other libraries.
// - `work.ts` caches results for one call, to keep shared data fast. `recursion.ts` handles cycles for `where`.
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
  cached,
  hasPath,
  isOwn,
  negate,
  onEachEntry,
  type ParsedPath,
} from './checks.js'
import { readOptions } from './options.js'
import { enter, failAt, type Place, placeOf, readPart } from './place.js'
import { isRegExp } from './regexp.js'
import { NO_REPORTER, type Reporter } from './report.js'
import { isForeignSchema, schemaCheck } from './schema.js'
import { containsTest, VALUE_TESTS } from './value-tests.js'
import { newWork } from './work.js'

/** How many of a group of rules have to pass. */
type Need = 'all' | 'any'

interface RuleCompiler extends Context {
  reporter: Reporter
  /** The arrays and objects compiled so far. One that appears many times in a rule is compiled once. */
  groups: { [N in Need]?: Map<unknown, Check> }
}

/**
 * Compiles a rule. `name` is the public function, for error messages. The check caches results in `work`, so a caller
 * that runs it more than once must clear them in between, as `predicateOf` does.
 */
export function compile(
  name: string,
  rule: unknown,
  options: unknown,
  reporter = NO_REPORTER,
  work = newWork(),
): Check {
  const compiler: RuleCompiler = {
    options: readOptions(name, options),
    work,
    trail: reporter.trail,
    reporter,
    groups: { all: undefined, any: undefined },
  }
  const check = compileRule(compiler, placeOf(rule, name))
  return compiler.options.negateMatch ? reporter.wrap('not', rule, negate(check)) : check
}

/** Compiles any rule. An array or an object is a group of rules, and `need` says how many of them must pass. */
function compileRule(
  compiler: RuleCompiler,
  place: Place,
  need: Need = compiler.options.matchAll || Array.isArray(place.part) ? 'all' : 'any',
): Check {
  const { part: rule } = place
  if (!(Array.isArray(rule) || isPlainObject(rule)) || isForeignSchema(rule)) return compileLeaf(compiler, place)
  enter(place)
  const { reporter, groups } = compiler
  const shared = groups[need]?.get(rule)
  if (shared) return reporter.wrapGroup(need, rule, cached(compiler, shared))
  const checks: Check[] = []
  if (Array.isArray(rule)) {
    for (let index = 0; index < rule.length; index++) {
      checks.push(compileRule(compiler, placeOf(rule[index], index, place)))
    }
  } else {
    const isFlat = need === 'all' && reporter === NO_REPORTER && !compiler.options.skipMissingProps
    for (const key of Object.keys(rule)) {
      const operand = rule[key]
      const inner = placeOf(operand, key, place)
      // With no reporter, the checks of `match` go straight into this group. That saves a stack frame for each level.
      if (key === 'match' && isFlat) addPaths(compiler, inner, checks)
      else checks.push(reporter.wrap(key, operand, compileNamed(compiler, inner, need)))
    }
  }
  const check = checks.length === 1 ? checks[0] : combine(compiler, checks, need)
  if (place.parent) {
    groups[need] ??= new Map()
    groups[need].set(rule, check)
  }
  // When one passing rule is enough, the reporter must drop the failures that came before it.
  return need === 'all' ? check : reporter.wrapGroup(need, rule, check)
}

const combine = (compiler: RuleCompiler, checks: Check[], need: Need): Check =>
  need === 'all' ? allOf(compiler, checks) : anyOf(checks)

/** Compiles a kind, a RegExp, a function or a schema that is used directly, with no rule name. */
function compileLeaf({ options, reporter }: RuleCompiler, place: Place): Check {
  const { part: rule } = place
  if (typeof rule === 'string') return reporter.wrap('type', rule, VALUE_TESTS.type(place, options.caseSensitive))
  if (isForeignSchema(rule)) return reporter.wrap('schema', rule, schemaCheck(place, reporter))
  if (isFunction(rule)) return reporter.wrap('custom', rule, customCheck(rule))
  if (!isRegExp(rule)) failAt(place, 'a rule')
  return reporter.wrap('re', rule, VALUE_TESTS.re(place, options.caseSensitive))
}

const customCheck =
  (test: Callback): Check =>
  (value, key, subject) =>
    !!test(value, key, subject)

/** Compiles one entry of an object of rules. The key of the place is the rule's name, and its part is the operand. */
function compileNamed(compiler: RuleCompiler, place: Place, need: Need): Check {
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
      if (typeof operand !== 'boolean') failAt(place, 'true or false')
      return (_, key, subject) => isOwn(subject, key) === operand
  }
  if (!isFunction(operand)) failAt(place, 'a known rule name, or a function')
  return isForeignSchema(operand) ? schemaCheck(place, compiler.reporter) : customCheck(operand)
}

const parsePath = (place: Place): ParsedPath => ({
  written: place.part,
  steps: [...readPart(place, 'a path', path => stepsOf('', undefined, path))],
})

function compileHas(compiler: RuleCompiler, place: Place): Check[] {
  const { options, reporter } = compiler
  const { part: operand } = place
  if (!isPlainObject(operand)) {
    return Array.from(Array.isArray(operand) ? operand : [operand], path =>
      reporter.wrap('has', path, hasPath(compiler, parsePath({ ...place, part: path }))),
    )
  }
  return Object.entries(operand).map(([path, wanted]) => {
    const check = reporter.wrap('has', wanted, containsTest(wanted, options.caseSensitive))
    return atPath(compiler, parsePath(placeOf(path, path, place)), check)
  })
}

/** Adds a check for each path of `match` to `checks`, and returns that array. */
function addPaths(compiler: RuleCompiler, place: Place, checks: Check[]): Check[] {
  const { part: rules } = place
  if (!isPlainObject(rules) || isForeignSchema(rules)) failAt(place, 'an object of rules by path')
  for (const path of Object.keys(rules)) {
    const check = compileRule(compiler, placeOf(rules[path], path, place))
    checks.push(atPath(compiler, parsePath(placeOf(path, path, place)), check))
  }
  return checks
}
