import assert from 'node:assert/strict'
import { spawnSync } from 'node:child_process'
import { mkdtempSync, rmSync, writeFileSync } from 'node:fs'
import { createRequire } from 'node:module'
import { tmpdir } from 'node:os'
import { join } from 'node:path'
import { fileURLToPath } from 'node:url'
import { deserialize, withAt } from 'dotscore'
import { suite } from 'uvu'

const test = suite('the webhook example')
const main = fileURLToPath(new URL('../../examples/webhook/main.js', import.meta.url))
const { examples } = createRequire(import.meta.url)('@octokit/webhooks-examples').find(
  event => event.name === 'pull_request',
)
const withAction = action => examples.find(example => example.action === action)

function run(...args) {
  const { status, stdout, stderr } = spawnSync(process.execPath, [main, ...args], {
    encoding: 'utf8',
    env: { ...process.env, FORCE_COLOR: undefined },
  })
  return { status, stdout, stderr }
}

function runOnFile(content) {
  const folder = mkdtempSync(join(tmpdir(), 'dotscore-webhook-'))
  try {
    writeFileSync(join(folder, 'payload.json'), content)
    return run(join(folder, 'payload.json'))
  } finally {
    rmSync(folder, { recursive: true })
  }
}

const runOn = payload => runOnFile(JSON.stringify(payload))

test('prints a record that reads back with its Date and Set', () => {
  const { number, pull_request: pull, repository } = withAction('opened')
  const { status, stdout } = run()
  assert.equal(status, 0)
  assert.deepEqual(deserialize(stdout), {
    link: pull.html_url,
    owner: repository.owner.login,
    repository: repository.name,
    number,
    title: pull.title,
    author: pull.user.login,
    opened: new Date(pull.created_at),
    labels: new Set(pull.labels.map(label => label.name)),
  })
})

test('skips an event that does not match', () => {
  const { status, stdout, stderr } = runOn(withAction('closed'))
  assert.deepEqual([status, stdout], [0, ''])
  assert.match(stderr, /^Skipped/)
})

test('says what is wrong with an invalid payload', () => {
  assert.deepEqual(runOn(withAt(withAction('opened'), 'pull_request.labels', [{ name: 7 }])), {
    status: 1,
    stdout: '',
    stderr: 'pull_request.labels.0.name: 7 fails the rule type\n',
  })
})

test('reads a file with a byte-order mark, in UTF-8 or UTF-16', () => {
  const text = `\ufeff${JSON.stringify(withAction('opened'))}`
  for (const encoding of ['utf8', 'utf16le']) assert.deepEqual(runOnFile(Buffer.from(text, encoding)), run())
})

test('refuses a file that is not JSON in one line', () => {
  const { status, stderr } = runOnFile('{')
  assert.equal(status, 1)
  assert.match(stderr, /^.*payload\.json: not valid JSON.*\n$/)
})

test.run()
