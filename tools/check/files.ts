import { type Dirent, readdirSync, readFileSync, realpathSync, statSync } from 'node:fs'
import { basename, dirname, join } from 'node:path'
import { isScript } from '../syntax/search.js'

export interface Package {
  name: string
  version?: string
  /** The real path, with links resolved. */
  folder: string
}

/** Called for each file or folder that is skipped because it cannot be read. */
export type OnSkip = (path: string, error: unknown) => void

const LARGEST_FILE = 64 * 1024 * 1024

/** The `node_modules` of one package in a store such as pnpm's, where its dependencies lie beside it. */
const STORE_ENTRY = /^.*[\\/](?:\.pnpm[\\/][^\\/]+|[^\\/]+@[^\\/]+)[\\/]node_modules(?=[\\/](?:@[^\\/]+[\\/])?[^\\/]+$)/

/** A file's text, in the encoding that its byte-order mark names, or else in UTF-8. */
export function readText(path: string): string {
  const stats = statSync(path)
  if (!stats.isFile()) throw new Error('not a file')
  if (stats.size > LARGEST_FILE) throw new Error('too large to read')
  const bytes = readFileSync(path)
  if (bytes[0] === 0xfe && bytes[1] === 0xff) bytes.swap16()
  return bytes.toString(bytes[0] === 0xff && bytes[1] === 0xfe ? 'utf16le' : 'utf8').replace(/^\uFEFF/, '')
}

const isAbsent = (error: unknown): boolean => /^(?:ENOENT|ENOTDIR)$/.test((error as NodeJS.ErrnoException).code ?? '')

function entriesOf(folder: string, onSkip: OnSkip): Dirent[] {
  try {
    return readdirSync(folder, { withFileTypes: true }).sort((a, b) => (a.name < b.name ? -1 : 1))
  } catch (error) {
    if (!isAbsent(error)) onSkip(folder, error)
    return []
  }
}

function describe(folder: string, installedAs: string, onSkip: OnSkip): Package {
  const manifest = join(folder, 'package.json')
  try {
    const { name, version } = JSON.parse(readText(manifest))
    // Its own name, since it may be installed under an alias.
    return {
      name: typeof name === 'string' && name ? name : installedAs,
      version: typeof version === 'string' ? version : undefined,
      folder,
    }
  } catch (error) {
    if (!isAbsent(error)) onSkip(manifest, error)
    return { name: installedAs, folder }
  }
}

export const isFolder = (path: string): boolean => statSync(path, { throwIfNoEntry: false })?.isDirectory() ?? false

/** The `node_modules` folders in which Node looks for a project's packages: its own, then those of its parents. */
export function moduleFoldersOf(project: string): string[] {
  const own = join(project, 'node_modules')
  const parent = dirname(project)
  const above = parent === project ? [] : moduleFoldersOf(parent)
  return basename(project) !== 'node_modules' && isFolder(own) ? [own, ...above] : above
}

/** Every package that a project can load, whether hoisted, nested, scoped or linked, and each once. */
export function findPackages(project: string, onSkip: OnSkip): Package[] {
  const packages = new Map<string, Package>()
  // A loop over a Set also visits what is added during the loop, and visits nothing twice.
  const folders = new Set(moduleFoldersOf(project))
  // A parent's pnpm store also holds the packages of other projects, so it is reached only through links.
  const above = [...folders].filter(folder => dirname(folder) !== project)

  function add(path: string, installedAs: string): void {
    try {
      const folder = realpathSync(path)
      // A workspace links each of its projects into the root, and the project's own files are not a dependency.
      if (folder === project || packages.has(folder) || !statSync(folder).isDirectory()) return
      packages.set(folder, describe(folder, installedAs, onSkip))
      folders.add(join(folder, 'node_modules'))
      const [beside] = STORE_ENTRY.exec(folder) ?? []
      if (beside) folders.add(beside)
    } catch (error) {
      onSkip(path, error)
    }
  }

  for (const folder of folders) {
    for (const { name } of entriesOf(folder, onSkip)) {
      const path = join(folder, name)
      if (name === '.pnpm' && !above.includes(folder))
        for (const entry of entriesOf(path, onSkip)) folders.add(join(path, entry.name, 'node_modules'))
      else if (name.startsWith('@'))
        for (const entry of entriesOf(path, onSkip)) add(join(path, entry.name), `${name}/${entry.name}`)
      else if (!name.startsWith('.')) add(path, name)
    }
  }
  return [...packages.values()]
}

/** A package's own scripts. Links to folders are not followed: they lead out of the package, or in a circle. */
export function* scriptsIn(folder: string, onSkip: OnSkip): Generator<string> {
  for (const entry of entriesOf(folder, onSkip)) {
    const path = join(folder, entry.name)
    if (!entry.isDirectory()) {
      if (isScript(entry.name)) yield path
    } else if (entry.name !== 'node_modules' && entry.name !== '.git') yield* scriptsIn(path, onSkip)
  }
}
