import assert from 'node:assert/strict'
import { suite } from 'uvu'
import { roundTrips } from '../serialize/support.js'
import { api } from '../support/api.js'

const { clone, eq, format, maxBy, memo, minBy, serialize, setAt } = api
const test = suite('objects: platform values, old errors and numbers in a class')

const VALUES = {
  'URLSearchParams("a=1&a=x")': text => new URLSearchParams(`a=1&a=${text}`),
  'Headers("a","x","set-cookie","1","set-cookie","2")': text =>
    new Headers([
      ['Set-Cookie', '1'],
      ['A', text],
      ['set-cookie', '2'],
    ]),
  'TimeoutError("x")': text => new DOMException(text, 'TimeoutError'),
}

for (const [text, make] of Object.entries(VALUES)) {
  test(`${text} is compared, copied, written and stored by content`, () => {
    const value = make('x')
    assert.deepEqual([eq(value, make('x')), eq([value], [make('y')], -1), format(value)], [true, false, text])
    for (const copy of [clone(value), clone([value], -1)[0], ...roundTrips(value)]) {
      assert.deepEqual([copy === value, copy.constructor, format(copy)], [false, value.constructor, text])
    }
    assert.equal(serialize({ value }, { builtins: false }), '{}')
  })
}

test('a copy changes alone', () => {
  const url = new URL('https://a.example/?a=1')
  const original = { query: url.searchParams, headers: new Headers({ a: '1' }) }
  for (const copy of Object.values(clone(original, -1))) copy.set('a', '2')
  assert.deepEqual([url.search, original.headers.get('a')], ['?a=1', '1'])
})

test('a stored subclass comes back where it is listed', () => {
  class Query extends URLSearchParams {
    page = 2
  }
  for (const back of roundTrips(new Query('a=1'), { constructors: { Query } })) {
    assert.deepEqual([back instanceof Query, back.get('a'), back.page], [true, '1', 2])
  }
})

test('the empty path gives a value the content of another', () => {
  const makers = [
    text => new URL(`https://${text}.example/`),
    text => new URLSearchParams(`${text}=1`),
    text => new Headers({ [text]: '1' }),
    text => new DataView(Uint8Array.from(Buffer.from(text)).buffer),
    text => Object.assign(new Error(text), { [text]: 1 }),
  ]
  for (const make of makers) assert.equal(eq(setAt(make('x'), [], make('y')), make('y')), true)
})

test('a resizable buffer stays resizable', () => {
  const copy = clone(new Uint8Array(new ArrayBuffer(2, { maxByteLength: 16 })).fill(7).buffer)
  assert.deepEqual([copy.maxByteLength, [...new Uint8Array(copy)]], [16, [7, 7]])
})

test('memo sees that a built-in has changed', () => {
  const changes = [
    [new Date(0), date => date.setTime(5)],
    [new Map([[1, {}]]), map => Object.assign(map.get(1), { n: 1 })],
    [new Set(), set => set.add(1)],
    [new URL('https://a.example/'), url => url.searchParams.set('a', '1')],
    [new Uint8Array(1), bytes => bytes.fill(1)],
    [new ArrayBuffer(1), buffer => new Uint8Array(buffer).fill(1)],
  ]
  for (const [value, change] of changes) {
    let runs = 0
    const counted = memo(() => ++runs)
    const before = [counted({ value }), counted({ value })]
    change(value)
    assert.deepEqual([...before, counted({ value })], [1, 1, 2])
  }
})

test('an error of the older kind is an error', () => {
  function Legacy(text) {
    Object.defineProperty(this, 'message', { value: text, writable: true, configurable: true })
    Error.captureStackTrace(this)
  }
  Object.setPrototypeOf(Legacy.prototype, Error.prototype)
  const error = new Legacy('a')
  for (const copy of [clone(error, -1), ...roundTrips(error, { constructors: { Legacy } })]) {
    assert.deepEqual([copy instanceof Legacy, copy.message, copy.stack], [true, 'a', error.stack])
  }
  assert.deepEqual([eq(error, new Legacy('a')), eq(error, new Legacy('b')), format(error)], [true, false, 'Error("a")'])
})

test('numbers in a class rank as numbers, past the digits of a double too', () => {
  class Big {
    constructor(digits) {
      this.digits = digits
    }
    valueOf() {
      return this.digits
    }
    cmp(other) {
      return Number(BigInt(this.digits) - BigInt(other.digits ?? other))
    }
  }
  const numbers = ['9', '10', '9007199254740992', '9007199254740993'].map(digits => new Big(digits))
  assert.deepEqual([maxBy(numbers), minBy(numbers), maxBy(numbers.slice(0, 2))], [numbers[3], numbers[0], numbers[1]])
  assert.equal(maxBy([2n ** 53n, numbers[3]]), numbers[3])
  assert.equal(maxBy(['9', '10']), '9')
})

test('withAt refuses by name a property that a built-in only lets be read', () => {
  assert.throws(() => api.withAt(new DOMException('a'), 'message', 'b'), /TypeError: withAt: .*message/)
  assert.throws(() => api.withAt(new URL('http://a.example/?a=1'), 'searchParams.a', '2'), /TypeError: withAt: /)
})

test.run()
