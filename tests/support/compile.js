import { fileURLToPath } from 'node:url'
import ts from 'typescript'

export const OPTIONS = {
  strict: true,
  noEmit: true,
  target: ts.ScriptTarget.ES2022,
  module: ts.ModuleKind.NodeNext,
  skipDefaultLibCheck: true,
  types: [],
}

/** Type-checks files as one program against the built package, and gives a function from a file to its errors. */
export function compile(urls) {
  const program = ts.createProgram(
    urls.map(url => fileURLToPath(url)),
    OPTIONS,
  )
  const host = ts.createCompilerHost(OPTIONS)
  return url =>
    ts.formatDiagnostics(ts.getPreEmitDiagnostics(program, url && program.getSourceFile(fileURLToPath(url))), host)
}
