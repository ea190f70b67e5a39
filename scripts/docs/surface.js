// Reads what the package makes public from its built declarations, which are what a user's compiler sees.
import { dirname, join, relative } from 'node:path'
import ts from 'typescript'
import { TABLES } from '../method-types.js'
import { manifest, root } from '../project.js'

export const compareText = (a, b) => Number(a > b) - Number(a < b)

/** The entries with their exports, and the methods. `folder` holds a build's `dist/types`. */
export function readSurface(folder = root) {
  const entryFiles = Object.entries(manifest.exports)
    .filter(([, entry]) => entry.require)
    .map(([path, entry]) => [manifest.name + path.slice(1), join(folder, entry.require.types)])
  const installFile = name => join(folder, 'dist/types/install', name)
  const program = ts.createProgram(
    entryFiles.map(([, file]) => file),
    { module: ts.ModuleKind.NodeNext, noLib: true, types: [] },
  )
  const checker = program.getTypeChecker()
  const origin = symbol => (symbol.flags & ts.SymbolFlags.Alias ? checker.getAliasedSymbol(symbol) : symbol)

  function sourceOf(file) {
    const source = program.getSourceFile(file)
    if (!source) throw new Error(`${file} is missing: run \`npm run build\``)
    return source
  }

  const exportsOf = file =>
    checker
      .getExportsOfModule(checker.getSymbolAtLocation(sourceOf(file)))
      .map(exported => ({ name: exported.name, symbol: origin(exported) }))
      .map(({ name, symbol }) => ({ name, symbol, isValue: Boolean(symbol.flags & ts.SymbolFlags.Value) }))
      .sort((a, b) => compareText(a.name, b.name))

  /** The package's own top-level declarations that a declaration names. */
  function namedBy(declaration) {
    const found = new Set()
    const visit = node => {
      const symbol = ts.isIdentifier(node) && checker.getSymbolAtLocation(node)
      for (const target of (symbol && origin(symbol).declarations) || []) {
        const isTopLevel = ts.isVariableDeclaration(target) || (target.parent && ts.isSourceFile(target.parent))
        if (isTopLevel && target.symbol !== declaration.symbol) found.add(target)
      }
      ts.forEachChild(node, visit)
    }
    visit(declaration)
    return [...found]
  }

  /** The members of the interface with that name, in whichever file, with those that it inherits first. */
  function membersOf(name) {
    const declaration = program
      .getSourceFiles()
      .flatMap(file => file.statements)
      .find(statement => ts.isInterfaceDeclaration(statement) && statement.name.text === name)
    if (!declaration) throw new Error(`The declarations have no interface ${name}`)
    const members = checker
      .getTypeAtLocation(declaration)
      .getProperties()
      .map(member => member.declarations[0])
    return [...members.filter(member => member.parent !== declaration), ...declaration.members]
  }

  return {
    entries: entryFiles.map(([name, file]) => ({
      name,
      isTool: file.startsWith(join(folder, 'dist/types/tools')),
      exports: exportsOf(file),
      globals: sourceOf(file).statements.filter(ts.isGlobalScopeAugmentation),
    })),
    methodNames: new Map(
      Object.values(TABLES)
        .flatMap(table => exportsOf(installFile(table)))
        .filter(({ isValue }) => isValue)
        .map(({ name, symbol }) => [symbol, `_${name}`]),
    ),
    methodInterfaces: exportsOf(installFile('method-types.d.ts')).map(({ symbol }) => symbol.declarations[0]),
    folderOf: symbol =>
      relative(join(folder, 'dist/types'), dirname(symbol.declarations[0].getSourceFile().fileName)).replaceAll(
        '\\',
        '/',
      ),
    signaturesOf: symbol => checker.getTypeOfSymbol(symbol).getCallSignatures(),
    namedBy,
    membersOf,
  }
}
