// Generates the inputs of the guide's rows. A seed always gives the same inputs, as new objects, so each side of a row
// gets its own. A case is ordinary data with one awkward trait, so that a known difference cannot hide an unknown one.
import { flatten } from 'flat'

class Point {
  x = 1
}

const SYMBOL = Symbol('s')
const KEYS = ['a', 'b', 'c']
// Without a stack, which is slow to make.
const newError = () => {
  const limit = Error.stackTraceLimit
  Error.stackTraceLimit = 0
  const error = new Error('failed')
  Error.stackTraceLimit = limit
  return error
}
const newMethod = () =>
  function (...args) {
    return ['called', typeof this, ...args]
  }

/** What each trait adds to a case: a `subject`, a `leaf` or a `key` anywhere in the data, or a `path`. */
const TRAITS = {
  'ordinary data': {},
  'a null subject': { subject: ({ oneOf }) => oneOf([null, undefined]) },
  'an array subject': { subject: ({ array }) => array(2), key: ['0'] },
  'a string subject': { subject: ({ oneOf }) => oneOf(['', 'x', 'xyz', 'x😀']), key: ['0', 'length'] },
  'a primitive subject': { subject: ({ oneOf }) => oneOf([0, 7, true, false]) },
  'an instance subject': { subject: ({ record }) => Object.assign(new Point(), record(2)) },
  'a derived subject': { subject: ({ record }) => Object.assign(Object.create(record(1)), record(2)) },
  'a Map or Set subject': { subject: ({ oneOf, record }) => oneOf([new Map(Object.entries(record(1))), new Set([1])]) },
  'a frozen subject': { subject: ({ record }) => Object.freeze(record(2)) },
  'a subject without a prototype': { subject: ({ record }) => Object.assign(Object.create(null), record(2)) },
  'a Date subject': { subject: () => new Date(0) },
  'a function subject': { subject: ({ record }) => Object.assign(class {}, record(1)) },
  'nested arrays': { leaf: ({ array }, depth) => array(depth - 1) },
  'nested nulls': { leaf: () => null },
  'nested undefined': { leaf: () => undefined },
  'nested instances': { leaf: ({ record }, depth) => Object.assign(new Point(), record(depth - 1)) },
  'nested Dates': { leaf: ({ oneOf }) => new Date(oneOf([0, 1])) },
  'nested Maps and Sets': { leaf: ({ oneOf }) => oneOf([new Map([['a', 1]]), new Set([1]), new Set([2])]) },
  'nested Errors': { leaf: ({ record }) => Object.assign(newError(), record(0)) },
  'one nested Error': { subject: ({ record }) => ({ a: Object.assign(newError(), record(0)) }) },
  'nested RegExps': { leaf: () => /x/ },
  'nested functions': { leaf: newMethod },
  'nested NaN': { leaf: () => Number.NaN },
  'symbol keys': { key: [SYMBOL], subject: ({ record }) => ({ c: { [SYMBOL]: 1 }, ...record(2) }) },
  'length keys': { key: ['length'], subject: ({ oneOf, record }) => ({ length: oneOf([0, 2]), ...record(2) }) },
  'dotted keys': { key: ['a.b'], subject: ({ record }) => ({ a: { b: 1 }, ...record(2) }) },
  'keys of several words': { key: ['user_id', 'HTTPServer', '_raw-text'] },
  'numeric keys': { key: ['0', '1'] },
  'keys of Object.prototype': { key: ['constructor', 'toString'] },
  'the prototype of a class': { subject: () => class {}, path: () => 'prototype' },
  'empty paths': { path: ({ oneOf }) => oneOf([[], undefined]) },
  'malformed paths': { path: () => 'a[' },
}

export const traits = Object.keys(TRAITS)

/** Returns a function that chooses one of several values, in a sequence that depends only on the seed. */
function chooser(seed) {
  let state = Math.imul(seed + 1, 2654435761)
  return choices => {
    state = (Math.imul(state ^ (state >>> 15), 1664525) + 1013904223) >>> 0
    return choices[Math.floor((state / 2 ** 32) * choices.length)]
  }
}

