// Syntax helpers for the rewrite and the check command: `parse` reads any dialect, `walk` visits the tree, `nodes`
// tests nodes, `scope` finds a variable's declaration, and `search` searches text that is not parsed yet.
import { extname } from 'node:path'
import type { ParserOptions, ParserPlugin } from '@babel/parser'
import type { Program } from '@babel/types'
import { parse } from '../vendor.js'

export type ModuleSystem = 'module' | 'commonjs'

export interface Parsed {
  program: Program
  /** The grammar that the file was parsed with. Most scripts can be parsed as modules too. */
  grammar: ModuleSystem
}

export interface ParseHints {
  /** The grammar to try first. */
  first?: ModuleSystem
  /** Chooses the language, in place of the file's own extension. */
  extension?: string
  /** The syntax that the user's Babel accepts. It is tried last. */
  parserPlugins?: ParserPlugin[]
}

/** A file that is not valid in any dialect that its name allows. */
export class ParseError extends SyntaxError {
  /** The position, in the form that Vite and Rollup expect. The column counts from 0. */
  readonly loc: { file: string; line: number; column: number }

  constructor(file: string, { message, loc = { line: 1, column: 0 } }: Failure) {
    super(`dotscore cannot parse ${file}:${loc.line}:${loc.column + 1}: ${message.replace(/ \(\d+:\d+\)$/, '')}`)
    this.loc = { file, line: loc.line, column: loc.column }
  }
}

/** Runs a step that parses, and returns nothing if the file cannot be parsed. For steps that must not stop a build. */
export function unlessUnparsable<Result>(step: () => Result): Result | undefined {
  try {
    return step()
  } catch (error) {
    if (error instanceof ParseError) return undefined
    throw error
  }
}

/** What the parser throws. Running out of stack has no position. */
interface Failure extends Error {
  pos?: number
  loc?: { line: number; column: number }
}

const OPTIONS: ParserOptions = {
  attachComment: false,
  createParenthesizedExpressions: true,
  // TypeScript can export a name that another file declares.
  allowUndeclaredExports: true,
}

const PROPOSALS: ParserPlugin[] = [
  'decoratorAutoAccessors',
  'deferredImportEvaluation',
  'deprecatedImportAssert',
  'sourcePhaseImports',
]

/** The languages to try. `<T>x` is a cast in a .ts file and an element in a .tsx file. */
function languagesOf(code: string, extension: string): ParserPlugin[][] {
  if (/^\.[cm]?ts$/.test(extension)) return [['typescript']]
  if (extension === '.tsx') return [['typescript', 'jsx']]
  if (/^\.(?:[cm]?js|jsx)$/.test(extension)) return [code.includes('@flow') ? ['flow', 'jsx'] : ['jsx']]
  return [['jsx'], ['typescript'], ['typescript', 'jsx']]
}

/** Parses JavaScript, TypeScript or JSX, as a module or a script, with either kind of decorators. */
export function parseFile(code: string, filename: string, hints: ParseHints = {}): Parsed {
  const { first = 'module', extension = extname(filename) } = hints
  const grammars: ModuleSystem[] = [first, first === 'module' ? 'commonjs' : 'module']
  const languages = [...languagesOf(code, extension), ...(hints.parserPlugins ? [hints.parserPlugins] : [])]
  let furthest: Failure | undefined
  for (const decorators of ['decorators-legacy', 'decorators'] as const) {
    for (const language of languages) {
      for (const grammar of grammars) {
        try {
          const plugins = [...language, decorators, ...PROPOSALS]
          return { program: parse(code, { ...OPTIONS, sourceType: grammar, plugins }).program, grammar }
        } catch (error) {
          // Report the error of the dialect that got furthest, which is probably the one that the author meant.
          if (!furthest || ((error as Failure).pos ?? 0) > (furthest.pos ?? 0)) furthest = error as Failure
        }
      }
    }
    if (!code.includes('@')) break
  }
  throw new ParseError(filename, furthest as Failure)
}
