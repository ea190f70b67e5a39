// Calls from every topic, chosen for what engines do differently. It imports nothing, so any runtime can load it.

class Money {
  #currency = 'EUR'
  amount = 4
  label() {
    return `${this.amount} ${this.#currency}`
  }
}

function thrownBy(action) {
  try {
    action()
  } catch (error) {
    return `${error.name}: ${error.message}`
  }
}

function builtIns() {
  const value = {
    at: new Date(5),
    pattern: /a/gi,
    url: new URL('http://127.0.0.1/a?b'),
    error: new RangeError('far', { cause: 1 }),
    bytes: Uint8Array.of(1, 2),
    ids: new Set([1n]),
  }
  value.index = new Map([['self', value]])
  return value
}

/** Gives JSON data, which `EXPECTED` lists. The argument has the shape of the script tag's global. */
export async function tour({ array, number, events, ...d }) {
  const original = builtIns()
  const copy = d.clone(original, -1)
  const revived = d.deserialize(d.serialize(original))
  const changes = []
  const live = d.observe({ rows: [{ n: 1 }], by: new Map() }, ({ path }) => changes.push(path))
  live.rows[0].n = 2
  live.by.set('a', 1)
  const money = d.trap(new Money(), n => n >= 0, 'Overdrawn', 'amount')
  let deep = {}
  for (let level = 0; level < 50_000; level++) deep = { deep }
  const heard = []
  const bell = events.emitter()
  bell.once(d.memo(sound => heard.push(sound)))
  bell.emit('ring')

  return {
    collections: [
      d.map({ a: 1 }, n => n + 1),
      [...d.pick(new Set([1, 2]), n => n > 1)],
      d.groupBy(['a', 'bc'], 'length'),
    ],
    paths: [d.at({ a: [{ b: 1 }] }, 'a[0].b'), d.setAt({}, 'a[0]', 1), d.withAt({ a: 1 }, 'b.c', 2)],
    // With Object.prototype frozen, a plain assignment to one of these keys throws.
    inheritedNames: [
      d.map({ toString: 1 }, n => n + 1),
      d.merge({}, { valueOf: { constructor: 1 } }),
      d.clone({ hasOwnProperty: [1] }, -1),
      d.keyBy(['toString']),
      d.setAt({}, 'constructor.valueOf', 1),
      d.deserialize('{"toString":1}'),
    ],
    clone: [copy.index.get('self') === copy, copy.url !== original.url, copy.url.href, copy.error.cause],
    eq: [d.eq(copy, original, -1), d.eq({ ...copy, at: new Date(6) }, original, -1), d.eq(d.clone(deep, -1), deep, -1)],
    serialize: [revived.index.get('self') === revived, revived.error instanceof RangeError, d.format(revived.bytes[1])],
    values: [d.classOf(original.url), d.is(original.error, 'error'), d.invert('ae\u0301'), d.format({ a: [1, 'x'] })],
    traps: [money.label(), thrownBy(() => Object.assign(money, { amount: -1 })), changes],
    rules: [d.validate({ age: 9 }, { match: { age: { gte: 18 } } }), d.match({ id: 'u7' }, { id: /(?<n>\d)/ }).groups],
    reshape: [d.reshape({ a: 1, b: 2 }, { a: 'x.y' }), d.extract({ a: 1, b: 2 }, { b: 2 })],
    flow: [await d.wait('late', 0.001), d.attempt('{', JSON.parse, error => error.name)],
    helpers: [array.sort([2, 1]), number.abbreviate(48200), heard],
  }
}

export const EXPECTED = {
  collections: [{ a: 2 }, [2], { 1: ['a'], 2: ['bc'] }],
  paths: [1, { a: [1] }, { a: 1, b: { c: 2 } }],
  inheritedNames: [
    { toString: 2 },
    { valueOf: { constructor: 1 } },
    { hasOwnProperty: [1] },
    { toString: 'toString' },
    { constructor: { valueOf: 1 } },
    { toString: 1 },
  ],
  clone: [true, true, 'http://127.0.0.1/a?b', 1],
  eq: [true, false, true],
  serialize: [true, true, '2'],
  values: ['URL', true, 'e\u0301a', '{a:[1,"x"]}'],
  traps: [
    '4 EUR',
    'TypeError: Overdrawn ["amount",-1]',
    [
      ['rows', 0, 'n'],
      ['by', 'a'],
    ],
  ],
  rules: [false, { n: '7' }],
  reshape: [{ x: { y: 1 } }, { b: 2 }],
  flow: ['late', 'SyntaxError'],
  helpers: [[1, 2], '48.2K', ['ring']],
}
