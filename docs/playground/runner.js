const TIME_LIMIT_SECONDS = 5

let workerAddress

/** Builds the worker from the text of loaded functions. On a `file:` page, a worker cannot load scripts. */
function startWorker() {
  const load = globalThis.dotscore?.[Symbol.for('dotscore.load')]
  if (!load) throw new Error('dist/dotscore.min.js is missing or out of date')
  const tools = `${splitStatements}, ${findSyntaxError}, ${showValue}, (${HOST.loadTypeScript})()`
  const program = `'use strict';(${load})();(${serveExample})(${tools})`
  workerAddress ??= URL.createObjectURL(new Blob([program], { type: 'text/javascript' }))
  return new Worker(workerAddress)
}

/**
 * Runs an example in a new worker. `onRow` gets each result, log and error. `onEnd` is called once, with the reason
 * if the run was cut short. Returns a function that cuts it short.
 */
function runExample(source, { onRow, onEnd }) {
  let worker
  let hasEnded = false

  function end(reason) {
    if (hasEnded) return
    hasEnded = true
    clearTimeout(timer)
    worker?.terminate()
    onEnd(reason)
  }

  const timer = setTimeout(
    () => end(`Stopped after ${TIME_LIMIT_SECONDS} seconds. Is there an endless loop, or a wait that never ends?`),
    TIME_LIMIT_SECONDS * 1000,
  )
  try {
    worker = startWorker()
    worker.onerror = event => end(`The code could not run: ${event.message ?? 'the worker did not start'}.`)
    worker.onmessage = ({ data }) => {
      if (data.kind === 'done') end()
      else if (data.kind === 'flood') end('Stopped: too much output. Is there an endless loop?')
      else if (!hasEnded) onRow(data)
    }
    worker.postMessage(source)
  } catch (error) {
    end(`The code could not run: ${error.message}.`)
  }
  return end
}
