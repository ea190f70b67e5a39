import assert from 'node:assert/strict'
import { runInNewContext } from 'node:vm'
import { suite } from 'uvu'
import { api } from '../support/api.js'

const test = suite('ground rules: data is only data')

const NAMES = `length size map _map constructor hasOwnProperty propertyIsEnumerable __proto__ prototype toString valueOf
  toJSON then get has keys entries forEach`.split(/\s+/)

for (const name of NAMES) {
  const holding = value => ({ [name]: value })

  test(`${name} is an ordinary key`, () => {
    const subject = holding({ n: 1 })
    const copies = {
      map: api.map(subject, value => value),
      flatMap: api.flatMap(subject, (key, value) => [[key, value]]),
      pickByKey: api.pick(subject, [name]),
      pickByTest: api.pick(subject, () => true, {}),
      clean: api.clean(subject),
      keyBy: api.keyBy(subject, () => name),
      join: api.join(subject, {}),
      split: api.split(holding([{ n: 1 }]))[0],
      clone: api.clone(subject),
      deepClone: api.clone([subject], -1)[0],
      assign: api.assign({}, subject),
      extend: api.extend({}, subject),
      same: api.same(subject, holding({ n: 1 })),
      diff: api.diff(subject, {}),
      omit: api.omit(subject, []),
      partition: api.partition(subject, () => false)[1],
      mapKeys: api.mapKeys(subject, (_, key) => key, -1),
      pluck: api.pluck(subject, []),
      toObject: api.toObject([[name, { n: 1 }]]),
      setAt: api.setAt({}, `${name}.n`, 1),
      withAt: api.withAt({}, [name, 'n'], 1),
      merge: api.merge(holding({ n: 0 }), subject),
      assignDeep: api.assignDeep({}, subject),
      extendDeep: api.extendDeep(holding({}), subject),
      mergeWith: api.mergeWith({}, (value, previous) => previous ?? value, subject),
      assignKnown: api.assignKnown(holding(null), subject),
    }
    for (const [maker, copy] of Object.entries(copies)) assert.deepEqual(copy, subject, maker)
    assert.deepEqual([api.len(subject), api.keysIn(subject), api.at(subject, `${name}.n`)], [1, [name], 1])
    assert.deepEqual([api.eq(subject, holding({ n: 1 }), -1), api.eq(subject, holding({ n: 2 }), -1)], [true, false])
    assert.deepEqual(
      [api.format(subject), api.is(subject, 'plainObject'), api.classOf(subject)],
      [`{${name}:{n:1}}`, true, 'Object'],
    )
    assert.deepEqual([api.remove(holding(1), name), api.clear(holding(1))], [{}, {}])
  })
}

test('they stay ordinary in a result of any size', () => {
  const special = NAMES.map(name => [name, name])
  for (const size of [0, 1, 20, 200]) {
    const subject = Object.fromEntries([...special, ...Array.from({ length: size }, (_, n) => [`key${n}`, `key${n}`])])
    const copies = {
      map: api.map(subject, value => value),
      pick: api.pick(subject, () => true),
      omit: api.omit(subject, ['absent']),
      mapKeys: api.mapKeys(subject, value => value),
      keyBy: api.keyBy(Object.keys(subject)),
    }
    for (const [maker, copy] of Object.entries(copies)) assert.deepEqual(copy, subject, `${maker}, ${size}`)
    assert.deepEqual(
      api.groupBy(Object.keys(subject), key => key),
      Object.fromEntries(Object.keys(subject).map(key => [key, [key]])),
    )
  }
})

test('a collection may shadow its own methods', () => {
  const shadows = {
    constructor: 1,
    map: 1,
    slice: 1,
    push: 1,
    forEach: 1,
    entries: 1,
    get: 1,
    has: 1,
    set: 1,
    delete: 1,
  }
  for (const make of [
    () => ['a', 'b'],
    () =>
      new Map([
        [0, 'a'],
        [1, 'b'],
      ]),
  ]) {
    const subject = Object.assign(make(), shadows)
    assert.deepEqual(
      api.map(subject, value => value),
      make(),
    )
    assert.deepEqual(api.values(api.clone(subject, -1)), ['a', 'b'])
    assert.equal(api.at(api.setAt(subject, 1, 'c'), 1), 'c')
    assert.deepEqual(api.values(api.remove(subject, 0)), ['c'])
  }
})

