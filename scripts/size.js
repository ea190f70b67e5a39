// Bundles each import as a user's build would, and fails when one is over its budget.
import { gzipSync } from 'node:zlib'
import { build } from 'esbuild'
import { root } from './project.js'

const BUDGETS = [
  ['map alone', "export { map } from 'dotscore'", 700],
  ['dotscore/install/core', "import 'dotscore/install/core'", 5500],
  ['dotscore/install', "import 'dotscore/install'", 13000],
]

for (const [name, contents, budget] of BUDGETS) {
  const { outputFiles } = await build({
    stdin: { contents, resolveDir: root },
    bundle: true,
    minify: true,
    format: 'esm',
    write: false,
  })
  const size = gzipSync(outputFiles[0].contents, { level: 9 }).length
  console.log(`${name.padEnd(22)} ${String(size).padStart(6)} B of ${budget}${size > budget ? '  OVER' : ''}`)
  if (size > budget) process.exitCode = 1
}
