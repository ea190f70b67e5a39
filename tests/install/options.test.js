import { suite } from 'uvu'
import { inFreshProcess } from '../support/fresh-process.js'

const test = suite('install and uninstall')

test(
  'each call makes the methods match its options',
  inFreshProcess(async ({ assert }) => {
    const { install } = await import('dotscore/install')
    const present = () => ['_map', '_pick', '_$'].filter(name => name in {})
    assert.deepEqual(install({ only: ['_map'] }), { installed: ['_map'], skipped: [] })
    assert.deepEqual(present(), ['_map'])
    install({ except: ['_map'] })
    assert.deepEqual(present(), ['_pick', '_$'])
    assert.deepEqual(install({ only: ['_map', '_$'], except: ['_map'] }).installed, ['_$'])
    assert.deepEqual(install({ only: [] }).installed, [])
    assert.deepEqual(present(), [])
    install()
    assert.deepEqual(present(), ['_map', '_pick', '_$'])
  }),
)

test(
  'the core entry leaves the other methods alone',
  inFreshProcess(async ({ assert }) => {
    await import('dotscore/install')
    const { install } = await import('dotscore/install/core')
    install({ only: ['_pick'] })
    assert.deepEqual(['_map' in {}, '_omit' in {}], [false, true])
    assert.throws(() => install({ only: ['_omit'] }), /^TypeError: install: .*_omit/)
  }),
)

test(
  'wrong options are refused before anything changes',
  inFreshProcess(async ({ assert }) => {
    const { install } = await import('dotscore/install')
    const before = Object.getOwnPropertyDescriptors(Object.prototype)
    assert.throws(() => install({ only: ['_map', '_nope'] }), /^TypeError: install: .*_nope/)
    for (const options of [
      '_map',
      ['_map'],
      { only: '_map' },
      { except: ['map'] },
      { except: [null] },
      { only: ['toString'] },
    ]) {
      assert.throws(() => install(options), /^TypeError: install: expected/)
    }
    assert.deepEqual(Object.getOwnPropertyDescriptors(Object.prototype), before)
  }),
)

test(
  'a name that something else defined is skipped, and never read or removed',
  inFreshProcess(async ({ assert }) => {
    const theirs = () => 'theirs'
    Object.defineProperty(Object.prototype, '_map', { value: theirs, configurable: true })
    Object.defineProperty(Object.prototype, '_len', { get: assert.fail, configurable: true })
    const { install, uninstall } = await import('dotscore/install')
    Object.prototype._pick = theirs
    const { installed, skipped } = install()
    assert.deepEqual(skipped.sort(), ['_len', '_map', '_pick'])
    assert.deepEqual(
      installed.filter(name => skipped.includes(name)),
      [],
    )
    assert.deepEqual(install({ only: ['_keys'] }).skipped, [])
    uninstall()
    assert.deepEqual([{}._map, {}._pick, '_len' in {}, '_keys' in {}], [theirs, theirs, true, false])
  }),
)

test(
  'the iterator is there only on request, and gives the values',
  inFreshProcess(async ({ assert }) => {
    const { install } = await import('dotscore/install')
    const { len, map } = await import('dotscore')
    assert.equal(Symbol.iterator in {}, false)
    assert.deepEqual(install({ only: ['_map'], iterator: true }).installed, ['_map'])
    assert.deepEqual([...{ a: 1, length: 5 }], [1, 5])
    assert.deepEqual([...new Map([[1, 2]])], [[1, 2]])
    assert.deepEqual(map({ a: 1 }, String), { a: '1' })
    assert.equal(len({ a: 1, [Symbol.toStringTag]: 'Map' }), 1)
    install()
    assert.equal(Symbol.iterator in {}, false)
  }),
)

test(
  'the iterator of another library is left alone',
  inFreshProcess(async ({ assert }) => {
    Object.prototype[Symbol.iterator] = () => ['theirs'].values()
    const { install, uninstall } = await import('dotscore/install')
    assert.equal(install({ iterator: true }).skipped.length, 1)
    uninstall()
    assert.deepEqual([...{}], ['theirs'])
  }),
)

test(
  'uninstall restores Object.prototype, and may be repeated and undone',
  inFreshProcess(async ({ assert }) => {
    const before = Object.getOwnPropertyDescriptors(Object.prototype)
    const { install, uninstall } = await import('dotscore/install')
    install({ iterator: true })
    uninstall()
    uninstall()
    assert.deepEqual(Object.getOwnPropertyDescriptors(Object.prototype), before)
    install()
    assert.equal({ a: 1 }._len(), 1)
  }),
)

test(
  'a frozen Object.prototype gives an error that points to the functions',
  inFreshProcess(async ({ assert, require }) => {
    Object.freeze(Object.prototype)
    await assert.rejects(import('dotscore/install'), /^TypeError: install: .*frozen.*functions/)
    assert.throws(() => require('dotscore/install/core'), /frozen.*functions/)
  }),
)

test(
  'freezing after the install keeps the methods, and says why they cannot change',
  inFreshProcess(async ({ assert, require }) => {
    const { install, uninstall } = await import('dotscore/install')
    Object.freeze(Object.prototype)
    require('dotscore/install')
    assert.throws(() => install({ except: ['_map'] }), /^TypeError: install: .*frozen/)
    assert.throws(uninstall, /^TypeError: uninstall: .*frozen/)
    assert.deepEqual(
      { _map: 1, _len: 2 }._pick(n => n > 1),
      { _len: 2 },
    )
  }),
)

test.run()
