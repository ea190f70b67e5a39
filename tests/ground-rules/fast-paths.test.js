// Plain objects and arrays have their own loops. A Map with the same entries takes the general code, and is the oracle.
import assert from 'node:assert/strict'
import { enforcePrecision } from 'dotscore/number'
import fc from 'fast-check'
import { suite } from 'uvu'
import { api } from '../support/api.js'
import { anyKey, forAll, plainData, plainRecord } from '../support/generated.js'

const test = suite('fast paths agree with the general code')

const wideRecord = fc.tuple(plainRecord, fc.constantFrom(25, 130)).map(([record, length]) => ({
  ...Object.fromEntries(Array.from({ length }, (_, index) => [`k${index}`, index % 3])),
  ...record,
}))
const records = fc.oneof({ arbitrary: plainRecord, weight: 9 }, { arbitrary: wideRecord, weight: 1 })
const lists = fc.oneof(
  { arbitrary: fc.array(plainData, { maxLength: 6 }), weight: 3 },
  { arbitrary: fc.sparseArray(plainData, { maxLength: 6 }), weight: 1 },
)

const asMap = subject => new Map(Array.isArray(subject) ? subject.entries() : Object.entries(subject))
const passes = (value, key) => (typeof value === 'object') !== (String(key).length % 2 === 0)
const label = (value, key) => `${typeof value} ${key}`

/** What came of a call on a Map, in the form that the subject's own kind gives. */
const sameKind = (map, subject) => (Array.isArray(subject) ? [...map.values()] : Object.fromEntries(map))
const asItIs = result => result

/** Each call is given the subject, and `spy`, which records what a callback is told. */
const CALLS = {
  map: [(subject, spy) => api.map(subject, spy(label)), sameKind],
  pick: [(subject, spy) => api.pick(subject, spy(passes)), sameKind],
  omit: [(subject, spy) => api.omit(subject, spy(passes)), sameKind],
  clean: [subject => api.clean(subject), sameKind],
  partition: [
    (subject, spy) => api.partition(subject, spy(passes)),
    (parts, subject) => parts.map(part => sameKind(part, subject)),
  ],
  // A hole that does not move stays a hole, and `map` fills it.
  remove: [(subject, spy) => api.map(api.remove(subject, spy(passes)), asItIs), sameKind],
  pluck: [subject => api.pluck(subject, 'a'), sameKind],
  flatMap: [
    subject => api.flatMap(subject, (key, value) => (passes(value, key) ? [[key, value]] : undefined)),
    map => Object.fromEntries(map),
  ],
  forEach: [(subject, spy) => void api.forEach(subject, spy(passes)), asItIs],
  forIn: [(subject, spy) => void api.forIn(subject, spy(label)), asItIs],
  reduce: [subject => api.reduce(subject, (total, value, key) => [total, value, key], 0), asItIs],
  toArray: [(subject, spy) => api.toArray(subject, spy(label)), asItIs],
  every: [(subject, spy) => api.every(subject, spy(passes)), asItIs],
  some: [(subject, spy) => api.some(subject, spy(passes)), asItIs],
  findValue: [(subject, spy) => api.findValue(subject, spy(passes), 'none'), asItIs],
  keys: [subject => api.keys(subject), asItIs],
  find: [(subject, spy) => api.find(subject, spy(passes)), asItIs],
  has: [subject => [Number.NaN, undefined, 0].map(value => api.has(subject, value)), asItIs],
  keysIn: [subject => api.keysIn(subject), asItIs],
  values: [subject => api.values(subject), asItIs],
  entries: [subject => api.entries(subject), asItIs],
  keyBy: [
    (subject, spy) =>
      api.keyBy(
        subject,
        spy(value => typeof value),
      ),
    asItIs,
  ],
  groupBy: [subject => api.groupBy(subject, 'a'), asItIs],
  'groupBy a callback': [(subject, spy) => api.groupBy(subject, spy(passes)), asItIs],
  minBy: [
    (subject, spy) =>
      api.minBy(
        subject,
        spy((value, key) => (passes(value, key) ? String(key).length : value)),
      ),
    asItIs,
  ],
  maxBy: [(subject, spy) => api.maxBy(subject, spy(label)), asItIs],
}

function outcome(call, subject) {
  const told = []
  const spy =
    fn =>
    (value, key, given, ...rest) => {
      told.push([value, key, given === subject, ...rest])
      return fn(value, key)
    }
  return { result: call(subject, spy), told }
}

for (const [name, [call, convert]] of Object.entries(CALLS)) {
  test(`${name} treats a plain object and an array as it does a Map`, () => {
    forAll(fc.oneof(records, lists), subject => {
      const general = outcome(call, asMap(subject))
      assert.deepEqual(outcome(call, api.clone(subject)), { ...general, result: convert(general.result, subject) })
    })
  })
}

