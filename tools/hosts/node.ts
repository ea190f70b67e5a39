import { fileURLToPath, pathToFileURL } from 'node:url'
import { DEFAULT_OPTIONS } from '../options.js'
import type { ModuleSystem } from '../syntax/parse.js'
import { fallbackPath } from './library-path.js'
import { Project } from './project.js'
import { withInlineMap } from './source-maps.js'
import { warnOfLoweredCalls, warnOnConsole } from './warnings.js'

/** What a `load` hook returns. */
export interface Loaded {
  format?: string | null
  source?: string | ArrayBuffer | NodeJS.TypedArray | null
}

/** `module`, `commonjs`, either of them with `-typescript`, or neither if Node has not looked at the syntax yet. */
const CODE_FORMAT = /^(?:(module|commonjs)(?:-typescript)?|typescript|javascript|)$/

/** With this flag a test can replace dotscore with a mock, which an inlined call would not reach. */
const mayMock = process.execArgv.includes('--experimental-test-module-mocks')

const project = new Project({ ...DEFAULT_OPTIONS, inline: !mayMock }, process.cwd())

const isWanted = (file: string): boolean => project.choose(file) === 'rewritten'

function fallbackEntry(file: string, system: ModuleSystem): string | undefined {
  const path = fallbackPath(file, system)
  return path && system === 'module' ? pathToFileURL(path).href : path
}

/** Returns the text that Node should run for a file. */
export function rewriteForNode(code: string, file: string, format?: string | null): string {
  const match = CODE_FORMAT.exec(format ?? '')
  if (!match || !isWanted(file)) return code
  warnOfLoweredCalls(code, file, warnOnConsole)
  const rewritten = project.rewrite(code, file, {
    system: match[1] as ModuleSystem | undefined,
    preferred: 'commonjs',
    entryFor: system => fallbackEntry(file, system),
  })
  return rewritten ? withInlineMap(rewritten, file, pathToFileURL(file).href) : code
}

export function rewriteLoaded(url: string, loaded: Loaded): Loaded {
  const { source, format } = loaded
  const file = url.startsWith('file:') && fileURLToPath(url)
  if (source == null || !file || !isWanted(file)) return loaded
  const code = typeof source === 'string' ? source : new TextDecoder().decode(source)
  const rewritten = rewriteForNode(code, file, format)
  return rewritten === code ? loaded : { ...loaded, source: rewritten }
}

/** The hook for `module.register`, which runs this file in a separate thread. */
export async function load(
  url: string,
  context: object,
  nextLoad: (url: string, context: object) => Promise<Loaded>,
): Promise<Loaded> {
  return rewriteLoaded(url, await nextLoad(url, context))
}
