// Derives each method's declaration from its function's: `f(subject: T, ...)` becomes `_f(this: T, ...)`.
import { join, relative, resolve } from 'node:path'
import ts from 'typescript'

/** Each interface of methods, and the declaration file that exports its functions, from dist/types/install. */
export const TABLES = { CoreMethods: '../src/core.d.ts', MoreMethods: '../src/methods.d.ts' }

/** The first `@param` tag of a doc comment, with the lines that continue it. */
const SUBJECT_TAG = /^[ \t]*\* @param\b.*\n(?:[ \t]*\* +[^@\s].*\n)*/m

function declareMethod(name, declaration, qualify) {
  const source = declaration.getSourceFile()
  const [subject] = declaration.parameters
  const edits = [[subject.name.getStart(), (subject.questionToken ?? subject.name).end, 'this']]
  const visit = node => {
    if (ts.isTypePredicateNode(node) && node === declaration.type) {
      edits.push([node.parameterName.getStart(), node.parameterName.end, 'this'])
    }
    if (ts.isTypeReferenceNode(node)) edits.push([node.typeName.getStart(), node.typeName.end, qualify(node.typeName)])
    ts.forEachChild(node, visit)
  }
  visit(declaration)
  let text = source.text.slice(0, declaration.end)
  for (const [start, end, replacement] of edits.sort((a, b) => b[0] - a[0])) {
    text = text.slice(0, start) + replacement + text.slice(end)
  }
  return `_${name}${text.slice(declaration.name.end)}`
}

/** The text of a declaration file, for `folder`, with an interface for each table of functions. */
export function declareMethods(folder) {
  const files = Object.values(TABLES).map(file => join(folder, file))
  const program = ts.createProgram(files, { module: ts.ModuleKind.NodeNext, noLib: true, types: [] })
  const checker = program.getTypeChecker()
  const origin = symbol => (symbol.flags & ts.SymbolFlags.Alias ? checker.getAliasedSymbol(symbol) : symbol)

  // Returns a type's name as `import('file').Name`, so that it can be used outside the function's file.
  function qualify(typeName) {
    const symbol = checker.getSymbolAtLocation(typeName)
    const declaration = symbol && origin(symbol).declarations?.[0]
    if (!declaration || ts.isTypeParameterDeclaration(declaration)) return typeName.getText()
    const { fileName } = declaration.getSourceFile()
    if (!(ts.getCombinedModifierFlags(declaration) & ts.ModifierFlags.Export)) {
      throw new Error(`${fileName} must export ${typeName.getText()}, which a method's type uses`)
    }
    const path = relative(folder, resolve(fileName))
      .replaceAll('\\', '/')
      .replace(/\.d\.ts$/, '.js')
    return `import('${path}').${origin(symbol).name}`
  }

  const interfaces = Object.keys(TABLES).map((name, index) => {
    const table = checker.getSymbolAtLocation(program.getSourceFile(files[index]))
    const functions = checker.getExportsOfModule(table).filter(symbol => origin(symbol).flags & ts.SymbolFlags.Value)
    const members = functions.flatMap(symbol => {
      const { declarations } = origin(symbol)
      const comment = declarations[0].jsDoc?.at(-1).getText()
      if (!comment || !declarations.every(ts.isFunctionDeclaration)) {
        throw new Error(`${symbol.name} must be declared with \`function\` and a doc comment, to become a method`)
      }
      // A method is called on its subject, so the subject is not one of its parameters.
      const methodComment = comment.replace(SUBJECT_TAG, '')
      return declarations.map(declaration => `${methodComment}\n${declareMethod(symbol.name, declaration, qualify)}`)
    })
    return `export interface ${name} {\n${members.join('\n').replace(/^/gm, '    ')}\n}\n`
  })
  return interfaces.join('')
}
