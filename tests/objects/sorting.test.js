import assert from 'node:assert/strict'
import { transformSync } from 'esbuild'
import ts from 'typescript'
import { suite } from 'uvu'
import { api } from '../support/api.js'

const { clone, deserialize, eq, format, maxBy, serialize, validate, withAt } = api
const test = suite('objects: telling one category from another')

const COMPILERS = {
  'as written': source => source,
  'lowered by esbuild': source => transformSync(source, { target: 'es2020' }).code,
  'lowered by TypeScript': source => ts.transpile(source, { target: ts.ScriptTarget.ES2020 }),
  minified: source => transformSync(source, { minify: true }).code,
}

const instanceOf = (compile, body) =>
  new Function(`const notes = new WeakMap(); ${compile(`class Made { ${body} }`)}; return new Made()`)()

const ORDINARY = [
  'parts(text) { return text.split(/[.#]/) }',
  'link(repo) { return repo + "see #12, docs.#notes" }',
  'colour() { return "#fff" }',
  'own(owner) { notes.set(this, owner) }',
  'label() { return notes.get(this) }',
  'read(key) { return Reflect.get(this, key) } write(key) { Reflect.set(this, key, 1) }',
  'move() { notes.set(this.from, notes.get(this.to)) }',
  'key() { return toPrivateKey(this) }',
  'static #made = 0; static #next() { return ++Made.#made } id() { return Made.#next() }',
]

const PRIVATE = [
  '#n = 1; n() { return this.#n }',
  '#größe; set(n) { this.#größe = n }',
  '#check() {} run() { this.#check() }',
  'static #made = 0; #n = Made.#made; n() { return this.#n }',
  '#brand; static is(value) { return #brand in value }',
  'constructor() { notes.set(this, 1) } n() { return notes.get(this) }',
  'constructor() { notes.set( this, 1 ) } n() { return notes.get( this ) }',
]

for (const [how, compile] of Object.entries(COMPILERS)) {
  test(`harmless text makes no private state, ${how}`, () => {
    for (const body of ORDINARY) {
      const value = instanceOf(compile, body)
      const copy = clone(value)
      assert.deepEqual([copy === value, eq(value, copy), deserialize(serialize(value))], [false, true, {}], body)
    }
  })

  test(`private state is seen, ${how}`, () => {
    // A field that only marks its instances leaves no sign in the class once TypeScript has lowered it.
    for (const body of PRIVATE.filter(body => !(body.startsWith('#brand') && how.includes('TypeScript')))) {
      const value = instanceOf(compile, body)
      assert.equal(clone(value), value, body)
    }
  })
}

test('a class that is written as a function is seen with its methods', () => {
  const notes = new WeakMap()
  function Old(n) {
    notes.set(this, n)
  }
  Old.prototype.toJSON = function () {
    return notes.get(this)
  }
  assert.deepEqual([eq(new Old(1), new Old(1)), eq(new Old(1), new Old(2))], [true, false])
})

const DEEP = {
  clone: value => clone({ value }, -1),
  eq: (value, other) => eq([value], [other], -1),
  'eq of Sets': (value, other) => eq(new Set([value, {}]), new Set([{}, other]), -1),
  diff: (value, other) => api.diff({ value }, { value: other }),
  format: value => format(value),
  freeze: value => api.freeze({ value }, -1),
  invert: api.invert,
  memo: api.memo(() => {}),
  merge: (value, other) => api.mergeBy([value], { arrays: 'union' }, [other]),
  patchTo: (value, other) => api.patchTo([value, 1], [2, other]),
  serialize: value => api.attempt([value], serialize),
  walk: value => api.walk({ value }, () => {}),
}

for (const Base of [Object, Map, Array, Error]) {
  test(`no deep function runs the getter of an ordinary subclass of ${Base.name}`, () => {
    let runs = 0
    class Lazy extends Base {
      get errors() {
        return runs++
      }
    }
    for (const [name, run] of Object.entries(DEEP)) {
      run(new Lazy(), new Lazy())
      assert.equal(runs, 0, name)
    }
  })
}

class LazyPrivate {
  #source
  constructor(...source) {
    this.#source = source
  }
  get items() {
    this.cache ??= this.#source.splice(0)
    return this.cache
  }
}

test('only the comparing functions run the getters of an instance with private state', () => {
  for (const name of ['clone', 'format', 'freeze', 'invert', 'memo', 'serialize', 'walk']) {
    const value = new LazyPrivate(1)
    DEEP[name](value)
    assert.deepEqual(Reflect.ownKeys(value), [], name)
  }
})

