// The rewrite works on text, and Babel on a tree. So this rewrites the file's text, and swaps in the new tree before
// any other plugin visits it. A `parserOverride` would be simpler, but Babel allows only one, and Metro uses it.
import type { ParserPlugin } from '@babel/parser'
import type { File, Program, SourceLocation } from '@babel/types'
import { type Options, withoutInline } from '../options.js'
import type { Host } from '../rewrite/host.js'
import type { Rewritten } from '../rewrite/result.js'
import { walk } from '../syntax/walk.js'
import { relativeFallbackPath } from './library-path.js'
import { Project } from './project.js'
import { warnOfInstall, warnOnConsole } from './warnings.js'

export interface BabelApi {
  caller(read: (caller?: { name: string }) => boolean): boolean
  parseSync(code: string, options: object): File
}

interface BabelFile {
  code: string
  ast: File
  scope: { crawl(): void }
  opts: { filename?: string; root: string; parserOpts: { sourceType: string; plugins: ParserPlugin[] } }
}

/** Sets each node's position to the one in the original text, for source maps and coverage. */
function restorePositions(program: Program, { edits }: Rewritten): void {
  // Each segment is [new column, source, old line, old column], for one character of the original.
  const { mappings } = edits.generateDecodedMap({ hires: true })
  const lineStarts = [0, ...[...edits.original.matchAll(/\n/g)].map(({ index }) => index + 1)]
  const newLineStarts = [0, ...[...edits.toString().matchAll(/\n/g)].map(({ index }) => index + 1)]
  const kept = mappings.flatMap((segments, line) =>
    segments.map(([newColumn, , , column = 0]) => ({ newIndex: newLineStarts[line] + newColumn, line, column })),
  )

  /** The number of original characters in front of a position in the new text. */
  function countBefore(newIndex: number): number {
    let [low, high] = [0, kept.length]
    while (low < high) {
      const middle = (low + high) >> 1
      if (kept[middle].newIndex < newIndex) low = middle + 1
      else high = middle
    }
    return low
  }
  const position = (line: number, column: number) => ({ line: line + 1, column, index: lineStarts[line] + column })

  walk({ node: program }, ({ node }) => {
    const [from, to] = [countBefore(node.start as number), countBefore(node.end as number)]
    const first = kept[Math.min(from, kept.length - 1)]
    const start = position(first.line, first.column)
    const end = from === to ? start : position(kept[to - 1].line, kept[to - 1].column + 1)
    Object.assign(node, { loc: { ...node.loc, start, end } as SourceLocation, start: start.index, end: end.index })
    // An inserted helper must not count in the user's test coverage.
    if (from === to && node.type === 'FunctionDeclaration') {
      node.leadingComments = [{ type: 'CommentBlock', value: ' istanbul ignore next ' }]
    }
  })
}

export function babelPlugin(api: BabelApi, given: Options): object {
  const options = api.caller(caller => caller?.name === 'babel-jest') ? withoutInline(given) : given
  let project: Project | undefined

  function pre({ code, ast, scope, opts }: BabelFile): void {
    const { root, filename = `${root}/unknown`, parserOpts } = opts
    if (project?.root !== root) project = new Project(options, root)
    project.checkOptions(warnOnConsole)
    const host: Host = {
      system: parserOpts.sourceType === 'script' ? 'commonjs' : undefined,
      parserPlugins: parserOpts.plugins.filter(plugin => !String(plugin).startsWith('decorators')),
      entryFor: system => (opts.filename ? relativeFallbackPath(filename, system) : undefined),
    }
    const rewritten = project.rewrite(code ?? '', filename, host, warnOnConsole)
    warnOfInstall(rewritten?.code ?? code ?? '', filename, warnOnConsole)
    if (!rewritten) return

    const { program, comments } = api.parseSync(rewritten.code, {
      filename,
      parserOpts,
      babelrc: false,
      configFile: false,
    })
    restorePositions(program, rewritten)
    Object.assign(ast.program, program)
    ast.comments = comments
    scope.crawl()
  }
  return { name: 'dotscore', pre, visitor: {} }
}
