// Turns values into facts that can be compared: a Map from a place, such as `result.a`, to a text.
// It uses nothing from dotscore, runs no getter, and reads a built-in's content without calling its overrides.
import { types } from 'node:util'

const isObject = value => typeof value === 'function' || (typeof value === 'object' && value !== null)

function textOf(value) {
  if (typeof value === 'string') return JSON.stringify(value)
  if (typeof value === 'bigint') return `${value}n`
  return Object.is(value, -0) ? '-0' : String(value)
}

function className(object) {
  const prototype = Object.getPrototypeOf(object)
  if (!prototype) return 'null prototype'
  const Class = Object.getOwnPropertyDescriptor(prototype, 'constructor')?.value
  if (typeof Class !== 'function') return 'derived object'
  return prototype instanceof Object || prototype === Object.prototype ? Class.name : `foreign ${Class.name}`
}

function orThrows(read) {
  try {
    return read()
  } catch (error) {
    return `throws ${error.name}`
  }
}

const isWebClass = object => [URL, URLSearchParams, Headers, FormData].some(Class => object instanceof Class)

/** What a built-in holds outside its keys, or undefined for any other object. */
function contentOf(object) {
  if (types.isMap(object)) return [...Map.prototype.entries.call(object)].flat()
  if (types.isSet(object)) return [...Set.prototype.values.call(object)]
  if (types.isDate(object)) return [Date.prototype.getTime.call(object)]
  if (types.isRegExp(object)) return [`/${object.source}/${object.flags}`]
  if (types.isNumberObject(object)) return [Number.prototype.valueOf.call(object)]
  if (types.isArrayBuffer(object)) return [...new Uint8Array(object)]
  if (types.isDataView(object)) return [...new Uint8Array(object.buffer)]
  if (isWebClass(object)) return [orThrows(() => (object instanceof URL ? object.href : [...object].join(';')))]
}

function keysOf(object) {
  if (typeof object === 'function') return Object.keys(object)
  // Node keeps its own state under symbols in these, and a stack trace names the build that made it.
  if (isWebClass(object) || object instanceof Promise) return Object.getOwnPropertyNames(object)
  return Reflect.ownKeys(object).filter(key => key !== 'stack')
}

const flagsOf = ({ enumerable, writable, configurable }) =>
  `${enumerable ? '' : ' hidden'}${writable === false ? ' read-only' : ''}${configurable ? '' : ' fixed'}`

/**
 * Adds the facts about `value` to `facts`. `places` remembers where each object was first met, so an object that is
 * met again, such as a part of the input in the result, is described as "same as" that place.
 */
export function describe(value, place, facts, places) {
  if (!isObject(value)) return void facts.set(place, textOf(value))
  if (places.has(value)) return void facts.set(place, `same as ${places.get(value)}`)
  places.set(value, place)

  const notes = [
    types.isProxy(value) && 'proxy',
    Array.isArray(value) && 'array',
    types.isNativeError(value) && 'error',
    !Object.isExtensible(value) && 'locked',
  ].filter(Boolean)
  facts.set(place, [typeof value === 'function' ? 'function' : className(value), ...notes].join(', '))

  const content = contentOf(value)
  if (content) facts.set(`${place}<size>`, `${content.length}`)
  for (const [index, item] of content?.entries() ?? []) describe(item, `${place}<${index}>`, facts, places)

  const properties = keysOf(value).map(key => [String(key), Object.getOwnPropertyDescriptor(value, key)])
  facts.set(`${place}<keys>`, properties.map(([key, property]) => key + flagsOf(property)).join(', '))
  for (const [key, property] of properties) {
    if ('value' in property) describe(property.value, `${place}.${key}`, facts, places)
    else facts.set(`${place}.${key}`, 'accessor')
  }
}

/** Adds what `read()` returns on each described object that has it. This runs a class's code, so it comes last. */
export function describeReads(facts, places) {
  for (const [object, place] of places) {
    if (!('read' in object)) continue
    const result = orThrows(() => object.read())
    facts.set(`${place}.read()`, isObject(result) ? 'an object' : textOf(result))
  }
}
