// Patches and flat paths that travel between dotscore and the packages that read them, on GitHub's webhook payloads.
import assert from 'node:assert/strict'
import { createRequire } from 'node:module'
import { fromPaths, patchTo, toPaths, withPatch } from 'dotscore'
import jsonPatch from 'fast-json-patch'
import { flatten } from 'flat'
import { produce } from 'immer'
import mongoose from 'mongoose'
import { suite } from 'uvu'

const test = suite('patches and flat paths beside their peers')
const events = createRequire(import.meta.url)('@octokit/webhooks-examples')
const payloads = events.flatMap(event => event.examples)
const sent = value => JSON.parse(JSON.stringify(value))

/** Each payload with the next, and each event's list of payloads with that list edited. */
const pairs = [
  ...payloads.slice(1).map((payload, index) => [payloads[index], payload]),
  ...events.flatMap(({ examples }) => [
    [examples, [payloads[0], ...examples.filter((_, index) => index % 3 !== 1)]],
    [examples, [...examples].reverse()],
  ]),
].map(sent)

test('fast-json-patch applies our patches, in both directions', () => {
  assert.ok(pairs.length > 300)
  for (const [a, b] of pairs) {
    assert.deepEqual(jsonPatch.applyPatch(sent(a), sent(patchTo(a, b)), true).newDocument, b)
    assert.deepEqual(jsonPatch.applyPatch(sent(b), sent(patchTo(b, a)), true).newDocument, a)
  }
})

test('we apply the patches of fast-json-patch, with their tests', () => {
  for (const [a, b] of pairs) assert.deepEqual(withPatch(a, sent(jsonPatch.compare(a, b, true))), b)
})

test('a payload that is put into a list, or taken out, is one operation', () => {
  const before = sent(payloads.slice(1, 100))
  const after = sent([payloads[0], ...before.filter((_, index) => index !== 50)])
  assert.deepEqual(patchTo(before, after), [
    { op: 'add', path: '/0', value: payloads[0] },
    { op: 'remove', path: '/51' },
  ])
})

test("immer's drafts are compared and patched as the data that they stand for", () => {
  const state = { list: [{ n: 1 }], other: {} }
  produce(state, draft => {
    draft.list.unshift({ n: 0 })
    const patch = patchTo(state, draft)
    assert.deepEqual(patch, [{ op: 'add', path: '/list/0', value: { n: 0 } }])
    assert.deepEqual(sent(withPatch(draft, patch)).list, [{ n: 0 }, { n: 0 }, { n: 1 }])
    assert.equal(draft.list.length, 2)
  })
})

test('toPaths has the leaves of flat, in the same order, and fromPaths undoes it', () => {
  for (const payload of payloads) {
    const flat = toPaths(payload)
    const dotted = Object.entries(flat).map(([path, leaf]) => [path.replace(/\["?(.*?)"?]/g, '.$1'), leaf])
    assert.deepEqual(dotted, Object.entries(flatten(payload)))
    assert.deepEqual(fromPaths(sent(flat)), payload)
  }
})

test('a patch for a mongoose document throws, and applies to its plain data', () => {
  const Counter = mongoose.model('Counter', new mongoose.Schema({ n: Number, note: String }))
  const doc = new Counter({ n: 1 })
  const patch = [
    { op: 'add', path: '/n', value: 2 },
    { op: 'add', path: '/note', value: 'new' },
  ]
  for (const operation of patch) assert.throws(() => withPatch(doc, [operation]), /^TypeError: withPatch/)
  const { n, note } = doc.set(withPatch(doc.toObject(), patch)).toObject()
  assert.deepEqual([n, note], [2, 'new'])
})

test('a patch with json: true applies in fast-json-patch after it was sent', () => {
  for (const [a, b] of pairs.slice(0, 40)) {
    const patch = patchTo({ a, at: undefined }, { a: b, at: new Date(0), gone: undefined }, { json: true })
    const { newDocument } = jsonPatch.applyPatch(sent({ a }), sent(patch), true)
    assert.deepEqual(newDocument, sent({ a: b, at: new Date(0) }))
  }
})

test.run()
