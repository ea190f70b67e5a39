import assert from 'node:assert/strict'
import { mkdtempSync, rmSync, writeFileSync } from 'node:fs'
import { join } from 'node:path'
import { runInNewContext } from 'node:vm'
import * as esbuild from 'esbuild'
import { suite } from 'uvu'
import * as vite from 'vite'
import { installed } from '../support/project.js'

const test = suite('bundlers')
// Beside the packed package, so that it is found as a dependency.
const folder = mkdtempSync(installed('.cache/bundlers-'))
test.after(() => rmSync(folder, { recursive: true }))

// Neither minifies, so a function that was kept is there under its own name.
const BUNDLERS = {
  async esbuild(entry) {
    const { outputFiles } = await esbuild.build({ entryPoints: [entry], bundle: true, write: false, format: 'iife' })
    return outputFiles[0].text
  },
  async Vite(entry) {
    const build = { write: false, minify: false, rolldownOptions: { input: entry, output: { format: 'iife' } } }
    const { output } = await vite.build({ root: folder, configFile: false, logLevel: 'error', build })
    return output[0].code
  },
}

const SAMPLE = ['map', 'clone', 'merge', 'observe', 'validate', 'serialize', 'installMethods']

for (const [bundler, bundle] of Object.entries(BUNDLERS)) {
  /** Bundles a program, runs it in a realm of its own, and says which of the sample of functions came along. */
  async function build(source) {
    const entry = join(folder, 'main.js')
    writeFileSync(entry, source)
    const code = await bundle(entry)
    let printed
    runInNewContext(code, { print: value => (printed = JSON.stringify(value)) })
    return { printed, kept: SAMPLE.filter(name => new RegExp(`function ${name}\\(`).test(code)) }
  }

  test(`${bundler} keeps a bare import of the methods`, async () => {
    const built = await build(`import 'dotscore/install'; print({ a: 1 }._map(n => n + 1)._merge({ b: 3 }))`)
    assert.equal(built.printed, '{"a":2,"b":3}')
    assert.deepEqual(
      built.kept,
      SAMPLE.filter(name => name !== 'serialize'),
    )
  })

  test(`${bundler} keeps the core methods without the others`, async () => {
    const built = await build(`import 'dotscore/install/core'; print([{ a: 1 }._len(), '_merge' in {}])`)
    assert.deepEqual(built, { printed: '[1,false]', kept: ['map', 'clone', 'installMethods'] })
  })

  test(`${bundler} keeps the methods when a name imported with them goes unused`, async () => {
    assert.equal((await build(`import { uninstall } from 'dotscore/install'; print('ab'._len())`)).printed, '2')
  })

  test(`${bundler} drops the functions that are not used`, async () => {
    for (const source of [
      `import { map, clone } from 'dotscore'; print([map({ a: 1 }, n => n + 1), '_map' in {}])`,
      `import * as d from 'dotscore'; print([d.map({ a: 1 }, n => n + 1), '_map' in {}])`,
    ]) {
      assert.deepEqual(await build(source), { printed: '[{"a":2},false]', kept: ['map'] })
    }
  })

  test(`${bundler} keeps nothing of entries that are imported and not used`, async () => {
    const entry = join(folder, 'unused.js')
    const imports = ['', '/array', '/number', '/events'].map(
      (path, index) => `import * as m${index} from 'dotscore${path}'`,
    )
    writeFileSync(entry, `${imports.join('\n')}\nprint(1)`)
    assert.doesNotMatch(await bundle(entry), /\b(?:var|let|const|class|function \w)/)
  })
}

test.run()
