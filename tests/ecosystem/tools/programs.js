// Small programs that every host must get right. Each passes its result to a global `print`.
import assert from 'node:assert/strict'
import { runInNewContext } from 'node:vm'
import { gzipSync } from 'node:zlib'

/** What a bundle prints, as JSON. */
export function printedBy(code) {
  const printed = []
  runInNewContext(code, { print: value => printed.push(value) })
  return JSON.stringify(printed)
}

/** What a bundle has printed once its promises have settled. */
export async function printedLater(code) {
  const printed = []
  runInNewContext(code, { print: value => printed.push(value) })
  await new Promise(setImmediate)
  return JSON.parse(JSON.stringify(printed))
}

const loweredCalls = `import 'dotscore/methods'
  const list = [{ b: 2 }], own = { id: 7, _len() { return this.id }, _log: JSON.parse('null') }
  export async function run() {
    const o = { a: 1 }
    return [o._clone()._merge(...list), o._pick(await Promise.resolve(['a'])), o._len?.(), own._len?.(), own._log?.(), typeof o._len]
  }`

/** Calls that a compiler takes apart for an old target. The last value shows that nothing was installed. */
export const LOWERED = {
  module: loweredCalls,
  code: `${loweredCalls}\nrun().then(print, error => print(String(error)))`,
  get typed() {
    return `declare function print(value: unknown): void\n${this.code}`
  },
  result: [{ a: 1, b: 2 }, { a: 1 }, 1, 7, null, 'undefined'],
}

export const THREE_CALLS = `import 'dotscore/methods'; print({ a: { n: 1 }, b: 2 }._pick(['a'])._map(v => [v])._at('a[0].n'))`

export const SIZE_LIMIT = 3500

export const gzippedSize = code => gzipSync(code, { level: 9 }).length

/** Checks a minified bundle of `THREE_CALLS`. */
export function assertSmall(code) {
  assert.equal(printedBy(code), '[1]')
  assert.ok(gzippedSize(code) <= SIZE_LIMIT, `${gzippedSize(code)} B`)
}