test('forEach and reduce pass over a key that was deleted, whatever its name', () => {
  forAll(plainRecord, anyKey, (record, doomed) => {
    const visits = (subject, run) => {
      const seen = []
      run(subject, key => seen.push(key) && api.deleteAt(subject, [doomed]))
      return seen
    }
    const byForEach = (subject, visit) => api.forEach(subject, (_, key) => visit(key))
    const byReduce = (subject, visit) => api.reduce(subject, (_, __, key) => visit(key), 0)
    const expected = visits(asMap(record), byForEach)
    assert.deepEqual([visits({ ...record }, byForEach), visits({ ...record }, byReduce)], [expected, expected])
  })
})

test('assign, extend and contains treat a plain object as they do a Map', () => {
  forAll(records, plainRecord, plainRecord, (subject, first, second) => {
    for (const write of [api.assign, api.extend]) {
      const general = write(asMap(subject), first, second)
      assert.deepEqual(write({ ...subject }, first, second), Object.fromEntries(general))
    }
    for (const part of [first, api.pick(api.clone(subject, -1), Object.keys(first))]) {
      assert.equal(api.contains(subject, part), api.contains(asMap(subject), part))
    }
  })
})

test('omit, mapKeys and clone treat a plain object of any width as they do a Map', () => {
  const tag = Symbol('tag')
  forAll(records, fc.array(anyKey), (record, keys) => {
    const calls = [
      subject => api.omit(subject, keys),
      subject => api.mapKeys(subject, (_, key) => keys[key.length] ?? key),
      subject => api.clone(subject),
      subject => api.clone(subject, -1),
    ]
    for (const call of calls) {
      assert.deepEqual(call({ ...record, [tag]: [1] }), { ...Object.fromEntries(call(asMap(record))), [tag]: [1] })
    }
  })
})

test('invert and toObject make what Object.fromEntries does', () => {
  forAll(fc.array(fc.tuple(anyKey, anyKey)), pairs => {
    const record = Object.fromEntries(pairs)
    assert.deepEqual(api.toObject(pairs), record)
    assert.deepEqual(api.invert(record), Object.fromEntries(api.invert(asMap(record))))
  })
})

test('a key reads what the path of that one key does', () => {
  const items = fc.oneof(plainData, plainRecord.map(asMap), plainRecord.map(Object.create))
  forAll(fc.array(items), fc.oneof(anyKey, fc.constant('size')), (list, key) => {
    fc.pre(!key.includes('.'))
    assert.deepEqual(
      api.pluck(list, key),
      list.map(item => api.at(item, [key])),
    )
  })
})

test('pick by keys and contains treat an object as they do one with a tag', () => {
  const subjects = fc.tuple(plainRecord, fc.option(plainRecord))
  const make = ([own, inherited]) => Object.setPrototypeOf({ ...own }, inherited && { ...inherited })
  const tagged = subject => Object.defineProperty(subject, Symbol.toStringTag, { value: 'Tagged' })
  forAll(subjects, fc.array(anyKey), plainRecord, (parts, keys, other) => {
    const general = tagged(make(parts))
    assert.deepEqual(api.pick(make(parts), keys), api.pick(general, keys))
    for (const part of [other, ...parts]) assert.equal(api.contains(make(parts), part), api.contains(general, part))
  })
})

test('at and hasAt read through objects as they do through objects with a tag', () => {
  const tagDeep = value => {
    if (typeof value !== 'object' || !value) return value
    for (const child of Object.values(value)) tagDeep(child)
    return Array.isArray(value) ? value : Object.defineProperty(value, Symbol.toStringTag, { value: 'Tagged' })
  }
  forAll(plainRecord, fc.array(anyKey, { minLength: 1, maxLength: 3 }), (record, keys) => {
    const paths = [keys, keys.join('.')]
    const read = () => paths.flatMap(path => [api.at(record, path), api.hasAt(record, path)])
    const fast = read()
    tagDeep(record)
    for (const [index, general] of read().entries()) assert.ok(Object.is(fast[index], general))
  })
})

test('deleteAt returns what following the path again would', () => {
  const HOLDERS = {
    plain: (key, child) => ({ [key]: child }),
    frozen: (key, child) => Object.freeze({ [key]: child }),
    map: (key, child) => new Map([[key, child]]),
    derived: (key, child) => Object.create({ [key]: child }),
    shadowing: (key, child) => Object.assign(Object.create({ [key]: child }), { [key]: child }),
    copying: (key, child) => Object.defineProperty({}, key, { get: () => api.clone(child), configurable: true }),
  }
  const steps = fc.tuple(fc.constantFrom(...Object.keys(HOLDERS)), fc.constantFrom('a', 'b', '0'))
  forAll(fc.array(steps, { minLength: 1, maxLength: 3 }), fc.boolean(), fc.boolean(), (chain, asText, isKeyToo) => {
    const subject = chain.reduceRight((child, [holder, key]) => HOLDERS[holder](key, child), 1)
    const keys = chain.map(([, key]) => key)
    if (isKeyToo) Reflect.set(subject, keys.join('.'), 2)
    const path = asText ? keys.join('.') : keys
    assert.equal(api.deleteAt(subject, path), !api.hasAt(subject, path))
  })
})

