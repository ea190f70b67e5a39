import assert from 'node:assert/strict'
import { spawnSync } from 'node:child_process'
import { fileURLToPath } from 'node:url'
import { suite } from 'uvu'
import { api } from '../support/api.js'
import { assertSameGraph, readers, roundTrips, tag, writers } from './support.js'
import { constructors, Point } from './values.js'

const { serialize, deserialize } = api
const test = suite('serialize: limits')

const CONTAINERS = {
  objects: inner => ({ inner }),
  arrays: inner => [inner],
  'sparse arrays': inner => [, inner],
  'empty keys': inner => ({ '': inner }),
  'Map values': inner => new Map([[1, inner]]),
  'Map keys': inner => new Map([[inner, 1]]),
  Sets: inner => new Set([inner]),
  causes: cause => new Error('', { cause }),
  instances: inner => Object.assign(new Point(), { inner }),
}

const nest = (wrap, levels, leaf) => Array.from({ length: levels }).reduce(inner => wrap(inner), leaf)

for (const [name, wrap] of Object.entries(CONTAINERS)) {
  test(`takes 1,200 levels of ${name}, and no more`, () => {
    for (const leaf of [1, 1n]) {
      const value = nest(wrap, 1200, leaf)
      for (const back of roundTrips(value, { constructors })) assertSameGraph(back, value)
      for (const write of Object.values(writers)) assert.throws(() => write(wrap(value)), /RangeError.*1200/)
      for (const read of Object.values(readers)) assert.throws(() => read(`[${serialize(value)}]`), /RangeError.*1200/)
    }
  })
}

test('refuses very deep text and values by naming the limit', () => {
  assert.throws(() => deserialize('['.repeat(1e5) + ']'.repeat(1e5)), /RangeError: deserialize.*1200/)
  assert.throws(() => serialize(nest(CONTAINERS.arrays, 1e5, 1)), /RangeError: serialize.*1200/)
})

test('a long chain is shallow when a list holds its links', () => {
  const links = Array.from({ length: 5000 }, () => ({}))
  for (const [index, link] of links.entries()) link.next = links[index + 1]
  for (const back of roundTrips(links)) assertSameGraph(back, links)
})

test('writes each shared object once, and no path to it', () => {
  const doubled = nest(inner => [inner, inner], 1000, 0)
  assert.ok(serialize(doubled).length < 100 * 1000)
  for (const back of roundTrips(doubled)) assertSameGraph(back, doubled)
})

test('writes the longest sparse array without visiting its holes', () => {
  const list = Object.assign([], { 4294967294: 'last' })
  for (const back of roundTrips(list)) assertSameGraph(back, list)
})

test('the writer and the readers allow the same number of costly RegExp escapes', () => {
  const source = '\\p{Emoji_Keycap_Sequence}'
  const patterns = count => Array.from({ length: count }, () => new RegExp(source, 'v'))
  for (const back of roundTrips(patterns(16))) assert.deepEqual(back, patterns(16))
  assert.throws(() => serialize(patterns(17)), /RegExp at \[16]: .*16 times/)
  const text = JSON.stringify(tag('RegExp', { source: source.repeat(17), flags: 'v' }))
  for (const read of Object.values(readers)) assert.throws(() => read(text), /costly RegExp at the root/)
})

function runCapped(...args) {
  const options = { encoding: 'utf8', timeout: 60_000 }
  const { stdout, stderr, status } = spawnSync(process.execPath, ['--max-old-space-size=64', ...args], options)
  assert.equal(status, 0, stderr)
  return stdout
}

test('long empty arrays take no memory', () => {
  const script = `import { deserialize } from 'dotscore'
    console.log(String(deserialize('[' + Array(2000).fill(process.argv[1]) + ']').length))`
  for (const length of [3e4, 3e7, 4e9]) {
    const text = JSON.stringify(tag('Array', { length, props: { 1000: 1, 2000: 1, 3000: 1, 4000: 1, 5000: 1 } }))
    assert.equal(runCapped('--input-type=module', '-e', script, text), '2000\n')
  }
})

test('mutated texts are read or refused, in little memory', () => {
  const { read, refused } = JSON.parse(runCapped(fileURLToPath(new URL('fuzz.js', import.meta.url)), '4000', '1'))
  assert.ok(read > 200 && refused > 200, `${read} read, ${refused} refused`)
})

test('a reviver counts costly RegExps over a whole text, and anew for the next', () => {
  const costly = { $dotscore: 1, type: 'RegExp', source: '\\p{Emoji_Keycap_Sequence}'.repeat(9), flags: 'v' }
  const revive = api.reviver()
  const read = value => JSON.parse(JSON.stringify(value), revive)
  for (const value of [
    [{ '': costly }, { '': costly }],
    { '': costly, b: { c: 1, '': costly } },
    [{ '': { '': costly } }, costly],
  ]) {
    assert.throws(() => read(value), /TypeError: reviver: .*at most 16/)
    for (const fine of [costly, { '': costly }, [{ '': costly }]]) assert.ok(read(fine))
  }
})

test.run()
