import { createRequire } from 'node:module'
import { dirname, join, relative, sep } from 'node:path'
import type { ModuleSystem } from '../syntax/parse.js'

/** The root entry of this copy of the library. */
export const libraryPath = (system: ModuleSystem): string =>
  join(__dirname, system === 'module' ? '../esm/index.js' : '../cjs/index.cjs')

/** The path of the library, for a file that cannot resolve `dotscore`. Returns nothing for a file that can. */
export function fallbackPath(file: string, system: ModuleSystem): string | undefined {
  try {
    createRequire(file).resolve('dotscore')
    return undefined
  } catch {
    return libraryPath(system)
  }
}

/** The same as a relative path, for a host that imports neither absolute paths nor URLs. */
export function relativeFallbackPath(file: string, system: ModuleSystem): string | undefined {
  const path = fallbackPath(file, system)
  return path && `./${relative(dirname(file), path).replaceAll(sep, '/')}`
}
