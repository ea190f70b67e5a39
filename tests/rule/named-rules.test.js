import assert from 'node:assert/strict'
import { suite } from 'uvu'
import { api } from '../support/api.js'
import { judge } from './support.js'

const { keys, keysIn, pick, trap, validate, where } = api
const test = suite('named rules')

test('a rule may be a function, a RegExp, a kind or a list', () => {
  judge(value => value, [1, 'x'], [0, undefined])
  judge(/^(1|true|null)/, ['1a', 12, true], ['a1', null, ['1'], Symbol('1')])
  judge('!nil', [0, ''], [null, undefined])
  judge(['integer', 'positive'], [1], [-1, 1.5, '1'])
  judge([], [null], [])
  judge({}, [null], [])
})

test('a list stops at its first failure, so a function may count on the kind before it', () => {
  judge(['string', text => text.trim()], ['a'], [' ', null, 5])
})

test('all, any and not take an object or a list', () => {
  judge({ all: { gt: 1, lt: 3 } }, [2], [1, 3])
  judge({ all: ['number', { gt: 1 }] }, [2], ['2', 1])
  judge({ any: { type: 'string', gt: 5 } }, ['a', 6], [5])
  judge({ any: ['null', { type: 'number', gt: 5 }] }, [null, 6], [5, '6'])
  judge({ any: [] }, [], [1])
  judge({ any: 'string' }, ['a'], [1])
  judge({ not: { gt: 1, lt: 3 } }, [1, 3], [2])
  judge({ not: ['integer', 'positive'] }, [-1, 0.5], [1])
})

test('type takes a kind, a class or a list of them', () => {
  judge({ type: Error }, [new TypeError()], [{}])
  judge({ type: ['null', Date, 'Map'] }, [null, new Date(), new Map()], [undefined, new Set()])
})

test('has asks for paths, even those that hold undefined', () => {
  judge(
    { has: 'a.b' },
    [{ a: { b: undefined } }, { 'a.b': 1 }, new Map([['a', { b: 1 }]])],
    [{ a: {} }, { a: null }, null],
  )
  judge({ has: ['a', ['b.c', 0]] }, [{ a: 1, 'b.c': [1] }], [{ a: 1 }, { a: 1, b: { c: [1] } }])
  judge({ has: 0 }, [[1], 'a'], [[], [, 1]])
  judge({ has: 'a' }, [Object.create({ a: 1 })], [])
  judge({ has: 'gone.description' }, [], [{}])
})

test('has with an object asks that each path holds or lists the value', () => {
  judge(
    { has: { role: 'admin' } },
    [{ role: 'admin' }, { role: ['dev', 'admin'] }, { role: new Set(['admin']) }],
    [{ role: 'not-admin' }, {}],
  )
  judge({ has: { at: [1, { x: 2 }] } }, [{ at: [1, { x: 2 }] }], [{ at: [1] }])
})

test('match checks the value at each path, and a missing one as undefined', () => {
  judge(
    { match: { 'a[0].b': 'string', n: { gt: 0 } } },
    [{ a: [{ b: '' }], n: 1 }],
    [{ a: [{ b: '' }] }, { a: [], n: 1 }, null],
  )
  judge({ match: { nick: { type: ['nil', 'string'] } } }, [{}, { nick: 'a' }], [{ nick: 1 }])
  judge({ match: { length: { gt: 1 } } }, ['ab', [1, 2]], ['a'])
})

test('each checks every entry of any collection', () => {
  judge(
    { each: 'even' },
    [[2], { a: 2 }, new Map([[1, 2]]), new Set([2]), new Uint8Array([2]), [], null],
    [[2, 1], { a: 1 }, new Map([[2, 1]]), [, 2], '2'],
  )
})

test('inner rules get the key and the holder of their value', () => {
  const calls = []
  const note = (...args) => calls.push(args)
  const data = { a: { b: [7] } }
  validate(data, { match: { 'a.b': { note, each: note }, 'x.y': note } })
  assert.deepEqual(calls, [
    [[7], 'b', data.a],
    [7, 0, [7]],
    [undefined, 'y', undefined],
  ])
})

