import { relative } from 'node:path'
import ts from 'typescript'

const OPTIONS = {
  strict: true,
  noEmit: true,
  target: ts.ScriptTarget.ES2022,
  module: ts.ModuleKind.NodeNext,
  types: [],
}

// Parsing TypeScript's own libraries takes most of the time of a small program, so all programs share them.
const libraries = new Map()

function createHost() {
  const host = ts.createCompilerHost(OPTIONS)
  const { getSourceFile } = host
  host.getSourceFile = (name, ...rest) => {
    if (!name.startsWith(host.getDefaultLibLocation())) return getSourceFile(name, ...rest)
    if (!libraries.has(name)) libraries.set(name, getSourceFile(name, ...rest))
    return libraries.get(name)
  }
  return host
}

/** Compiles files as one program. Returns the errors in those files, with each file's name relative to `folder`. */
export function typeErrors(folder, files) {
  const program = ts.createProgram(files, OPTIONS, createHost())
  return files.flatMap(path => {
    const source = program.getSourceFile(path)
    return [...program.getSyntacticDiagnostics(source), ...program.getSemanticDiagnostics(source)].map(error => {
      const { line } = source.getLineAndCharacterOfPosition(error.start)
      return {
        file: relative(folder, path).replaceAll('\\', '/'),
        line: line + 1,
        code: source.text.split('\n')[line].trim(),
        message: ts.flattenDiagnosticMessageText(error.messageText, '\n').slice(0, 400),
      }
    })
  })
}
