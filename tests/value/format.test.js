import assert from 'node:assert/strict'
import fc from 'fast-check'
import { suite } from 'uvu'
import { api } from '../support/api.js'
import { forAll } from '../support/generated.js'
import { bare, nested, ring } from '../support/shapes.js'

const { format, trap } = api
const test = suite('format')

test('writes JSON without quotes on simple keys', () => {
  assert.equal(format({ a: 1, $b_2: [true, null], 'c d': { '': 'x' } }), '{a:1,$b_2:[true,null],"c d":{"":"x"}}')
  assert.equal(format(bare({ toJSON: 1, toString: [] })), '{toJSON:1,toString:[]}')
})

test('writes a string as JSON does, whatever is in it', () => {
  forAll(fc.string({ unit: 'binary' }), text => format({ text }) === `{text:${JSON.stringify(text)}}`)
  assert.equal(format('{"a":1}'), '"{\\"a\\":1}"')
})

test('shows what JSON would lose or refuse', () => {
  assert.equal(
    format([undefined, Number.NaN, -Infinity, 5n, Symbol('s'), () => {}]),
    '[undefined,NaN,-Infinity,5n,Symbol(s),[Function]]',
  )
  assert.equal(
    format(
      new Map([
        ['a', new Set([1])],
        [{ k: 1 }, 2],
      ]),
    ),
    'Map{"a":Set{1},{k:1}:2}',
  )
  assert.equal(
    format([new TypeError('bad'), Object.assign(new Error('x'), { code: 7 })]),
    '[TypeError("bad"),Error("x"){code:7}]',
  )
  assert.equal(
    format([/a/g, new Uint8Array([1]), new Uint8Array([1, 2]).buffer, new WeakMap()]),
    '[/a/g,[1],ArrayBuffer(1,2),WeakMap{}]',
  )
})

test('uses toJSON', () => {
  assert.equal(
    format([new Date(0), new URL('https://a.example/'), { toJSON: () => ({ n: 1 }) }]),
    '["1970-01-01T00:00:00.000Z","https://a.example/",{n:1}]',
  )
  assert.equal(format(new Date(Number.NaN)), 'null')
})

test('marks a cycle, and writes a shared object each time', () => {
  const shared = { n: 1 }
  const loop = new Set()
  assert.equal(format(ring(2)), '{label:1,next:{label:1,next:[Circular]}}')
  assert.equal(format(loop.add(loop)), 'Set{[Circular]}')
  assert.equal(format([shared, shared]), '[{n:1},{n:1}]')
})

test('does not copy a long text at every level', () => {
  const text = 'x'.repeat(10_000_000)
  assert.equal(format(nested(1000, text, next => [0, next])).length, text.length + 2 + 1000 * 4)
})

test('sees through a trap', () => {
  assert.equal(format(trap(new Map([[1, 2]]), () => {})), 'Map{1:2}')
})

test('hands the subject to a function, or to stringify as a method', () => {
  assert.equal(
    format({ a: 1 }, subject => `a is ${subject.a}`),
    'a is 1',
  )
  assert.equal(format({ a: 1 }, JSON), '{"a":1}')
  assert.equal(
    format(1, {
      unit: 'kg',
      stringify(n) {
        return n + this.unit
      },
    }),
    '1kg',
  )
})

test('a template inserts strings bare, other values formatted and missing ones as nothing', () => {
  const subject = { text: 'a "b"', zero: 0, no: false, none: null, list: [{ id: 'x' }], 'x y': 1, größe: 2 }
  assert.equal(format(subject, '$text|$zero|$no|$none|$list|$gone|${gone.too}|'), 'a "b"|0|false|null|[{id:"x"}]|||')
  assert.equal(format(subject, '$list[0].id $list.0.id ${list[0]["id"]}s ${x y} $größe'), 'x x xs 1 2')
  assert.equal(format(['a', 'b'], '$1$0'), 'ba')
})

test('a template keeps the punctuation around a path', () => {
  assert.equal(format({ n: 3 }, '$n. $n, ($n) $$n $$$n $ 5$ ${n'), '3. 3, (3) $n $3 $ 5$ ${n')
  assert.equal(format({ n: 3 }, ''), '')
})

test('inserted text is never expanded again', () => {
  assert.equal(format({ a: '$b ${b} $& $$', b: 'secret' }, '$a ${a}'), '$b ${b} $& $$ $b ${b} $& $$')
})

test('a template runs no code and reads nothing from Object.prototype', () => {
  assert.equal(format({}, '${1 + 1}$constructor$toString$_map${__proto__}'), '')
})

test.run()
