// What the rewrite and the check share: parsing any dialect (parse), going through the tree (walk), telling its
// nodes apart (nodes), finding a variable's declaration (scope), and searching text that is not yet parsed (search).
import { extname } from 'node:path'
import type { ParserOptions, ParserPlugin } from '@babel/parser'
import type { Program } from '@babel/types'
import { parse } from '../vendor.js'

export type ModuleSystem = 'module' | 'commonjs'

export interface Parsed {
  program: Program
  /** The grammar that fitted. Most scripts fit that of modules too. */
  grammar: ModuleSystem
}

interface Hints {
  /** The grammar to try first. */
  first?: ModuleSystem
  /** Chooses the language, in place of the file's own. */
  extension?: string
}

/** A file that is not valid in any dialect that its name allows. */
export class ParseError extends SyntaxError {
  /** The shape in which Vite and Rollup look for a position. The column counts from 0. */
  readonly loc: { file: string; line: number; column: number }

  constructor(file: string, { message, loc = { line: 1, column: 0 } }: Failure) {
    super(`dotscore cannot parse ${file}:${loc.line}:${loc.column + 1}: ${message.replace(/ \(\d+:\d+\)$/, '')}`)
    this.loc = { file, line: loc.line, column: loc.column }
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
export function parseFile(code: string, filename: string, hints: Hints = {}): Parsed {
  const { first = 'module', extension = extname(filename) } = hints
  const grammars: ModuleSystem[] = [first, first === 'module' ? 'commonjs' : 'module']
  let furthest: Failure | undefined
  for (const decorators of ['decorators-legacy', 'decorators'] as const) {
    for (const language of languagesOf(code, extension)) {
      for (const grammar of grammars) {
        try {
          const plugins = [...language, decorators, ...PROPOSALS]
          return { program: parse(code, { ...OPTIONS, sourceType: grammar, plugins }).program, grammar }
        } catch (error) {
          // The dialect that got furthest is the one that the author meant.
          if (!furthest || ((error as Failure).pos ?? 0) > (furthest.pos ?? 0)) furthest = error as Failure
        }
      }
    }
    if (!code.includes('@')) break
  }
  throw new ParseError(filename, furthest as Failure)
}
