// The calls that replace objectron's match, foxst's xt and objectro's transform.
import assert from 'node:assert/strict'
import { suite } from 'uvu'
import { api } from '../support/api.js'

const { extract, keyed, match, matchSequence, patterns, reshape } = api
const test = suite('patterns in place of other libraries')
const event = {
  kind: 'deploy',
  note: 'v12 to staging',
  took: 84,
  hosts: [
    { name: 'web', up: true },
    { name: 'db', up: false },
  ],
}

test('objectron: match takes a payload, a tester and a callback, and gives the same result object', () => {
  let heard
  const result = match(
    event,
    { kind: 'deploy', note: /to (?<stage>\w+)/, took: n => n < 90, hosts: [{ up: false }] },
    found => {
      heard = found
    },
  )
  assert.deepEqual(result, {
    match: true,
    total: 4,
    matches: { kind: 'deploy', note: 'v12 to staging', took: 84, hosts: [{ up: false }] },
    groups: { stage: 'staging' },
  })
  assert.equal(heard, result)
})

test('objectron: groups are typed', () => {
  assert.deepEqual(match(event, { took: /(?<took>\d+)/ }).groups, { took: 84 })
})

test('objectron: a list item fits at any index, and is needed', () => {
  assert.deepEqual(
    ['db', 'cache'].map(name => match(event, { hosts: [{ name }] }).match),
    [true, false],
  )
})

test('objectron: several patterns go in one call', () => {
  assert.deepEqual(
    matchSequence(event.hosts, [{ up: true }, { up: false }]).map(run => run.index),
    [0],
  )
})

test('objectron: patterns come ready', () => {
  assert.deepEqual(match(event, { took: patterns.anyNumber('took'), kind: patterns.any('kind') }).groups, {
    took: 84,
    kind: 'deploy',
  })
})

test('foxst: xt is extract with the target first', () => {
  assert.deepEqual(extract(event, { kind: text => text.toUpperCase(), took: 1, [/^no/]: /v\d+/ }), {
    kind: 'DEPLOY',
    note: 'v12 to staging',
  })
})

test('foxst: a function key needs keyed or the functions option', () => {
  const rename = key => (key === 'took' ? 'seconds' : undefined)
  assert.deepEqual(extract(event, { ...keyed(rename, 84) }), { seconds: 84 })
  assert.deepEqual(extract(event, { [rename]: 84 }, { functions: true }), { seconds: 84 })
})

test('objectro: transform is reshape', () => {
  assert.deepEqual(
    reshape(event, 'kind', ['took'], { 'hosts[0].name': 'first', note: note => ({ version: note.split(' ')[0] }) }),
    { kind: 'deploy', took: 84, first: 'web', version: 'v12' },
  )
})

test.run()
