import assert from 'node:assert/strict'
import { runInNewContext } from 'node:vm'
import { suite } from 'uvu'
import { api } from '../support/api.js'
import { mirrored, record } from './recorder.js'

const test = suite('observe: built-ins')

test('reports a push as one set', () => {
  const { live, changes } = record([])
  assert.equal(live.push('a'), 1)
  assert.ok(Array.isArray(live))
  assert.deepEqual(changes, [['set', [0], 'a', undefined]])
})

test('reports each index to which a shift gives another value', () => {
  const { live, changes } = record(['a', 'b', 'b', 'c'])
  live.shift()
  assert.deepEqual(changes, [
    ['set', [0], 'b', 'a'],
    ['set', [2], 'c', 'b'],
    ['delete', [3], undefined, 'c'],
    ['set', ['length'], 3, 4],
  ])
})

test('reports what a shorter length drops, also of a sparse array', () => {
  const { live, changes } = record({ dense: [1, 2], sparse: Object.assign([], { 4000000000: 'far' }) })
  live.dense.length = 1
  live.sparse.length = 0
  assert.deepEqual(changes, [
    ['delete', ['dense', 1], undefined, 2],
    ['set', ['dense', 'length'], 1, 2],
    ['delete', ['sparse', 4000000000], undefined, 'far'],
    ['set', ['sparse', 'length'], 0, 4000000001],
  ])
})

test('reports a Map by key', () => {
  const { live, changes } = record({ map: new Map([[1, { n: 0 }]]) })
  assert.equal(live.map.set('a', 1), live.map)
  live.map.set('a', 1)
  live.map.get(1).n = 1
  live.map.delete('a')
  live.map.label = 'not an entry'
  live.map.clear()
  assert.deepEqual(changes, [
    ['set', ['map', 'a'], 1, undefined],
    ['set', ['map', 1, 'n'], 1, 0],
    ['delete', ['map', 'a'], undefined, 1],
    ['delete', ['map', 1], undefined, { n: 1 }],
  ])
})

test('puts an object that is the key of a Map into the path as itself', () => {
  const key = {}
  const { live, changes } = record({ key, map: new Map() })
  live.map.set(live.key, 1)
  assert.equal(changes[0][1][1], key)
})

test('observes the values of a Map however they are read', () => {
  const { live, paths } = record(new Map([['k', {}]]))
  for (const [, value] of live) value.a = 1
  for (const value of live.values()) value.b = 1
  live.forEach((value, key, map) => {
    value.c = map === live && key
  })
  assert.deepEqual(paths(), ['k.a', 'k.b', 'k.c'])
  assert.deepEqual([[...live.keys()], live.size, live.get('k').c], [['k'], 1, 'k'])
})

test('reports a Set, a Date and a typed array as a whole, in copies', () => {
  const { live, changes } = record({ set: new Set([1]), when: new Date(0), bytes: new Uint8Array(2) })
  live.set.add(2).add(2).delete(1)
  live.when.setTime(5)
  live.when.setTime(5)
  live.bytes[0] = 7
  live.bytes[0] = 7
  live.bytes.fill(1)
  assert.deepEqual(changes, [
    ['set', ['set'], new Set([1, 2]), new Set([1])],
    ['set', ['set'], new Set([2]), new Set([1, 2])],
    ['set', ['when'], new Date(5), new Date(0)],
    ['set', ['bytes'], Uint8Array.of(7, 0), Uint8Array.of(0, 0)],
    ['set', ['bytes'], Uint8Array.of(1, 1), Uint8Array.of(7, 0)],
  ])
  assert.deepEqual([live.when.getTime(), +live.when, live.bytes.length, [...live.bytes]], [5, 5, 2, [1, 1]])
})

test('sees what a callback writes to the typed array that it is given', () => {
  const { live, changes } = record(Uint8Array.of(1, 2))
  live.forEach((byte, index, bytes) => {
    bytes[index] = byte * 2
  })
  assert.deepEqual(changes, [['set', [], Uint8Array.of(2, 4), Uint8Array.of(1, 2)]])
})

