import assert from 'node:assert/strict'
import { createRequire } from 'node:module'
import { runInNewContext } from 'node:vm'
import { suite } from 'uvu'
import { api } from '../support/api.js'
import { assertSameGraph, readers, roundTrips, writers } from './support.js'
import { constructors, values } from './values.js'

const { serialize, deserialize, serializer, reviver, trap, derive } = api
const test = suite('serialize: round trips')

for (const [name, value] of Object.entries(values)) {
  test(`keeps ${name}`, () => {
    assert.equal(writers.serializer(value), serialize(value))
    for (const back of roundTrips(value, { constructors })) assertSameGraph(back, value)
  })

  test(`keeps the tags of ${name} as data`, () => {
    const lookalike = JSON.parse(serialize(value))
    for (const back of roundTrips(lookalike)) assertSameGraph(back, lookalike)
  })
}

test('writes plain data as JSON.stringify does, also beside a tag', () => {
  const plain = { 2: [1e21, '\u2028'], '': { '': null, '~': 1 }, type: 'Date', $ref: '$dotscore', toJSON: 1 }
  for (const write of Object.values(writers)) assert.equal(write(plain), JSON.stringify(plain))
  assert.equal(JSON.stringify(JSON.parse(serialize([plain, 1n]))[0]), JSON.stringify(plain))
})

test('writes real webhook payloads as JSON.stringify does', () => {
  const payloads = createRequire(import.meta.url)('@octokit/webhooks-examples').flatMap(event => event.examples)
  assert.equal(serialize(payloads), JSON.stringify(payloads))
  assert.deepEqual(deserialize(serialize([payloads, 1n])), [payloads, 1n])
})

test('reads a text whose keys were put in another order', () => {
  const backwards = (_, node) =>
    node && typeof node === 'object' && !Array.isArray(node) ? Object.fromEntries(Object.entries(node).reverse()) : node
  const first = new Set([1])
  const text = JSON.stringify(JSON.parse(serialize({ first, second: first })), backwards, 2)
  for (const read of Object.values(readers)) assertSameGraph(read(text), { second: first, first })
})

test('views go on sharing their buffer, and a lone view takes only its bytes', () => {
  const bytes = Uint8Array.of(1, 2, 3, 4)
  for (const [whole, part] of roundTrips([bytes, bytes.subarray(2)])) {
    whole[2] = 9
    assert.deepEqual([...part], [9, 4])
  }
  assert.equal(deserialize(serialize(bytes.subarray(2))).buffer.byteLength, 2)
})

test('writes no byte of the pool behind Buffers, and copies views of shared memory', () => {
  const memory = new SharedArrayBuffer(2)
  const back = deserialize(
    serialize([Buffer.from('a'), Buffer.from('b'), new Int8Array(memory), new Int8Array(memory)]),
  )
  assert.deepEqual(
    back.map(view => view.buffer.byteLength),
    [1, 1, 2, 2],
  )
})

test('never calls toJSON', () => {
  class Price {
    cents = 5
    toJSON = () => 'own'
  }
  const hidden = Object.defineProperty({ a: 1 }, 'toJSON', { value: () => 'hidden' })
  for (const back of roundTrips(new Price())) assert.deepEqual(back, { cents: 5 })
  for (const back of roundTrips(hidden)) assert.deepEqual(back, { a: 1 })
  for (const back of roundTrips([hidden])) assert.deepEqual(back, [{ a: 1 }])
})

test('writes values of another realm as it writes those of this one', () => {
  const source = `[{ a: [1] }, new Map([[1, /x/]]), new Set(), new Date(0), Int16Array.of(1), Object(1),
    Object.assign(new TypeError('no'), { stack: '' })]`
  assert.equal(serialize(runInNewContext(source)), serialize(new Function(`return ${source}`)()))
})

test('writes the data under a trap, as one object with it', () => {
  const data = { map: new Map([[1, 2]]) }
  const value = [trap(data, () => {}), data, trap(data.map, () => {})]
  for (const back of roundTrips(value)) assertSameGraph(back, [data, data, data.map])
  const plain = {}
  assertSameGraph(deserialize(serialize([trap(plain, () => {}), plain])), [plain, plain])
  assert.equal(
    serialize(
      derive(
        trap({ a: 1 }, () => {}),
        { b: 2 },
      ),
    ),
    '{"b":2}',
  )
})

test('a replacer and a reviver can be used again, also after a throw', () => {
  const replace = serializer()
  const revive = reviver()
  for (const value of [values.cycle, values['empty keys'], values.cycle, values['plain data below an empty key']]) {
    assert.throws(() => JSON.stringify({ '': [Symbol()] }, replace), /symbol/)
    assert.throws(() => JSON.parse('{"":[{"$dotscore":1}]}', revive), /malformed/)
    assertSameGraph(JSON.parse(JSON.stringify(value, replace, 2), revive), value)
  }
})

test('a replacer can be wrapped by a function that passes on this', () => {
  const replace = serializer()
  const text = JSON.stringify({ secret: 1, n: 2n }, function (key, value) {
    return key === 'secret' ? undefined : replace.call(this, key, value)
  })
  assert.deepEqual(deserialize(text), { n: 2n })
  assert.throws(() => JSON.stringify(1, (key, value) => replace(key, value)), /TypeError: serializer: .*`this`/)
})

test('accepts a byte-order mark', () => {
  assert.deepEqual(deserialize(`\uFEFF${serialize([1n])}\r\n`), [1n])
})

test.run()
