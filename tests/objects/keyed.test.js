import assert from 'node:assert/strict'
import { suite } from 'uvu'
import { api } from '../support/api.js'

const { at, clone, deserialize, eq, serialize, setAt, withAt } = api
const test = suite('objects: what acts as a Map or a Set')

const METHODS = ['get', 'set', 'add', 'has', 'delete', 'clear', 'keys', 'values', 'entries', 'forEach', Symbol.iterator]

/** Gives a holder the methods of the collection that `boxOf` finds. */
function forward(holder, boxOf) {
  for (const name of METHODS) {
    holder[name] = function (...args) {
      return boxOf(this)[name](...args)
    }
  }
  return Object.defineProperty(holder, 'size', {
    get() {
      return boxOf(this).size
    },
  })
}

const ACTORS = {
  'a subclass over a second one': box => {
    class Backed extends box.constructor {
      box = box
    }
    forward(Backed.prototype, self => self.box)
    return new Backed()
  },
  'a tagged class': box => {
    class Store {
      box = box;
      [Symbol('version')] = Math.random()
      get [Symbol.toStringTag]() {
        return box[Symbol.toStringTag]
      }
    }
    forward(Store.prototype, self => self.box)
    return new Store()
  },
  'a tagged literal': box => forward({ [Symbol.toStringTag]: box[Symbol.toStringTag] }, () => box),
  'a proxy': box => new Proxy(box, { get: (_, key) => box[key]?.bind?.(box) ?? box[key] }),
}

for (const [title, actAs] of Object.entries(ACTORS)) {
  test(`the copy of ${title} is a plain one`, () => {
    for (const box of [new Map([['k', { n: 1 }]]), new Set([{ n: 1 }]), new Map(), new Set()]) {
      const value = actAs(box)
      for (const copy of [clone(value), clone([value], -1)[0], deserialize(serialize(value))])
        assert.deepEqual(copy, box)
      assert.equal(eq(value, clone(value, -1), -1), true)
    }
  })

  test(`a path goes through ${title} by key`, () => {
    const store = { m: actAs(new Map([['k', 1]])) }
    assert.deepEqual([withAt(store, 'm.k', 2).m, at(store, 'm.k')], [new Map([['k', 2]]), 1])
    assert.equal(setAt(store, 'm.k', 3).m.get('k'), 3)
    assert.equal(eq(store.m, actAs(new Map([['k', 4]]))), false)
  })
}

test('a lock holds for the original, and not for its copy', () => {
  const refuse = () => assert.fail('frozen')
  const locked = Object.freeze(Object.defineProperty(new Map([['a', 1]]), 'set', { value: refuse }))
  assert.equal(clone({ locked }, -1).locked.set('b', 2).size, 2)
  assert.equal(withAt(locked, 'b', 2).size, 2)
  assert.throws(() => setAt(locked, 'b', 2), /frozen/)
  assert.equal(locked.size, 1)
})

test('the copy of a subclass works, and leaves the original alone', () => {
  class Shifted extends Map {
    #offset = 0
    get(key) {
      return this.#offset + super.get(key)
    }
  }
  assert.equal(clone(new Shifted([[1, 2]])).get(1), 2)

  class Logged extends Map {
    log = []
    set(key, value) {
      this.log.push(key)
      return super.set(key, value)
    }
  }
  const logged = new Logged()
  assert.deepEqual([withAt(logged, 'a', 1).get('a'), logged.log], [1, []])
})

test("withAt and withoutAt go through a subclass's methods, which reach no field of the original", () => {
  class Lower extends Map {
    log = []
    set(key, value) {
      this.log.push(key)
      return super.set(key.toLowerCase(), value)
    }
    delete(key) {
      this.log.push(key)
      return super.delete(key)
    }
  }
  const original = new Lower().set('a', 1)
  assert.deepEqual([[...api.withAt(original, 'A', 2)], api.withoutAt(original, 'a').size], [[['a', 2]], 0])
  assert.deepEqual([[...original], original.log], [[['a', 1]], ['a']])
})

test.run()
