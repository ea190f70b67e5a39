import { existsSync, readFileSync, realpathSync } from 'node:fs'
import { dirname, join } from 'node:path'

interface Package {
  folder: string
  /** Its package.json. */
  manifest: Record<string, unknown>
}

const DEPENDENCY_FIELDS = ['dependencies', 'devDependencies', 'peerDependencies', 'optionalDependencies']

/** A folder and all the folders above it, nearest first. */
export const foldersAround = (folder: string): string[] =>
  dirname(folder) === folder ? [folder] : [folder, ...foldersAround(dirname(folder))]

/** Resolves symbolic links. A path that does not exist is returned as it is. */
export const realPathOf = (path: string): string => (existsSync(path) ? realpathSync(path) : path)

function readManifest(file: string): Package['manifest'] {
  try {
    return JSON.parse(readFileSync(file, 'utf8').replace(/^\uFEFF/, ''))
  } catch (cause) {
    throw new Error(`dotscore cannot read the "type" of ${file}: ${(cause as Error).message}`, { cause })
  }
}

/** Each folder with a package.json, from this one upward. */
export function* packagesAround(from: string): Generator<Package, void> {
  for (const folder of foldersAround(from)) {
    const file = join(folder, 'package.json')
    if (existsSync(file)) yield { folder, manifest: readManifest(file) }
  }
}

const hasDotscore = ({ folder, manifest }: Package): boolean =>
  DEPENDENCY_FIELDS.some(field => Object.hasOwn(manifest[field] ?? {}, 'dotscore')) ||
  existsSync(join(folder, 'node_modules/dotscore'))

/** Whether a file belongs to a package that is not the project at `root`, and that does not depend on dotscore. */
export function isInUnrelatedPackage(file: string, root: string): boolean {
  const [project] = packagesAround(realPathOf(root))
  let isInPackage = false
  for (const found of packagesAround(dirname(realPathOf(file)))) {
    if (found.folder === project?.folder || hasDotscore(found)) return false
    isInPackage = true
    // A package.json without a name may only set the `type` of a subfolder, so keep looking.
    if (found.manifest.name) break
  }
  return isInPackage
}
