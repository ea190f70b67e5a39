import { isDeepStrictEqual } from 'node:util'
import { dequal } from 'dequal'
import * as dotscore from 'dotscore'
import * as toolkit from 'es-toolkit'
import { copy } from 'fast-copy'
import fastDeepEqual from 'fast-deep-equal'
import { deepEqual } from 'fast-equals'
import { klona } from 'klona'
import rfdc from 'rfdc'
import { copyOf, leafPath, objectsIn, parentAt, somePayloads } from '../../support/data.js'
import { lodash } from '../separate-lodash.js'

const rfdcClone = rfdc()

function sharesNothing(result, ...inputs) {
  const given = new Set(objectsIn(inputs))
  return !objectsIn(result).some(object => given.has(object))
}

/** An equal copy or, one time in four, a copy with one other leaf. */
function counterpart(subject, index) {
  const other = copyOf(subject)
  const path = leafPath(other, index)
  if (index % 4 === 3) parentAt(other, path)[path.at(-1)] = 'changed'
  return other
}

/** The next payload without its arrays, which the peers would merge by index and dotscore would replace. */
const nextWithoutArrays = (_, index, subjects) =>
  JSON.parse(
    JSON.stringify(subjects[(index + 1) % subjects.length], (_, value) => (Array.isArray(value) ? undefined : value)),
  )

const clone = {
  subjects: somePayloads,
  isRight: (result, subject) => isDeepStrictEqual(result, subject) && sharesNothing(result, subject),
  function: subject => dotscore.clone(subject, -1),
  method: subject => subject._clone(-1),
}

export const deep = [
  {
    name: 'deep eq',
    target: 1.2,
    subjects: somePayloads,
    argument: counterpart,
    isRight: (result, a, b) => result === isDeepStrictEqual(a, b),
    function: (a, b) => dotscore.eq(a, b, -1),
    method: (a, b) => a._eq(b, -1),
    peers: {
      'fast-equals': (a, b) => deepEqual(a, b),
      'fast-deep-equal': (a, b) => fastDeepEqual(a, b),
      dequal: (a, b) => dequal(a, b),
      lodash: (a, b) => lodash.isEqual(a, b),
    },
  },
  {
    name: 'deep clone, peers that keep cycles',
    target: 1.5,
    ...clone,
    peers: {
      'fast-copy': subject => copy(subject),
      'es-toolkit': subject => toolkit.cloneDeep(subject),
      lodash: subject => lodash.cloneDeep(subject),
      structuredClone: subject => structuredClone(subject),
    },
  },
  {
    name: 'deep clone, peers that do not',
    target: 0.65,
    ...clone,
    peers: { klona: subject => klona(subject), rfdc: subject => rfdcClone(subject) },
  },
  {
    // remeda's mergeDeep is left out: its result shares branches with its inputs, which is a smaller job.
    name: 'merge',
    target: 1,
    subjects: somePayloads,
    argument: nextWithoutArrays,
    isRight: sharesNothing,
    function: (a, b) => dotscore.merge(a, b),
    method: (a, b) => a._merge(b),
    peers: {
      lodash: (a, b) => lodash.merge({}, a, b),
      'es-toolkit': (a, b) => toolkit.toMerged(a, b),
    },
  },
]
