// Runs compiled examples against the built package, in a realm of its own: the other suites need no methods installed.
import { createRequire } from 'node:module'
import { inspect, isDeepStrictEqual } from 'node:util'
import { parentPort } from 'node:worker_threads'
import * as functions from 'dotscore'
import * as array from 'dotscore/array'
import * as events from 'dotscore/events'
import { install, uninstall } from 'dotscore/install'
import * as number from 'dotscore/number'

const AsyncFunction = (async () => {}).constructor
const { delete: _remove, try: _attempt, new: _derive, ...nameable } = functions
const library = { ...nameable, install, uninstall, array, number, events, require: createRequire(import.meta.url) }
const show = value => inspect(value, { depth: 6, breakLength: Infinity })

// A missing name is an error, as it is in a real import. `dotscore/methods` is skipped, as the plugin would remove it.
const importEntry = async entry =>
  new Proxy(entry === 'dotscore/methods' ? {} : await import(entry), {
    get(exports, name) {
      if (name in exports || name === 'then' || typeof name === 'symbol') return exports[name]
      throw new SyntaxError(`${entry} does not export ${name}`)
    },
  })

uninstall()
const builtInKeys = Reflect.ownKeys(Object.prototype)

const readPrototype = () => Reflect.ownKeys(Object.prototype).flatMap(key => [key, Object.prototype[key]])
let freshPrototype = []

// Not through `uninstall`, which would leave what an example defined to show a clash.
function reinstall() {
  // Installing takes longer than most examples do, and few of them change the methods.
  if (isDeepStrictEqual(readPrototype(), freshPrototype)) return
  for (const key of Reflect.ownKeys(Object.prototype)) if (!builtInKeys.includes(key)) delete Object.prototype[key]
  install()
  freshPrototype = readPrototype()
}

async function run(body) {
  const failures = []
  const fail = (line, message) => failures.push({ line, message })
  let reached = 1
  const scope = {
    ...library,
    __import: importEntry,
    __fail: fail,
    __reach(line) {
      reached = line
    },
    __equal(line, actual, expected) {
      if (!isDeepStrictEqual(actual, expected)) fail(line, `expected ${show(expected)}, got ${show(actual)}`)
    },
    __throws: (line, action, pattern) =>
      action().then(
        () => fail(line, 'nothing was thrown'),
        error => pattern.test(String(error)) || fail(line, `expected ${pattern}, got ${error}`),
      ),
  }

  reinstall()
  try {
    // The inner block lets an example declare a name that the library has too.
    await new AsyncFunction(...Object.keys(scope), `'use strict'; {\n${body}\n}`)(...Object.values(scope))
  } catch (error) {
    fail(reached, String(error))
  }
  // A turn of the event loop, so that a rejection that nothing handles is laid to this example.
  await new Promise(setImmediate)
  return failures
}

parentPort.on('message', async body => parentPort.postMessage(await run(body)))
