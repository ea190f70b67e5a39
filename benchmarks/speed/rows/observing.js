import * as dotscore from 'dotscore'
import onChange from 'on-change'
import { proxy, subscribe } from 'valtio/vanilla'
import { parentAt, valueAt } from '../../data/objects.js'
import { countVisits, visits } from './visits.js'

function visit() {
  visits.count++
}

let lastValue = 0

function watchedByValtio(subject) {
  const live = proxy(subject)
  // Told of each change at once, as the others are, and not of a batch later.
  subscribe(live, visit, true)
  return live
}

/** A copy of the document under each library. valtio wraps all of it here, untimed, and the others as it is read. */
const observed = ({ subject }) => ({
  dotscore: dotscore.observe(structuredClone(subject), visit),
  onChange: onChange(structuredClone(subject), visit),
  valtio: watchedByValtio(structuredClone(subject)),
})

function write(live, path) {
  parentAt(live, path)[path[path.length - 1]] = --lastValue
}

const observing = { on: 'documents', subject: observed, argument: ({ path }) => path }

export const group = 'observing'

export const rows = [
  {
    name: 'observed read',
    ...observing,
    function: (live, path) => valueAt(live.dotscore, path),
    peers: {
      'on-change': (live, path) => valueAt(live.onChange, path),
      valtio: (live, path) => valueAt(live.valtio, path),
    },
  },
  {
    name: 'observed write',
    ...observing,
    outcome: countVisits,
    function: (live, path) => write(live.dotscore, path),
    peers: {
      'on-change': (live, path) => write(live.onChange, path),
      valtio: (live, path) => write(live.valtio, path),
    },
  },
]
