// The one table of values. Those in `version1` are also in the stored fixture, so they never change.
export class Point {
  x = 1
}
export class Registry extends Map {}
export class Bunch extends Set {}
export class Stack extends Array {}
export class Moment extends Date {}
export class Pixels extends Uint8Array {}
export class HttpError extends RangeError {
  status = 404
}

export const constructors = { Point, Registry, Bunch, Stack, Moment, Pixels, HttpError }

const withStack = error => Object.assign(error, { stack: `${error.name}: ${error.message}\n    at main (app.js:1:1)` })

function tied(value, tie) {
  tie(value)
  return value
}

const twice = value => [value, { again: value }]

const buffer = Uint8Array.from({ length: 16 }, (_, index) => index).buffer

export const version1 = {
  json: { list: [1, -2.5e-7, 'é😀\ud800', null, true], empty: {} },
  undefined: undefined,
  'undefined inside': { a: undefined, list: [undefined] },
  numbers: [Number.NaN, Infinity, -Infinity, -0],
  bigints: [0n, -5n, 2n ** 64n],
  'long bigints': [7n ** 1200n, -(7n ** 1200n)],
  dates: [new Date(0), new Date(-8.64e15), new Date(8.64e15)],
  'invalid date': new Date(Number.NaN),
  regexps: [/a\/b/gi, /\p{L}\n/su, Object.assign(/x/y, { lastIndex: 3 })],
  url: new URL('https://user@a.example/p?q=1#h'),
  errors: [Error, TypeError, RangeError, SyntaxError, ReferenceError, EvalError, URIError].map(Class =>
    withStack(new Class('no')),
  ),
  'error with a cause': Object.assign(withStack(new Error('outer', { cause: new Set([1n]) })), { code: 'E_OUTER' }),
  'aggregate error': withStack(new AggregateError([withStack(new Error())], 'all')),
  map: new Map([
    [{ k: 1 }, undefined],
    [Number.NaN, new Map()],
  ]),
  set: new Set([3, 1, undefined, [2]]),
  'array buffers': [0, 1, 2, 3].map(length => new Uint8Array(length).fill(251).buffer),
  'typed arrays': [Int8Array, Uint8Array, Uint8ClampedArray, Int16Array, Uint16Array, Int32Array, Uint32Array].map(
    Class => Class.of(1, -2, 300),
  ),
  'float arrays': [Float32Array.of(0.5, -0), Float64Array.of(Math.PI, -Infinity)],
  'bigint arrays': [BigInt64Array.of(-1n), BigUint64Array.of(2n ** 63n)],
  'data view': new DataView(Uint8Array.of(1, 2).buffer),
  buffer: Buffer.from('text'),
  'views of one buffer': [new Uint16Array(buffer, 2, 3), new DataView(buffer, 1, 4), buffer],
  boxed: [Object('ab'), Object(1e21), Object(-0), Object(false), Object(5n)],
  'sparse array': Object.assign(new Array(6), { 1: 'a', 3: undefined }),
  'array with names': Object.assign(['a'], { index: 0 }),
  'built-in with entries': Object.assign(new Date(5), { zone: 'UTC' }),
  'no prototype': Object.assign(Object.create(null), { a: 1 }),
  instances: [new Point(), new Registry([[1, 2]]), new Bunch([1]), Stack.of(1, 2), new Moment(1), Pixels.of(9)],
  'error subclass': withStack(new HttpError('gone')),
  shared: [{}, [], new Date(1), new Point()].map(twice),
  cycle: tied({ kids: [] }, root => root.kids.push({ parent: root })),
  'look-alike': { $dotscore: 1, type: 'Date', value: { $dotscore: 2 } },
  'empty keys': { '': { '': undefined, '~': 1 }, '~~': 2 },
  'awkward keys': JSON.parse('{"__proto__":{"a":-0},"constructor":{"prototype":-0},"toJSON":-0,"length":3}'),
}

export const values = {
  ...version1,
  null: null,
  text: '$dotscore',
  'date at the root': new Date(7),
  'negative zero at the root': -0,
  'list in itself': tied([], list => list.push(list)),
  'map in itself': tied(new Map(), map => map.set(map, map)),
  'set in itself': tied(new Set(), set => set.add(set)),
  'error caused by itself': tied(new Error('loop', { cause: 0 }), error => Object.assign(error, { cause: error })),
  'sharing across integer keys': tied({ b: {} }, object => Object.assign(object, { 2: object.b, 1: [object.b] })),
  'sharing across an empty key': tied({ '': { a: {} } }, object => Object.assign(object, { b: object[''].a })),
  'cycle through an empty key': tied({}, object => Object.assign(object, { '': object })),
  'look-alike below an empty key': { '': { '': { $dotscore: 1, type: 'undefined' } } },
  'plain data below an empty key': { at: new Date(0), packages: { '': { '': [1] } } },
  'look-alike keys on an instance': Object.assign(new Point(), { $dotscore: 1, '': 2, '~': 3, props: 4 }),
  'shared object with __proto__': twice(JSON.parse('{"__proto__":{"a":1},"":0}')),
  'holes made up for by names': Object.assign([, 1], { name: 2 }),
  'array without a prototype': Object.setPrototypeOf([1n], null),
  'only holes': new Array(3),
  'match result': /(?<letter>b)/.exec('abc'),
  'boxed string with an entry': Object.assign(Object('ab'), { lang: 'en' }),
  'long bytes': Uint8Array.from({ length: 20000 }, (_, index) => index * 7),
}
