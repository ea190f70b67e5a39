import assert from 'node:assert/strict'
import { api } from '../support/api.js'

/** Asserts the verdict of all three rule functions, for the values that pass and those that fail. */
export function judge(rule, passing, failing, options) {
  const predicate = api.where(rule, options)
  for (const [values, verdict] of [
    [passing, true],
    [failing, false],
  ]) {
    values.forEach((value, index) => {
      const label = `${verdict ? 'passing' : 'failing'} value ${index} of ${api.format(rule)}`
      assert.equal(predicate(value), verdict, `where: ${label}`)
      assert.equal(api.validate(value, rule, options), verdict, `validate: ${label}`)
      assert.equal(api.explain(value, rule, options).length === 0, verdict, `explain: ${label}`)
    })
  }
}

/** `innermost`, wrapped that many times. */
export function nest(levels, wrap, innermost) {
  let value = innermost
  for (let level = 0; level < levels; level++) value = wrap(value)
  return value
}

/** Values on which conversions and lookups tend to throw. */
export const awkwardValues = () => [
  undefined,
  null,
  NaN,
  1n,
  Symbol('s'),
  '',
  () => {},
  [],
  [, 1],
  Object.create(null),
  { toString: 1, valueOf: 1, length: -1, constructor: null, hasOwnProperty: 1 },
  Object.create(Date.prototype),
  Object.create(Map.prototype),
  new Date(NaN),
  new Map([[{}, 1]]),
  new Set([null]),
  new Uint8Array(1),
]
