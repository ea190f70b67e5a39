import { execFileSync } from 'node:child_process'
import { mkdirSync, renameSync, rmSync } from 'node:fs'
import { dirname, join } from 'node:path'
import { installed, root, tarball } from './project.js'

/** Packs the project and unpacks it among the other packages, so that `dotscore` here means what a user gets. */
export function installPacked() {
  const folder = dirname(tarball)
  const destination = installed('dotscore')
  rmSync(destination, { recursive: true, force: true })
  for (const path of [folder, destination]) mkdirSync(path, { recursive: true })
  const name = execFileSync('npm', ['pack', '--silent', '--pack-destination', folder], { cwd: root, encoding: 'utf8' })
  renameSync(join(folder, name.trim()), tarball)
  execFileSync('tar', ['-xzf', tarball, '-C', destination, '--strip-components=1'])
}
