// Bundles each import as a user's build would, and fails when one is over its ceiling.
import { gzipSync } from 'node:zlib'
import { build } from 'esbuild'
import { root } from './project.js'

// An import that misses its target is held at a ceiling just above its size. Lower the ceiling when the size falls.
const IMPORTS = [
  { name: 'map alone', contents: "export { map } from 'dotscore'", target: 700, ceiling: 1400 },
  { name: 'dotscore/install/core', contents: "import 'dotscore/install/core'", target: 5500, ceiling: 9450 },
  { name: 'dotscore/install', contents: "import 'dotscore/install'", target: 13_000, ceiling: 21_150 },
]

for (const { name, contents, target, ceiling } of IMPORTS) {
  const { outputFiles } = await build({
    stdin: { contents, resolveDir: root },
    bundle: true,
    minify: true,
    format: 'esm',
    write: false,
  })
  const size = gzipSync(outputFiles[0].contents, { level: 9 }).length
  const againstTarget = `target ${target}: ${size > target ? 'short' : 'met'}`
  const againstCeiling = `ceiling ${ceiling}: ${size > ceiling ? 'OVER' : 'held'}`
  console.log(`${name.padEnd(22)} ${String(size).padStart(6)} B   ${againstTarget.padEnd(22)}${againstCeiling}`)
  if (size > ceiling) process.exitCode = 1
}
