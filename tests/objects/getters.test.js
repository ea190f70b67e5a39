import assert from 'node:assert/strict'
import { suite } from 'uvu'
import { api } from '../support/api.js'

const { assignDeep, deleteAt, ensureAt, extendDeep, setAt, withAt } = api
const test = suite("objects: writing through a class's getters")

class ReadOnly {
  data = { home: { city: 'a', zip: 'z' } }
  get home() {
    return this.data.home
  }
}

const withSetter = read =>
  class {
    data = { home: { city: 'a', zip: 'z' } }
    get home() {
      return read(this.data.home)
    }
    set home(home) {
      this.data.home = home
    }
  }

const DOCUMENTS = {
  'a getter alone': ReadOnly,
  'a getter of its superclass': class extends ReadOnly {},
  'a getter and a setter': withSetter(home => home),
  'a getter that gives a copy': withSetter(home => ({ ...home })),
}

for (const [title, Doc] of Object.entries(DOCUMENTS)) {
  test(`with ${title}, a write keeps the siblings`, () => {
    assert.deepEqual(setAt(new Doc(), 'home.city', 'b').data.home, { city: 'b', zip: 'z' })
    assert.deepEqual(assignDeep(new Doc(), { home: { city: 'b' } }).data.home, { city: 'b', zip: 'z' })
    assert.deepEqual(extendDeep(new Doc(), { home: { city: 'b', n: 1 } }).data.home, { city: 'a', zip: 'z', n: 1 })
    assert.deepEqual(ensureAt(new Doc(), 'home'), { city: 'a', zip: 'z' })
    const doc = new Doc()
    assert.deepEqual([withAt(doc, 'home.city', 'b').home, doc.home.city], [{ city: 'b', zip: 'z' }, 'a'])
    assert.deepEqual([deleteAt(doc, 'home.city'), doc.data.home], [true, { zip: 'z' }])
  })
}

test('a write into a copy that no setter takes back is refused', () => {
  class Lender {
    get home() {
      return { city: 'a' }
    }
  }
  assert.throws(() => setAt(new Lender(), 'home.city', 'b'), /TypeError: setAt/)
  assert.throws(() => assignDeep(new Lender(), { home: { city: 'b' } }), /TypeError: assignDeep/)
  assert.equal(deleteAt(new Lender(), 'home.city'), false)
})

test('what an heir gets from the getter of its parent is inherited, and stays as it is', () => {
  const parent = new ReadOnly()
  assert.throws(() => setAt(Object.create(parent), 'home.city', 'b'), /TypeError: setAt/)
  assert.equal(parent.home.city, 'a')
})

test('a deep merge replaces an instance that is no view of fields', () => {
  const doc = new (withSetter(home => home))()
  doc.home = new Date(0)
  assert.deepEqual(assignDeep(doc, { home: { city: 'b' } }).home, { city: 'b' })
})

test.run()
