import { suite } from 'uvu'
import { inFreshProcess } from '../support/fresh-process.js'

const test = suite('ground rules: the stack')

// Code that has not been compiled yet has the largest stack frames.
test(
  'the merges and the key functions reach their nesting limit before the stack ends',
  inFreshProcess(
    ({ assert, require }) => {
      const { assignBy, assignDeep, caseKeys, mapKeys, merge, mergeBy, omit, sortKeys } = require('dotscore')
      const options = { arrays: 'index', resolve() {} }
      const keyCalls = [
        a => omit(a, () => false, -1),
        a => caseKeys(a, 'camel', -1),
        a => sortKeys(a, -1),
        a => mapKeys(a, (_, key) => key, -1),
      ]
      const mergeCalls = [merge, assignDeep, (a, b) => mergeBy(a, options, b), (a, b) => assignBy(a, options, b)]
      const check = (calls, wrap) => {
        const deep = () => ({ top: Array.from({ length: 1300 }).reduce(wrap, 1) })
        for (const call of calls) assert.throws(() => call(deep(), deep()), /limit of 1200/)
      }
      for (const wrap of [next => ({ next }), next => [next]]) check([...keyCalls, ...mergeCalls], wrap)
      for (const wrap of [next => new Map([['a', next]]), next => new Set([next])]) check(keyCalls, wrap)
    },
    ['--no-opt', '--no-sparkplug'],
  ),
)

test.run()
