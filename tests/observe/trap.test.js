import assert from 'node:assert/strict'
import { suite } from 'uvu'
import { api } from '../support/api.js'

const { assign, bind, keys, map, remove, trap } = api
const test = suite('trap')

const isNumber = value => typeof value === 'number'

test('calls the function before the assignment, with the value, the key and the target', () => {
  const data = { a: 1 }
  const calls = []
  const trapped = trap(data, (value, key, target) => calls.push([value, key, target === data, data.a]))
  trapped.a = 2
  assert.deepEqual(calls, [[2, 'a', true, 1]])
  assert.equal(data.a, 2)
})

test('without an error text, it only observes', () => {
  const trapped = trap({}, () => false)
  trapped.a = 1
  assert.equal(trapped.a, 1)
})

test('a refusal is a TypeError with the key and the value, and changes nothing', () => {
  const trapped = trap({ a: 1 }, isNumber, 'Not a number')
  assert.throws(
    () => {
      trapped.a = 'x'
    },
    { name: 'TypeError', message: 'Not a number ["a","x"]', key: 'a', value: 'x' },
  )
  assert.equal(trapped.a, 1)
})

test('can refuse a value that JSON cannot write', () => {
  const loop = {}
  loop.loop = loop
  for (const value of [loop, 1n, Symbol('s'), undefined]) {
    assert.throws(
      () => {
        trap({}, isNumber, 'No').a = value
      },
      error => /^No \["a",/.test(error.message) && error.value === value,
    )
  }
})

test('watches only the listed keys, as numbers, text or symbols', () => {
  const symbol = Symbol('s')
  const trapped = trap({}, () => false, 'Read only', 'a', 1, symbol)
  trapped.b = 1
  for (const key of ['a', '1', symbol])
    assert.throws(() => {
      trapped[key] = 1
    }, /Read only/)
  assert.deepEqual(Reflect.ownKeys(trapped), ['b'])
})

test('traps stack, the last added first, and each runs once', () => {
  const order = []
  const trapped = trap(
    trap({}, () => order.push('first')),
    () => order.push('last'),
  )
  trapped.a = 1
  assert.deepEqual(order, ['last', 'first'])
})

test('what a trap writes to its target passes through the earlier traps only', () => {
  const checked = trap({}, isNumber, 'No', 'copy')
  const trapped = trap(
    trap(checked, (value, _, target) => {
      target.copy = value
    }),
    () => false,
    'Read only',
    'copy',
  )
  trapped.a = 1
  assert.throws(() => {
    trapped.a = 'x'
  }, /No \["copy","x"\]/)
  assert.deepEqual({ ...trapped }, { copy: 1, a: 1 })
})

test('defining an enumerable property counts as an assignment', () => {
  const trapped = trap(Object.defineProperty({ a: 1 }, 'hidden', { value: 'x', configurable: true }), isNumber, 'No')
  assert.throws(() => Object.defineProperty(trapped, 'b', { value: 'x', enumerable: true }), /No/)
  assert.throws(() => Object.defineProperty(trapped, 'b', { get: () => 'x', enumerable: true }), /No/)
  assert.throws(() => Object.defineProperty(trapped, 'a', { value: 'x' }), /No/)
  assert.throws(() => Object.defineProperty(trapped, 'hidden', { enumerable: true }), /No/)
  assert.deepEqual({ ...trapped }, { a: 1 })
})

test('a hidden method, a deletion and freezing are no assignments', () => {
  const trapped = trap({ a: 1, b: 2 }, () => false, 'Read only')
  assert.equal(bind(trapped, 'run', () => 1).run(), 1)
  delete trapped.a
  assert.deepEqual({ ...Object.freeze(trapped) }, { b: 2 })
})

test('the functions that write go through it', () => {
  const trapped = trap({}, isNumber, 'No')
  assert.throws(() => assign(trapped, { a: 'x' }), /No/)
  assert.throws(() => assign(trapped, JSON.parse('{"__proto__":"x"}')), /No/)
  assert.throws(() => map({ a: 1 }, String, trapped), /No/)
  assert.deepEqual(keys(trapped), [])
})

test('an array gives indexes as numbers, and its methods work', () => {
  const seen = []
  const list = trap([3], (value, key) => seen.push(key) && value > 0, 'Not positive')
  list.push(1)
  assert.deepEqual(seen, [1])
  assert.throws(() => list.push(-1), /Not positive \[2,-1\]/)
  assert.deepEqual([list.sort().pop(), remove(list, 0).length], [3, 0])
})

test('the methods of a Map, a Set, a Date and a typed array still work', () => {
  const [index, members, day, bytes] = [new Map(), new Set(), new Date(0), new Uint8Array(2)].map(value =>
    trap(
      trap(value, () => {}),
      () => {},
    ),
  )
  assert.equal(index.set('a', 1), index)
  assert.deepEqual([index.get('a'), index.size, [...members.add(2)]], [1, 1, [2]])
  assert.deepEqual([day.setTime(5), +day, JSON.stringify(day)], [5, 5, '"1970-01-01T00:00:00.005Z"'])
  assert.deepEqual([...bytes.fill(7)], [7, 7])
  assert.deepEqual(
    map(index, n => n + 1),
    new Map([['a', 2]]),
  )
})

test('private fields still work, and what other methods assign is checked', () => {
  class Counter {
    #count = 0
    get count() {
      return this.#count
    }
    set count(value) {
      this.#count = value
    }
    add() {
      return ++this.#count
    }
    rename(name) {
      this.name = name
    }
    set title(name) {
      this.name = name
    }
  }
  const counter = trap(new Counter(), isNumber, 'No', 'count', 'name')
  counter.count = 5
  assert.deepEqual([counter.add(), counter.count, counter instanceof Counter], [6, 6, true])
  assert.throws(() => {
    counter.count = 'x'
  }, /No/)
  assert.throws(() => counter.rename('x'), /No/)
  assert.throws(() => {
    counter.title = 'x'
  }, /No \["name"/)
})

test('a refused unshift or splice moves nothing, and an accepted one is checked once', () => {
  const data = [1, 2]
  const seen = []
  const list = trap(
    trap(data, n => n > 0, 'No'),
    (n, index) => seen.push([index, n]),
  )
  assert.throws(() => list.unshift(-1), /No \[0,-1]/)
  assert.throws(() => list.splice(0, 1, 5, -1), /No \[1,-1]/)
  assert.deepEqual(data, [1, 2])
  seen.length = 0
  assert.deepEqual(list.splice(1, 1, 3, 4), [2])
  assert.deepEqual(
    [data, seen.flat()],
    [
      [1, 3, 4],
      [1, 3, 2, 4],
    ],
  )
  assert.throws(() => trap(data, length => length < 4, 'Full', 'length').unshift(1), /Full/)
  assert.deepEqual(data, [1, 3, 4])
})

test('a call that makes several assignments stops at the first that is refused', () => {
  const [record, list] = [trap({}, isNumber, 'No'), trap([], isNumber, 'No')]
  assert.throws(() => assign(record, { a: 1, b: 'x', c: 3 }), /No/)
  assert.throws(() => list.push(1, 'x', 3), /No/)
  assert.deepEqual([{ ...record }, [...list]], [{ a: 1 }, [1]])
})

test("a write to a nested object, to a Map's entry or by a getter is not checked", () => {
  const refuse = subject => trap(subject, () => false, 'No')
  const [record, map] = [
    refuse({
      kid: {},
      get lazy() {
        this.cached = 1
        return this.cached
      },
    }),
    refuse(new Map()),
  ]
  record.kid.n = record.lazy
  api.setAt(map.set('a', 1), 'b', 2)
  assert.deepEqual([record.kid, record.cached, map.size], [{ n: 1 }, 1, 2])
})

test.run()
