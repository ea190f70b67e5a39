// TypeScript leaves the members of `Object` out of its completions, and the methods are declared there. These
// functions find the methods that belong at the cursor, and describe them as TypeScript describes any other member.
import type * as ts from 'typescript'
import { methodNames } from '../method-names.js'

/** The copy of TypeScript that the editor runs. */
export type TypeScript = typeof ts

/** Sorts after every rank that TypeScript uses, of which the last are those of deprecated members: `z11` and up. */
const LAST = 'zz'

/** The `object.name` whose name is being typed at a position. The name may still be empty. */
function accessAt(typescript: TypeScript, node: ts.Node, position: number): ts.PropertyAccessExpression | undefined {
  if (position < node.pos || position > node.end) return undefined
  if (typescript.isPropertyAccessExpression(node) && position >= node.name.pos) return node
  return node.forEachChild(child => accessAt(typescript, child, position))
}

/** The methods that the project's types declare, if the position is after the dot of a value that can have them. */
export function methodsAt(typescript: TypeScript, program: ts.Program, file: string, position: number): ts.Symbol[] {
  const source = program.getSourceFile(file)
  const access = source && accessAt(typescript, source, position)
  if (!access) return []
  const checker = program.getTypeChecker()
  const receiver = checker.getTypeAtLocation(access.expression)
  const { Never, Unknown, Void } = typescript.TypeFlags
  if (receiver.flags & Unknown || checker.getNonNullableType(receiver).flags & (Never | Void)) return []
  const object = checker.resolveName('Object', undefined, typescript.SymbolFlags.Type, false)
  const members = object ? checker.getDeclaredTypeOfSymbol(object).getProperties() : []
  return members.filter(member => methodNames.includes(member.name))
}

export const entryOf = (typescript: TypeScript, { name }: ts.Symbol): ts.CompletionEntry => ({
  name,
  kind: typescript.ScriptElementKind.memberFunctionElement,
  kindModifiers: '',
  sortText: LAST,
})

/** The first signature of a method and its doc comment, which an editor shows beside the list. */
export function detailsOf(typescript: TypeScript, program: ts.Program, method: ts.Symbol): ts.CompletionEntryDetails {
  const checker = program.getTypeChecker()
  const [first, ...others] = checker.getTypeOfSymbol(method).getCallSignatures()
  const signature = checker.signatureToString(
    first,
    undefined,
    typescript.TypeFormatFlags.UseAliasDefinedOutsideCurrentScope,
  )
  const more = others.length ? ` (+${others.length} ${others.length === 1 ? 'overload' : 'overloads'})` : ''
  return {
    name: method.name,
    kind: typescript.ScriptElementKind.memberFunctionElement,
    kindModifiers: '',
    displayParts: [{ kind: 'text', text: `(method) ${method.name}${signature}${more}` }],
    documentation: first.getDocumentationComment(checker),
    tags: first.getJsDocTags(),
  }
}
