import { suite } from 'uvu'
import { inFreshProcess } from '../support/fresh-process.js'

const test = suite('ground rules: hardened processes')

test(
  'no code is compiled from text',
  inFreshProcess(
    async ({ assert }) => {
      await import('dotscore/install')
      assert.throws(() => new Function(''), EvalError)
      const data = { a: [{ b: 1 }] }._clone(-1)._setAt('a[0].c', 2)._merge({ d: 3 })
      assert.equal(data._$('${a[0].c} $d'), '2 3')
      assert.equal(
        data
          ._trap(() => true, 'No')
          ._new()
          ._bind('read', self => self.d, 1)
          .read(),
        3,
      )
      assert.equal('1 + 1'._cast('function')(), '1 + 1')
    },
    ['--disallow-code-generation-from-strings'],
  ),
)

test(
  'names from a frozen Object.prototype are still ordinary keys',
  inFreshProcess(async ({ assert }) => {
    Object.freeze(Object.prototype)
    const { assign, assignDeep, clone, extend, groupBy, map, merge, pick, setAt, withAt } = await import('dotscore')
    const data = { toString: { constructor: 1 } }
    const path = 'toString.constructor'
    const copies = [
      map(data, value => value),
      pick(data, ['toString']),
      clone(data, -1),
      assign({}, data),
      extend({}, data),
      merge({}, data),
      assignDeep({}, data),
      setAt({}, path, 1),
      withAt({}, path, 1),
    ]
    for (const copy of copies) assert.deepEqual(copy, data)
    assert.deepEqual(
      groupBy([1], () => 'valueOf'),
      { valueOf: [1] },
    )
  }),
)

test(
  'an enumerable key on Object.prototype is nobody’s entry',
  inFreshProcess(async ({ assert }) => {
    const { at, clone, eq, extend, groupBy, keysIn, len, map, merge, pick } = await import('dotscore')
    Object.prototype.stray = { n: 1 }
    for (const copy of [map({ a: 1 }, String), clone({ a: 1 }, -1), merge({}, { a: 1 })])
      assert.deepEqual(Object.keys(copy), ['a'])
    assert.deepEqual([keysIn({}), len({}), at({}, 'stray'), extend({}, { stray: 2 }).stray], [[], 0, undefined, 2])
    Object.prototype.list = []
    assert.deepEqual([Object.entries(groupBy([1, 2], () => 'list')), {}.list], [[['list', [1, 2]]], []])
    assert.deepEqual(Object.keys(pick({}, ['list'])), [])
    assert.equal(eq({ stray: {}.stray }, { other: 1 }), false)
  }),
)

test.run()
