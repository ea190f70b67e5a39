import * as dotscore from 'dotscore'
import onChange from 'on-change'
import { proxy, subscribe } from 'valtio/vanilla'
import { leafPath, parentAt, somePayloads } from '../../support/data.js'

let reports = 0
let lastValue = 0

function listener() {
  reports++
}

const OBSERVERS = {
  dotscore: subject => dotscore.observe(subject, listener),
  'on-change': subject => onChange(subject, listener),
  valtio(subject) {
    const live = proxy(subject)
    // Told of each change at once, as the others are, and not of a batch later.
    subscribe(live, listener, true)
    return live
  },
}

const read = (live, path) => parentAt(live, path)[path[path.length - 1]]

/** Writes a new value, and gives the number of reports that it caused. */
function write(live, path) {
  const before = reports
  parentAt(live, path)[path[path.length - 1]] = --lastValue
  return reports - before
}

const isWritten = (count, live, path) => count === 1 && read(live, path) === lastValue

function row(action, call, peer, details) {
  return {
    name: `observe ${action}, ${peer}`,
    subjects: somePayloads,
    argument: leafPath,
    function: { prepare: OBSERVERS.dotscore, call },
    peers: { [peer]: { prepare: OBSERVERS[peer], call } },
    ...details,
  }
}

export const observing = [
  row('reads', read, 'on-change', { target: 1 }),
  row('writes', write, 'on-change', { target: 1, isRight: isWritten }),
  // valtio wraps all the data at the start, which these rows do not time, and then reads with no trap.
  row('reads', read, 'valtio'),
  row('writes', write, 'valtio', { isRight: isWritten }),
]
