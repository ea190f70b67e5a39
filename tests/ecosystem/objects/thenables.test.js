import assert from 'node:assert/strict'
import Bluebird from 'bluebird'
import { memo } from 'dotscore'
import knex from 'knex'
import { suite } from 'uvu'

const test = suite("memo and other libraries' thenables")

test('forgets a bluebird promise that rejects, and keeps its methods', async () => {
  let runs = 0
  const load = memo(() => (++runs < 3 ? Bluebird.reject(new RangeError('down')) : Bluebird.resolve([runs])))
  await assert.rejects(async () => load(), /down/)
  assert.equal(await load().catch(RangeError, error => error.message), 'down')
  assert.deepEqual([await load().map(n => n * 2), await Bluebird.all([load()]), runs], [[6], [[3]], 3])
})

test('does not start a knex query, which can still be built on', () => {
  const query = knex({ client: 'pg' })('users')
  query.then = () => assert.fail('was started')
  assert.equal(
    memo(() => query)()
      .where({ id: 1 })
      .toString(),
    'select * from "users" where "id" = 1',
  )
})

test.run()
