import assert from 'node:assert/strict'
import { createSecretKey } from 'node:crypto'
import { suite } from 'uvu'
import { api } from '../support/api.js'

const { assignDeep, classOf, clone, deserialize, eq, format, freeze, keys, mapKeys, merge, serialize, withAt } = api
const test = suite("objects: the platform's handles, and what only looks like one")

const element = (type, props) => ({ $$typeof: Symbol.for('react.element'), type, props, _owner: { at: Math.random() } })

class DomNode {
  children = []
  get nodeType() {
    return 1
  }
  cloneNode() {}
}

function stoppedTimer() {
  const timer = setTimeout(() => {}, 1)
  clearTimeout(timer)
  return timer
}

const HANDLES = {
  'a React context': () => ({ $$typeof: Symbol.for('react.context'), current: {} }),
  'a DOM node': () => new DomNode(),
  'a timer': stoppedTimer,
  'an immediate': () => setImmediate(() => {}),
  'a promise': () => Promise.resolve(),
  'a key': () => createSecretKey('secret', 'utf8'),
  'a signal': () => new AbortController().signal,
}

for (const [title, make] of Object.entries(HANDLES)) {
  test(`${title} is never taken apart`, () => {
    const value = make()
    const copies = [clone({ value }, -1), merge({ value: { x: 1 } }, { value }), assignDeep({}, { value })]
    for (const copy of [...copies, mapKeys({ value }, (_, key) => key, -1)]) assert.equal(copy.value, value)
    assert.deepEqual(merge({ value }, { value: { x: 1 } }), { value: { x: 1 } })
    assert.equal(eq(value, make(), -1), false)
    freeze({ value }, -1)
    assert.equal(Object.isFrozen(value), false)
    assert.throws(() => serialize({ value }), /TypeError: serialize: cannot write the .+ at value/)
  })
}

test('React elements replace each other, and are equal when made from the same', () => {
  const [link, bold] = [element('a', { href: '/' }), element('b', { title: 't' })]
  assert.equal(merge({ icon: link }, { icon: bold }).icon, bold)
  assert.deepEqual([eq(link, element('a', { href: '/' }), -1), eq(link, element('a', {}), -1)], [true, false])
  assert.deepEqual([withAt(link, 'props.href', '/b').props, link.props], [{ href: '/b' }, { href: '/' }])
  assert.equal(api.is(link, 'plainObject'), true)
})

test('format names a node without its machinery', () => {
  assert.equal(format([new DomNode(), stoppedTimer()]), '[DomNode{},Timeout{}]')
})

for (const configurable of [false, true]) {
  test(`a ${configurable ? 'configurable' : 'fixed'} tag makes no built-in of a class`, () => {
    class Point {
      x = 1
    }
    Object.defineProperty(Point.prototype, Symbol.toStringTag, { value: 'Point', configurable })
    const point = new Point()
    assert.notEqual(clone({ point }, -1).point, point)
    assert.deepEqual(
      [eq(point, new Point()), classOf(point), deserialize(serialize(point))],
      [true, 'Object', { x: 1 }],
    )
  })
}

test('a tag makes no list, Map or Date of an object', () => {
  for (const tag of ['Vector3Array', 'Uint8Array', 'Map', 'Date', 'URL', 'Temporal.Instant']) {
    class Tagged {
      a = 1
    }
    Object.defineProperty(Tagged.prototype, Symbol.toStringTag, { value: tag, configurable: true })
    for (const value of [{ a: 1, [Symbol.toStringTag]: tag }, new Tagged()]) {
      assert.deepEqual([keys(value), clone(value).a, clone(value) === value], [['a'], 1, false], tag)
      assert.deepEqual(deserialize(serialize(value)), { a: 1 })
    }
  }
})

test.run()
