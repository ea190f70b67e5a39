// Inputs on which a simple way of doing the job takes quadratic time, or worse.
import * as dotscore from 'dotscore'
import { listOf } from '../data/objects.js'
import { shapes } from './shapes.js'

const ignore = () => {}
const records = (size, first = 0) => listOf(size, index => ({ id: first + index }))
const users = size => listOf(size, id => ({ user: { profile: { id } } }))

/** `input(size)` returns the arguments of `run`. */
const row = (name, size, input, run) => ({
  name,
  size,
  start(size) {
    const given = input(size)
    return () => run(...given)
  },
})

const deepEq = (a, b) => dotscore.eq(a, b, -1)
const inBothOrders = (make, Collection) => size => [new Collection(make(size)), new Collection(make(size).reverse())]

const comparing = [
  row('eq, Sets of nested records in another order', 300, inBothOrders(users, Set), deepEq),
  row(
    'eq, Maps with nested keys in another order',
    300,
    inBothOrders(size => users(size).map(key => [key, 1]), Map),
    deepEq,
  ),
  row('diff, Sets of records', 400, inBothOrders(records, Set), dotscore.diff),
  row('same, Sets of nested records', 300, inBothOrders(users, Set), dotscore.same),
  row('contains, Sets of nested records', 300, inBothOrders(users, Set), dotscore.contains),
  row(
    'memo, one long text with many numbers',
    50,
    size => [dotscore.memo(ignore), 'x'.repeat(20_000), size],
    (remembered, text, size) => listOf(size, index => remembered(text, 1000 + index)),
  ),
]

class Registry extends Map {
  get(key) {
    return super.get(key)
  }
}

/** A row that calls `step(live, index)` as many times as its size, on what `make(size)` returns, observed. */
const observed = (name, make, step) =>
  row(
    name,
    300,
    size => [dotscore.observe(make(size), ignore), size],
    (live, size) => listOf(size, index => step(live, index)),
  )

const observing = [
  observed(
    'observed pushes of items that hold their parent',
    () => ({ list: { items: [] } }),
    (live, index) => live.list.items.push({ index, parent: live.list }),
  ),
  observed(
    'observed writes to a parent that all its items hold',
    size => {
      const list = {}
      list.items = listOf(size, index => ({ index, parent: list }))
      return { list }
    },
    (live, index) => Object.assign(live.list.items[index].parent, { last: index }),
  ),
  observed(
    'observed writes to an object that outlives its holders',
    () => ({ settings: { count: 0 } }),
    live => Object.assign(live, { page: { settings: live.settings } }).settings.count++,
  ),
  observed(
    "observed writes through a Map's subclass",
    () => new Registry(),
    (live, index) => live.set(index, index),
  ),
  observed(
    "observed reads through a Map's subclass",
    size => new Registry(listOf(size, index => [index, index])),
    (live, index) => live.get(index),
  ),
  observed(
    'observed adds of what a Set has',
    size => new Set(listOf(size, index => index)),
    (live, index) => live.add(index),
  ),
]

function nestedSteps(size) {
  let data = { leaf: 1 }
  let steps = ['leaf', { leaf: 'copy' }]
  for (let level = 0; level < size; level++) {
    data = { next: data }
    steps = [{ next: steps }, 'absent']
  }
  return [data, steps]
}

const reshaping = [
  row(
    'reshape, many keys into one branch',
    300,
    size => [shapes.wide(size), dotscore.map(shapes.wide(size), (_, key) => `out.${key}`)],
    dotscore.reshape,
  ),
  row('reshape, nested lists of steps', 30, nestedSteps, dotscore.reshape),
]

const mergingLists = (name, arrays) =>
  row(
    `mergeBy, lists by ${name}`,
    500,
    size => [{ list: records(size) }, { arrays }, { list: records(size, size / 2) }],
    dotscore.mergeBy,
  )

/** As many operations as a tenth of the list's items, so that both grow. */
const patchingList = (name, operation) =>
  row(
    `withPatch, many ${name} in a list`,
    2000,
    size => [records(size), listOf(size / 10, operation)],
    dotscore.withPatch,
  )

const nested = [
  mergingLists('union', 'union'),
  mergingLists('key', { by: 'id' }),
  row(
    'withoutAt, many items of a list',
    1000,
    size => [records(size), ...listOf(size / 2, index => [index * 2])],
    dotscore.withoutAt,
  ),
  row('patchTo, unrelated lists', 1000, size => [records(size), records(size, size)], dotscore.patchTo),
  row('patchTo, a list reversed', 1000, size => [records(size), records(size).reverse()], dotscore.patchTo),
  row(
    'patchTo, every tenth item taken out',
    1000,
    size => [records(size), records(size).filter(({ id }) => id % 10)],
    dotscore.patchTo,
  ),
  patchingList('replacements', index => ({ op: 'replace', path: `/${index}/id`, value: -1 })),
  patchingList('insertions', index => ({ op: 'add', path: `/${index * 5}`, value: {} })),
  patchingList('removals', index => ({ op: 'remove', path: `/${index * 5}` })),
]

export const hardCases = [...comparing, ...observing, ...reshaping, ...nested]
