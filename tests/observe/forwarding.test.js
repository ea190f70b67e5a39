import assert from 'node:assert/strict'
import { suite } from 'uvu'
import { api } from '../support/api.js'
import { record } from './recorder.js'

const test = suite('methods that run on the data itself')
const { derive, observe, setAt, trap, watch } = api

class Account {
  #log = []
  balance = 0
  fees = 0
  note = 'new'
  lines = [{ id: 1 }]
  get entries() {
    return this.#log.length
  }
  get lastLine() {
    return this.#log && this.lines.at(-1)
  }
  set debt(amount) {
    this.#log.push(amount)
    this.balance = -amount
  }
  pay(amount, then) {
    this.#log.push(amount)
    this.fees++
    this.balance -= amount
    then?.()
    return this
  }
  close(amount) {
    delete this.note
    this.closed = true
    this.pay(amount)
    return this.#log.length
  }
  fail(amount) {
    this.balance -= amount
    throw new Error(`failed after ${this.#log.length}`)
  }
  file() {
    this.lines.push({ id: this.#log.length })
  }
  lineOf(id) {
    return this.#log && this.lines.find(line => line.id === id)
  }
  async payLater(amount) {
    await this.#log
    this.balance -= amount
  }
}

const solvent = subject => trap(subject, n => n >= 0, 'Overdrawn', 'balance')

test('a refusal puts back all that the method did to public properties', () => {
  const account = solvent(new Account())
  assert.throws(() => account.close(5), { message: 'Overdrawn ["balance",-5]', key: 'balance', value: -5 })
  assert.deepEqual({ ...account }, { ...new Account() })
  assert.equal(account.entries, 1)
  assert.equal(account.pay(-2), account)
  assert.deepEqual([account.balance, account.fees], [2, 1])
})

test('a setter, and a method that throws, are checked too', () => {
  const account = solvent(new Account())
  assert.throws(() => Object.assign(account, { debt: 3 }), /Overdrawn/)
  assert.throws(() => account.fail(3), /Overdrawn/)
  assert.equal(account.balance, 0)
  assert.throws(() => account.fail(-3), /failed after 1/)
  assert.equal(account.balance, 3)
})

test('each trap sees each changed key once, the last added first, with the old value still there', () => {
  const seen = []
  const see = name => (value, key, target) => seen.push(`${name} ${key} ${target[key]} ${value}`)
  const account = trap(trap(new Account(), see('first')), see('last'))
  account.pay(2)
  assert.deepEqual(seen.splice(0), ['last balance 0 -2', 'first balance 0 -2', 'last fees 0 1', 'first fees 0 1'])
  account.debt = 2
  assert.deepEqual(seen, ['last debt undefined 2', 'first debt undefined 2'])
})

test('a watched property is checked and put back', () => {
  const account = solvent(new Account())
  watch(account, 'balance', () => {})
  assert.throws(() => account.pay(5), /Overdrawn/)
  assert.equal(account.balance, 0)
})

for (const [order, stack] of Object.entries({
  'a trap under an observer': (data, listener) => observe(solvent(data), listener),
  'a trap over an observer': (data, listener) => solvent(observe(data, listener)),
})) {
  test(`${order}: a refused method reports nothing`, () => {
    const paths = []
    const account = stack(new Account(), ({ path }) => paths.push(path.join()))
    assert.throws(() => account.close(5), /Overdrawn/)
    assert.throws(() => Object.assign(account, { debt: 3 }), /Overdrawn/)
    assert.deepEqual(paths, [])
    assert.equal(account.pay(-1), account)
    assert.deepEqual(paths, ['balance', 'fees'])
  })
}

test('a write through the proxy during the method is reported once', () => {
  const { live, paths } = record(new Account())
  live.pay(1, () => Object.assign(live, { note: 'paid' }))
  assert.deepEqual(paths().sort(), ['balance', 'fees', 'note'])
})

test('a result that is part of the data is observed', () => {
  const { live, paths } = record({ account: new Account() })
  live.account.lineOf(1).id = 2
  live.account.lastLine.last = true
  assert.deepEqual(paths(), ['account.lines.0.id', 'account.lines.0.last'])
})

test('what it does deeper down, or after an await, is not seen', async () => {
  const { live, changes } = record(solvent(new Account()))
  live.file()
  await live.payLater(5)
  assert.deepEqual([live.lines.length, live.balance, changes], [2, -5, []])
})

test('a bound method that uses no private field writes to the original', () => {
  class Dial {
    n = 0
    turn = () => this.n--
  }
  const { live, changes } = record(trap(new Dial(), () => false, 'Fixed'))
  live.turn()
  assert.deepEqual([live.n, changes], [-1, []])
})

test('a comment that looks like a private field changes nothing', () => {
  class Plain {
    list = []
    set(value) {
      /* see a.#b */
      this.n = value
      this.list.push(value)
    }
  }
  assert.throws(() => trap(new Plain(), n => n > 0, 'Negative').set(-1), /Negative/)
  const { live, paths } = record(new Plain())
  live.set(1)
  assert.deepEqual(paths(), ['n', 'list.0'])
})

test('a line that only resembles private state hides no change', () => {
  const labels = new Map()
  class Cart {
    items = []
    add(item) {
      this.items.push(item)
      return labels.get(this)
    }
    note(item) {
      this.items.push(item)
      return 'see docs.#notes'
    }
  }
  class Basket extends Cart {
    add(item) {
      return super.add(item)
    }
  }
  for (const Class of [Cart, Basket]) {
    const { live, paths } = record(new Class())
    live.add('a')
    live.note('b')
    assert.deepEqual(paths(), ['items.0', 'items.1'])
  }
})

test('in a class with private state, a method that does not use it runs on the proxy', () => {
  class Savings extends Account {
    addLine() {
      this.lines.push({})
    }
  }
  const { live, paths } = record(new Savings())
  live.addLine()
  assert.deepEqual(paths(), ['lines.1'])
})

test('a codec or defineHandle makes a class work whose private fields were compiled and minified', () => {
  const fields = new WeakMap()
  const fieldsOf = object => fields.get(object) ?? assert.fail('Cannot read from private field')
  const init = (object, count) => fields.set(object, { count })
  class Counter {
    label = 'clicks'
    constructor(count) {
      init(this, count)
    }
    get count() {
      return fieldsOf(this).count
    }
    add() {
      return ++fieldsOf(this).count
    }
  }
  assert.throws(() => record(new Counter(1)).live.add(), /private field/)
  const release = api.defineHandle(Counter)
  try {
    const counter = new Counter(1)
    assert.deepEqual([record({ counter }).live.counter.add(), record(counter).live.add()], [2, 3])
    assert.equal(solvent(counter).add(), 4)
  } finally {
    release()
  }
  const undo = api.defineCodec(Counter, { encode: ({ count }) => count, decode: count => new Counter(count) })
  try {
    const { live, changes } = record({ counter: new Counter(1) })
    assert.deepEqual([live.counter.add(), live.counter.count, solvent(new Counter(5)).add()], [2, 2, 6])
    assert.deepEqual(
      changes.map(([, path, value, previous]) => [path, value.count, previous.count]),
      [[['counter'], 2, 1]],
    )
  } finally {
    undo()
  }
})

test('a codec makes a class work that reaches a WeakMap through a helper', () => {
  const texts = new WeakMap()
  const [keep, textOf] = [texts.set.bind(texts), texts.get.bind(texts)]
  class Token {
    constructor(text) {
      keep(this, text)
    }
    get text() {
      return textOf(this)
    }
    renew(text) {
      keep(this, text)
    }
  }
  const undo = api.defineCodec(Token, { encode: ({ text }) => text, decode: text => new Token(text) })
  try {
    const { live, paths } = record({ token: new Token('a') })
    live.token.renew('b')
    assert.deepEqual([live.token.text, paths()], ['b', ['token']])
  } finally {
    undo()
  }
})

test('a class with a codec and only public state still reports by key', () => {
  class Point {
    x = 0
    move() {
      this.x++
    }
  }
  const undo = api.defineCodec(Point, { encode: ({ x }) => x, decode: x => Object.assign(new Point(), { x }) })
  try {
    const { live, paths } = record({ point: new Point() })
    live.point.move()
    assert.deepEqual(paths(), ['point.x'])
  } finally {
    undo()
  }
})

test('finds a private field after a RegExp that seems to start a comment or a string', () => {
  class Cleaner {
    #end = '!'
    slashes(text) {
      return text.replace(/\//g, '') + this.#end
    }
    quotes(text) {
      return text.replace(/'/g, this.#end).replace(' ', '')
    }
  }
  for (const cleaner of [solvent(new Cleaner()), record(new Cleaner()).live]) {
    assert.deepEqual([cleaner.slashes('a/b'), cleaner.quotes("a'")], ['ab!', 'a!'])
  }
})

test('does not take Reflect.set on this for a private field', () => {
  class Form {
    edits = []
    edit(key, value) {
      Reflect.set(this, key, value)
      this.edits.push(key)
    }
  }
  const { live, paths } = record(new Form())
  live.edit('name', 'Ada')
  assert.deepEqual(paths(), ['name', 'edits.0'])
})

test('finds a private field in a template, behind super, and in an arrow function', () => {
  class Site extends Account {
    #host = 'example.com'
    spend = amount => {
      this.balance -= this.#host && amount
    }
    url() {
      return `https://${this.#host}`
    }
    tip() {
      return super.pay(1)
    }
  }
  for (const site of [solvent(new Site()), observe(solvent(new Site()), () => {})]) {
    assert.equal(site.url(), 'https://example.com')
    assert.throws(() => site.tip(), /Overdrawn/)
    assert.throws(() => site.spend(1), /Overdrawn/)
    assert.equal(site.balance, 0)
  }
})

test('a bound or stored function keeps its identity, also on a frozen object', () => {
  class Bound {
    #x = 1
    handler = () => this.#x
    Model = Account
    constructor() {
      this.get = this.get.bind(this)
    }
    get() {
      return this.#x
    }
  }
  for (const data of [new Bound(), Object.freeze(new Bound())]) {
    for (const proxy of [trap(data, () => true), observe(data, () => {})]) {
      assert.deepEqual([proxy.get(), proxy.handler, proxy.Model, proxy.get], [1, data.handler, Account, data.get])
    }
  }
})

test('a forwarded method has one identity, and its name and length', () => {
  for (const map of [trap(new Map(), () => true), observe(new Map(), () => {})]) {
    assert.deepEqual([map.set, map.set.name, map.set.length], [map.set, 'set', 2])
  }
})

test("a trap checks a subclass's properties, but not a Map's entries", () => {
  class Counted extends Map {
    writes = 0
    set(key, value) {
      this.writes++
      return super.set(key, value)
    }
  }
  const map = trap(new Counted(), n => n < 2, 'Too many')
  setAt(map, 'a', 9)
  assert.throws(() => map.set('a', 9), /Too many \["writes",2]/)
  assert.deepEqual([map.writes, map.get('a')], [1, 9])
})

test('a derived object has no entries or private fields of its own', () => {
  assert.throws(() => derive(new Map()).get('a'), TypeError)
  assert.throws(() => derive(new Account()).pay(1), TypeError)
})

test('a derived object can call the methods and getters that only read', () => {
  class Registry extends Map {
    get(key) {
      return super.get(key)
    }
    first() {
      return [...this.values()][0]
    }
    count() {
      return super.size
    }
  }
  const reads = [
    [new Map([['a', 1]]), map => [map.get('a'), map.has('b'), map.size, [...map]]],
    [new Registry([['a', 1]]), map => [map.get('a'), map.first(), map.count()]],
    [new Set([1]), set => [set.has(1), [...set]]],
    [new Date(5), date => [date.getTime(), JSON.stringify(date), +date]],
    [Uint8Array.of(1, 2), bytes => [bytes.join(), bytes.length]],
    [new URLSearchParams('a=1'), query => [query.get('a'), `${query}`]],
    [new Account(), account => [account.lineOf(1).id, account.entries]],
  ]
  for (const wrap of [solvent, data => record(data).live, data => derive(solvent(data))]) {
    for (const [data, read] of reads) assert.deepEqual(read(derive(wrap(data))), read(data))
  }
})

test('a standard method that writes throws on a derived object', () => {
  const writes = [
    [() => new Map([['a', 1]]), map => map.set('a', 2)],
    [() => new Map([['a', 1]]), map => map.clear()],
    [() => new Set(), set => set.add(1)],
    [() => new Date(5), date => date.setTime(6)],
    [() => Uint8Array.of(1, 2), bytes => bytes.reverse()],
    [() => Buffer.from('a'), bytes => bytes.write('b')],
  ]
  for (const wrap of [solvent, data => record(data).live]) {
    for (const [make, write] of writes) {
      const data = make()
      assert.throws(() => write(derive(wrap(data))), TypeError)
      assert.deepEqual(data, make())
    }
  }
})

test('a call on a derived object never changes a property of its prototype', () => {
  for (const wrap of [solvent, data => record(data).live]) {
    const [account, list] = [wrap(new Account()), wrap([1])]
    assert.throws(() => derive(account).pay(-1), TypeError)
    derive(list).unshift(0)
    assert.deepEqual([account.balance, [...list]], [0, [1]])
  }
})

test('finds a private field behind an inherited getter or a borrowed method', () => {
  class Savings extends Account {
    count() {
      return super.entries
    }
    spend(amount) {
      Account.prototype.pay.call(this, amount)
    }
  }
  for (const savings of [solvent(new Savings()), record(solvent(new Savings())).live]) {
    assert.throws(() => savings.spend(1), /Overdrawn/)
    assert.deepEqual([savings.count(), savings.balance], [1, 0])
  }
})

test('a getter that throws does not stop a method', () => {
  const account = solvent(Object.defineProperty(new Account(), 'owner', { get: assert.fail, set() {} }))
  assert.equal(account.pay(-1).balance, 1)
})

test('a proxy that a method stores in a property or an entry is taken out', () => {
  class Shelf extends Map {
    put(key, make) {
      super.set(key, make())
    }
  }
  class Slot {
    #uses = 0
    put(key, make) {
      this[key] = make()
      return ++this.#uses
    }
  }
  const data = { item: {}, shelf: new Shelf(), slot: new Slot() }
  const { live } = record(data)
  for (const holder of [live.shelf, live.slot]) {
    holder.put('bare', () => live.item)
    holder.put('frozen', () => Object.freeze([live.item]))
  }
  const { shelf, slot } = data
  for (const held of [shelf.get('bare'), shelf.get('frozen')[0], slot.bare, slot.frozen[0]])
    assert.equal(held, data.item)
})

test.run()
