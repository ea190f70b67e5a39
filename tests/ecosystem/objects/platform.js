// Run by each runtime, since each builds the platform's classes in its own way.
import assert from 'node:assert/strict'
import { readFileSync } from 'node:fs'
import { clone, deserialize, eq, format, maxBy, merge, serialize } from 'dotscore'

const makers = [
  text => new URL(`https://a.example/${text}`),
  text => new URL(`https://a.example/?a=${text}`).searchParams,
  text => new Headers({ a: text, b: '1' }),
  text => new DOMException(text, 'AbortError'),
]
for (const make of makers) {
  const value = make('x')
  for (const copy of [clone(value), clone([value], -1)[0], deserialize(serialize(value))]) {
    assert.deepEqual([copy === value, copy.constructor, format(copy)], [false, value.constructor, format(value)])
    assert.deepEqual([eq(copy, value, -1), eq(copy, make('y'), -1)], [true, false])
    copy.set?.('a', 'changed')
  }
  assert.equal(format(value), format(make('x')))
}

const timer = setTimeout(() => {}, 1)
for (const value of [timer, new AbortController(), new Blob([]), new Request('https://a.example/'), globalThis]) {
  assert.ok(clone([value], -1)[0] === value)
}

if (globalThis.SuppressedError) {
  const make = inner => new SuppressedError(new Error(inner), new Error('first'), 'both')
  assert.deepEqual([eq(make('a'), clone(make('a'), -1), -1), eq(make('a'), make('b'), -1)], [true, false])
  assert.equal(deserialize(serialize(make('a'))).error.message, 'a')
}

if (JSON.rawJSON) {
  const value = { n: JSON.rawJSON('12345678901234567890') }
  for (const copy of [clone(value, -1), merge(value, value)]) assert.equal(JSON.stringify(copy), JSON.stringify(value))
  assert.deepEqual([eq(JSON.rawJSON('1'), JSON.rawJSON('1')), eq(JSON.rawJSON('1'), JSON.rawJSON('2'))], [true, false])
}

const stored = readFileSync(new URL('../../serialize/fixtures/version-2-temporal.json', import.meta.url), 'utf8')
if (globalThis.Temporal) {
  const values = deserialize(stored)
  assert.deepEqual(JSON.parse(serialize(clone(values, -1))), JSON.parse(stored))
  assert.equal(eq(values, deserialize(stored), -1), true)
  assert.equal(maxBy([values[2], values[2].add({ days: 1 })]).day, 1)
} else assert.throws(() => deserialize(stored), /"Temporal.Instant" tag at \[0\]: .*polyfill/)

console.log('done')
