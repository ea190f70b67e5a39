// The behaviour tests call the plain functions. This shows that each method, installed or rewritten, hands its
// receiver and its arguments to that function. `npm run test:styles` runs all the behaviour tests in both styles.
import assert from 'node:assert/strict'
import { inspect } from 'node:util'
import * as root from 'dotscore'
import { transform } from 'dotscore/plugin'
import { suite } from 'uvu'
import { SAMPLE_CALLS } from './sample-calls.js'

const functions = { ...root }
const { install, uninstall } = await import('dotscore/install')
const names = install().installed
const installed = Object.fromEntries(names.map(name => [name, Object.prototype[name]]))
uninstall()

const test = suite('each method forwards to its function')

/** All that a call returns or throws, and the state of its subject afterwards, as text. */
async function outcomeOf(call, [subject, ...args]) {
  let result
  try {
    result = await call(subject, ...args)
  } catch (error) {
    result = String(error)
  }
  const [isFrozen, isShared] = [Object.isFrozen(subject.inner ?? {}), result?.inner === subject.inner]
  return inspect({ result, subject, isFrozen, isShared }, { depth: 6, showHidden: true })
}

test('there is a sample call for every method', () =>
  assert.deepEqual(Object.keys(SAMPLE_CALLS).sort(), names.toSorted()))

for (const name of names) {
  test(`${name}, installed`, async () => {
    const [fn, sample] = [functions[name.slice(1)], SAMPLE_CALLS[name]]
    const expected = await outcomeOf(fn, sample())
    assert.equal(await outcomeOf((subject, ...args) => installed[name].call(subject, ...args), sample()), expected)
    if (sample().length === 1 || name === '_log') return
    assert.notEqual(await outcomeOf(fn, sample().slice(0, -1)), expected, 'the sample cannot notice a lost argument')
  })

  test(`${name}, rewritten`, () => {
    const { code } = transform(`return subject.${name}(1, 2, ...[3, 4])`, 'call.cjs')
    const spies = Object.keys(functions).map(key => [key, (...args) => [functions[key], ...args]])
    const subject = {}
    const [fn, receiver, ...args] = new Function('require', 'subject', code)(() => Object.fromEntries(spies), subject)
    assert.equal(fn, functions[name.slice(1)])
    assert.equal(receiver, subject)
    assert.deepEqual(args, [1, 2, 3, 4])
  })
}

test.run()
