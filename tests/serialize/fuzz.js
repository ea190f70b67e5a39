// Gives both readers mutated output of the writer. They must agree, fail only by name, and change no prototype.
// Usage: node --max-old-space-size=64 tests/serialize/fuzz.js RUNS SEED
import assert from 'node:assert/strict'
import { serialize } from 'dotscore'
import fc from 'fast-check'
import { readers } from './support.js'
import { constructors, version1 } from './values.js'

const [numRuns, seed] = process.argv.slice(2).map(Number)
const texts = Object.values(version1).map(value => serialize(value))
const TOKEN = /"(?:[^"\\]|\\.)*"|[\w.+-]+|./g
const hostile = [
  '"__proto__"',
  '"constructor"',
  '"length"',
  '4294967295',
  '30000000',
  '-1',
  '1e999',
  'null',
  '[]',
  '{}',
]
// Without the empty key, below which the format allows no tag.
const tokens = [...new Set([...texts.join('').match(TOKEN), ...hostile])].filter(token => token !== '""')
const edit = fc.tuple(fc.nat(), fc.oneof(fc.constantFrom(...tokens, ''), fc.constantFrom(...hostile, '0', '1')))
const prototypes = [Object, Array, Error, Map, ...Object.values(constructors)].map(Class => Class.prototype)
const snapshot = () => prototypes.map(prototype => [Reflect.ownKeys(prototype), Object.getPrototypeOf(prototype)])
const before = snapshot()
const counts = { read: 0, refused: 0 }

function mutate(text, edits) {
  const parts = text.match(TOKEN)
  const words = [...parts.keys()].filter(index => !/^[[\]{}:,]$/.test(parts[index]))
  for (const [position, token] of edits) parts[words[position % words.length]] = token
  return parts.join('')
}

function outcomeOf(name, text, autocreate) {
  let value
  try {
    value = readers[name](text, { constructors, autocreate })
  } catch (error) {
    if (error instanceof SyntaxError) return undefined
    assert.match(String(error), new RegExp(`^TypeError: ${name}: .+ at .+: `, 's'))
    return undefined
  }
  return serialize(value)
}

fc.assert(
  fc.property(
    fc.constantFrom(...texts),
    fc.array(edit, { minLength: 1, maxLength: 3 }),
    fc.boolean(),
    (original, edits, autocreate) => {
      const text = mutate(original, edits)
      const outcome = outcomeOf('deserialize', text, autocreate)
      assert.equal(outcomeOf('reviver', text, autocreate), outcome)
      counts[outcome === undefined ? 'refused' : 'read']++
    },
  ),
  { numRuns, seed },
)
assert.deepEqual(snapshot(), before)
console.log(JSON.stringify(counts))
