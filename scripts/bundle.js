// Writes the committed browser bundle. With --check, fails when it is stale instead.
import { readFileSync, writeFileSync } from 'node:fs'
import { join } from 'node:path'
import { minify } from 'terser'
import { compile } from './compile.js'
import { manifest, root } from './project.js'

const file = join(root, 'dist/dotscore.min.js')
const linked = await compile(join(root, 'install/browser.ts'))
const { output } = await linked.generate({ format: 'iife', generatedCode: { preset: 'es2015', symbols: false } })
const { code } = await minify(output[0].code, {
  ecma: 2022,
  compress: { passes: 2 },
  format: { ascii_only: true, preamble: `/*! dotscore ${manifest.version} | MIT */` },
})

if (!process.argv.includes('--check')) writeFileSync(file, `${code}\n`)
else if (readFileSync(file, 'utf8') !== `${code}\n`) {
  console.error('dist/dotscore.min.js is stale: run `npm run bundle` and commit it')
  process.exitCode = 1
}
