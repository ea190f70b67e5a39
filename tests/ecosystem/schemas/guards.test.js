import assert from 'node:assert/strict'
import { sValidator } from '@hono/standard-validator'
import { initTRPC } from '@trpc/server'
import { where } from 'dotscore'
import { Hono } from 'hono'
import { suite } from 'uvu'

const test = suite('a predicate as the schema of a framework')

const isPerson = where({ type: 'object', match: { name: 'string', age: { type: 'integer', gte: 18 } } })
const ISSUES = [
  { message: 'Must be of type string', path: ['name'] },
  { message: 'Must be at least 18', path: ['age'] },
]

test('guards a Hono route', async () => {
  const app = new Hono().post('/people', sValidator('json', isPerson), c => c.text(c.req.valid('json').name))
  const post = body =>
    app.request('/people', {
      method: 'POST',
      headers: { 'content-type': 'application/json' },
      body: JSON.stringify(body),
    })

  const accepted = await post({ name: 'Ada', age: 36 })
  assert.deepEqual([accepted.status, await accepted.text()], [200, 'Ada'])
  const refused = await post({ age: 9 })
  assert.deepEqual([refused.status, (await refused.json()).error], [400, ISSUES])
})

test('guards a tRPC procedure, which gets the input and not the verdict', async () => {
  const { router, procedure } = initTRPC.create()
  const caller = router({ greet: procedure.input(isPerson).query(({ input }) => input.name) }).createCaller({})

  assert.equal(await caller.greet({ name: 'Ada', age: 36 }), 'Ada')
  await assert.rejects(caller.greet({ age: 9 }), error => {
    assert.deepEqual([error.code, error.cause.issues], ['BAD_REQUEST', ISSUES])
    return true
  })
})

test.run()
