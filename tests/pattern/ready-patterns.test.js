import assert from 'node:assert/strict'
import { suite } from 'uvu'
import { awkwardValues } from '../rule/support.js'
import { api } from '../support/api.js'

const { match, patterns, validate } = api
const test = suite('ready patterns')

const CASES = {
  anyNumber: [
    [0, -1.5, 1e21, 5n, '-1.5', '.5', '1e-3'],
    [NaN, Infinity, '', ' 1', '1a', '0x1', '.', true],
  ],
  integer: [
    [0, -3, 1e21, 5n, '-12'],
    [1.5, '1.5', '', '1\n', null],
  ],
  url: [
    ['https://a.example', 'http://u:p@a.example:80/x?y#z', 'git://[::1]/r.git'],
    ['a.example', '/x', 'http://', 'http://a b', 'http://a:b', 'see http://a.example'],
  ],
  email: [
    ['a@b.example', "o'neil+x.y@mail.b.example", '1+bot[bot]@b.example', 'ü@ö.example'],
    ['a@b', '@b.example', 'a b@c.example', 'a@@b.example', 'a..b@c.example', 'a@b..example'],
  ],
  uuid: [
    ['123e4567-e89b-12d3-A456-426614174000'],
    ['123e4567e89b12d3a456426614174000', '123e4567-e89b-12d3-a456-42661417400g'],
  ],
  isoDate: [
    ['2024-02-29', '0000-02-29', '2024-01-31T23:59Z', '2024-01-31T23:59:59.123+05:30'],
    ['2023-02-29', '2024-13-01', '2024-00-10', '2024-04-00', '2024-01-01T24:00', '2024-1-1', new Date(0)],
  ],
}

for (const [name, [fitting, others]] of Object.entries(CASES)) {
  test(`${name} tests and captures the whole value`, () => {
    for (const value of fitting)
      assert.deepEqual(match({ value }, { value: patterns[name]('got') }).groups, { got: value })
    for (const value of [...others, [fitting[0]], Object.create(null)]) {
      assert.deepEqual(match({ value }, { value: patterns[name]('got') }), {
        match: false,
        total: 0,
        matches: {},
        groups: {},
      })
    }
  })

  test(`${name} is a rule too, called or not`, () => {
    for (const rule of [patterns[name](), patterns[name]]) {
      assert.deepEqual([validate(fitting[0], rule), validate('no', rule)], [true, false])
    }
  })
}

test('any fits whatever is there, and captures only under a name', () => {
  for (const value of awkwardValues()) assert.equal(match({ value }, { value: patterns.any('got') }).groups.got, value)
  assert.deepEqual(match({ a: 1 }, { a: patterns.any() }).groups, {})
  assert.equal(match({}, { a: patterns.any() }).match, false)
})

test('refuses a group name that is not text', () => {
  assert.throws(() => patterns.url(5), /TypeError: patterns.url/)
})

test('ends on text so long that quadratic work never would', () => {
  for (const start of ['', 'a@', 'http://', 'http://a/', 'http://[', '1.', '1e', '2024-01-01T00:00:00.']) {
    for (const unit of ['1', 'a', 'a.', 'a@', ':', 'a-']) {
      const text = `${start}${unit.repeat(500_000)} `
      for (const name of Object.keys(CASES)) assert.equal(patterns[name]()(text), false)
    }
  }
})

test.run()
