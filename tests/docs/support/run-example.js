import { once } from 'node:events'
import { Worker } from 'node:worker_threads'
import { compileExample } from './compile-example.js'

let worker

function startWorker() {
  const started = new Worker(new URL('./example-worker.js', import.meta.url), {
    execArgv: [],
    resourceLimits: { maxOldGenerationSizeMb: 512 },
    stdout: true,
    stderr: true,
  })
  started.stdout.resume()
  started.stderr.resume()
  return started
}

/** Ends the worker that `runExample` keeps between examples. */
export async function stopExamples() {
  await worker?.terminate()
  worker = undefined
}

/** Runs an example with the methods freshly installed, and lists what went wrong as `{ line, message }`. */
export async function runExample(source, patience = 60_000) {
  worker ??= startWorker()
  worker.postMessage(compileExample(source))
  try {
    const [failures] = await once(worker, 'message', { signal: AbortSignal.timeout(patience) })
    return failures
  } catch (error) {
    await stopExamples()
    return [{ line: 1, message: error.name === 'AbortError' ? 'the example never finished' : String(error) }]
  }
}
