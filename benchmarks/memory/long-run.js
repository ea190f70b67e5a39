import * as dotscore from 'dotscore'
import { count, megabytes, paragraphs, table, verdict } from '../support/markdown.js'
import { runJob } from '../support/process.js'

export const name = 'long run'

/** Less than a leak of two bytes a call would add. */
const FLAT_BYTES = 1e6

/** `start()` gives the step, which is called with ever-new numbers. */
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

export function measure({ name }, { quick }) {
  const checkpoints = quick ? [20_000, 30_000, 40_000] : [100_000, 500_000, 1_000_000]
  return { checkpoints, heaps: runJob(new URL('long-run-worker.js', import.meta.url), { name, checkpoints }) }
}

export const report = results =>
  paragraphs(
    '## Heap in a long run',
    `What stays on the heap after each number of calls. Flat is a rise of under ${megabytes(FLAT_BYTES)} from the first to the last.`,
    table(
      ['row', ...results[0].result.checkpoints.map(count), 'flat'],
      results.map(({ row, result: { heaps } }) => [
        row.name,
        ...heaps.map(megabytes),
        verdict(heaps.at(-1) - heaps[0] < FLAT_BYTES),
      ]),
    ),
  )
