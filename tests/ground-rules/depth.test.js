import assert from 'node:assert/strict'
import { suite } from 'uvu'
import { api } from '../support/api.js'
import { clique, descend, diamonds, nested, ring } from '../support/shapes.js'

const { clone, contains, eq, freeze, mapKeys, walk } = api
const test = suite('ground rules: depth, cycles and sharing')

const LEVELS = [0, 1, 2, 3, 4]
const chain = () => nested(5)
const deepest = isReached => LEVELS.findLast(isReached)

/** For each function, the deepest level of a chain that it reaches with a depth. */
const REACH = {
  clone(depth) {
    const subject = chain()
    const copy = clone(subject, depth)
    return deepest(level => descend(copy, level) !== descend(subject, level))
  },
  eq: depth => deepest(level => eq(nested(level + 1), nested(level + 1), depth)),
  contains: depth => deepest(level => contains(nested(level, { id: 7 }), { id: 7 }, depth)),
  freeze: depth => deepest(level => Object.isFrozen(descend(freeze(chain(), depth), level))),
  mapKeys: depth => JSON.stringify(mapKeys(chain(), () => 'new', depth)).match(/new/g).length - 1,
  caseKeys: depth => JSON.stringify(api.caseKeys(chain(), 'constant', { depth })).match(/NEXT/g).length - 1,
  sortKeys(depth) {
    const subject = chain()
    const copy = api.sortKeys(subject, { depth })
    return deepest(level => descend(copy, level) !== descend(subject, level))
  },
  omit(depth) {
    const subject = nested(5, {}, next => ({ next, pin: 1 }))
    const copy = api.omit(subject, ['pin'], depth)
    return deepest(level => !descend(copy, level).pin)
  },
  walk(depth) {
    let visits = 0
    walk(chain(), () => visits++, { depth: depth ?? 0 })
    return visits - 1
  },
}

for (const [name, reach] of Object.entries(REACH)) {
  test(`${name} reads a depth by the common rule`, () => {
    assert.deepEqual([undefined, 0, false, true, 1, 2, 9, -1, Infinity].map(reach), [0, 0, 0, 1, 1, 2, 4, 4, 4])
    for (const depth of [-2, 1.5, Number.NaN, '1', {}])
      assert.throws(() => reach(depth), new RegExp(`^TypeError: ${name}: .*depth`))
  })
}

/** Each deep function, on two values of one shape. */
const DEEP = {
  clone: a => clone(a, -1),
  eq: (a, b) => assert.ok(eq(a, b, -1)),
  find: (a, b) => assert.equal(api.find([a], b), 0),
  same: (a, b) => assert.equal(api.same([a], [b]).length, 1),
  diff: (a, b) => assert.equal(api.diff([a], [b]).length, 0),
  contains: a => assert.equal(contains(a, { absent: 1 }, -1), false),
  freeze: a => freeze(a, -1),
  format: a => assert.ok(api.format(a).length < 1e7),
  memo(a, b) {
    const fresh = api.memo(() => ({}))
    assert.equal(fresh(a), fresh(b))
  },
  mapKeys: a => mapKeys(a, (_, key) => key, -1),
  caseKeys: a => api.caseKeys(a, 'pascal', -1),
  sortKeys: a => api.sortKeys(a, -1),
  omit: a => api.omit(a, () => false, -1),
  assignBy: (a, b) => assert.ok(eq(api.assignBy(a, { arrays: 'index' }, b), b, -1)),
  walk: a => walk(a, () => {}),
  merge: (a, b) => assert.ok(eq(api.merge(a, b), a, -1)),
  assignDeep: (a, b) => assert.ok(eq(api.assignDeep(a, b), b, -1)),
  extendDeep: (a, b) => assert.ok(eq(api.extendDeep(a, b), b, -1)),
}
const LIMITED = [
  'format',
  'memo',
  'mapKeys',
  'walk',
  'merge',
  'assignDeep',
  'extendDeep',
  'caseKeys',
  'sortKeys',
  'omit',
  'assignBy',
]

const SHAPES = {
  'a cycle': () => ring(3),
  'a long cycle': () => ring(900),
  'objects that all refer to each other': () => clique(40),
  'heavily shared objects': () => diamonds(200),
  'heavily shared lists': () => ({ top: nested(200, 1, next => [next, next]) }),
  '1,000 levels of objects': () => nested(1000),
  '1,000 levels of lists': () => ({ top: nested(1000, 1, next => [next]) }),
}

for (const [name, run] of Object.entries(DEEP)) {
  for (const [shape, make] of Object.entries(SHAPES))
    test(`${name} copes with ${shape}`, () => void run(make(), make()))

  if (!LIMITED.includes(name)) test(`${name} works at any nesting`, () => void run(nested(20_000), nested(20_000)))
  else {
    test(`${name} names its limit of nesting, and leaves its inputs as they were`, () => {
      const [a, b] = [{ next: nested(5000) }, { added: 1, next: nested(5000, 2) }]
      assert.throws(() => run(a, b), new RegExp(`^RangeError: ${name}: .*1,?200`))
      assert.ok(eq([a, b], [{ next: nested(5000) }, { added: 1, next: nested(5000, 2) }], -1))
    })
  }
}

const WRAPPERS = {
  lists: next => [next],
  Maps: next => new Map([['k', next]]),
  'keys of Maps': next => new Map([[next, 1]]),
  Sets: next => new Set([next]),
  causes: cause => new Error('failed', { cause }),
}

for (const [kind, wrap] of Object.entries(WRAPPERS)) {
  test(`clone and eq reach the bottom of deeply nested ${kind}`, () => {
    const leaf = { n: 1 }
    const original = nested(10_000, leaf, wrap)
    const copy = clone(original, -1)
    assert.equal(eq(original, copy, -1), true)
    leaf.n = 2
    assert.equal(eq(original, copy, -1), false)
  })
}

test('eq finds a difference under heavy sharing, also inside Sets', () => {
  const inSets = leaf =>
    nested(
      60,
      leaf,
      next =>
        new Set([
          [next, 1],
          [next, 2],
        ]),
    )
  for (const make of [leaf => diamonds(200, leaf), inSets]) {
    assert.deepEqual([eq(make(1), make(1), -1), eq(make(1), make(2), -1)], [true, false])
  }
})

test('a finite depth is no slower on shared data, and a huge one means all', () => {
  for (const depth of [150, Number.MAX_SAFE_INTEGER]) {
    for (const make of [() => diamonds(100), () => clique(10)]) {
      const subject = make()
      assert.equal(
        eq(
          subject,
          mapKeys(subject, (_, key) => key, depth),
          depth,
        ),
        true,
      )
      assert.equal(eq(subject, clone(subject, depth), -1), true)
      walk(subject, () => {}, { depth })
    }
  }
})

test('paths of any length can be written', () => {
  const path = Array(20_000).fill('next')
  assert.equal(descend(api.withAt(api.setAt({}, path, 1), path, 2), path.length), 2)
})

test.run()
