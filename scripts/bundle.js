// Writes the committed browser bundle. With --check, fails when it is stale instead.
import { readFileSync, writeFileSync } from 'node:fs'
import { join } from 'node:path'
import { minify } from 'terser'
import { compile } from './compile.js'
import { manifest, root } from './project.js'

const file = join(root, 'dist/dotscore.min.js')
const linked = await compile(join(root, 'install/browser.ts'))
const { output } = await linked.generate({ format: 'iife', generatedCode: { preset: 'es2015', symbols: false } })
// The bundle keeps its own function, whose text starts the playground's worker: on a page opened from a file, a
// worker cannot load a script and the page cannot read one.
const reloadable = `(function load() {
  ${output[0].code}
  Object.defineProperty(globalThis.dotscore, Symbol.for('dotscore.load'), { value: load })
})()`
const { code } = await minify(reloadable, {
  ecma: 2022,
  compress: { passes: 2 },
  format: { ascii_only: true, preamble: `/*! dotscore ${manifest.version} | MIT */` },
})

if (!process.argv.includes('--check')) writeFileSync(file, `${code}\n`)
else if (readFileSync(file, 'utf8') !== `${code}\n`) {
  console.error('dist/dotscore.min.js is stale: run `npm run bundle` and commit it')
  process.exitCode = 1
}
