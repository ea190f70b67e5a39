import assert from 'node:assert/strict'
import { transformSync } from 'esbuild'
import { suite } from 'uvu'
import { api } from '../support/api.js'
import { nested } from '../support/shapes.js'

const { clone, deserialize, eq, serialize, withAt } = api
const test = suite('objects: private state')

const SOURCE = '(class { #n; constructor(n) { this.#n = n } get n() { return this.#n } })'
const compiled = options => new Function(`let Made; ${transformSync(`Made = ${SOURCE}`, options).code}; return Made`)()
const states = new WeakMap()
const stateOf = instance => states.get(instance)
const keep = (instance, state) => states.set(instance, state)

const HIDERS = {
  'private fields': compiled({}),
  'compiled private fields': compiled({ target: 'es2020' }),
  'a WeakMap': class {
    constructor(n) {
      states.set(this, n)
    }
    get n() {
      return states.get(this)
    }
  },
  'a key that is not enumerable': class {
    constructor(n) {
      Object.defineProperty(this, 'n', { value: n })
    }
  },
  'a closure': class {
    constructor(n) {
      Object.defineProperty(this, 'n', { get: () => n })
    }
  },
}

for (const [title, Hider] of Object.entries(HIDERS)) {
  test(`state in ${title} is neither mistaken nor emptied`, () => {
    assert.deepEqual([eq(new Hider(1), new Hider(1)), eq([new Hider(1)], [new Hider(2)], -1)], [true, false])
    const value = new Hider(1)
    assert.equal(clone({ value }, -1).value, value)
    assert.throws(() => serialize({ rows: [value] }), /TypeError: serialize: .* at rows\[0\]: .*defineCodec/)
    assert.throws(() => withAt(value, 'n', 2), /TypeError: withAt/)
  })
}

const UNSEEN = {
  'compiled and minified private fields': compiled({ target: 'es2020', minify: true, format: 'iife' }),
  'a WeakMap behind helpers': class {
    constructor(n) {
      keep(this, { n })
    }
    get n() {
      return stateOf(this).n
    }
  },
}

for (const [title, Hider] of Object.entries(UNSEEN)) {
  test(`state in ${title} is kept by a codec or as a handle`, () => {
    const value = new Hider(1)
    const undoCodec = api.defineCodec(Hider, { encode: hider => hider.n, decode: n => new Hider(n) })
    assert.deepEqual([eq(value, new Hider(1)), eq(value, new Hider(2)), clone(value).n], [true, false, 1])
    undoCodec()
    const undoHandle = api.defineHandle(Hider)
    assert.deepEqual([eq(value, new Hider(2)), clone(value) === value], [false, true])
    undoHandle()
  })

  test(`state in ${title} is stored through toJSON`, () => {
    class Stored extends Hider {
      toJSON() {
        return this.n
      }
    }
    assert.deepEqual(deserialize(serialize([new Stored(7)])), [7])
  })
}

test('one that shows nothing equals only itself', () => {
  class Sealed {
    #n = 1
    get [Symbol.toStringTag]() {
      return 'Sealed'
    }
    get closed() {
      throw new Error(`no ${this.#n}`)
    }
  }
  const value = new Sealed()
  assert.deepEqual([eq([value], [value], -1), eq(value, new Sealed(), -1)], [true, false])
})

test('keys, getters and toJSON all count, also on a subclass of a built-in', () => {
  for (const Base of [Object, Error, Map, Array]) {
    class Mixed extends Base {
      #parts
      constructor(...parts) {
        super()
        this.#parts = parts
      }
      get first() {
        return this.#parts[0]
      }
      toJSON() {
        return { second: this.#parts[1] }
      }
    }
    const verdicts = [new Mixed(1, 2), new Mixed(9, 2), new Mixed(1, 9)].map(other => eq(new Mixed(1, 2), other, -1))
    assert.deepEqual(verdicts, [true, false, false], Base.name)
  }
})

test('a class with no state, or a # in its text, is an ordinary instance', () => {
  class Marker {
    /* see a.#b */
    get colour() {
      return ['this.#fff']
    }
  }
  const marker = new Marker()
  assert.notEqual(clone(marker), marker)
  assert.equal(serialize(marker), '{"$dotscore":1,"type":"Object","class":"Marker"}')
})

test('toJSON stands in when there is no key to write', () => {
  class Stamp {
    #at = new Date(5)
    bound = () => this.#at
    toJSON() {
      return { at: this.#at }
    }
  }
  const stamp = new Stamp()
  const [first, second] = deserialize(serialize([stamp, stamp]))
  assert.deepEqual([first, first === second], [{ at: new Date(5) }, true])
  assert.deepEqual(deserialize(serialize(Object.assign(stamp, { id: 1 }))), { id: 1 })
  Stamp.prototype.toJSON = () => assert.fail('closed')
  assert.throws(() => serialize({ a: new Stamp() }), /TypeError: serialize: .* at a: closed/)
})

test('comparing ends when getters make new instances, keep them, or throw', () => {
  class Amount {
    #n
    #kids
    constructor(n, kids = []) {
      this.#n = n
      this.#kids = kids
    }
    get negated() {
      return new Amount(-this.#n)
    }
    get doubled() {
      return new Amount(this.#n * 2)
    }
    get broken() {
      throw new Error('no')
    }
    get kids() {
      return [...this.#kids]
    }
    get n() {
      return this.#n
    }
  }
  const tree = leaf => nested(40, new Amount(leaf), kid => new Amount(0, [kid]))
  assert.deepEqual([eq(new Amount(1), new Amount(1)), eq(new Amount(1), new Amount(2))], [true, false])
  assert.deepEqual([eq(tree(1), tree(1), -1), eq(tree(1), tree(2), -1)], [true, false])

  class Counter {
    #next
    get next() {
      this.#next ??= new Counter()
      return this.#next
    }
  }
  assert.equal(eq(new Counter(), new Counter(), -1), true)
})

test('a long private list is compared to its end', () => {
  class Link {
    #next
    constructor(next) {
      this.#next = next
    }
    get next() {
      return this.#next
    }
  }
  const list = last => nested(5000, last, next => new Link(next))
  assert.deepEqual([eq(list(1), list(1), -1), eq(list(1), list(2), -1)], [true, false])
})

test('members of a Set find their partners by what they show', () => {
  const Hider = HIDERS['private fields']
  const members = () => Array.from({ length: 200 }, (_, n) => new Hider(n))
  assert.equal(eq(new Set(members()), new Set(members().reverse()), -1), true)
  assert.equal(eq(new Set(members()), new Set([new Hider(-1), ...members().reverse().slice(1)]), -1), false)
})

test('a static private field is no state of an instance', () => {
  class Counted {
    static #made = 0
    static #count() {
      return ++Counted.#made
    }
    constructor() {
      Counted.#count()
    }
  }
  const value = new Counted()
  assert.deepEqual([eq(value, new Counted()), api.clone(value) === value], [true, false])
})

test('a subclass of a built-in with private state is copied with its class and its keys', () => {
  const withCode = Base =>
    class extends Base {
      #code = 4
      get code() {
        return this.#code
      }
    }
  for (const Base of [Error, Date, Array, Map, Set]) {
    const value = new (withCode(Base))()
    const [copy] = clone([value], -1)
    assert.deepEqual([copy === value, copy.constructor], [false, value.constructor])
  }
  const copy = api.clone(Object.assign(new (withCode(Map))([[1, 2]]), { label: 'x' }))
  assert.deepEqual([copy.get(1), copy.label], [2, 'x'])
})

test.run()
