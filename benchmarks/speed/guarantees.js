// Whether a peer keeps dotscore's guarantees is found by running the very call that is timed on three probes.

import { isDeepStrictEqual } from 'node:util'
import { ID_FIELDS } from '../data/awkward.js'
import { underSymbols } from '../data/objects.js'
import { outcomeOf } from './cases.js'

const FAILED = Symbol('failed')
const TAG = Symbol('tag')

/** A sample whose subject and edited copy differ only in what `addTo(record, version)` adds to each. */
function sampleWith(kind, addTo) {
  const make = version => {
    const record = addTo({ id: 'a', inner: { id: 'b' }, rank: 1 }, version)
    return kind === 'lists' ? Object.assign([record], underSymbols(record)) : record
  }
  const path = { lists: [0, 'id'], records: ['inner'] }[kind] ?? ['inner', 'id']
  return { subject: make(1), edited: make(2), path, fields: ID_FIELDS, index: 0 }
}

// As a key of each value that a test may pass or refuse, first and second in order, and as a value that becomes a key.
const PROTO_ADDITIONS = [
  record => ({ ['__proto__']: 'text', ...record }),
  (record, version) => ({ id: record.id, ['__proto__']: { version }, ...record }),
  record => ({ ...record, id: '__proto__' }),
]

const PROBES = {
  'skips symbols': (ours, theirs) => {
    const addSymbol = (record, version) => ({ ...record, [TAG]: version })
    const counts = !isDeepStrictEqual(
      ours(record => record),
      ours(addSymbol),
    )
    return counts && !isDeepStrictEqual(ours(addSymbol), theirs(addSymbol))
  },
  'no cycles': (ours, theirs) => {
    const addCycle = record => Object.assign(record, { self: record })
    return ours(addCycle) !== FAILED && theirs(addCycle) === FAILED
  },
  'fails on `__proto__`': (ours, theirs) =>
    PROTO_ADDITIONS.some(addTo => ours(addTo) !== FAILED && !isDeepStrictEqual(ours(addTo), theirs(addTo))),
}

/** The guarantees that dotscore's call keeps and a peer's does not, each in a few words. */
export function lapsesOf(row, peer) {
  const runner = call => addTo => {
    try {
      return outcomeOf(row, call, sampleWith(row.on, addTo))
    } catch {
      return FAILED
    }
  }
  return Object.keys(PROBES).filter(lapse => PROBES[lapse](runner(row.function), runner(peer)))
}
