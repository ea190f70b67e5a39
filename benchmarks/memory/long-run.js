import * as dotscore from 'dotscore'
import { eachRow } from '../support/each-row.js'
import { count, megabytes, table } from '../support/markdown.js'
import { runJob } from '../support/process.js'

export const name = 'long run'

export const isExtra = true

/** `start()` returns the step, which is called with ever-new numbers. */
export const rows = [
  { name: 'at, new paths', start: () => id => dotscore.at({ users: {} }, `users.u${id}.name`) },
  { name: 'setAt, new paths', start: () => id => dotscore.setAt({}, `users["u${id}"].tags[0]`, id) },
  { name: 'format, new templates', start: () => id => dotscore.format({ id }, `$id of \${users.u${id}}`) },
  { name: 'memo, new text keys', start: () => remembering(id => `user ${id}`) },
  { name: 'memo, new plain objects', start: () => remembering(id => ({ id, tags: [id] })) },
  { name: 'memo, new instances', start: () => remembering(id => new Ticket(id)) },
  {
    name: 'observe, detached objects',
    start() {
      const live = dotscore.observe({}, () => {})
      return id => {
        live.current = { owner: { id } }
        live.current.owner.id++
      }
    },
  },
]

class Ticket {
  constructor(id) {
    this.id = id
  }
}

function remembering(keyOf) {
  const remembered = dotscore.memo(key => [key])
  return id => remembered(keyOf(id))
}

export const measure = eachRow(({ name }, { smoke }) => {
  const checkpoints = smoke ? [1000, 2000] : [50_000, 100_000, 200_000]
  return { checkpoints, heaps: runJob(new URL('long-run-worker.js', import.meta.url), { name, checkpoints }) }
})

export const report = results =>
  table(
    ['heap kept after this many calls', ...results[0].checkpoints.map(count)],
    results.map(({ name, heaps }) => [name, ...heaps.map(megabytes)]),
  )
