// The old tests import this in place of uvu. It runs them with uvu, and writes each result as a line of JSON.
// uvu's own report is not enough: when it cannot print a failure, it drops the rest of that suite.
import { appendFileSync } from 'node:fs'
import { setImmediate } from 'node:timers/promises'

const uvu = await import(process.env.REAL_UVU)
const record = result => appendFileSync(process.env.RESULTS_FILE, `${JSON.stringify(result)}\n`)

// These would end the process, and hide every later result. They fail the running test instead.
let failRunningTest
process.on('unhandledRejection', reason => failRunningTest(`Unhandled rejection: ${reason?.stack ?? reason}`))
process.on('beforeExit', () => failRunningTest?.('The test waits for a promise that never settles.'))

// Taken now, because some tests replace the timers.
const nextTurn = setImmediate

async function runBody(body, context) {
  await body(context)
  // Node reports an unhandled rejection at the end of a turn of the event loop.
  await nextTurn()
}

export function suite(...args) {
  const realTest = uvu.suite(...args)
  // uvu loads one file at a time, and its name is the first item of the last group in the queue.
  const [file] = globalThis.UVU_QUEUE.at(-1)

  function test(title, body) {
    const name = `${file.replaceAll('\\', '/')}: ${title}`
    realTest(title, async context => {
      try {
        await new Promise((resolve, reject) => {
          failRunningTest = reject
          runBody(body, context).then(resolve, reject)
        })
        record({ name })
      } catch (error) {
        record({ name, details: String(error?.stack ?? error).slice(0, 800) })
      } finally {
        failRunningTest = undefined
      }
    })
  }
  return Object.assign(test, realTest)
}
