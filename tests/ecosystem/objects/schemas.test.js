import assert from 'node:assert/strict'
import { Agent } from 'node:http'
import { PassThrough, Stream } from 'node:stream'
import { assignDeep, clone, defineHandle, eq, format, freeze, mapKeys, memo, merge, serialize } from 'dotscore'
import { suite } from 'uvu'
import * as v from 'valibot'
import { z } from 'zod'
import * as mini from 'zod/mini'
import { z as z3 } from 'zod/v3'

const test = suite("real schemas and Node's streams as handles")

const SCHEMAS = {
  zod: (key, least) => z.object({ [key]: z.string().min(least) }),
  'zod mini': (key, least) => mini.object({ [key]: mini.string().check(mini.minLength(least)) }),
  'zod 3': (key, least) => z3.object({ [key]: z3.string().min(least) }),
  valibot: (key, least) => v.object({ [key]: v.pipe(v.string(), v.minLength(least)) }),
}

for (const [name, make] of Object.entries(SCHEMAS)) {
  test(`a schema of ${name} stays whole, unchanged and working`, () => {
    const [earlier, body] = [make('a', 1), make('b', 2)]
    const before = Object.getOwnPropertyDescriptors(body)
    const copies = [
      clone({ body }, -1),
      merge({ body: earlier }, { body }),
      assignDeep({ body: earlier }, { body }),
      mapKeys({ body }, (_, key) => key, -1),
      freeze({ body }, -1),
    ]
    for (const copy of copies) assert.ok(copy.body === body)
    assert.deepEqual([eq({ body }, copies[0], -1), eq(body, make('b', 5), -1)], [true, false])
    assert.throws(() => serialize({ route: { body } }), /TypeError: serialize: .*schema at route\.body/)
    assert.match(format({ body }), /^{body:[^\n]+}$/)
    const same = memo(schema => schema)
    assert.ok(same(body) === body && same(earlier) === earlier)
    assert.deepEqual(Object.getOwnPropertyDescriptors(body), before)
    assert.deepEqual(body['~standard'].validate({ b: 'xy' }).value, { b: 'xy' })
    assert.equal(body['~standard'].validate({ b: 'x' }).issues.length, 1)
  })
}

test("zod's checks differ by their hidden keys, and work after a copy", () => {
  assert.equal(eq(z.minLength(1), z.minLength(5), -1), false)
  const [check] = clone([z.minLength(2)], -1)
  assert.equal(z.string().check(check).safeParse('x').success, false)
})

test('declared streams and agents are kept by reference', () => {
  const undos = [defineHandle(Stream), defineHandle(Agent)]
  const options = { log: new PassThrough(), agent: new Agent() }
  const copy = clone(options, -1)
  assert.ok(copy.log === options.log && copy.agent === options.agent)
  assert.equal(format(options), '{log:PassThrough{},agent:Agent{}}')
  for (const undo of undos) undo()
})

test.run()
