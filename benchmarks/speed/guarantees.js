// Whether a peer keeps dotscore's guarantees is found by running the very call that is timed on three probes.

import { isDeepStrictEqual } from 'node:util'
import { underSymbols } from '../data/objects.js'
import { outcomeOf } from './cases.js'

const FAILED = Symbol('failed')
const TAG = Symbol('tag')

/** The keys that are written into the rows that the probes run. */
export const PROBE_LITERALS = { id: 'id', group: 'id', rank: 'rank', keys: ['id', '__proto__'], steps: ['inner', 'id'] }

/** A sample whose subject and edited copy differ only in what `addTo(record, version)` adds to each. */
function sampleWith(kind, addTo) {
  const make = version => {
    const record = addTo({ id: 'a', inner: { id: 'b' }, rank: 1 }, version)
    return kind === 'lists' ? Object.assign([record], underSymbols(record)) : record
  }
  const path = { lists: [0, 'id'], records: ['inner'] }[kind] ?? ['inner', 'id']
  return { subject: make(1), edited: make(2), path, index: 0 }
}

// As a key of each value that a test may pass or refuse, first and second in order, and as a value that becomes a key.
const PROTO_ADDITIONS = [
  record => ({ ['__proto__']: 'text', ...record }),
  (record, version) => ({ id: record.id, ['__proto__']: { version }, ...record }),
  record => ({ ...record, id: '__proto__' }),
]

/** A peer that fails a probe skips symbol keys (S), fails on a cycle (C), or mistakes the key `__proto__` (P). */
const PROBES = {
  S: (ours, theirs) => {
    const addSymbol = (record, version) => ({ ...record, [TAG]: version })
    const counts = !isDeepStrictEqual(
      ours(record => record),
      ours(addSymbol),
    )
    return counts && !isDeepStrictEqual(ours(addSymbol), theirs(addSymbol))
  },
  C: (ours, theirs) => {
    const addCycle = record => Object.assign(record, { self: record })
    return ours(addCycle) !== FAILED && theirs(addCycle) === FAILED
  },
  P: (ours, theirs) =>
    PROTO_ADDITIONS.some(addTo => ours(addTo) !== FAILED && !isDeepStrictEqual(ours(addTo), theirs(addTo))),
}

/** The guarantees that dotscore's call keeps and a peer's does not, as the letters of their probes. */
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
