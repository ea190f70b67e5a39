import assert from 'node:assert/strict'
import { clone } from 'dotscore'
import { copy } from 'fast-copy'
import { copyOf, isObject, listOf, objectsIn } from '../data/objects.js'
import { payloads } from '../data/sets.js'
import { shapes } from '../growth/shapes.js'
import { costOf } from '../support/cost.js'
import { serve } from '../support/process.js'

const CONTENDERS = { dotscore: data => clone(data, -1), 'fast-copy': data => copy(data) }

function manyPayloads(size) {
  const all = payloads()
  const entries = [...objectsIn(all)].reduce((sum, object) => sum + Object.keys(object).length, 0)
  return listOf(Math.round((size / entries) * all.length), index => copyOf(all[index % all.length]))
}

/** Compares each distinct object once: `assert.deepEqual` would follow every path through shared data. */
function checkCopy(data, result) {
  const copies = new Map([[data, result]])
  for (const [source, made] of copies) {
    assert.ok(made !== source && Object.keys(made).length === Object.keys(source).length, 'not a copy')
    for (const [key, value] of Object.entries(source)) {
      if (isObject(value) && !copies.has(value)) copies.set(value, made[key])
      assert.ok(made[key] === (isObject(value) ? copies.get(value) : value), `the copy differs at ${key}`)
    }
  }
}

await serve(({ contender, shape, size }) => {
  const data = shape === 'payloads' ? manyPayloads(size) : shapes[shape](size)
  const { result, bytes } = costOf(() => CONTENDERS[contender](data))
  checkCopy(data, result)
  return bytes
})
