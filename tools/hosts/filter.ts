// Applies the options `include` and `exclude`.
import { existsSync, readdirSync, statSync } from 'node:fs'
import { isAbsolute, join, posix, resolve, sep } from 'node:path'
import type { Options } from '../options.js'
import { foldersAround, packagesAround, realPathOf } from '../packages.js'
import type { FilePattern } from '../types.js'
import { picomatch } from '../vendor.js'

/** `not included` is a file of the project that `include` leaves out. `skipped` is excluded, or in a package. */
export type Choice = 'rewritten' | 'not included' | 'skipped'

type FileTest = (file: string) => boolean

const IN_PACKAGE = /(?:^|\/)node_modules\//
const COMPONENT = /\.(?:vue|svelte|astro|marko|mdx?)$/

const withSlashes = (path: string): string => path.replaceAll(sep, '/')

const namesPackages = (pattern: FilePattern): boolean => String(pattern).includes('node_modules')

/** A path as it was given, and with symbolic links resolved. Hosts report files in either form. */
const spellingsOf = (path: string): string[] => [...new Set([path, realPathOf(path)].map(withSlashes))]

/** Removes the query that a bundler may add after a file's name. */
export const fileOf = (id: string): string => id.replace(/\?.*/s, '')

/** Whether a module is the JavaScript that another plugin compiles from a component, and not its styles. */
export const isComponent = (id: string): boolean => COMPONENT.test(fileOf(id)) && !/[?&]type=style\b/.test(id)

function testFor(pattern: FilePattern, root: string): FileTest {
  // Not `test`, because a global RegExp would continue from its last match.
  if (typeof pattern !== 'string') return file => file.search(pattern) >= 0
  const normalized = posix.normalize(withSlashes(pattern)).replace(/\/$/, '')
  // A package can be above the root, or deep in pnpm's store.
  const glob = normalized.replace(/^(?=node_modules\b)/, '**/')
  const matches = picomatch([glob, `${glob}/**`], { dot: true })
  const roots = spellingsOf(root)
  const paths = roots.flatMap(folder => spellingsOf(resolve(folder, pattern)))
  const isWholePath = isAbsolute(pattern) || glob.startsWith('**')
  return file =>
    paths.some(path => `${file}/`.startsWith(`${path}/`)) ||
    (isWholePath ? matches(file) : roots.some(folder => matches(posix.relative(folder, file))))
}

/** Returns a function that decides what happens to a file. `root` is an absolute path. */
export function createFilter({ include, exclude }: Options, root: string): (path: string) => Choice {
  const roots = spellingsOf(root)
  const testsFor = (patterns: FilePattern[]): FileTest[] => patterns.map(pattern => testFor(pattern, root))
  const packages = testsFor(include.filter(namesPackages))
  const own = testsFor(include.filter(pattern => !namesPackages(pattern)))
  const excluded = testsFor(exclude)

  return path => {
    const file = withSlashes(resolve(root, path))
    const passes = (test: FileTest): boolean => test(file)
    if (excluded.some(passes)) return 'skipped'
    if (packages.some(passes)) return 'rewritten'
    // The project itself may be installed in a node_modules, as a command-line tool is.
    const rootOfFile = roots.find(folder => file.startsWith(`${folder}/`)) ?? ''
    if (IN_PACKAGE.test(file.slice(rootOfFile.length))) return 'skipped'
    return !own.length || own.some(passes) ? 'rewritten' : 'not included'
  }
}

/** Where to look for the files of a pattern, the most likely folder first. */
function foldersToSearch(pattern: FilePattern, root: string): string[] {
  const start = typeof pattern === 'string' ? picomatch.scan(withSlashes(pattern)).base : ''
  const likely = typeof pattern === 'string' ? [resolve(root, pattern), resolve(root, start)] : [root]
  if (namesPackages(pattern)) {
    const above = foldersAround(root)
    const named = start ? above.map(folder => resolve(folder, start)) : []
    return [...named, ...above.map(folder => join(folder, 'node_modules'))]
  }
  // A RegExp, or a glob such as `**/lib`, can match in any package of the workspace.
  return start ? likely : [...likely, ...[...packagesAround(root)].map(({ folder }) => folder)]
}

/** Whether any file on disk matches a pattern. A build sees only some files, so it cannot tell by itself. */
export function matchesAnyFile(pattern: FilePattern, root: string): boolean {
  const matches = testFor(pattern, root)
  const isSearched = (name: string): boolean => name !== '.git' && (name !== 'node_modules' || namesPackages(pattern))
  const hasMatch = (folder: string): boolean =>
    readdirSync(folder, { withFileTypes: true }).some(entry => {
      const path = join(folder, entry.name)
      return entry.isDirectory() ? isSearched(entry.name) && hasMatch(path) : matches(withSlashes(path))
    })
  try {
    return [...new Set(foldersToSearch(pattern, root))].some(
      path => existsSync(path) && (statSync(path).isDirectory() ? hasMatch(path) : matches(withSlashes(path))),
    )
  } catch {
    // A folder that cannot be read may hold a match, and is no reason to stop a build.
    return true
  }
}
