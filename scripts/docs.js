// Writes the reference, the playground's data and the list of public signatures, from the built declarations.
// With --check, fails when one of them is stale instead.
import { writeFileSync } from 'node:fs'
import { join } from 'node:path'
import { generate, staleFiles } from './docs/generate.js'
import { root } from './project.js'

const files = generate()

if (process.argv.includes('--check')) {
  for (const file of staleFiles(files)) {
    console.error(`${file} is stale: run \`npm run docs\` and commit it`)
    process.exitCode = 1
  }
} else {
  for (const [file, text] of Object.entries(files)) writeFileSync(join(root, file), text)
}
