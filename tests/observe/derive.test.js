import assert from 'node:assert/strict'
import { inspect } from 'node:util'
import { suite } from 'uvu'
import { api } from '../support/api.js'

const { bind, derive, keys, trap } = api
const test = suite('derive')

const account = () => trap({ owner: 'nobody', balance: 0 }, n => n >= 0, 'Overdrawn', 'balance')

test('makes an object that inherits from the subject and owns the props', () => {
  const model = { a: 1, b: 1 }
  const heir = derive(model, { b: 2 })
  assert.equal(Object.getPrototypeOf(heir), model)
  assert.deepEqual([heir.a, heir.b, keys(heir), keys(derive(model))], [1, 2, ['b'], []])
})

test('props and later assignments pass through the traps', () => {
  assert.throws(() => derive(account(), { balance: -1 }), /Overdrawn/)
  assert.throws(() => {
    derive(derive(account())).balance = -1
  }, /Overdrawn/)
})

test('an assignment runs each trap once, in order, for every generation', () => {
  const order = []
  const model = trap(
    trap({ a: 0 }, () => order.push('first')),
    () => order.push('last'),
  )
  for (const heir of [derive(model), derive(derive(model))]) {
    for (const key of ['a', 'a', 'fresh']) {
      heir[key] = 1
      assert.deepEqual(order.splice(0), ['last', 'first'])
    }
  }
})

test('never changes the subject or a sibling, even through a trap that writes', () => {
  const model = trap(
    { total: 0 },
    (n, _, target) => {
      target.total += n
    },
    undefined,
    'amount',
  )
  const [one, other] = [derive(model, { amount: 2 }), derive(model)]
  one.amount = 3
  assert.deepEqual([one.total, other.total, { ...model }], [5, 0, { total: 0 }])
})

test('a trap added to the heir does not reach the subject', () => {
  const model = account()
  const heir = trap(derive(model), () => false, 'Closed', 'owner')
  model.owner = 'Ada'
  assert.throws(() => {
    heir.owner = 'Bo'
  }, /Closed/)
  assert.equal(heir.owner, 'Ada')
})

test('methods and accessors get the heir as their receiver', () => {
  const model = trap(
    {
      n: 1,
      get twice() {
        return this.n * 2
      },
      set twice(value) {
        this.n = value / 2
      },
    },
    n => n > 0,
    'No',
    'n',
  )
  const heir = derive(
    bind(model, 'read', self => self.n),
    { twice: 8 },
  )
  assert.deepEqual([heir.read(), heir.twice, model.read()], [4, 8, 1])
  assert.throws(() => {
    heir.twice = -2
  }, /No/)
})

test('a __proto__ key in the props is data', () => {
  const model = account()
  const heir = derive(model, JSON.parse('{"__proto__":{"admin":true}}'))
  assert.equal(Object.getPrototypeOf(heir), model)
  assert.deepEqual([heir.admin, keys(heir)], [undefined, ['__proto__']])
})

test('takes props over a frozen model', () => {
  assert.deepEqual({ ...derive(Object.freeze({ a: 1, b: 1 }), { a: 2 }) }, { a: 2 })
})

test('an inherited list is shared, and one in the props is not', () => {
  const model = { tags: [] }
  derive(model).tags.push('shared')
  derive(model, { tags: [] }).tags.push('own')
  assert.deepEqual(model.tags, ['shared'])
})

test('prints as itself, and not as its model', () => {
  for (const model of [account(), api.observe({ owner: 'nobody' }, () => {})]) {
    assert.equal(inspect(derive(model, { owner: 'Ada' })), "{ owner: 'Ada' }")
  }
})

test.run()
