import assert from 'node:assert/strict'
import { explain, extract, match, pick, validate, where } from 'dotscore'
import { suite } from 'uvu'
import * as valibot from 'valibot'
import { z } from 'zod'
import * as mini from 'zod/mini'

const test = suite("other libraries' schemas as rules")

const LIBRARIES = {
  zod: {
    lines: z.array(z.object({ qty: z.number().min(1, 'too few') })),
    optional: z.string().optional(),
    converting: z.string().transform(Number),
    waiting: z.string().refine(async () => true),
  },
  'zod/mini': {
    lines: mini.array(mini.object({ qty: mini.number().check(mini.minimum(1, 'too few')) })),
    optional: mini.optional(mini.string()),
    converting: mini.pipe(mini.string(), mini.transform(Number)),
    waiting: mini.string().check(mini.refine(async () => true)),
  },
  valibot: {
    lines: valibot.array(valibot.object({ qty: valibot.pipe(valibot.number(), valibot.minValue(1, 'too few')) })),
    optional: valibot.optional(valibot.string()),
    converting: valibot.pipe(valibot.string(), valibot.transform(Number)),
    waiting: valibot.pipeAsync(
      valibot.string(),
      valibot.checkAsync(async () => true),
    ),
  },
}

for (const [name, { lines, optional, converting, waiting }] of Object.entries(LIBRARIES)) {
  test(`${name}: a schema is a whole rule, or a part of one`, () => {
    const [good, bad] = [[{ qty: 1 }], [{ qty: 0 }]]
    assert.deepEqual([validate(good, lines), validate(bad, lines)], [true, false])
    assert.deepEqual(pick({ good, bad, none: null }, where({ any: ['null', lines] })), { good, none: null })
    assert.deepEqual(extract({ good, bad }, { good: where(lines), bad: where(lines) }), { good })
  })

  test(`${name}: a schema is a leaf of a pattern`, () => {
    const subject = { good: [{ qty: 1 }], bad: [{ qty: 0 }], text: '7' }
    assert.deepEqual([match(subject, { good: lines }).match, match(subject, { bad: lines }).match], [true, false])
    assert.deepEqual(extract(subject, { bad: lines, text: converting }), { text: '7' })
  })

  test(`${name}: its issues are failures under their paths`, () => {
    const order = { lines: [{ qty: 0 }, { qty: 2 }, { qty: -1 }] }
    assert.deepEqual(explain(order, { match: { lines } }), [
      { path: ['lines', 0, 'qty'], rule: 'schema', expected: 'too few', value: 0 },
      { path: ['lines', 2, 'qty'], rule: 'schema', expected: 'too few', value: -1 },
    ])
    assert.deepEqual(where({ match: { lines } })['~standard'].validate({ lines: [{ qty: 0 }] }).issues, [
      { message: 'too few', path: ['lines', 0, 'qty'] },
    ])
  })

  test(`${name}: a missing value is checked as undefined`, () => {
    assert.deepEqual([validate({}, { match: { a: optional } }), validate({}, { match: { lines } })], [true, false])
  })

  test(`${name}: what a schema converts is not used`, () => {
    assert.deepEqual(where([converting, 'string'])['~standard'].validate('7'), { value: '7' })
  })

  test(`${name}: an asynchronous schema is refused`, () => {
    assert.throws(() => validate({ a: 'x' }, { match: { a: waiting } }), /TypeError: validate.*asynchronous at match.a/)
  })
}

test.run()
