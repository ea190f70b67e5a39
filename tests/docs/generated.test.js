import assert from 'node:assert/strict'
import { cpSync, mkdtempSync, readFileSync, rmSync, writeFileSync } from 'node:fs'
import { tmpdir } from 'node:os'
import { join } from 'node:path'
import * as functions from 'dotscore'
import * as array from 'dotscore/array'
import * as events from 'dotscore/events'
import * as number from 'dotscore/number'
import { suite } from 'uvu'
import { generate, staleFiles } from '../../scripts/docs/generate.js'
import { readSurface } from '../../scripts/docs/surface.js'
import { root } from '../../scripts/project.js'

const test = suite('generated docs')
let files

test.before(() => {
  files = generate()
})

/** Generates from a copy of the declarations in which one file is edited, and lists the files that come out changed. */
function changedBy(file, edit) {
  const folder = mkdtempSync(join(tmpdir(), 'dotscore-docs-'))
  try {
    cpSync(join(root, 'dist/types'), join(folder, 'dist/types'), { recursive: true })
    const path = join(folder, 'dist/types', file)
    writeFileSync(path, edit(readFileSync(path, 'utf8')))
    const edited = generate(readSurface(folder))
    return Object.keys(files).filter(name => edited[name] !== files[name])
  } finally {
    rmSync(folder, { recursive: true })
  }
}

test('are up to date', () => {
  const stale = staleFiles(files)
  assert.ok(!stale.length, `Stale: ${stale.join(', ')}. Run \`npm run docs\` and commit the result.`)
})

test('count as stale when they differ or are missing', () => {
  assert.deepEqual(staleFiles({ 'docs/api.txt': '', 'docs/gone.txt': '' }), ['docs/api.txt', 'docs/gone.txt'])
})

test('cover every name that the built entries export', () => {
  const helpers = Object.entries({ array, number, events }).flatMap(([entry, exports]) =>
    Object.keys(exports).map(name => `${entry}.${name}`),
  )
  const covered = [...files['docs/reference.md'].matchAll(/^### (.*)|^- Also exported as `(.*)`/gm)]
  assert.deepEqual(
    covered.map(([, name, alias]) => name ?? alias).sort(),
    [...Object.keys(functions), 'install', 'uninstall', ...helpers].sort(),
  )
})

test('give the method form, under the name that the method has', () => {
  const reference = files['docs/reference.md']
  assert.ok(reference.includes('- Function: `len(subject, test?)`\n- Method: `subject._len(test?)`'))
  assert.match(reference, /### attempt\n\n.*\n- Method: `subject\._try\(/)
  assert.match(reference, /### where\n\n.*\n- No method/)
  assert.equal(reference.match(/^- Method: /gm).length, new Set(files['docs/api.txt'].match(/^ {4}_[\w$]+/gm)).size)
})

test('change with a doc comment', () => {
  const changed = changedBy('src/collection/len.d.ts', text => text.replace('/**', '/** More.'))
  assert.deepEqual(changed, ['docs/reference.md', 'docs/playground/data.js'])
})

test('change with a signature, a method, or a type that is not exported', () => {
  for (const [file, before, after] of [
    ['src/collection/len.d.ts', '): number', '): bigint'],
    ['install/method-types.d.ts', '_len<', '_size<'],
    ['src/flow/log.d.ts', "'trace'", "'table'"],
  ]) {
    assert.deepEqual(
      changedBy(file, text => text.replace(before, after)),
      ['docs/api.txt'],
    )
  }
})

test('refuse an export without a topic, a doc comment or an example', () => {
  assert.throws(
    () => changedBy('src/array/index.d.ts', text => `${text}export declare function fresh(): void;`),
    /array.fresh has no topic.*\narray.fresh has no doc comment\narray.fresh has no @example/,
  )
})

test('refuse a topic that lists a name which is gone', () => {
  assert.throws(() => changedBy('src/array/index.d.ts', text => text.replace('pop, ', '')), /array.pop .* not exported/)
})

test.run()