test('key checks the key, and own where it comes from', () => {
  const child = Object.assign(Object.create({ inherited: 1 }), { id_a: 1, name: 2 })
  assert.deepEqual(keys(child, where({ key: /^id_/ })), ['id_a'])
  assert.deepEqual(keysIn(child, where({ own: false })), ['inherited'])
  assert.deepEqual(
    keys(
      new Map([
        [1, 'a'],
        ['2', 'b'],
      ]),
      where({ own: true, key: 'number' }),
    ),
    [1],
  )
  judge({ each: { key: { startsWith: 'x-' } } }, [{ 'x-a': 1 }], [{ a: 1 }])
  judge({ own: true }, [], [1])
})

test('eq is loose and eqs is strict', () => {
  judge({ eq: 1 }, [1, '1', true], [2, Object.create(null)])
  judge({ eqs: 1 }, [1], ['1'])
  judge({ eqs: undefined }, [undefined], [null])
  judge({ eqs: NaN }, [], [NaN])
})

test('comparisons take numbers, text, BigInts and dates', () => {
  judge({ gt: 1 }, [2, '2', 2n], [1, 'x'])
  judge({ gte: 1 }, [1], [0])
  judge({ lt: 'm' }, ['a'], ['m'])
  judge({ lte: new Date(5) }, [new Date(5), 4], [new Date(6), new Date(NaN)])
})

test('what JavaScript would take for 0 or 1 never passes a comparison', () => {
  for (const rule of [{ gt: -1 }, { gte: 0 }, { lt: 2 }, { lte: 1 }]) {
    judge(rule, [0], [null, undefined, true, false, '', ' \n', [], [0], {}, NaN, Symbol('s'), Object(false)])
  }
})

test('text tests', () => {
  judge({ re: '^a.$' }, ['ab'], ['abc', undefined])
  judge({ startsWith: '1' }, ['12'], ['21', 12, ['1']])
  judge({ endsWith: '.' }, ['a.'], ['ab'])
  judge({ contains: 'b' }, ['abc', ['b'], new Set(['b'])], ['a', ['abc'], { b: 'b' }, null])
  judge({ contains: { id: 1 } }, [[{ id: 1 }]], [[{ id: 2 }], '[object Object]', { id: 1 }])
})

test('includesAny and includesAll take a lone value as a list of one', () => {
  judge({ includesAny: ['opened', 'closed'] }, ['opened', ['x', 'closed']], ['reopened', [], null])
  judge({ includesAll: new Set([1, NaN]) }, [[NaN, 2, 1], new Set([1, NaN])], [[1], 1])
  judge({ includesAll: 'a' }, ['a', ['a']], ['b'])
})

test('a function under any other name is a custom rule', () => {
  judge({ type: 'number', isSmall: n => n < 3, toString: n => n > 0 }, [1], [3, 0, '1'])
})

test('a compiled rule is a test and a trap', () => {
  assert.deepEqual(pick({ a: 1, b: -2, c: 'x' }, where('positive')), { a: 1 })
  const person = trap({}, where({ type: 'integer', gte: 0 }), 'Bad age', 'age')
  person.age = 3
  assert.throws(() => {
    person.age = 1.5
  }, /Bad age/)
  assert.equal(person.age, 3)
})

test('numbers in a class are ranked as numbers, and Temporal values by their own compare', () => {
  class Decimal {
    constructor(digits) {
      this.digits = digits
    }
    valueOf() {
      return this.digits
    }
  }
  const [nine, ten] = [new Decimal('9'), new Decimal('10')]
  judge({ gt: nine }, [ten, 10, '10', 10n], [nine, new Decimal('NaN'), null, ''])
  judge({ lte: '9' }, [nine], [ten])

  class Day {
    static compare = (a, b) => a.#count - b.#count
    #count
    constructor(count) {
      this.#count = count
    }
    get [Symbol.toStringTag]() {
      return 'Temporal.PlainDate'
    }
    valueOf() {
      throw new TypeError('use compare')
    }
  }
  judge({ gte: new Day(2), lt: new Day(10) }, [new Day(2), new Day(9)], [new Day(1), new Day(10), 5, null, {}])
})

test('long lists of items are sought in long lists, whatever their kinds', () => {
  const wanted = [NaN, 'A', { n: 1 }, ...Array(1000).keys()]
  const held = [...Array(1000).keys(), { n: 1 }, 'a', NaN]
  judge({ includesAll: wanted }, [held, new Set(held)], [held.slice(1)], { caseSensitive: false })
  judge({ includesAny: wanted }, [-0, NaN, [{ n: 1 }], { n: 1 }], [[1000, 'a', { n: 2 }]])
})

test.run()
