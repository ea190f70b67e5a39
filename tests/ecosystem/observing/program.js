// Runs on each engine, and prints the outcome of every case that the engine has the methods for.
import assert from 'node:assert/strict'
import * as dotscore from 'dotscore'
import { DateTime } from 'luxon'
import moment from 'moment'
import { transparencyCases } from '../../observe/transparency.js'

const { clone, freeze, observe, setAt, trap, untrap, watch } = dotscore

function record(data) {
  const paths = []
  return { paths, live: observe(data, ({ path }) => paths.push(path.join('.'))) }
}

const cases = {
  ...transparencyCases(dotscore),

  'moment and luxon take a Date behind a Proxy'() {
    for (const at of [record({ at: new Date(1234) }).live.at, trap(new Date(1234), () => true)]) {
      assert.deepEqual([+moment(at), +moment.utc(at), +DateTime.fromJSDate(at)], [1234, 1234, 1234])
      assert.ok(moment.isDate(at) && moment(1234).isSame(at))
      assert.equal(new Intl.DateTimeFormat('en').format(at), new Intl.DateTimeFormat('en').format(1234))
    }
  },

  'a moment and a DateTime work when observed'() {
    const data = { start: moment.utc(1234), end: DateTime.fromMillis(1234) }
    const copy = clone(data, -1)
    const live = observe(data, ({ path, value }) => setAt(copy, path, clone(value, -1)))
    live.start.add(1, 'day')
    assert.deepEqual([+live.start.clone(), +copy.start, +live.end.plus(1)], [86_401_234, 86_401_234, 1235])
  },

  'a method with a private field is checked'() {
    class Account {
      #log = []
      balance = 0
      pay(amount) {
        this.#log.push(amount)
        this.balance -= amount
      }
    }
    const { live, paths } = record(trap(new Account(), n => n >= 0, 'Overdrawn', 'balance'))
    assert.throws(() => live.pay(5), /Overdrawn/)
    live.pay(-1)
    assert.deepEqual([live.balance, paths], [1, ['balance']])
  },

  'no proxy leaks into a frozen list, and no change out of a cause'() {
    const { live, paths } = record({ list: [{ n: 1 }], error: new Error('x', { cause: { n: 1 } }) })
    live.list = Object.freeze([...live.list])
    live.error.cause.n = 2
    assert.deepEqual([structuredClone(untrap(live.list)), paths], [[{ n: 1 }], ['list', 'error.cause.n']])
  },

  "the platform's objects report each change once, and pass a trap"() {
    const make = () => [new URL('https://example.com/'), new URLSearchParams('a=1&b=1'), new Headers({ a: '1' })]
    function change([url, query, headers]) {
      url.hash = 'top'
      query.delete('a')
      headers.append('b', query.get('b'))
      return [url.href, `${query}`, [...headers]]
    }
    const { live, paths } = record(make())
    assert.deepEqual([change(live), paths], [change(make()), ['0', '1', '2']])
    assert.deepEqual(change(make().map(value => trap(value, (_, key) => key === 'hash', 'No'))), change(make()))
  },

  'a frozen watched property refuses a write'() {
    const door = { open: false }
    watch(door, 'open', () => {})
    assert.throws(() => Object.assign(freeze(door), { open: true }), TypeError)
  },

  'an endless listener is a RangeError'() {
    const live = observe({ n: 0 }, () => live.n < 300_000 && live.n++)
    assert.throws(() => live.n++, RangeError)
  },
}

if (Map.prototype.getOrInsertComputed) {
  cases['getOrInsert stores no proxy, and hands out one'] = () => {
    const data = { item: {}, map: new Map() }
    const { live, paths } = record(data)
    live.map.getOrInsertComputed('a', () => live.item)
    live.map.getOrInsertComputed('b', () => Object.freeze([live.item]))
    live.map.getOrInsert('c', []).push(live.item)
    for (const held of [data.map.get('a'), data.map.get('b')[0], data.map.get('c')[0]]) assert.ok(held === data.item)
    assert.deepEqual(paths, ['map.a', 'map.b', 'map.c', 'map.c.0'])
  }
}

if (Set.prototype.union) {
  cases['union and its kin match members in either form, and hand out observed ones'] = () => {
    const [shared, mine, theirs] = [{}, {}, {}]
    const { live, paths } = record({ a: new Set([shared, mine]), b: new Set([shared, theirs]) })
    for (const other of [live.b, new Set(live.b), untrap(live.b)]) {
      const sizes = ['union', 'intersection', 'difference', 'symmetricDifference'].map(name => live.a[name](other).size)
      assert.deepEqual([sizes, live.a.isDisjointFrom(other), live.b.isSubsetOf(other)], [[3, 1, 1, 2], false, true])
    }
    for (const member of live.a.union(live.b)) member.seen = true
    assert.deepEqual(paths.sort(), ['a', 'a', 'b', 'b'])
    assert.throws(() => live.a.union([1]), TypeError)
  }
}

function outcomeOf(check) {
  try {
    check()
    return 'passed'
  } catch (error) {
    return `${error.message}\n${error.stack}`
  }
}

console.log(JSON.stringify(Object.entries(cases).map(([name, check]) => ({ name, outcome: outcomeOf(check) }))))
