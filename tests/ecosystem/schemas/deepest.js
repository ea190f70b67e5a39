// Runs each call at the limit of nesting and past it, and prints how both ended.
import { explain, extract, keyed, match, matchSequence, reshape, validate, where } from 'dotscore'

const LIMIT = 1200

function nest(levels, wrap, innermost) {
  let value = innermost
  for (let level = 0; level < levels; level++) value = wrap(value)
  return value
}

const inObject = a => ({ a })
const inList = item => [item]
const inBoth = a => ({ a, b: 1 })

const PATTERNS = {
  objects: [inObject, inObject],
  lists: [inList, inList],
  keys: [inObject, part => keyed(/a/, part)],
}

const RULES = {
  match: [inObject, a => ({ type: 'object', match: { a, b: 'nil' } })],
  each: [inList, each => ({ type: 'array', each })],
  lists: [value => value, rule => ['!nil', rule]],
  any: [value => value, rule => ({ any: rule, type: '!nil' })],
}

const CASES = {}
for (const [name, [wrapData, wrapPattern]] of Object.entries(PATTERNS)) {
  const pair = levels => [nest(levels, wrapData, 1), nest(levels, wrapPattern, 1)]
  CASES[`match ${name}`] = levels => match(...pair(levels)).match
  CASES[`extract ${name}`] = levels => extract(...pair(levels)) !== undefined
  CASES[`matchSequence ${name}`] = levels => matchSequence(...pair(levels).map(inList)).length === 1
}
for (const [name, [wrapData, wrapRule]] of Object.entries(RULES)) {
  const pair = levels => [nest(levels, wrapData, 1), nest(levels, wrapRule, 'odd')]
  CASES[`validate ${name}`] = levels => validate(...pair(levels))
  CASES[`explain ${name}`] = levels => explain(...pair(levels)).length === 0
}
CASES['match without data'] = levels => !match(null, nest(levels, inList, 1)).match
CASES['extract two parts'] = levels =>
  extract(
    nest(levels, inList, 1),
    nest(levels, part => [part, 2], 1),
  ).length === 1
CASES['reshape maps'] = levels => 'a' in reshape(nest(levels, inObject, 1), nest(levels, inObject, 'b'))
CASES['reshape lists'] = levels => 'a' in reshape({ a: 1 }, nest(levels, inList, 'a'))
CASES['reshape lists under keys'] = levels =>
  'a' in
  reshape(
    nest(levels, inBoth, 1),
    nest(levels / 2, a => ['b', { a }], 'c'),
  )
CASES['a rule that recurs'] = levels => {
  const isTree = where({ type: 'array', each: kid => isTree(kid) })
  return isTree(nest(levels, inList, []))
}

function outcome(act, levels) {
  try {
    return act(levels)
  } catch (error) {
    return /limit of 1200 levels/.test(error.message) ? 'refused' : String(error)
  }
}

const outcomes = Object.entries(CASES).map(([name, act]) => [name, [outcome(act, LIMIT), outcome(act, LIMIT + 2)]])
console.log(JSON.stringify(outcomes))