function makers(trait, seed) {
  const oneOf = chooser(seed)
  const several = make => Array.from({ length: oneOf([0, 1, 2, 2, 3]) }, make)
  const key = () => oneOf([...KEYS, ...(trait.key ?? [])])
  const record = depth => Object.fromEntries(depth < 0 ? [] : several(() => [key(), value(depth - 1)]))
  const array = depth => (depth < 0 ? [] : several(() => value(depth - 1)))
  const primitive = () => oneOf([0, 1, 2, '', 'x', 'xy', true, false])
  const value = depth => oneOf([primitive, record, trait.leaf ? () => trait.leaf(tools, depth) : primitive])(depth)
  const subject = () => (trait.subject ? trait.subject(tools) : record(2))
  const tools = { oneOf, several, key, record, array, value, subject }
  return tools
}

/** A path that mostly follows the data, as an array or as text. */
function pathInto(data, { oneOf, key }) {
  const steps = []
  let held = data
  do {
    const present = Object(held) === held ? Object.keys(held) : []
    const step = oneOf([...present, ...present, key()])
    steps.push(Array.isArray(held) && /^\d/.test(String(step)) ? Number(step) : step)
    held = held?.[step]
  } while (steps.length < 3 && oneOf([true, false]))
  if (steps.some(step => typeof step === 'symbol') || oneOf([true, false, false])) return steps
  return steps.map((step, index) => (typeof step === 'number' ? `[${step}]` : index ? `.${step}` : step)).join('')
}

/** Removes some entries from the data, at every level. */
function thinOut(data, tools) {
  const isKept = () => tools.oneOf([true, true, true, false])
  if (Array.isArray(data)) return data.filter(isKept).map(item => thinOut(item, tools))
  for (const key of typeof data === 'object' ? Object.keys(data ?? {}) : []) {
    if (isKept()) Reflect.set(data, key, thinOut(data[key], tools))
    else Reflect.deleteProperty(data, key)
  }
  return data
}

/** How to make each name that a row may use. `sameSubject` returns a new object that equals `object`. */
const INPUTS = {
  object: ({ sameSubject }) => sameSubject(),
  source: ({ oneOf, subject, record }) => oneOf([subject, record])(2),
  // Often equal to `object`, or nearly, so that a comparison can go both ways.
  other: tools => tools.oneOf([tools.subject, tools.sameSubject, () => thinOut(tools.sameSubject(), tools)])(),
  pattern: tools => thinOut(INPUTS.other(tools), tools),
  items: ({ trait, subject, several, record }) => (trait.subject ? subject() : several(() => record(1))),
  pairs: ({ several, key, value }) => several(() => [key(), value(1)]),
  flattened: ({ subject }) => flatten({ ...subject() }),
  names: ({ several, key }) => several(key),
  key: ({ key }) => key(),
  path: tools => (tools.trait.path ? tools.trait.path(tools) : pathInto(tools.sameSubject(), tools)),
  paths: tools => tools.several(() => INPUTS.path(tools)),
  value: ({ value }) => value(1),
  ms: ({ oneOf }) => oneOf([10, 25]),
  options: ({ oneOf }) => ({ leading: oneOf([true, false]), trailing: oneOf([true, true, false]) }),
  // Not named in a row: the calls that are made to a wrapper, such as a debounced function.
  timeline: ({ oneOf, value }) => Array.from({ length: 6 }, () => [oneOf([0, 3, 7, 12, 60]), value(0), value(-1)]),
}

/** The callbacks that a row may use. */
export const callbacks = {
  fn: (value, key) => `${typeof value}-${String(key)}`,
  test: value => typeof value !== 'string' && value !== 0,
  toKey: value => typeof value,
  score: value => (typeof value === 'number' ? value : Object.keys(value ?? {}).length),
  combine: (held, value) => (value === 2 ? `${typeof held}+2` : value === 'xy' ? null : undefined),
}

export const inputNames = Object.keys(INPUTS)

/** Makes the inputs with those names, for one case. */
export function inputsFor(names, traitName, run) {
  const trait = TRAITS[traitName]
  // From the name, so that a new trait does not change the cases of the others.
  const seed = [...traitName].reduce((hash, letter) => Math.imul(hash, 31) + letter.charCodeAt(0), run) * 2
  const tools = { ...makers(trait, seed), trait, sameSubject: () => makers(trait, seed + 1).subject() }
  return Object.fromEntries(names.map(name => [name, INPUTS[name](tools)]))
}

/** lodash follows the paths `toString.a` and `constructor.a` into the built-in functions, and writes there. */
export function cleanBuiltIns() {
  for (const builtIn of [Object, Function, Object.prototype.toString, Function.prototype.toString]) {
    for (const key of Object.keys(builtIn)) delete builtIn[key]
  }
}
