// Makes a clone ready: installs what is missing, and builds when the source is newer than the build.
// Usage: node scripts/setup.js [--force] [--no-root] [FOLDER_WITH_ITS_OWN_PACKAGES...]
//   --force     build even if nothing has changed
//   --no-root   only install the packages of the folders, so that it can run beside another command
import { execSync } from 'node:child_process'
import { createHash } from 'node:crypto'
import { existsSync, readdirSync, readFileSync, statSync, writeFileSync } from 'node:fs'
import { join } from 'node:path'
import { root } from './project.js'

const options = process.argv.slice(2)
const read = file => (existsSync(file) ? readFileSync(file, 'utf8') : undefined)

function isInstalled(folder) {
  const { packages } = JSON.parse(read(join(folder, 'package-lock.json')))
  return Object.entries(packages).every(
    ([path, { version, optional }]) =>
      !path || optional || JSON.parse(read(join(folder, path, 'package.json')) ?? '{}').version === version,
  )
}

function installPackages(folder) {
  if (isInstalled(folder)) return
  // The flags undo what an outer npm command passes down, such as `npm pack --dry-run` or `--omit=dev`.
  const flags = '--include=dev --ignore-scripts --no-dry-run --no-global --no-audit --no-fund'
  execSync(`npm ci ${flags}`, { cwd: folder, stdio: ['ignore', 2, 2] })
}

function sourceHash() {
  const hash = createHash('sha256')
  const sources = ['src', 'install', 'tools', 'scripts'].flatMap(folder =>
    readdirSync(join(root, folder), { recursive: true }).map(file => join(folder, file)),
  )
  for (const file of [...sources.sort(), 'package.json', 'package-lock.json', 'tsconfig.json']) {
    if (statSync(join(root, file)).isFile()) hash.update(file).update(readFileSync(join(root, file)))
  }
  return hash.digest('hex')
}

for (const folder of options.filter(option => !option.startsWith('--'))) installPackages(join(root, folder))
if (options.includes('--no-root')) process.exit()
installPackages(root)

const stamp = join(root, 'dist/source-hash')
const hash = sourceHash()
if (options.includes('--force') || read(stamp) !== hash) {
  const { build } = await import('./build.js')
  await build()
  writeFileSync(stamp, hash)
}
