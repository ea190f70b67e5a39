// A row's `start(size)` builds its input, untimed, and returns the task to measure. It may name its smaller `size`.
import * as dotscore from 'dotscore'
import * as array from 'dotscore/array'
import { hardCases } from './hard-cases.js'
import { shapes } from './shapes.js'

const REPEATS = 1000

const same = value => value
const never = () => false
const always = () => true
const isEven = value => value % 2 === 0
const renamed = (_, key) => `${key}_`

const copy = (_, build) => build()

/** Rows that call `run(data, other)` on each shape. `other` is what `prepare(data, build)` returns. */
function on(shapeNames, runs, prepare) {
  const rowOf = (name, run, shape) => ({
    name: `${name}, ${shape}`,
    start(size) {
      const data = shapes[shape](size)
      const other = prepare?.(data, () => shapes[shape](size))
      return () => run(data, other)
    },
  })
  return Object.entries(runs).flatMap(([name, run]) => shapeNames.map(shape => rowOf(name, run, shape)))
}

const wholeCollections = [
  ...on(['wide'], {
    // Not dotscore: the least that any function can take on this shape.
    'Object.keys': data => Object.keys(data),
    keys: data => dotscore.keys(data, isEven),
    values: data => dotscore.values(data),
    entries: data => dotscore.entries(data),
    len: data => dotscore.len(data, isEven),
    has: data => dotscore.has(data, -1),
    find: data => dotscore.find(data, never),
    some: data => dotscore.some(data, never),
    every: data => dotscore.every(data, always),
    map: data => dotscore.map(data, same),
    flatMap: data => dotscore.flatMap(data, (key, value) => [[key, value]]),
    pick: data => dotscore.pick(data, isEven),
    clean: data => dotscore.clean(data),
    join: data => dotscore.join(data, data),
    assign: data => dotscore.assign({}, data),
    extend: data => dotscore.extend({}, data),
    derive: data => dotscore.derive({}, data),
    forEach: data => dotscore.forEach(data, always),
    forIn: data => dotscore.forIn(data, always),
    keysIn: data => dotscore.keysIn(data),
    reduce: data => dotscore.reduce(data, (sum, value) => sum + value),
    partition: data => dotscore.partition(data, isEven),
    findValue: data => dotscore.findValue(data, never),
    toArray: data => dotscore.toArray(data, same),
    freeKey: data => dotscore.freeKey(data, { prefix: 'key' }),
    withAt: data => dotscore.withAt(data, 'key0', -1),
    mergeWith: data => dotscore.mergeWith(data, same, data),
    invert: data => dotscore.invert(data),
  }),
  ...on(
    ['wide'],
    {
      'pick by keys': (data, keys) => dotscore.pick(data, keys),
      'omit by keys': (data, keys) => dotscore.omit(data, keys),
      withoutAt: (data, keys) => dotscore.withoutAt(data, ...keys),
      reshape: (data, keys) => dotscore.reshape(data, keys),
      setAt: (_, keys) => keys.reduce((result, key) => dotscore.setAt(result, `table.${key}`, 1), {}),
    },
    data => Object.keys(data).filter((_, index) => isEven(index)),
  ),
  ...on(['wide'], { assignKnown: data => dotscore.assignKnown(data, data), clear: data => dotscore.clear(data) }),
  ...on(['list'], {
    keyBy: data => dotscore.keyBy(data, 'id'),
    groupBy: data => dotscore.groupBy(data, 'group'),
    pluck: data => dotscore.pluck(data, 'id'),
    maxBy: data => dotscore.maxBy(data, 'id'),
    minBy: data => dotscore.minBy(data, 'id'),
    toObject: data => dotscore.toObject(data, ({ id, group }) => [id, group]),
    split: data => dotscore.split({ data }),
    validate: data => dotscore.validate(data, { each: { match: { id: 'integer' } } }),
    explain: data => dotscore.explain(data, { each: { match: { id: 'even' } } }),
    match: data => dotscore.match({ data }, { data: [{ id: data.length - 1 }] }),
    matchSequence: data => dotscore.matchSequence(data, [{ group: 1 }, { group: 2 }]),
    extract: data => dotscore.extract(data, [{ id: same }]),
    'array.splice': data => array.splice(data, 1, 1),
  }),
  ...on(['list'], { remove: data => dotscore.remove(data, ({ id }) => isEven(id)) }),
]

