import assert from 'node:assert/strict'
import fc from 'fast-check'
import { suite } from 'uvu'
import { api } from '../support/api.js'
import { forAll, plainRecord } from '../support/generated.js'
import { ring, sharedBy } from '../support/shapes.js'

const { caseKeys, omit, sortKeys } = api
const tag = Symbol('tag')

const casing = suite('caseKeys')
const keyIn = (style, key) => Object.keys(caseKeys({ [key]: 1 }, style))[0]

casing('writes each style, from each style', () => {
  const spellings = {
    camel: 'homeTown',
    pascal: 'HomeTown',
    snake: 'home_town',
    kebab: 'home-town',
    constant: 'HOME_TOWN',
  }
  for (const key of [...Object.values(spellings), 'home  town', '-home__town-']) {
    for (const [style, expected] of Object.entries(spellings)) assert.equal(keyIn(style, key), expected)
  }
})

casing('splits words at capitals, in any script, and keeps a leading _ or $', () => {
  const expected = {
    userID: 'user_id',
    HTTPServer: 'http_server',
    line1Text: 'line1_text',
    utf8: 'utf8',
    имяПользователя: 'имя_пользователя',
    caféÉté: 'café_été',
    名前: '名前',
    'a.bC': 'a.b_c',
    __typeName: '__type_name',
    $_refName: '$_ref_name',
    _: '_',
    '-': '-',
    '': '',
  }
  for (const [key, snake] of Object.entries(expected)) assert.equal(keyIn('snake', key), snake)
})

casing('enters collections, and keeps other values and keys', () => {
  const account = new (class Account {
    user_id = 1
  })()
  const subject = {
    by_id: new Map([
      ['a_b', { c_d: 1 }],
      [7, account],
    ]),
    tag_set: new Set(['a_b', { c_d: 1 }]),
    [tag]: [{ c_d: 1 }],
  }
  const result = caseKeys(subject, 'camel', -1)
  assert.deepEqual(result, {
    byId: new Map([
      ['aB', { cD: 1 }],
      [7, account],
    ]),
    tagSet: new Set(['a_b', { cD: 1 }]),
    [tag]: [{ cD: 1 }],
  })
  assert.equal(result.byId.get(7), account)
  assert.deepEqual([caseKeys(account, 'camel'), caseKeys(null, 'camel')], [{ userId: 1 }, {}])
})

casing('skip keeps a value at any level, and still renames its key', () => {
  const headers = { 'x-id': 1 }
  const { aB } = caseKeys({ a_b: [{ raw_headers: headers }] }, 'camel', { depth: -1, skip: ['raw_headers'] })
  assert.equal(aB[0].rawHeaders, headers)
})

casing('names both keys that would become one, and no inherited key clashes', () => {
  const clash = { user_id: undefined, other: 0, userId: 2 }
  for (const subject of [clash, [clash], new Map(Object.entries(clash))]) {
    assert.throws(() => caseKeys(subject, 'kebab', -1), /^TypeError: caseKeys: .*"user_id" and "userId".*"user-id"/)
  }
  assert.deepEqual(Object.keys(caseKeys({ to_string: 1, constructor: 2 }, 'camel')), ['toString', 'constructor'])
})

casing('throws for a wrong style or option', () => {
  for (const args of [[], ['Camel'], ['toString'], [['camel']], ['camel', { deep: true }], ['camel', { skip: 'a' }]]) {
    assert.throws(() => caseKeys({}, ...args), /^TypeError: caseKeys: expected/)
  }
})

casing.run()

const sorting = suite('sortKeys')

sorting('sorts by code units, and keeps the order of arrays and nested Sets', () => {
  assert.deepEqual(Object.keys(sortKeys({ b: 1, é: 1, B: 1, 10: 1, 9: 1, a: 1 })), ['9', '10', 'B', 'a', 'b', 'é'])
  const { list, set } = sortKeys({ list: [2, 1], set: new Set(['b', 'a']) }, -1)
  assert.deepEqual(
    [list, [...set]],
    [
      [2, 1],
      ['b', 'a'],
    ],
  )
})