test('eq does not depend on whether a lazy getter has run, and loses nothing that it cached', () => {
  const [used, fresh] = [new LazyPrivate(1), new LazyPrivate(1)]
  assert.deepEqual(used.items, [1])
  assert.deepEqual([eq(used, fresh, -1), eq(used, new LazyPrivate(2), -1), fresh.items], [true, false, [1]])
})

test('keys that are all hidden are what an instance shows', () => {
  for (const key of ['value', Symbol('value')]) {
    class Box {
      constructor(value) {
        Object.defineProperty(this, key, { value })
      }
    }
    assert.deepEqual([eq(new Box([1]), new Box([1]), -1), eq(new Box([1]), new Box([2]), -1)], [true, false])
    assert.equal(clone([new Box(1)], -1)[0][key], 1)
  }
})

test('a Map or a Set keeps its class when it overrides a member, or has private fields', () => {
  for (const Base of [Map, Set]) {
    class Sorted extends Base {
      label = 'x';
      *[Symbol.iterator]() {
        yield* [...super[Symbol.iterator]()].sort()
      }
    }
    class Tally extends Base {
      #hits = 0
      hit() {
        return ++this.#hits
      }
    }
    for (const items of [[], [['b'], ['a']]]) {
      const sorted = new Sorted(items)
      for (const copy of [clone(sorted, -1), deserialize(serialize(sorted), { constructors: { Sorted } })]) {
        assert.deepEqual([copy instanceof Sorted, copy.label, [...copy]], [true, 'x', [...sorted]])
      }
      assert.deepEqual([...clone(sorted).keys()], [...sorted.keys()])
      assert.deepEqual([clone(new Tally(items)).constructor, eq(new Tally(items), new Tally(items), -1)], [Tally, true])
    }
  }
})

test('a Map keeps its class and all its entries when it counts or filters them in its own way', () => {
  class Counted extends Map {
    get size() {
      return super.size
    }
  }
  class Truthy extends Map {
    *[Symbol.iterator]() {
      for (const entry of super.entries()) if (entry[1]) yield entry
    }
  }
  const copy = clone(new Truthy().set('a', 0).set('b', 1))
  assert.deepEqual([clone(new Counted()).constructor, copy.constructor, copy.get('a')], [Counted, Truthy, 0])
})

test('an array with private fields can be changed in a copy', () => {
  class Stack extends Array {
    #peeks = 0
    peek() {
      return this.#peeks++
    }
  }
  const stack = new Stack()
  assert.deepEqual([withAt(stack, [0], 1).length, stack.length], [1, 0])
})

test('ordering calls no method for its name', () => {
  class Amount {
    constructor(value) {
      this.value = value
    }
    valueOf() {
      return this.value
    }
    compare = assert.fail
    cmp = assert.fail
    comparedTo = assert.fail
  }
  for (const five of [5, '5', '5.0', '0.5e1', 5n]) assert.equal(validate(new Amount(five), { gte: 5, lte: 5 }), true)
  const rising = ['-1e400', '-1.00000000000000000002', '-1.00000000000000000001', '0', '1e-400', '1', '1e400', '2e400']
  const amounts = rising.map(text => new Amount(text))
  for (let index = 1; index < amounts.length; index++) {
    assert.equal(maxBy([amounts[index - 1], amounts[index]]), amounts[index], rising[index])
    assert.equal(maxBy([amounts[index], amounts[index - 1]]), amounts[index], rising[index])
  }
})

test('a number in a class is ranked by the digits of toString if valueOf rounds them, and lies below Infinity', () => {
  class Exact {
    constructor(text, number = Number(text)) {
      Object.assign(this, { text, number })
    }
    valueOf() {
      return this.number
    }
    toString() {
      return this.text
    }
  }
  const [low, high] = ['9007199254740992', '9007199254740993'].map(text => new Exact(text))
  assert.deepEqual([maxBy([low, high]) === high, validate(high, { gt: 2n ** 53n })], [true, true])
  assert.equal(validate(new Exact('5.00', 500), { gte: 500, lte: 500 }), true)
  for (const text of ['1e400', '-1e400']) assert.equal(validate(new Exact(text), { gt: -Infinity, lt: Infinity }), true)
  assert.equal(validate(new Exact('Infinity'), { gte: Infinity, lte: Infinity }), true)
})

test('a lowered private field works under an observer when it is read through another name for this', () => {
  const body = '#n = 1; get n() { const self = this; return self.#n } set n(n) { this.#n = n }'
  for (const compile of Object.values(COMPILERS))
    assert.equal(api.observe([instanceOf(compile, body)], () => {})[0].n, 1)
})

test.run()