test('assignBy by index ends as mergeBy does, with holes and with objects that a source holds twice', () => {
  forAll(lists, lists, plainRecord, (earlier, later, shared) => {
    const subject = api.clone({ items: earlier, first: { id: 1 }, second: { id: 2 } }, -1)
    const source = { items: later, first: shared, second: shared }
    const expected = api.mergeBy(subject, { arrays: 'index' }, source)
    assert.ok(api.eq(api.assignBy(subject, { arrays: 'index' }, source), expected, -1))
  })
})

test('remove from an array with a locked item ends as it does when every item is checked first', () => {
  const locks = fc.constantFrom({ writable: false }, { configurable: false })
  forAll(lists, fc.nat(6), locks, (items, place, lock) => {
    const attempt = wrap => {
      const list = items.slice()
      const key = place < list.length ? place : 'length'
      if (key in list) Object.defineProperty(list, key, lock)
      try {
        api.remove(wrap(list), (_, index) => passes(items[index], index) || index === 1)
        return [list]
      } catch (error) {
        assert.deepEqual(list, items)
        return [list, error.message]
      }
    }
    // A trapped array is always checked first.
    assert.deepEqual(
      attempt(asItIs),
      attempt(list => api.trap(list, () => true)),
    )
  })
})

test('forEach and reduce stop where the callback has shortened an array', () => {
  const visits = run => {
    const seen = []
    run([1, 2, 3], (value, list) => seen.push(value) && list.pop())
    return seen
  }
  assert.deepEqual(
    visits((list, visit) => api.forEach(list, value => visit(value, list))),
    [1, 2],
  )
  assert.deepEqual(
    visits((list, visit) => api.reduce(list, (_, value) => visit(value, list), 0)),
    [1, 2],
  )
})

test('remove shortens a subclass as it does an array, and calls no constructor', () => {
  let made = 0
  class Rows extends Array {
    constructor() {
      super()
      made++
    }
  }
  forAll(lists, list => {
    const rows = Object.setPrototypeOf([...list], Rows.prototype)
    assert.deepEqual([...api.remove(rows, passes)], api.remove([...list], passes))
    assert.equal(made, 0)
  })
})

test('a path of dots alone has the steps that it has before a bracket', () => {
  forAll(fc.array(fc.oneof(anyKey, fc.constantFrom('', '0', ' ', '"', '\\', '\n')), { minLength: 1 }), keys => {
    const text = keys.join('.')
    fc.pre(!/[[\]]/.test(text))
    assert.deepEqual(api.setAt({}, `${text}.top.end`, 1), api.setAt({}, `${text}.top["end"]`, 1))
  })
})

test('reshape writes what withAt would, one path after another', () => {
  const keys = fc.oneof(fc.constantFrom('a', 'b'), anyKey)
  const paths = fc.array(keys, { minLength: 1, maxLength: 3 })
  const values = fc.oneof(fc.nat(), fc.dictionary(keys, fc.nat(), { noNullPrototype: true }))
  forAll(fc.array(fc.tuple(paths, values)), moves => {
    const subject = moves.map(([, value]) => value)
    const before = api.clone(subject, -1)
    const steps = moves.map(([path], index) => ({ [index]: ['out', ...path] }))
    const expected = moves.reduce((result, [path, value]) => api.withAt(result, ['out', ...path], value), {})
    assert.deepEqual([api.reshape(subject, steps), subject], [expected, before])
  })
})

test('an entry that is its own key still has its value compared', () => {
  const ownKey = key => new Map([[key, key]])
  const pair = value => new Map([[{ id: 1 }, value]])
  assert.equal(api.eq(ownKey({ id: 1 }), pair({ id: 1 }), -1), true)
  assert.equal(api.eq(ownKey({ id: 1 }), pair({ id: 2 }), -1), false)
  assert.equal(api.eq(pair({ id: 2 }), ownKey({ id: 1 }), -1), false)
})

test('numbers rank as their boxes do', () => {
  const numbers = fc.array(fc.constantFrom(0, 1, -1, 2.5, Infinity, -Infinity, Number.NaN))
  forAll(numbers, list => {
    for (const extreme of [api.maxBy, api.minBy])
      assert.equal(
        extreme(list),
        extreme(list, n => Object(n)),
      )
  })
})

test('enforcePrecision rounds as decimal digits do, at and beside a half', () => {
  forAll(
    fc.integer({ min: -1e7, max: 1e7 }),
    fc.nat(9),
    fc.constantFrom('4', '499', '5', '501'),
    (units, digits, rest) => {
      const rounded = units + (rest[0] === '5' ? Math.sign(units) || 1 : 0)
      assert.equal(enforcePrecision(Number(`${units}.${rest}e-${digits}`), digits), Number(`${rounded}e-${digits}`))
    },
  )
})

test.run()