test('reports a change inside a member as a change of its Set', () => {
  const { live, changes } = record({ set: new Set([{ n: 0 }]) })
  const [member] = live.set.keys()
  member.n = 1
  assert.deepEqual(changes, [['set', ['set'], new Set([{ n: 1 }]), new Set([{ n: 0 }])]])
  live.set.delete(member)
  member.n = 2
  assert.equal(changes.length, 2)
})

test('replays a subject that is itself a Set, a Date or a typed array', () => {
  for (const [data, change] of [
    [new Set([1]), set => set.add(2)],
    [new Date(0), date => date.setFullYear(2000)],
    [new Float64Array(2), numbers => numbers.fill(0.5)],
  ]) {
    const { live, copy } = mirrored(data)
    change(live)
    assert.deepEqual(copy, data)
  }
})

test('replays URLs, Errors, Buffers and DataViews', () => {
  const data = {
    url: new URL('http://a.example/'),
    error: new Error('a'),
    buffer: Buffer.from('ab'),
    view: new DataView(new ArrayBuffer(2)),
  }
  const { live, copy } = mirrored(data)
  live.url.pathname = '/b'
  live.error.message = 'b'
  live.buffer.write('z')
  live.view.setInt8(1, 9)
  assert.deepEqual(
    [copy.url.href, copy.error.message, `${copy.buffer}`, copy.view.getInt8(1)],
    ['http://a.example/b', 'b', 'zb', 9],
  )
})

test('sees what the methods of a subclass do', () => {
  class Tally extends Map {
    get(key) {
      if (!this.has(key)) this.set(key, 0)
      return super.get(key)
    }
  }
  const { live, changes } = record(new Tally())
  assert.equal(live.get('a'), 0)
  assert.deepEqual(changes, [['set', ['a'], 0, undefined]])
})

test('observes objects from another realm', () => {
  const { live, paths } = record(runInNewContext('({ list: [{}], map: new Map([["a", {}]]) })'))
  live.list[0].n = 1
  live.map.get('a').n = 1
  assert.deepEqual(paths(), ['list.0.n', 'map.a.n'])
})

test('hands out as they are the objects that it cannot see into', () => {
  const data = { promise: Promise.resolve(1), weak: new WeakMap(), pattern: /a/g, fn() {}, base: Object.prototype }
  const live = api.observe(data, () => {})
  for (const key of Object.keys(data)) assert.equal(live[key], data[key])
})

test("observes an Error's cause and errors, and a Date's own fields", () => {
  const data = {
    failed: new Error('x', { cause: { n: 1 } }),
    many: new AggregateError([new Error('a')]),
    day: Object.assign(new Date(0), { tags: [] }),
    bare: new Date(0),
  }
  const { live, copy } = mirrored(data)
  live.failed.cause.n = 2
  live.many.errors[0].message = 'b'
  live.many.errors.push(1)
  live.failed.cause = { list: [] }
  live.failed.cause.list.push(1)
  live.failed.code = undefined
  live.day.tags.push('a')
  live.bare.tags = []
  live.bare.tags.push('a')
  assert.deepEqual(copy, data)
  assert.deepEqual([copy.failed.cause, copy.many.errors[0].message, copy.many.errors[1]], [{ list: [1] }, 'b', 1])
})

test('reports URLSearchParams and Headers as a whole, and nothing for reading them', () => {
  const { live, changes } = record({ query: new URLSearchParams('a=1'), headers: new Headers({ a: '1' }) })
  assert.deepEqual([live.query.get('a'), [...live.headers], live.query.size], ['1', [['a', '1']], 1])
  live.query.set('a', '1')
  live.query.append('a', '2')
  live.headers.delete('a')
  assert.deepEqual(
    changes.map(([, path, value, previous]) => [path, `${[...value]}`, `${[...previous]}`]),
    [
      [['query'], 'a,1,a,2', 'a,1'],
      [['headers'], '', 'a,1'],
    ],
  )
})

