// The old tests import this in place of uvu. It runs them with uvu, and writes each result as a line of JSON.
// uvu's own report is not enough: when it cannot print a failure, it drops the rest of that suite.
import { appendFileSync } from 'node:fs'

const uvu = await import(process.env.REAL_UVU)
const record = result => appendFileSync(process.env.RESULTS_FILE, `${JSON.stringify(result)}\n`)

export function suite(...args) {
  const realTest = uvu.suite(...args)
  // uvu loads one file at a time, and its name is the first item of the last group in the queue.
  const [file] = globalThis.UVU_QUEUE.at(-1)

  function test(title, body) {
    const name = `${file.replaceAll('\\', '/')}: ${title}`
    realTest(title, async context => {
      try {
        await body(context)
        record({ name })
      } catch (error) {
        record({ name, details: String(error?.stack ?? error).slice(0, 800) })
      }
    })
  }
  return Object.assign(test, realTest)
}
