import assert from 'node:assert/strict'
import { suite } from 'uvu'
import { api } from '../support/api.js'
import { mirrored, record } from './recorder.js'

const test = suite('observe: subclasses of Map and Set')
const { observe, setAt, untrap } = api

const SUBCLASSES = {
  'evicts another key': class extends Map {
    set(key, value) {
      if (this.size > 1) this.delete(this.keys().next().value)
      return super.set(key, value)
    }
    act(n) {
      this.set(`k${n}`, n)
    }
  },
  'keeps a total': class extends Map {
    act(key) {
      super.set(key, 1)
      this.sum()
    }
    sum() {
      super.set('total', this.size)
    }
  },
  'rebinds its key': class extends Map {
    act(key) {
      key = `k${key}`
      super.set(key, 1)
    }
  },
  'shadows its key': class extends Map {
    act(key) {
      super.set(key, 0)
      for (const key of this.keys()) super.set(key, super.get(key) + 1)
    }
  },
  'borrows the method': class extends Map {
    act(n) {
      Map.prototype.set.call(this, -n, n)
    }
  },
  'writes its own key': class extends Map {
    act(key) {
      super.set(key, (super.get(key) ?? 0) + 1)
    }
  },
  'writes through an alias': class extends Map {
    set(key, value) {
      this.delete(key - 1)
      return super.set(key, value)
    }
    act(key) {
      this.set(key, 1)
    }
  },
  'chains its calls': class extends Map {
    act(key) {
      this.set(key, 1).set('last', key)
    }
  },
  'calls a method that may be absent': class extends Map {
    act(key) {
      this.$evict?.()
      super.set(key, 1)
    }
    $evict() {
      super.delete(1)
    }
  },
  'writes in a setter': class extends Map {
    set last(key) {
      super.set('last', key)
    }
    act(key) {
      this.last = key
    }
  },
  'destructures into its key': class extends Map {
    act(key) {
      ;[key] = [-key]
      super.set(key, 1)
    }
  },
  'shadows its key in a callback': class extends Map {
    act(key) {
      Array.of('a', 'b').map((key, index) => super.set(key, index))
      return key
    }
  },
  'keeps its entries in a field': class extends Map {
    inner = new Map()
    get size() {
      return this.inner.size
    }
    has(key) {
      return this.inner.has(key)
    }
    get(key) {
      return this.inner.get(key)
    }
    set(key, value) {
      this.inner = new Map([[key, value]])
    }
    entries() {
      return this.inner.entries()
    }
    [Symbol.iterator]() {
      return this.inner.entries()
    }
    act(key) {
      this.set(key, 1)
    }
  },
  'adds a default that evicts': class extends Map {
    get(key) {
      if (!this.has(key)) this.set(key, 0)
      return super.get(key)
    }
    set(key, value) {
      this.clear()
      return super.set(key, value)
    }
    act(key) {
      this.get(key)
    }
  },
  'is a Set': class extends Set {
    act(member) {
      if (!super.delete(member)) super.add(member)
    }
  },
}

for (const [behaviour, Class] of Object.entries(SUBCLASSES)) {
  test(`replays a subclass that ${behaviour}`, () => {
    const data = new Class()
    const copy = data instanceof Map ? new Map() : new Set()
    const live = observe(data, ({ type, path, value }) =>
      data instanceof Set ? setAt(copy, path, new Set(value)) : copy[type](path[0], value),
    )
    for (const n of [1, 2, 3, 3, 4]) {
      live.act(n)
      assert.deepEqual(copy, new copy.constructor(data))
    }
  })
}

test('reports all that an overridden set, add or delete does', () => {
  class Newest extends Map {
    set(key, value) {
      if (this.size) super.delete(this.keys().next().value)
      return super.set(key, value)
    }
    delete(key) {
      return super.delete(key.toLowerCase())
    }
  }
  class Only extends Set {
    #adds = 0
    add(member) {
      if (++this.#adds > 9) throw new Error('Too many')
      for (const other of this) if (other !== member) this.delete(other)
      return super.add(member)
    }
  }
  const only = Set.prototype.add.call(new Only().add(1), 2)
  const { live, changes } = record({ newest: new Newest([['a', 1]]), only })
  live.newest.set('b', 2).delete('B')
  live.only.add(1).add(1)
  assert.deepEqual(changes.splice(0, 3), [
    ['delete', ['newest', 'a'], undefined, 1],
    ['set', ['newest', 'b'], 2, undefined],
    ['delete', ['newest', 'b'], undefined, 2],
  ])
  assert.deepEqual(
    changes.map(([, path, value]) => [path, [...value]]),
    [[['only'], [1]]],
  )
})

test('reports what an overridden get or has adds, evicts or expires', () => {
  class Cache extends Map {
    has(key) {
      if (super.get(key) === 'expired') this.delete(key)
      return super.has(key)
    }
    get(key) {
      if (!this.has(key)) this.set(key, 0)
      return super.get(key)
    }
    set(key, value) {
      if (this.size > 1) this.delete(this.keys().next().value)
      return super.set(key, value)
    }
  }
  const { live, changes } = record(new Cache(Object.entries({ a: 1, b: 'expired' })))
  assert.deepEqual([live.has('b'), live.get('c'), live.get('d')], [false, 0, 0])
  assert.deepEqual(
    changes.map(([type, path]) => `${type} ${path}`),
    ['delete b', 'set c', 'delete a', 'set d'],
  )
})

test("observes what a subclass's own methods hand out", () => {
  class Registry extends Map {
    get(key) {
      return super.get(key)
    }
    *values() {
      yield* [...super.values()].reverse()
    }
    first() {
      return super.values().next().value
    }
  }
  const { live, copy } = mirrored(new Registry(Object.entries({ a: { id: 1 }, b: { id: 2 } })))
  live.get('a').got = true
  live.first().first = true
  const [last] = live.values()
  last.last = true
  assert.deepEqual([...copy], [...untrap(live)])
  assert.deepEqual(copy.get('b'), { id: 2, last: true })
})

test("leaves a subclass's other results as they are", () => {
  const fallback = {}
  class Lists extends Map {
    get(key) {
      return super.get(key) ?? fallback
    }
    *values() {
      yield* super.values()
    }
  }
  const live = observe(new Lists([[1, [1, 2, 3]]]), () => {})
  assert.equal(live.get('absent'), fallback)
  assert.deepEqual([...live.values()], [[1, 2, 3]])
})

test.run()
