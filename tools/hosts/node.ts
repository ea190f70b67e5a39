import { createRequire } from 'node:module'
import { join } from 'node:path'
import { fileURLToPath, pathToFileURL } from 'node:url'
import { rewrite } from '../rewrite/rewrite.js'
import type { ModuleSystem } from '../syntax/parse.js'
import { createFilter } from './filter.js'
import { withInlineMap } from './inline-map.js'

/** What a `load` hook gives. */
export interface Loaded {
  format?: string | null
  source?: string | ArrayBuffer | NodeJS.TypedArray | null
}

/** `module`, `commonjs`, either with `-typescript`, or none of them while Node has yet to look at the syntax. */
const CODE_FORMAT = /^(?:(module|commonjs)(?:-typescript)?|typescript|javascript|)$/

const isWanted = createFilter({ include: [], exclude: [] }, process.cwd())

/** This copy of the library, for a file that has none in reach. */
function fallbackEntry(file: string, system: ModuleSystem): string | undefined {
  try {
    createRequire(file).resolve('dotscore')
    return undefined
  } catch {
    const entry = join(__dirname, system === 'module' ? '../esm/index.js' : '../cjs/index.cjs')
    return system === 'module' ? pathToFileURL(entry).href : entry
  }
}

/** The text that Node should run for a file. */
export function rewriteForNode(code: string, file: string, format?: string | null): string {
  const kind = CODE_FORMAT.exec(format ?? '')
  if (!kind || !isWanted(file)) return code
  const transformed = rewrite(code, file, {
    system: kind[1] as ModuleSystem | undefined,
    preferred: 'commonjs',
    entryFor: system => fallbackEntry(file, system),
  })
  return transformed ? withInlineMap(transformed, pathToFileURL(file).href) : code
}

export function rewriteLoaded(url: string, loaded: Loaded): Loaded {
  const { source, format } = loaded
  const file = url.startsWith('file:') && fileURLToPath(url)
  if (source == null || !file || !isWanted(file)) return loaded
  const code = typeof source === 'string' ? source : new TextDecoder().decode(source)
  const rewritten = rewriteForNode(code, file, format)
  return rewritten === code ? loaded : { ...loaded, source: rewritten }
}

/** The hook for `module.register`, which runs this file in a thread of its own. */
export async function load(
  url: string,
  context: object,
  nextLoad: (url: string, context: object) => Promise<Loaded>,
): Promise<Loaded> {
  return rewriteLoaded(url, await nextLoad(url, context))
}
