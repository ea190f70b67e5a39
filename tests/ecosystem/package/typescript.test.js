import assert from 'node:assert/strict'
import { readdirSync } from 'node:fs'
import { join } from 'node:path'
import { suite } from 'uvu'
import { attemptCommand, runCommand } from '../support/processes.js'
import { installed, root } from '../support/project.js'

const test = suite('TypeScript')

// `skipLibCheck` stays off, so every declaration file is checked, the built-in ones too.
const COMMON = ['--strict', '--noEmit', '--target', 'es2022', '--types', 'node', '--pretty', 'false']
const RESOLUTIONS = {
  nodenext: ['--module', 'nodenext'],
  bundler: ['--module', 'preserve', '--moduleResolution', 'bundler'],
}

for (const [version, folder, flags] of [
  ['5.9', 'typescript-5', []],
  ['7', 'typescript-7', ['--ignoreConfig']],
]) {
  const tsc = [process.execPath, installed(folder, 'bin/tsc')]

  async function errorsIn(resolution, ...names) {
    const files = names.map(name => `consumers/types/${name}`)
    const { status, stdout, stderr } = await attemptCommand([
      ...tsc,
      ...flags,
      ...COMMON,
      ...RESOLUTIONS[resolution],
      ...files,
    ])
    assert.equal(status === 0, stdout === '', stderr)
    return stdout
  }

  test(`${version} is that version`, async () => {
    assert.ok((await runCommand([...tsc, '--version'])).startsWith(`Version ${version}.`))
  })

  // Global types reach a whole program, so files share one only where they agree on them.
  for (const resolution of Object.keys(RESOLUTIONS)) {
    test(`${version}, ${resolution}: compiles beside Node's types, React's and zod, as ESM and CommonJS`, async () => {
      assert.equal(await errorsIn(resolution, 'application.mts', 'commonjs.cts'), '')
    })

    test(`${version}, ${resolution}: DotscoreExcept cures the clashes, and the iterator's types work`, async () => {
      assert.equal(await errorsIn(resolution, 'clashing.mts', 'except.mts', 'iterator-beside-packages.mts'), '')
    })
  }

  test(`${version}: an optional _eq and a private _keys clash without DotscoreExcept`, async () => {
    const errors = await errorsIn('nodenext', 'clashing.mts')
    assert.equal(errors.match(/error TS/g).length, 2, errors)
    assert.match(errors, /Types of property '_eq' are incompatible/)
    assert.match(errors, /'Cache' is not assignable to type 'Object'/)
  })

  test(`${version}: the functions bring no global types`, async () => {
    assert.equal(await errorsIn('nodenext', 'functions-only.mts'), '')
  })
}

// The library's own cases run on TypeScript 5.9 in `npm test`.
test('7: the cases of tests/types compile', async () => {
  const folder = join(root, 'tests/types')
  const files = readdirSync(folder).filter(name => name.endsWith('.ts'))
  const tsc = [process.execPath, installed('typescript-7', 'bin/tsc'), '--ignoreConfig']
  const { status, stdout, stderr } = await attemptCommand([
    ...tsc,
    ...COMMON,
    ...RESOLUTIONS.nodenext,
    ...files.map(name => join(folder, name)),
  ])
  assert.equal(status, 0, stdout + stderr)
})

test.run()
