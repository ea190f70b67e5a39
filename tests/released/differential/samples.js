// The values that every call is tried on. Each sample is a function of a number: the same number makes an equal
// value, and another number makes a different one. A class's `read()` shows whether an instance, or a copy, works.
import { runInNewContext } from 'node:vm'

const secrets = new WeakMap()
const STATE = Symbol('state')

class Point {
  constructor(n) {
    this.a = n
    this.b = { c: n }
  }
  read() {
    return this.a
  }
}
class Point3 extends Point {}
class Blank {}
class Computed extends Point {
  get double() {
    return this.a * 2
  }
}
class Accessors {
  constructor(n) {
    this.data = { a: n }
  }
  get a() {
    return this.data.a
  }
  set a(value) {
    this.data.a = value
  }
  read() {
    return this.a
  }
}
class Lazy {
  get items() {
    this._items ??= []
    return this._items
  }
}
class LazyWithKeys extends Lazy {
  constructor(n) {
    super()
    this.a = n
  }
}
class Constant {
  get unit() {
    return 'cm'
  }
}
class Selector {
  read() {
    return 'a.b#c'.split(/[.#]/).length
  }
}
class Money {
  constructor(n) {
    this.a = n
  }
  valueOf() {
    return this.a
  }
  compare(other) {
    return this.a - other.a
  }
}
class Jsonable extends Point {
  toJSON() {
    return { json: this.a }
  }
}
class Bag extends Point {
  *[Symbol.iterator]() {
    yield this.a
  }
}
class Tagged extends Point {
  get [Symbol.toStringTag]() {
    return 'Tagged'
  }
}
class Private {
  #n
  constructor(n) {
    this.#n = n
  }
  read() {
    return this.#n
  }
}
class PrivateWithGetter extends Private {
  get a() {
    return this.read()
  }
}
class PrivateWithJson extends Private {
  toJSON() {
    return { json: this.read() }
  }
}
class PrivateWithKeys extends Private {
  label = 'x'
}
class InWeakMap {
  constructor(n) {
    secrets.set(this, n)
  }
  get a() {
    return secrets.get(this)
  }
  read() {
    return secrets.get(this)
  }
}
class UnderSymbol {
  constructor(n) {
    this[STATE] = { n }
  }
  read() {
    return this[STATE].n
  }
}
class NonEnumerable {
  constructor(n) {
    Object.defineProperty(this, 'a', { value: n })
  }
  read() {
    return this.a
  }
}

/** Subclasses of a built-in in several builds, each full and empty. `override` names a method of the built-in. */
function subclassesOf(Base, argumentsFor, override) {
  const builds = {
    plain: class extends Base {},
    field: class extends Base {
      label = { text: 'x' }
    },
    private: class extends Base {
      #unit = 'cm'
      read() {
        return this.#unit
      }
    },
    override: class extends Base {
      label = 'x';
      [override](...args) {
        return super[override](...args)
      }
    },
    'private override': class extends Base {
      #calls = 0;
      [override](...args) {
        this.#calls++
        return super[override](...args)
      }
      read() {
        return typeof this.#calls
      }
    },
    weakmap: class extends Base {
      own(owner) {
        secrets.set(this, owner)
      }
    },
    lazy: class extends Base {
      get items() {
        this._items ??= []
        return this._items
      }
    },
  }
  return Object.entries(builds).flatMap(([build, Class]) => {
    Object.defineProperty(Class, 'name', { value: `My${Base.name}` })
    const full = [`${Base.name} subclass, ${build}`, n => new Class(...argumentsFor(n))]
    const empty = [`${Base.name} subclass, ${build}, empty`, () => new Class()]
    // A Date made with no argument holds the time of the run.
    return Base === Date ? [full] : [full, empty]
  })
}

const numbered = n => [
  ['a', n],
  ['b', { c: n }],
]

export const SAMPLES = {
  number: n => n,
  fraction: n => -1234.565 * n,
  zero: () => -0,
  NaN: () => Number.NaN,
  string: n => `text ${n}`,
  'numeric string': n => `${n}`,
  'empty string': () => '',
  boolean: n => n % 2 === 0,
  bigint: n => BigInt(n),
  symbol: n => Symbol.for(`${n}`),
  null: () => null,
  undefined: () => undefined,
  function: n => () => n,

  object: n => ({ a: n, b: { c: n }, d: null }),
  'empty object': () => ({}),
  'null prototype': n => Object.assign(Object.create(null), { a: n, b: { c: n } }),
  'derived object': n => Object.assign(Object.create({ inherited: 1 }), { a: n }),
  'other realm': n => foreign(n),
  frozen: n => Object.freeze({ a: n, b: Object.freeze({ c: n }) }),
  'awkward keys': n => JSON.parse(`{"__proto__":{"a":${n}},"constructor":1,"length":2,"a.b":3,"_map":4,"7":5}`),
  'symbol key': n => ({ a: 1, [STATE]: { n } }),
  'hidden key': n => Object.defineProperty({ a: n }, 'b', { value: { c: n } }),
  'own getter': n => ({
    get a() {
      return n
    },
    b: 1,
  }),
  'own method': n => ({
    a: n,
    read() {
      return this.a
    },
  }),
  cycle: n => {
    const node = { a: n }
    node.b = { c: node }
    return node
  },
  shared: n => {
    const part = { c: n }
    return { a: part, b: part }
  },

  array: n => [n, { a: n }, [n]],
  'empty array': () => [],
  'sparse array': n => [n, , n + 1],
  'named array': n => Object.assign([n], { label: 'x' }),
  rows: n => [
    { a: n, b: 'x' },
    { a: 9, b: 'y' },
    { a: n, b: 'z' },
  ],
  pairs: numbered,
  Map: n => new Map(numbered(n)),
  'empty Map': () => new Map(),
  'Map with object keys': n => new Map([[{ a: n }, 1]]),
  Set: n => new Set([n, { a: n }]),
  'empty Set': () => new Set(),
  Date: n => new Date(n),
  'invalid Date': () => new Date(Number.NaN),
  RegExp: n => new RegExp(`a${n}`, 'g'),
  Error: n => Object.assign(new RangeError(`e${n}`, { cause: { c: n } }), { code: n }),
  URL: n => new URL(`https://a.example/${n}`),
  URLSearchParams: n => new URLSearchParams({ a: n }),
  Headers: n => new Headers({ a: n }),
  FormData: n => {
    const form = new FormData()
    form.set('a', n)
    return form
  },
  'Standard Schema': n => ({ a: n, '~standard': { version: 1, vendor: 'other', validate: Object } }),
  Uint8Array: n => new Uint8Array([n, 2]),
  Buffer: n => Buffer.alloc(2, n),
  ArrayBuffer: n => new Uint8Array([n]).buffer,
  DataView: n => new DataView(new Uint8Array([n]).buffer),
  'boxed number': n => Object(n),
  Promise: n => Promise.resolve(n),
  WeakMap: () => new WeakMap(),

  instance: n => new Point(n),
  'instance of a subclass': n => new Point3(n),
  'empty instance': () => new Blank(),
  'class getter': n => new Computed(n),
  'class accessors': n => new Accessors(n),
  'lazy getter': () => new Lazy(),
  'lazy getter and keys': n => new LazyWithKeys(n),
  'constant getter': () => new Constant(),
  'hash sign in a method': () => new Selector(),
  'valueOf and compare': n => new Money(n),
  toJSON: n => new Jsonable(n),
  iterable: n => new Bag(n),
  toStringTag: n => new Tagged(n),
  'private field': n => new Private(n),
  'private field and getter': n => new PrivateWithGetter(n),
  'private field and toJSON': n => new PrivateWithJson(n),
  'private field and keys': n => new PrivateWithKeys(n),
  'state in a WeakMap': n => new InWeakMap(n),
  'state under a symbol': n => new UnderSymbol(n),
  'non-enumerable state': n => new NonEnumerable(n),

  ...Object.fromEntries([
    ...subclassesOf(Map, n => [numbered(n)], Symbol.iterator),
    ...subclassesOf(Set, n => [[n, { a: n }]], 'has'),
    ...subclassesOf(Array, n => [n, { a: n }], 'push'),
    ...subclassesOf(Date, n => [n], 'toISOString'),
    ...subclassesOf(Error, n => [`e${n}`], 'toString'),
  ]),
}

const foreign = runInNewContext('n => ({ a: n, b: [n], d: new Date(n), m: new Map([[1, n]]) })')
