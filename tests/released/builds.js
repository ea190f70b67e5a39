// Builds commits from git history, and puts a build beside the files that test it.
import { execFileSync, spawnSync } from 'node:child_process'
import { cpSync, existsSync, mkdirSync, mkdtempSync, realpathSync, renameSync, rmSync, symlinkSync } from 'node:fs'
import { tmpdir } from 'node:os'
import { join } from 'node:path'
import { root } from '../../scripts/project.js'

const CACHE = join(root, 'node_modules/.cache/released')

/** Returns the full hash of a commit, or undefined when this clone does not have it. */
export function findCommit(name) {
  const { status, stdout } = spawnSync('git', ['rev-parse', '--verify', '--quiet', `${name}^{commit}`], {
    cwd: root,
    encoding: 'utf8',
  })
  return status === 0 ? stdout.trim() : undefined
}

/** Calls `use` with a temporary folder that has today's packages, and removes the folder afterwards. */
function inTemporaryFolder(use) {
  const folder = realpathSync(mkdtempSync(join(tmpdir(), 'dotscore-released-')))
  try {
    symlinkSync(join(root, 'node_modules'), join(folder, 'node_modules'), 'junction')
    return use(folder)
  } finally {
    rmSync(folder, { recursive: true })
  }
}

/** Returns a folder with the files of a commit and its `dist`. Each commit is built once, by its own build script. */
export function buildOf(name) {
  const commit = findCommit(name)
  const cached = join(CACHE, commit)
  if (existsSync(cached)) return cached

  inTemporaryFolder(folder => {
    const archive = execFileSync('git', ['archive', commit], { cwd: root, maxBuffer: Infinity })
    execFileSync('tar', ['-x'], { cwd: folder, input: archive })
    const script = "await (await import('./scripts/build.js')).build()"
    execFileSync(process.execPath, ['--input-type=module', '--eval', script], { cwd: folder, stdio: 'inherit' })

    // The rename comes last, so that an interrupted run leaves no half-written build under the final name.
    mkdirSync(CACHE, { recursive: true })
    const unfinished = mkdtempSync(`${cached}-`)
    cpSync(folder, unfinished, { recursive: true, filter: path => path !== join(folder, 'node_modules') })
    // Another run may have finished the same build meanwhile.
    if (existsSync(cached)) rmSync(unfinished, { recursive: true })
    else renameSync(unfinished, cached)
  })
  return cached
}

/**
 * Calls `use` with a temporary folder in which `dotscore` means the package in `build`.
 * `files` maps each further name in that folder to the file or folder to copy there.
 */
export function besideBuild(build, files, use) {
  return inTemporaryFolder(folder => {
    const sources = { 'package.json': join(build, 'package.json'), dist: join(build, 'dist'), ...files }
    for (const [name, source] of Object.entries(sources)) cpSync(source, join(folder, name), { recursive: true })
    return use(folder)
  })
}