sorting('sorts a Map with keys of any type', () => {
  const map = new Map([undefined, 'b', tag, 9, 10].map(key => [key, 1]))
  assert.deepEqual([...sortKeys(map).keys()], [10, 9, tag, 'b', undefined])
})

sorting('uses compare at every level', () => {
  const sorted = sortKeys({ a: [{ x: 1, y: 2 }], b: 1 }, { depth: -1, compare: (a, b) => b.localeCompare(a) })
  assert.equal(JSON.stringify(sorted), '{"b":1,"a":[{"y":2,"x":1}]}')
})

sorting('changes nothing but the order, and shares nothing', () => {
  forAll(plainRecord, record => {
    const subject = { ...record, [tag]: [1] }
    const sorted = sortKeys(subject, -1)
    assert.deepEqual([sorted, sharedBy(sorted, subject)], [subject, []])
  })
})

sorting('throws for a wrong option', () => {
  for (const options of [{ deep: true }, { compare: 1 }, { depth: -2 }, [], 'all']) {
    assert.throws(() => sortKeys({}, options), /^TypeError: sortKeys: expected/)
  }
})

sorting.run()

const omitting = suite('omit to a depth')

omitting('removes a key wherever it is', () => {
  const make = secret => ({
    ...secret,
    rows: [{ id: 1, ...secret }],
    index: new Map([['a', { ...secret }], ...Object.entries(secret)]),
    team: new Set([{ ...secret }, 'pin']),
    [tag]: { ...secret },
  })
  assert.deepEqual(omit(make({ pin: 9 }), ['pin'], -1), make({}))
})

omitting('tests parents first, closes gaps, and does not enter what it omits', () => {
  const seen = []
  const subject = { a: [null, { b: 1 }], hidden: { c: 1 } }
  const result = omit(subject, (value, key) => seen.push(key) && (value === null || key === 'hidden'), -1)
  assert.deepEqual([result, seen], [{ a: [{ b: 1 }] }, ['a', 0, 1, 'b', 'hidden']])
})

omitting('keeps a cycle, without the key', () => {
  const copy = omit(ring(2), ['label'], -1)
  assert.deepEqual([Object.keys(copy.next), copy.next.next === copy], [['next'], true])
})

omitting('never reads a listed key', () => {
  const unread = { get: () => assert.fail('was read'), enumerable: true }
  for (const length of [1, 30, 200]) {
    const rest = Object.fromEntries(Array.from({ length }, (_, index) => [`k${index}`, index]))
    const subject = Object.defineProperties({ ...rest }, { a: unread, [tag]: unread })
    for (const keys of [
      ['a', tag],
      ['a', tag, ...'bcdefghij'],
    ]) {
      assert.deepEqual([omit(subject, keys), omit([subject], keys, 1)], [rest, [rest]])
    }
  }
  assert.deepEqual(omit(Object.defineProperty([0, 1], 0, unread), [0]), [1])
})

omitting('throws for a huge sparse array, instead of filling it', () => {
  assert.throws(() => omit({ rows: new Array(6e6) }, ['pin'], -1), /^RangeError: omit: .*holes/)
})

omitting('finds the name of a header in any case', () => {
  assert.deepEqual(omit(new Headers({ Authorization: 'secret', Accept: '*' }), ['Authorization']), { accept: '*' })
})

omitting('does not take the index that reduce passes for a depth', () => {
  assert.deepEqual([['x'], ['a']].reduce(omit, { a: 1, b: { a: 2 } }), { b: { a: 2 } })
})

omitting('at depth 0 is the shallow omit', () => {
  forAll(
    plainRecord,
    fc.constantFrom(['a', 0], value => !value),
    (record, keys) => {
      assert.deepEqual(omit({ ...record, [tag]: 1 }, keys, 0), omit({ ...record, [tag]: 1 }, keys))
    },
  )
})

omitting.run()
