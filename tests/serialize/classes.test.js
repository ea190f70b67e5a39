import assert from 'node:assert/strict'
import { suite } from 'uvu'
import { api } from '../support/api.js'
import { readers, roundTrips, tag } from './support.js'
import { HttpError, Point, Registry, Stack } from './values.js'

const { serialize, deserialize, reviver } = api
const test = suite('serialize: classes')

test('runs no constructor, setter or overridden method', () => {
  class Strict extends Map {
    constructor() {
      super()
      assert.fail('constructor')
    }
    set() {
      assert.fail('set')
    }
    set label(_) {
      assert.fail('setter')
    }
  }
  const text = JSON.stringify(tag('Map', { class: 'Strict', items: [1, 2], props: { label: 'a' } }))
  const back = JSON.parse(text, reviver(undefined, { Strict }))
  assert.deepEqual([back instanceof Strict, back.get(1), back.label], [true, 2, 'a'])
})

test('an unlisted instance is a plain object, or the built-in that it extends', () => {
  for (const back of roundTrips([new Point(), new Registry([[1, 2]]), Stack.of(1)])) {
    assert.deepEqual(back, [{ x: 1 }, new Map([[1, 2]]), [1]])
  }
})

test('an unlisted error keeps the name and message of its class', () => {
  class Timeout extends TypeError {}
  Object.assign(Timeout.prototype, { name: 'Timeout', message: 'too slow' })
  for (const [timeout, abort] of roundTrips([new Timeout(), new DOMException('stop', 'AbortError')])) {
    assert.deepEqual([timeout.constructor, String(timeout), Object.keys(timeout)], [TypeError, 'Timeout: too slow', []])
    assert.deepEqual([abort.constructor, String(abort)], [DOMException, 'AbortError: stop'])
  }
})

test('a class may have the name of a built-in error', () => {
  const Own = Object.defineProperty(class extends Error {}, 'name', { value: 'SyntaxError' })
  for (const back of roundTrips(new Own(), { constructors: { SyntaxError: Own } })) assert.ok(back instanceof Own)
})

test('autocreate makes one empty class for each name', () => {
  for (const [a, b, error] of roundTrips([new Point(), new Point(), new HttpError('gone')], { autocreate: true })) {
    assert.deepEqual([a.constructor.name, a instanceof Point, b instanceof a.constructor], ['Point', false, true])
    assert.deepEqual([error.constructor.name, error instanceof RangeError, error.status], ['HttpError', true, 404])
  }
  assert.equal('Point' in globalThis, false)
})

test('a class name is only text', () => {
  for (const name of ['constructor', '__proto__', 'toString', '_map', 'Function', 'A {}; throw 1; class B', '']) {
    const text = JSON.stringify(tag('Object', { class: name, props: { a: 1 } }))
    for (const read of Object.values(readers)) {
      assert.deepEqual(read(text, { constructors: {} }), { a: 1 })
      assert.equal(read(text, { autocreate: true }).constructor.name, name)
      assert.ok(read(text, { constructors: { [name]: Point } }) instanceof Point)
    }
  }
})

test('a writer names a listed class by its key', () => {
  const options = { constructors: { 'geo/Point': Point } }
  assert.equal(JSON.parse(serialize(new Point(), options)).class, 'geo/Point')
  assert.ok(deserialize(serialize(new Point(), options), options) instanceof Point)
})

test('an own constructor key does not name the class, and a class without a name has none', () => {
  assert.equal(JSON.parse(serialize(Object.assign(new Point(), { constructor: { name: 'Fake' } }))).class, 'Point')
  assert.equal(serialize([new (class {})(), Object.create(Object.create(null))]), '[{},{}]')
})

test('listing a class that extends an unreadable built-in keeps its entries', () => {
  class Store extends EventTarget {
    count = 2
  }
  const options = { constructors: { Store } }
  assert.throws(() => serialize(new Store()), /EventTarget at the root/)
  for (const back of roundTrips(new Store(), options, options)) assert.ok(back instanceof Store && back.count === 2)
})

test('refuses a listed class that does not extend the built-in', () => {
  assert.throws(
    () => deserialize(serialize({ all: new Registry() }), { constructors: { Registry: Point } }),
    /TypeError: deserialize: wrong class "Registry" at all: .* extend Map/,
  )
})

test('refuses to make a Map without content from an ordinary object', () => {
  assert.throws(() => deserialize(serialize(new Point()), { constructors: { Point: Registry } }), /extends Map, but/)
})

test.run()
