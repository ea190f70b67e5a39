import assert from 'node:assert/strict'
import { suite } from 'uvu'
import { api } from '../support/api.js'
import { readers, tag } from './support.js'

const { deserialize } = api
const test = suite('serialize: bad input')

const fourBytes = tag('ArrayBuffer', { bytes: 'AAAAAA==' })

const REFUSED = [
  [tag('URLSearchParams', { content: ['a=1'] }), /no such type in that version/],
  [{ $dotscore: 2, type: 'URLSearchParams', content: [1] }, /"content" is invalid/],
  [{ $dotscore: 2, type: 'Headers', content: ['a'] }, /"content" has the wrong length/],
  [{ $dotscore: 2, type: 'Headers', content: ['a\n', 'b'] }, /malformed "Headers" tag[^\n]*$/],
  [{ $dotscore: 2, type: 'Temporal.Now', content: [] }, /no such type/],
  [{ $dotscore: 2, type: 'encoded', items: [] }, /"items" is invalid/],
  [tag('Date', { value: '2024-01-02T03:04:05Z' }), /as in "2024-01-31T23:59:00.000Z"/],
  [{ $dotscore: 3, type: 'Temporal' }, /newer format version 3/],
  [{ $dotscore: '1', type: 'undefined' }, /"\$dotscore" is not a version/],
  [{ $dotscore: 1 }, /malformed tag .*"type" is missing/],
  ...['Function', 'constructor', '__proto__', 'date'].map(type => [tag(type), /no such type/]),
  [tag('Date'), /malformed "Date" tag .*"value" is missing/],
  [tag('undefined', { constructor: 1 }), /"constructor" does not belong/],
  [tag('ref', { to: 0, id: 0 }), /"id" does not belong/],
  [tag('Array', { length: 1, items: [] }), /"items" does not belong/],
  [tag('ref', { to: 7 }), /dangling reference .*id 7/],
  [tag('ref', { to: '__proto__' }), /"to" is invalid/],
  [tag('number', { value: '1' }), /"value" is invalid/],
  [tag('Number', { value: '' }), /"value" is invalid/],
  ...['', '1e9', '1.5', ' 1', 1, '9'.repeat(1001)].map(value => [tag('bigint', { value }), /"value" is invalid/]),
  ...['1/2/2024', '2024-01-02', 0].map(value => [tag('Date', { value }), /"value" is invalid/]),
  ...['2023-02-30', '2023-13-01'].map(day => [tag('Date', { value: `${day}T00:00:00.000Z` }), /no such date/]),
  [tag('RegExp', { source: '(', flags: '' }), /malformed "RegExp" tag/],
  [tag('URL', { value: 'nowhere' }), /malformed "URL" tag/],
  [tag('Error', { base: 'Function' }), /"base" is invalid/],
  [tag('Map', { items: [1] }), /"items" is invalid/],
  [tag('Set', { items: { length: 1e9 } }), /"items" is invalid/],
  [tag('Object', { props: [] }), /"props" is invalid/],
  [tag('Set', { class: null, items: [] }), /"class" is invalid/],
  [tag('Object', { class: 1 }), /"class" is invalid/],
  ...[-1, 0.5, 2 ** 32].map(length => [tag('Array', { length }), /"length" is invalid/]),
  [tag('Array', { length: 1, props: { 1: 0 } }), /cannot have the property "1"/],
  [tag('Array', { items: [], props: { 0: 0 } }), /cannot have the property "0"/],
  [tag('Array', { items: [], props: { length: 1e9 } }), /cannot have the property "length"/],
  ...['A', 'A AA', '=AAA', 'A===', 1e9].map(bytes => [tag('ArrayBuffer', { bytes }), /"bytes" is invalid/]),
  [tag('Int32Array', { bytes: 'AA==' }), /malformed "Int32Array" tag/],
  [tag('Uint8Array', { buffer: 1e9, offset: 0, length: 0 }), /"buffer" is invalid/],
  [tag('Uint8Array', { buffer: fourBytes, offset: 0, length: 1e9 }), /malformed "Uint8Array" tag/],
  [tag('Uint8Array', { id: 0, buffer: tag('ref', { to: 0 }), offset: 0, length: 0 }), /not an ArrayBuffer/],
]

for (const [name, read] of Object.entries(readers)) {
  test(`${name} names a bad tag and its path`, () => {
    for (const [bad, reason] of REFUSED) {
      const text = JSON.stringify({ ok: [{}], rows: [0, { 'a b': bad }] })
      assert.throws(() => read(text), reason)
      assert.throws(() => read(text), new RegExp(`^TypeError: ${name}: .* at rows\\[1]\\["a b"]: `))
    }
  })

  test(`${name} refuses an id that is used twice`, () => {
    assert.throws(() => read(JSON.stringify([tag('Object', { id: 0 }), tag('Object', { id: 0 })])), /\[1]: .*twice/)
  })

  test(`${name} keeps a long text out of its message`, () => {
    const long = '('.repeat(1e5)
    for (const bad of [{ [long]: tag(long) }, tag('RegExp', { source: long, flags: '' })]) {
      assert.throws(
        () => read(JSON.stringify(bad)),
        error => /malformed/.test(error.message) && error.message.length < 400,
      )
    }
  })

  test(`${name} changes no prototype`, () => {
    const table = '{"__proto__":{"polluted":-0,"n":{"$dotscore":1,"type":"undefined"}}}'
    const text = `[${table},{"$dotscore":1,"type":"Error","base":"Error","hidden":${table}},
      {"$dotscore":1,"type":"Object","props":${table}}]`
    for (const value of read(text))
      assert.deepEqual([Object.hasOwn(value, '__proto__'), value.polluted], [true, undefined])
  })

  test(`${name} finds a tag whose key is written with an escape`, () => {
    assert.equal(read('{"\\u0024dotscore":1,"type":"bigint","value":"5"}'), 5n)
  })

  test(`${name} reads a tag below a bare empty key only once`, () => {
    const text = JSON.stringify({ '': tag('Object', { props: { $dotscore: 1, type: 'undefined' } }) })
    assert.deepEqual(read(text), { '': { $dotscore: 1, type: 'undefined' } })
  })
}

test('text that is not JSON is a SyntaxError', () => {
  for (const text of ['', '{"a":']) assert.throws(() => deserialize(text), /SyntaxError: deserialize: .*not JSON/)
  assert.throws(() => deserialize(Buffer.from('[1]', 'utf16le').toString()), /UTF-16/)
})

test('text that is not JSON is refused on one line', () => {
  assert.throws(() => api.deserialize('{\n  "a": oops\n}'), { message: /^deserialize: the text is not JSON: [^\n]+$/ })
})

test.run()
