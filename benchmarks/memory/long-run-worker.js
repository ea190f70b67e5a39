import { setImmediate } from 'node:timers/promises'
import { liveHeap } from '../support/cost.js'
import { serve } from '../support/process.js'
import { rows } from './long-run.js'

const CALLS_IN_A_TURN = 1000

await serve(async ({ name, checkpoints }) => {
  const step = rows.find(row => row.name === name).start()
  const before = liveHeap()
  const heaps = []
  // One call past the last checkpoint, so that the step's caches are still in use when they are measured.
  for (let calls = 0; calls <= checkpoints.at(-1); calls++) {
    // A long-running program returns to its event loop, and only then can what a WeakRef holds be freed.
    if (calls % CALLS_IN_A_TURN === 0) await setImmediate()
    if (checkpoints.includes(calls)) heaps.push(Math.max(liveHeap() - before, 0))
    step(calls)
  }
  return heaps
})
