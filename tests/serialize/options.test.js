import assert from 'node:assert/strict'
import { spawnSync } from 'node:child_process'
import { suite } from 'uvu'
import { api } from '../support/api.js'
import { readers, roundTrips, tag, writers } from './support.js'

const { serialize, deserialize, serializer, reviver } = api
const test = suite('serialize: options')

const FLAGGED = {
  regexs: [/x/],
  infinity: [Infinity, -Infinity],
  nan: [Number.NaN],
  builtins: [new Date(0), new URL('https://a.example'), new Error(), new Map(), new Set(), new Int8Array(), Object(1)],
  functions: [() => 1],
}

for (const [flag, samples] of Object.entries(FLAGGED)) {
  test(`without ${flag}, the writer leaves such values out`, () => {
    const options = { [flag]: false }
    for (const value of samples) {
      for (const back of roundTrips({ value, list: [value, 1] }, true, options)) {
        assert.deepEqual(back, { list: [null, 1] })
      }
      assert.deepEqual(roundTrips(value, true, options), [undefined, undefined, undefined, undefined])
    }
  })

  test(`without ${flag}, the reader leaves such values as written, and reads the others`, () => {
    const others = Object.values({ ...FLAGGED, [flag]: [], functions: [] }).flat()
    const text = serialize({ samples, others }, true)
    for (const read of Object.values(readers)) {
      assert.deepEqual(read(text, { [flag]: false }), { samples: JSON.parse(text).samples, others })
    }
  })
}

test('a Map or Set loses the whole entry of a value that is left out', () => {
  const map = new Map([
    [() => {}, 1],
    [2, () => {}],
    [3, 4],
  ])
  assert.deepEqual(deserialize(serialize([map, new Set([() => {}, 1])])), [new Map([[3, 4]]), new Set([1])])
})

test('false turns every flag off, and keeps what has no flag', () => {
  const kept = { u: undefined, big: 1n, zero: -0 }
  for (const back of roundTrips({ ...kept, ...FLAGGED.builtins }, false, false)) assert.deepEqual(back, kept)
})

test('a reference reaches into a tag that is left as written', () => {
  const inner = { n: 1n }
  const text = serialize([new Set([inner]), [[inner]]])
  for (const read of Object.values(readers)) {
    assert.deepEqual(read(text, { builtins: false }), [JSON.parse(text)[0], [[inner]]])
  }
})

test('functions come back in every form, with their entries and sharing', async () => {
  const holder = {
    method() {
      return 1
    },
    async *[Symbol.asyncIterator]() {
      yield 2
    },
    get three() {
      return 3
    },
  }
  const arrow = Object.assign(n => n + 1, { unit: 1n })
  const Four = class {
    n = 4
  }
  const getter = Object.getOwnPropertyDescriptor(holder, 'three').get
  for (const back of roundTrips(
    [arrow, arrow, holder.method, holder[Symbol.asyncIterator], getter, Four],
    true,
    true,
  )) {
    const [add, same, one, two, three, Class] = back
    assert.deepEqual([add(1), add.unit, add === same], [2, 1n, true])
    assert.deepEqual([one(), (await two().next()).value, three(), new Class().n], [1, 2, 3, 4])
  }
})

test('source that is no function is refused', () => {
  for (const source of ['1', '(', '']) {
    assert.throws(() => deserialize(JSON.stringify([tag('function', { source })]), true), /"function" tag at \[0]/)
  }
})

test('compiles no text unless an own option asks for it', () => {
  const script = `import { deserialize } from 'dotscore'
    Object.prototype.functions = true
    const [instance, fn] = deserialize(process.argv[1], { autocreate: true })
    console.log(instance.constructor.name, typeof fn)`
  const text = JSON.stringify([tag('Object', { class: 'Point' }), tag('function', { source: '() => 1' })])
  const flags = ['--disallow-code-generation-from-strings', '--input-type=module']
  const { stdout } = spawnSync(process.execPath, [...flags, '-e', script, text], { encoding: 'utf8' })
  assert.equal(stdout, 'Point object\n')
})

test('names a value that cannot be carried, and its path', () => {
  const detached = new Uint8Array(1)
  structuredClone(detached.buffer, { transfer: [detached.buffer] })
  const unwritable = {
    symbol: Symbol('s'),
    Symbol: Object(Symbol('s')),
    Promise: Promise.resolve(),
    WeakMap: new WeakMap(),
    AbortController: new AbortController(),
    SharedArrayBuffer: new SharedArrayBuffer(1),
    Uint8Array: detached,
    function: (() => {}).bind(null),
  }
  for (const [name, write] of Object.entries(writers)) {
    for (const [type, value] of Object.entries(unwritable)) {
      const start = `${name}: cannot write the ${type} at rows[1]["a b"].key: `
      assert.throws(
        () => write({ rows: [, { 'a b': new Map([['key', value]]) }] }, true),
        error => error instanceof TypeError && error.message.startsWith(start),
      )
    }
  }
})

test('leaves out what is not an entry', () => {
  const value = Object.create({ inherited: 1 }, { hidden: { value: 1 }, got: { get: () => 2, enumerable: true } })
  assert.equal(serialize(Object.assign(value, { [Symbol('key')]: 1 })), '{"got":2}')
})

test('refuses wrong arguments', () => {
  assert.throws(() => deserialize(Buffer.from('1')), /TypeError: deserialize: expected a string/)
  assert.throws(() => serialize(1, 2), /TypeError: serialize: expected options/)
  assert.throws(() => serializer({ regexps: false }), /TypeError: serializer: .*not regexps/)
  assert.throws(() => deserialize('1', { functions: 'false' }), /TypeError: deserialize: .*functions to be true or/)
  assert.throws(() => reviver({}, [Map]), /TypeError: reviver: expected constructors/)
  assert.throws(() => reviver({ constructors: { A: () => {} } }), /TypeError: reviver: .*A to be a class/)
})

test.run()
