// The compiler gives up on a statement after five million instantiations, so a type whose cost grows with the square
// of the keys fails on a large table. The count is exact, and no time is taken.
import assert from 'node:assert/strict'
import { suite } from 'uvu'
import { instantiationsIn } from '../support/editor.js'

const test = suite('the cost of a type grows in step with the keys')

const CALLS = [
  "pick(wide, ['key1'])",
  "omit(wide, ['key1'])",
  "withoutAt(wide, 'key1')",
  'diff(wide, wide)',
  'merge(wide, wide)',
  'merge(wide, {} as Partial<typeof wide>)',
  'invert(wide)',
  'toPaths(wide)',
  'fromPaths(wide)',
  'mapDeep(wide, String)',
]

function costOf(call, keys) {
  const members = Array.from({ length: keys }, (_, index) => `key${index}: 'value${index}'`)
  return instantiationsIn(`
    import * as root from 'dotscore'
    declare const wide: { ${members.join('; ')} }
    export const result: Record<string, unknown> = root.${call}
  `)
}

for (const call of CALLS) {
  test(call, () => {
    const [few, many] = [costOf(call, 50), costOf(call, 200)]
    assert.ok(few < many && many < 5 * few, `${few} for 50 keys, and ${many} for 200`)
  })
}

test.run()
