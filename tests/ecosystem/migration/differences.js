// The differences that docs/migration.md names in bold, each with the inputs that it can affect. Keep each `applies`
// as narrow as the guide's words: the two calls are free to disagree wherever it is true.
// A difference that affects most inputs has a `blur` instead, which removes only that detail from an outcome.
import _ from 'lodash'
import { callbacks } from './inputs.js'
import { reachable } from './snapshot.js'

const isObject = value => Object(value) === value
const isPlain = value => isObject(value) && Object.getPrototypeOf(value) === Object.prototype
const isMapOrSet = value => value instanceof Map || value instanceof Set
const isIndexed = value => Array.isArray(value) || typeof value === 'string'
const hasNoPrototype = value => isObject(value) && Object.getPrototypeOf(value) === null
const isDerived = value =>
  isObject(value) && !hasNoPrototype(value) && !Object.hasOwn(Object.getPrototypeOf(value), 'constructor')
const isInstance = value => _.isObjectLike(value) && !isPlain(value) && !Array.isArray(value)
const isIndex = key => /^\d+$/.test(String(key))

const subjectOf = inputs => ('object' in inputs ? inputs.object : inputs.items)
const subject = test => inputs => test(subjectOf(inputs))
const argument = test => inputs => ['object', 'items', 'source'].some(name => name in inputs && test(inputs[name]))
const anywhere = test => inputs => Object.values(inputs).some(input => [...reachable(input)].some(test))
const either =
  (...tests) =>
  inputs =>
    tests.some(test => test(inputs))

function pathsOf(inputs) {
  if ('path' in inputs) return [inputs.path]
  if ('key' in inputs) return [[inputs.key]]
  return inputs.paths ?? inputs.names?.map(name => [name]) ?? []
}

const anyPath = test => inputs => pathsOf(inputs).some(test)
const anyStep = test => anyPath(path => _.toPath(path).some(test))
const anyKey = test =>
  either(
    anyStep(test),
    anywhere(value => isObject(value) && Object.keys(value).some(test)),
  )

/** Tests each value that a path passes through, with the key that it takes from that value. */
const onPath = test => inputs =>
  pathsOf(inputs)
    .map(_.toPath)
    .some(steps =>
      steps.some((key, index) => test(index ? _.get(inputs.object, steps.slice(0, index)) : inputs.object, key)),
    )

/** Tests each value of the second input, with the value that `object` holds in the same place. */
const meeting = test => inputs => {
  const meets = (held, value) =>
    isObject(value) && Object.keys(value).some(key => test(held?.[key], value[key]) || meets(held?.[key], value[key]))
  return meets(inputs.object, inputs.source ?? inputs.pattern)
}

const hasSymbol = value => isObject(value) && Object.getOwnPropertySymbols(value).length > 0

const APPLIES = {
  Maps: either(argument(isMapOrSet), onPath(isMapOrSet)),
  arrays: subject(isIndexed),
  objects: subject(value => !isIndexed(value)),
  'array only': subject(value => !isIndexed(value)),
  indexes: subject(isIndexed),
  primitives: argument(value => !isObject(value)),
  'not an object': subject(value => !isPlain(value)),
  'null subject': argument(value => value == null),
  length: subject(value => isPlain(value) && 'length' in value),
  'built-in names': anyKey(key => /constructor|toString|prototype/.test(String(key))),
  'symbols kept': anywhere(hasSymbol),
  'symbols dropped': anywhere(hasSymbol),
  inherited: argument(isDerived),
  'inherited path': onPath((held, key) => held != null && key in (Object.getPrototypeOf(held) ?? {})),
  'unusual path': anyPath(path => path === undefined || path.length === 0 || path === 'a['),
  'array path': anyPath(Array.isArray),
  'dotted keys': anyKey(key => String(key).includes('.')),
  'numeric steps': anyKey(key => String(key).split('.').some(isIndex)),
  'key and path': ({ object, path }) => typeof path === 'string' && path.includes('.') && _.has(object, [path]),
  gaps: onPath((held, key) => Array.isArray(held) && isIndex(key)),
  'function in a path': either(subject(_.isFunction), onPath(_.isFunction)),
  'function subject': subject(_.isFunction),
  'class kept': either(subject(isInstance), onPath(isInstance)),
  'Map values': subject(isMapOrSet),
  'cache key': ({ timeline }) => {
    const firsts = timeline.map(([, first]) => first)
    return _.uniqWith(firsts, _.isEqual).length < _.uniq(firsts).length
  },
  frozen: subject(value => isObject(value) && Object.isFrozen(value)),
  'no prototype': subject(hasNoPrototype),
  Errors: anywhere(_.isError),
  emoji: subject(value => typeof value === 'string' && [...value].length < value.length),
  prototypes: subject(isDerived),
  substring: subject(_.isString),
  null: meeting(held => held === null),
  'nested arrays': meeting((held, value) => Array.isArray(held) && isObject(value)),
  'merging into instances': meeting(
    (held, value) =>
      isObject(held) &&
      isObject(value) &&
      !(isPlain(held) && isPlain(value)) &&
      !(Array.isArray(held) && Array.isArray(value)),
  ),
  'new keys': meeting((held, value) => held === undefined && callbacks.combine(held, value) !== undefined),
  'null result': ({ source }) =>
    Object.values(source ?? {}).some(value => callbacks.combine(undefined, value) === null),
  'functions in a pattern': meeting((_held, value) => _.isFunction(value) || _.isRegExp(value)),
  'other patterns': either(
    inputs => !isPlain(inputs.pattern) || !isObject(inputs.object),
    meeting((held, value) => isInstance(value) || (isPlain(value) && isObject(held) && !isPlain(held))),
  ),
  'nested paths': anyKey(key => String(key).includes('.')),
  'nested instances': anywhere(value => isInstance(value) || _.isFunction(value)),
  'nested Maps': anywhere(isMapOrSet),
  instances: anywhere(value => isInstance(value) && !_.isDate(value) && !_.isRegExp(value)),
}

const withoutIdentity = text => text.replace(/#\d+/g, '')

export const differences = {
  ..._.mapValues(APPLIES, applies => ({ applies })),
  sharing: { blur: outcome => ({ ...outcome, result: withoutIdentity(outcome.result) }) },
  'return value': { blur: outcome => ({ ...outcome, result: outcome.result === 'throws' }) },
}