test('lookups see inherited properties', () => {
  const heir = Object.create(
    new (class {
      get a() {
        return 1
      }
    })(),
  )
  assert.deepEqual([api.at(heir, 'a'), api.hasAt(heir, 'a'), api.pick(heir, ['a'])], [1, true, { a: 1 }])
  assert.deepEqual(
    [api.contains(heir, { a: 1 }), api.same({ a: 1 }, heir), api.join({ a: 0 }, heir)],
    [true, { a: 1 }, { a: [0, 1] }],
  )
})

test('lookups see nothing from the Object.prototype of any realm', () => {
  for (const subject of [{}, Object.create({}), runInNewContext('({})')]) {
    for (const name of Object.getOwnPropertyNames(Object.prototype)) {
      assert.deepEqual(
        [api.at(subject, name), api.hasAt(subject, name), api.pick(subject, [name])],
        [undefined, false, {}],
      )
      assert.deepEqual([api.pluck([subject], name), api.join({ [name]: 1 }, subject)], [[undefined], { [name]: 1 }])
      assert.equal(api.contains(subject, { [name]: subject[name] }), false)
    }
  }
})

class Shape {
  area() {}
}

const PROTOTYPES = [Object.prototype, Array.prototype, Function.prototype, Map.prototype, Shape.prototype]
const snapshot = () =>
  [...PROTOTYPES, Object, Array, Shape, Shape.prototype.area, Object.prototype.toString].map(
    Object.getOwnPropertyDescriptors,
  )
const subjects = () => [{}, [], new Map(), new Shape(), { constructor: Shape }]
const ROUTES = [
  ['__proto__'],
  ['constructor', 'prototype'],
  ['constructor', '__proto__'],
  ['__proto__', '__proto__'],
  ['constructor'],
  ['toString'],
  ['area'],
]

test('no path reads a prototype', () => {
  for (const subject of [...subjects(), Shape, 'text']) {
    for (const route of ROUTES) assert.equal(PROTOTYPES.includes(api.at(subject, route)), false, route.join('.'))
  }
})

test('no spelling of a key changes a prototype', () => {
  const before = snapshot()
  const spellings = [
    keys => keys,
    keys => keys.join('.'),
    keys => `["${keys.join('"]["')}"]`,
    keys => keys.map(key => [key]),
    keys => keys.map(key => ({ toString: () => key })),
  ]
  for (const route of ROUTES) {
    const body = route.reduceRight((inner, key) => ({ [key]: inner }), { area: 1 })
    const writes = [
      ...spellings.flatMap(spell =>
        ['setAt', 'withAt', 'ensureAt', 'deleteAt'].map(
          name => subject => api[name](subject, spell([...route, 'area']), 1),
        ),
      ),
      ...['assign', 'extend', 'merge', 'assignDeep', 'extendDeep', 'assignKnown'].map(
        name => subject => api[name](subject, body),
      ),
      subject => api.hide(subject, route[0], {}),
      subject => api.bind(subject, route[0], () => {}),
      subject => api.remove(subject, ...route),
    ]
    for (const write of writes) {
      for (const subject of subjects()) {
        const prototype = Object.getPrototypeOf(subject)
        write(subject)
        assert.equal(Object.getPrototypeOf(subject), prototype)
      }
    }
  }
  assert.deepEqual(snapshot(), before)
})

test('a prototype that the data holds is not written into', () => {
  const before = snapshot()
  for (const held of [Object.prototype, Shape.prototype]) {
    api.setAt({ held }, 'held.area', 1)
    api.deleteAt({ held }, 'held.area')
    api.assignDeep({ held }, { held: { area: 1 } })
  }
  assert.deepEqual(snapshot(), before)
})

test.run()
