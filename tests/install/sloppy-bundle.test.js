import assert from 'node:assert/strict'
import { runInNewContext } from 'node:vm'
import { build } from 'esbuild'
import { suite } from 'uvu'
import { root } from '../../scripts/project.js'

const test = suite('a bundle without strict mode')

for (const minify of [false, true]) {
  test(`gives a method its primitive receiver unboxed, ${minify ? '' : 'not '}minified`, async () => {
    const contents = `import 'dotscore/install'
      print((function () { return typeof this }).call(1), (5)._is('odd'), true._typeOf(), 'a'._eq('a'))`
    const options = { bundle: true, format: 'iife', minify, write: false, tsconfigRaw: {} }
    const { outputFiles } = await build({ ...options, stdin: { contents, resolveDir: root } })
    let printed
    runInNewContext(outputFiles[0].text, { print: (...values) => (printed = values) })
    assert.deepEqual(printed, ['object', true, 'boolean', true])
  })
}

test.run()
