import assert from 'node:assert/strict'
import { readFileSync } from 'node:fs'
import BigNumber from 'bignumber.js'
import { Long } from 'bson'
import Decimal from 'decimal.js'
import {
  assignDeep,
  clone,
  deleteAt,
  deserialize,
  ensureAt,
  eq,
  maxBy,
  merge,
  minBy,
  omit,
  serialize,
  setAt,
  withAt,
} from 'dotscore'
import { freeze } from 'immer'
import { JSDOM } from 'jsdom'
import { autorun, observable } from 'mobx'
import { createContext, createElement, useContext } from 'react'
import { renderToString } from 'react-dom/server'
import { Op } from 'sequelize'
import { suite } from 'uvu'
import { parse } from 'yaml'
import { runCommand } from '../support/processes.js'
import { commandFor, runtimes } from '../support/runtimes.js'
import { TEMPORALS, User } from './values.js'

const test = suite('what real programs do with their objects')

const newUser = () => new User({ home: { city: 'a', zip: 1 }, tags: ['x', 'y'], pet: { name: 'rex', age: 1 } })

test('a write into a mongoose document keeps the siblings, and is seen by it', () => {
  const expected = { home: { city: 'b', zip: 1 }, tags: ['x', 'q'], pet: { name: 'rex', age: 2 } }
  const byPath = User.hydrate(newUser().toObject())
  setAt(setAt(setAt(byPath, 'home.city', 'b'), 'tags[1]', 'q'), 'pet.age', '2')
  const byMerge = assignDeep(User.hydrate(newUser().toObject()), {
    home: { city: 'b' },
    tags: ['x', 'q'],
    pet: { age: 2 },
  })
  for (const user of [byPath, byMerge]) {
    assert.deepEqual(user.toObject(), expected)
    assert.ok(user.isModified('home.city') && user.isModified('pet.age'))
  }
  assert.equal(ensureAt(byPath, 'home').zip, 1)
})

test('a copy of a mongoose document changes alone', () => {
  const user = newUser()
  const next = withAt(user, 'home.city', 'b')
  const copy = clone(user, -1)
  copy.home.city = 'lost'
  copy.set('home.city', 'c')
  copy.pet.age = 5
  copy.tags.push('z')
  assert.deepEqual([next.home.city, next.home.zip, copy.toObject().home.city], ['b', 1, 'c'])
  assert.deepEqual(user.toObject(), newUser().toObject())
})

test('deleteAt leaves the fields of a mongoose document working', () => {
  const user = newUser()
  assert.equal(deleteAt(user, 'home.city'), false)
  user.home.city = 'b'
  assert.equal(user.toObject().home.city, 'b')
})

test("bson's 64-bit numbers rank by all their digits", () => {
  const numbers = ['1234567890123456701', '1234567890123456702'].map(text => Long.fromString(text))
  assert.ok(maxBy(numbers) === numbers[1] && minBy(numbers.toReversed()) === numbers[0])
})

test('a Sequelize query keeps its operators', () => {
  const query = merge({ where: { live: true } }, { where: { age: { [Op.gt]: 17 }, [Op.or]: [{ a: 1 }] } })
  assert.deepEqual(omit(query.where, ['live']), { age: { [Op.gt]: 17 }, [Op.or]: [{ a: 1 }] })
  assert.equal(eq({ age: { [Op.gt]: 1 } }, { age: { [Op.lt]: 1 } }, -1), false)
})

test('decimals rank as numbers', () => {
  for (const Class of [Decimal, BigNumber]) {
    const numbers = ['9', '10', '10.00000000000000000001'].map(text => new Class(text))
    assert.ok(maxBy(numbers) === numbers[2] && minBy(numbers) === numbers[0])
  }
})

test('withAt leaves a MobX map and a frozen Map alone', () => {
  const map = observable.map({ k: 1 })
  const seen = []
  const stop = autorun(() => seen.push(map.get('k')))
  assert.deepEqual([withAt({ map }, 'map.k', 2).map, seen], [new Map([['k', 2]]), [1]])
  stop()
  const frozen = freeze(new Map([['k', 1]]))
  assert.equal(withAt(frozen, 'k', 2).set('more', 3).size, 2)
  assert.throws(() => setAt(frozen, 'k', 2), /Immer/)
})

test('a context in a merged configuration still reaches its consumers', () => {
  const Theme = createContext('light')
  const Reader = () => useContext(Theme)
  const config = clone(merge({ icon: createElement('a', { href: '/' }) }, { Theme, icon: createElement('b') }), -1)
  assert.equal(
    renderToString(createElement(config.Theme, { value: 'dark' }, createElement(Reader), config.icon)),
    'dark<b></b>',
  )
})

test('an override reaches one use of a YAML anchor', () => {
  const config = assignDeep(merge({}, parse('read: &pool { size: 3 }\nwrite: *pool')), { read: { size: 9 } })
  assert.deepEqual(config, { read: { size: 9 }, write: { size: 3 } })
})

test("jsdom's window and its other objects are carried, and its URLs are copied", () => {
  const { window } = new JSDOM('<p>a</p>')
  for (const value of [window, new window.Event('a'), window.document.querySelectorAll('p')])
    assert.ok(clone([value], -1)[0] === value)
  const query = new window.URLSearchParams('a=1')
  clone(query).set('a', '2')
  assert.deepEqual([eq(query, new window.URLSearchParams('a=1')), clone(query).get('a')], [true, '1'])
})

const stored = readFileSync(new URL('../../serialize/fixtures/version-2-temporal.json', import.meta.url), 'utf8')

for (const [name, Temporal] of Object.entries(TEMPORALS)) {
  test(`the values of ${name} are stored and ranked`, () => {
    const values = deserialize(stored, {
      constructors: omit(Object.fromEntries(Object.getOwnPropertyNames(Temporal).map(key => [key, Temporal[key]])), [
        'Now',
      ]),
    })
    assert.ok(values[0] instanceof Temporal.Instant && values[1].offset === '+01:00')
    assert.deepEqual(JSON.parse(serialize(values)), JSON.parse(stored))
    const days = [9, 10, 2].map(day => new Temporal.PlainDate(2024, 1, day))
    assert.deepEqual([maxBy(days).day, minBy(days).day], [10, 2])
  })
}

for (const runtime of runtimes) {
  test(`the platform's values on ${runtime}`, async () => {
    assert.equal(await runCommand(commandFor(runtime, 'objects/platform.js')), 'done\n')
  })
}

test.run()
