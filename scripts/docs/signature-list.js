import ts from 'typescript'
import { compareText } from './surface.js'

const HEADER = `// Every public name and signature, so that a change to one shows in a diff.
// Written by \`npm run docs\`. A line that goes or changes here can break a user's program.`

const printer = ts.createPrinter({ removeComments: true, newLine: ts.NewLineKind.LineFeed })

/** Leaves out comments and file names, which can change without any user noticing. */
function print(node) {
  const text = printer.printNode(ts.EmitHint.Unspecified, node, node.getSourceFile())
  return (ts.isVariableDeclaration(node) ? `const ${text};` : text)
    .replace(/^(?:export )?(?:declare (?!global))?/, '')
    .replace(/import\(['"][^'"]+['"]\)\./g, '')
}

/** A declaration on one line, for a page that wraps lines itself. */
export const printLine = node =>
  print(node)
    .replace(/\s+/g, ' ')
    .replace(/(?<=\[) | (?=\])|;(?= \}|$)|^function /g, '')

const printExport = ({ name, symbol }) =>
  name === symbol.name ? symbol.declarations.map(print) : [`export { ${symbol.name} as ${name} };`]

/** The declarations that public ones depend on, at any distance, and that no entry exports. */
function supportingDeclarations({ entries, methodInterfaces, namedBy }) {
  const exported = entries.flatMap(entry => entry.exports).flatMap(({ symbol }) => symbol.declarations)
  const listed = new Set([...exported, ...methodInterfaces])
  const reached = new Set(listed)
  for (const declaration of reached) for (const named of namedBy(declaration)) reached.add(named)
  return [...reached].filter(declaration => !listed.has(declaration))
}

/** The text of docs/api.txt. */
export function signatureList(surface) {
  const section = (title, lines) => `// ${title}\n\n${lines.join('\n')}`
  const supporting = supportingDeclarations(surface)
    .map(declaration => ({ name: declaration.name.text, text: print(declaration) }))
    .sort((a, b) => compareText(a.name, b.name) || compareText(a.text, b.text))
  const sections = [
    HEADER,
    ...surface.entries.map(({ name, exports, globals }) =>
      section(`Entry: ${name}`, [...exports.flatMap(printExport), ...globals.map(print)]),
    ),
    section('Methods', surface.methodInterfaces.map(print)),
    section(
      'Types that the signatures use, and that no entry exports',
      supporting.map(({ text }) => text),
    ),
  ]
  return `${sections.join('\n\n')}\n`
}
