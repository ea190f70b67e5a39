import type { Options } from '../options.js'
import type { ModuleSystem, ParseHints } from '../syntax/parse.js'

/** What the host, the tool that loads a file, knows about it. */
export interface Host extends Pick<ParseHints, 'extension' | 'parserPlugins'> {
  /** The module system that the file will run in. */
  system?: ModuleSystem
  /** The system for a file that would fit both. By default, the one that Node would choose. */
  preferred?: ModuleSystem
  /** Whether `require` may be missing where the file runs, as in Rollup and Vite. */
  mayLackRequire?: boolean
  /** Whether the file will run as a classic script, which has neither `import` nor `require`. */
  isClassicScript?: boolean
  /** The path to import the functions from, if the file may be unable to resolve `dotscore`. */
  entryFor?(system: ModuleSystem): string | undefined
  /** Whether to leave `x._clear?.()` as it is. Only asked if the file has such a call. */
  skipsOptionalCalls?(): boolean
}

/** All that the rewrite is told besides the file's text and name. */
export interface RewriteSettings extends Host {
  options: Options
}