const NESTED = ['wide', 'deep', 'shared']

function walkAll(data) {
  let visits = 0
  dotscore.walk(data, () => ++visits)
  return visits
}

const deepFunctions = [
  ...on([...NESTED, 'chain'], { clone: data => dotscore.clone(data, -1) }),
  ...on([...NESTED, 'chain'], { eq: (data, other) => dotscore.eq(data, other, -1) }, copy),
  ...on(
    NESTED,
    {
      same: (data, other) => dotscore.same(data, other),
      diff: (data, other) => dotscore.diff(data, other),
      merge: (data, other) => dotscore.merge(data, other),
      mergeBy: (data, other) => dotscore.mergeBy(data, { skipUndefined: true }, other),
      assignBy: (data, other) => dotscore.assignBy(data, { skipUndefined: true }, other),
      patchTo: (data, other) => dotscore.patchTo(data, other),
    },
    copy,
  ),
  ...on(NESTED, {
    contains: data => dotscore.contains(data, { value: -1 }, -1),
    format: data => dotscore.format(data),
    mapKeys: data => dotscore.mapKeys(data, renamed, -1),
    omit: data => dotscore.omit(data, ['value'], -1),
    caseKeys: data => dotscore.caseKeys(data, 'constant', -1),
    sortKeys: data => dotscore.sortKeys(data, -1),
    walk: walkAll,
    assignDeep: data => dotscore.assignDeep({}, data),
    extendDeep: data => dotscore.extendDeep({}, data),
    memo: data => dotscore.memo(same)(data),
    serialize: data => dotscore.serialize(data),
  }),
  // These return a result for each path, and shared data has too many.
  ...on(['wide', 'deep'], {
    mapDeep: data => dotscore.mapDeep(data, same),
    toPaths: data => dotscore.toPaths(data),
  }),
  ...on(['list'], { 'toPaths with options': data => dotscore.toPaths({ data }, { depth: 1, dottedIndexes: true }) }),
  ...on(
    ['wide', 'deep'],
    { 'patchTo with json': (data, other) => dotscore.patchTo(data, other, { json: true }) },
    copy,
  ),
  ...on(['wide', 'list'], { fromPaths: (_, flat) => dotscore.fromPaths(flat) }, data => dotscore.toPaths(data)),
  ...on(NESTED, { deserialize: (_, text) => dotscore.deserialize(text) }, data => dotscore.serialize(data)),
  ...on(NESTED, { freeze: data => dotscore.freeze(data, -1) }),
]

let lastValue = 0

function writeOften(_, live) {
  for (let write = 0; write < REPEATS; write++) live.value = --lastValue
}

function deepestLive(data) {
  let live = dotscore.observe(data, same).key0
  while (live.next) live = live.next
  return live
}

function fillObserved(data) {
  const live = dotscore.observe([], same)
  for (const record of data) live.push(record)
  return live
}

const observing = [
  ...on(['list'], {
    '1,000 starts of observe': data => Array.from({ length: REPEATS }, () => dotscore.observe({ data }, same)),
  }),
  ...on(['list'], { '1,000 observed writes': writeOften }, data => dotscore.observe(data, same).at(-1)),
  ...on(['deep'], { '1,000 observed writes': writeOften }, deepestLive),
  ...on(['list'], { 'filling an observed array': fillObserved }),
]

function paceEachId(data, pace) {
  const paced = pace(same, 1000, { key: record => record.id })
  for (const record of data) paced(record)
  paced.flush()
  paced.cancel()
}

const pacing = on(['list'], {
  'debounce by key': data => paceEachId(data, dotscore.debounce),
  'throttle by key': data => paceEachId(data, dotscore.throttle),
})

export const rows = [...wholeCollections, ...deepFunctions, ...observing, ...pacing, ...hardCases]