test('reads and writes the entries of an observed URLSearchParams or Headers by path', () => {
  for (const Class of [URLSearchParams, Headers]) {
    const data = { pairs: new Class({ a: '1', get: 'a name' }) }
    const { live, copy } = mirrored(data)
    assert.deepEqual([api.toObject(live.pairs), api.at(live, 'pairs.a')], [{ a: '1', get: 'a name' }, '1'])
    api.setAt(live, 'pairs.b', '2')
    api.deleteAt(live, 'pairs.a')
    assert.deepEqual(api.toObject(data.pairs), { b: '2', get: 'a name' })
    assert.deepEqual([...copy.pairs], [...data.pairs])
  }
})

test('returns a FormData in the data as it is, and replays one that is the subject', () => {
  const form = new FormData()
  assert.equal(record({ form }).live.form, form)
  const { live, copy } = mirrored(form)
  live.append('a', '1')
  api.setAt(live, 'file', new Blob(['x']))
  assert.deepEqual([api.keys(live), api.keys(copy), copy.get('file').size], [['a', 'file'], ['a', 'file'], 1])
})

test('replays the private state of a value with a codec', () => {
  class Counter {
    #count
    constructor(count) {
      this.#count = count
    }
    add(step) {
      this.#count += step
      return this.#count
    }
  }
  const undo = api.defineCodec(Counter, { encode: counter => counter.add(0), decode: count => new Counter(count) })
  try {
    const { live, changes } = record({ counter: new Counter(1) })
    live.counter.add(0)
    live.counter.add(2)
    assert.deepEqual(
      changes.map(([, path, value, previous]) => [path, value.add(0), previous.add(0)]),
      [[['counter'], 3, 1]],
    )
  } finally {
    undo()
  }
})

test('compares the encoded data of a value with a codec by content, at any depth', () => {
  class Shelf {
    #state
    constructor(state) {
      this.#state = state
    }
    use(callback) {
      return callback(this.#state)
    }
  }
  const encode = shelf => ({ state: shelf.use(state => state), at: new Date(0), pattern: /a/ })
  const undo = api.defineCodec(Shelf, { encode, decode: ({ state }) => new Shelf(state) })
  try {
    const state = { pair: [{}, 1], map: new Map([[1, { day: new Date(0) }]]), job: Promise.resolve() }
    Object.assign(state, { inner: new Shelf({ n: 0 }), self: state })
    const { live, changes } = record({ shelf: new Shelf(state) })
    const counts = [
      () => {},
      () => Object.assign(state, { pair: [{}, 1] }),
      () => state.pair.reverse(),
      () => state.map.get(1).day.setTime(1),
      () => state.inner.use(inner => inner.n++),
      () => Object.assign(state, { job: Promise.resolve() }),
    ].map(edit => {
      live.shelf.use(() => void edit())
      return changes.splice(0).length
    })
    assert.deepEqual(counts, [0, 0, 1, 1, 1, 1])
  } finally {
    undo()
  }
})

test('reports the writes, and only the writes, of a subclass with private fields', () => {
  class Zoned extends Date {
    #zone = 'utc'
    get zone() {
      return this.#zone
    }
  }
  class Counted extends Set {
    #lookups = 0
    count() {
      return ++this.#lookups
    }
  }
  const { live, paths } = record({ day: new Zoned(0), set: new Counted([1]) })
  assert.deepEqual([live.day.zone, live.set.count(), live.day.setTime(0), paths()], ['utc', 1, 0, []])
  live.day.setTime(5)
  assert.deepEqual(paths(), ['day'])
})

test('observes a class with a tag of its own as any other', () => {
  class Point {
    x = 1
    move() {
      this.x++
    }
  }
  Object.defineProperty(Point.prototype, Symbol.toStringTag, { value: 'Point' })
  const { live, changes } = record({ point: new Point() })
  live.point.move()
  assert.deepEqual(changes, [['set', ['point', 'x'], 2, 1]])
  assert.throws(() => api.trap(new Point(), () => false, 'Fixed').move(), /Fixed/)
})

test.run()
