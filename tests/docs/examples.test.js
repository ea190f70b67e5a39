import assert from 'node:assert/strict'
import { spawnSync } from 'node:child_process'
import { mkdtempSync, readdirSync, rmSync, writeFileSync } from 'node:fs'
import { join } from 'node:path'
import { suite } from 'uvu'
import { parseDocComment } from '../../scripts/docs/doc-comment.js'
import { root } from '../../scripts/project.js'
import { examplesIn, pages, readPage } from './support/markdown.js'
import { runExample, stopExamples } from './support/run-example.js'

const test = suite('examples in the manual')
test.after(stopExamples)

async function assertExamplesHold(file, examples) {
  const failures = []
  for (const { line, source } of examples) {
    for (const failure of await runExample(source)) {
      failures.push(`${file}:${line + failure.line - 1}: ${failure.message}`)
    }
  }
  assert.ok(!failures.length, failures.join('\n'))
}

const examplesInComments = text =>
  [...text.matchAll(/\/\*\*[\s\S]*?\*\//g)]
    .filter(([comment]) => comment.includes('@example'))
    .map(({ 0: comment, index }) => ({
      line: text.slice(0, index + comment.indexOf('@example')).split('\n').length + 1,
      source: parseDocComment(comment).example,
    }))

const sources = ['src', 'install']
  .flatMap(folder => readdirSync(join(root, folder), { recursive: true }).map(file => join(folder, file)))
  .filter(file => file.endsWith('.ts'))

const files = [
  ...pages.map(page => [page, examplesIn(readPage(page))]),
  ...sources.map(file => [file, examplesInComments(readPage(file))]),
]

for (const [file, examples] of files) {
  if (examples.length) test(`${file} is true`, () => assertExamplesHold(file, examples))
}

test('finds an example for each heading of the reference, and as many in the source', () => {
  const reference = readPage('docs/reference.md')
  const headings = reference.match(/^### /gm).length
  assert.equal(examplesIn(reference).length, headings)
  assert.ok(sources.flatMap(file => examplesInComments(readPage(file))).length >= headings)
})

test('the tutorial runs as the file that it asks for, under the plugin', () => {
  // Inside the package, where `dotscore` names the package itself.
  const folder = mkdtempSync(join(root, 'dist/tutorial-'))
  try {
    const [{ source }] = examplesIn(readPage('docs/tutorial.md'))
    writeFileSync(join(folder, 'order.mjs'), `${source}\nconsole.log(restored.status, String('_pick' in {}))`)
    const command = ['--import', 'dotscore/register', 'order.mjs']
    const { stdout, stderr } = spawnSync(process.execPath, command, { cwd: folder, encoding: 'utf8' })
    assert.equal(stdout, 'shipped false\n', stderr)
  } finally {
    rmSync(folder, { recursive: true })
  }
})

test.run()
