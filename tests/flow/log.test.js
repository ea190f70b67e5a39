import assert from 'node:assert/strict'
import { format } from 'node:util'
import { suite } from 'uvu'
import { api } from '../support/api.js'
import { onFakeClock } from '../support/fake-clock.js'

const { log } = api
const test = suite('log')

const EPOCH = '1970-01-01T00:00:00.000Z'

/** The lines that a console method would print while `action` runs. */
function printed(level, action) {
  const original = console[level]
  const lines = []
  console[level] = (...args) => lines.push(format(...args))
  try {
    action()
  } finally {
    console[level] = original
  }
  return lines
}

test(
  'writes the time, the message and the subject, and returns the subject',
  onFakeClock(() => {
    const subject = { a: [1n] }
    assert.deepEqual(
      printed('log', () => assert.equal(log(subject, 'saved'), subject)),
      [`${EPOCH} saved {a:[1n]}`],
    )
    assert.deepEqual(
      printed('log', () => log('text')),
      [`${EPOCH} "text"`],
    )
  }),
)

test(
  'a message is text, not a format',
  onFakeClock(() => {
    assert.deepEqual(
      printed('log', () => log(1, '100%d %s')),
      [`${EPOCH} 100%d %s 1`],
    )
  }),
)

test(
  'writes to the console method that the level names',
  onFakeClock(() => {
    assert.deepEqual(
      printed('warn', () => log(1, 'low', null, 'warn')),
      [`${EPOCH} low 1`],
    )
  }),
)

test('writes only when the test passes', () => {
  const lines = printed('log', () =>
    assert.deepEqual(
      [1, 5].map(n => log(n, 'big', value => value > 2)),
      [1, 5],
    ),
  )
  assert.equal(lines.length, 1)
  assert.match(lines[0], /big 5$/)
})

test.run()
