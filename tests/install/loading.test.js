import { suite } from 'uvu'
import { inFreshProcess } from '../support/fresh-process.js'

const test = suite('loading the entries')

test(
  'the root entry changes no prototype and no global',
  inFreshProcess(async ({ assert, require }) => {
    const snapshot = () => [Object.prototype, Array.prototype, globalThis].map(holder => Reflect.ownKeys(holder))
    const before = snapshot()
    for (const { map } of [await import('dotscore'), require('dotscore')])
      assert.deepEqual(map({ a: 1 }, String), { a: '1' })
    assert.deepEqual(snapshot(), before)
  }),
)

test(
  'the core entry adds the Core methods and no others',
  inFreshProcess(({ assert, require }) => {
    const before = Reflect.ownKeys(Object.prototype)
    require('dotscore/install/core')
    const core = `keys values entries len has find some every at is map flatMap pick clean keyBy join split clone create
    assign extend delete eq same diff contains $ log try wait memo bind trap new`
    const added = Reflect.ownKeys(Object.prototype).filter(key => !before.includes(key))
    assert.deepEqual(
      added.sort(),
      core
        .split(/\s+/)
        .map(name => `_${name}`)
        .sort(),
    )
  }),
)

test(
  'the full entry adds a method for each root function that has a subject',
  inFreshProcess(async ({ assert }) => {
    const { install } = await import('dotscore/install')
    const withoutMethod = 'where keyed patterns defineCodec defineHandle serialize deserialize serializer reviver'
    const underAnotherName = 'remove attempt derive format'
    const without = `${withoutMethod} ${underAnotherName}`.split(' ')
    const expected = Object.keys(await import('dotscore'))
      .filter(name => !without.includes(name))
      .map(name => `_${name}`)
    assert.deepEqual(
      Object.getOwnPropertyNames(Object.prototype)
        .filter(name => /^_[^_]/.test(name))
        .sort(),
      expected.sort(),
    )
    assert.deepEqual(install().installed.sort(), expected)
  }),
)

test(
  'methods are hidden, and give way to own properties',
  inFreshProcess(async ({ assert }) => {
    const { install } = await import('dotscore/install')
    for (const name of install().installed) {
      const { value, ...attributes } = Object.getOwnPropertyDescriptor(Object.prototype, name)
      assert.deepEqual(attributes, { writable: true, enumerable: false, configurable: true })
      assert.equal(value.name, name)
      const holder = {}
      holder[name] = 'mine'
      assert.deepEqual(Object.entries(holder), [[name, 'mine']])
    }
    for (const key in {}) assert.fail(key)
  }),
)

test(
  'a method gets a primitive receiver as the primitive, in both module formats',
  inFreshProcess(async ({ assert, require }) => {
    for (const { install } of [await import('dotscore/install'), require('dotscore/install')]) {
      install()
      for (const value of ['ab', 0, false, 1n, Symbol('s')]) {
        assert.equal(
          value._try(subject => subject),
          value,
        )
        assert.equal(value._clone(), value)
        assert.deepEqual([value._eq(value), value._is(typeof value), value._is(Object)], [true, true, false])
      }
      assert.deepEqual(
        'ab'._map((_letter, _index, subject) => subject),
        ['ab', 'ab'],
      )
    }
  }),
)

test(
  'import, require and the core entry know the methods of each other',
  inFreshProcess(async ({ assert, require }) => {
    const before = Reflect.ownKeys(Object.prototype)
    const entries = [
      require('dotscore/install/core'),
      await import('dotscore/install'),
      require('dotscore/install'),
      await import('dotscore/install/core'),
    ]
    for (const { install } of entries) assert.deepEqual(install().skipped, [])
    assert.deepEqual({ a: 1 }._map(String), { a: '1' })
    entries[0].uninstall()
    assert.deepEqual(Reflect.ownKeys(Object.prototype), before)
  }),
)

test(
  'a second copy of the package keeps the choices made through the first',
  inFreshProcess(async ({ assert, require }) => {
    const { cpSync, mkdtempSync, rmSync } = require('node:fs')
    const { join } = require('node:path')
    const folder = mkdtempSync(join(require('node:os').tmpdir(), 'dotscore-'))
    try {
      cpSync('dist/cjs', folder, { recursive: true })
      require('dotscore/install').install({ except: ['_map'], iterator: true })
      const copy = require(join(folder, 'install.cjs'))
      assert.deepEqual(['_map' in {}, '_pick' in {}, [...{ a: 1 }]], [false, true, [1]])
      assert.deepEqual(copy.install().skipped, [])
      copy.uninstall()
      assert.equal('_pick' in {}, false)
    } finally {
      rmSync(folder, { recursive: true })
    }
  }),
)

test(
  'the full entry adds the rest to a core that goes without a method',
  inFreshProcess(async ({ assert }) => {
    const core = await import('dotscore/install/core')
    core.install({ except: ['_map'], iterator: true })
    await import('dotscore/install')
    assert.deepEqual(['_map' in {}, '_omit' in {}, Symbol.iterator in {}], [false, true, true])
  }),
)

test(
  'a trap made through require is understood through import',
  inFreshProcess(async ({ assert, require }) => {
    const { derive, eq, clone } = await import('dotscore')
    const { trap } = require('dotscore')
    let runs = 0
    const model = trap({ n: 0 }, n => ++runs && n >= 0, 'Negative')
    const heir = derive(model, { n: 1 })
    assert.deepEqual([runs, heir.n, model.n], [1, 1, 0])
    assert.throws(() => derive(model, { n: -1 }), /Negative/)
    const day = trap(new Date(5), () => {})
    assert.equal(eq(day, new Date(5)), true)
    assert.deepEqual(clone(day), new Date(5))
  }),
)

test.run()
