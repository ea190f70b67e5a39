import type { Node } from '@babel/types'
import { isCall, isNamed, keyOf, textOf, wrapped } from '../syntax/nodes.js'
import { bindingOf } from '../syntax/scope.js'
import { type NodePath, someNode } from '../syntax/walk.js'

/** Matches the entries that install the methods when they load. */
export const INSTALL_ENTRY = /^dotscore\/install(?:\/core)?$/

function isMethodsEntry(node: Node | undefined): boolean {
  const entry = textOf(node) ?? ''
  return entry === 'dotscore/methods' || INSTALL_ENTRY.test(entry)
}

/** Whether `require` is the real one here: not declared in the file, or made by `createRequire`. */
function isRealRequire(path: NodePath): boolean {
  const declaration = bindingOf('require', path)?.declaration
  if (!declaration) return true
  const made = declaration.type === 'VariableDeclarator' && declaration.init
  return Boolean(
    made && isCall(made) && (isNamed(made.callee, 'createRequire') || keyOf(made.callee) === 'createRequire'),
  )
}

/** Whether nothing uses an expression's value. A minifier joins such statements with commas. */
function isDiscarded(path: NodePath): boolean {
  const { node, parent } = wrapped(path) as Required<NodePath>
  if (parent.node.type !== 'SequenceExpression') return parent.node.type === 'ExpressionStatement'
  return parent.node.expressions.at(-1) !== node || isDiscarded(parent)
}

/** Whether this is an unused `var import_x = require(…)`. esbuild and tsx compile a bare import to that. */
function isCompiledBareImport(path: NodePath): boolean {
  const { node } = path.parent as NodePath
  if (node.type !== 'VariableDeclarator' || node.id.type !== 'Identifier') return false
  const { id } = node
  const scope = id.name.startsWith('import_') && bindingOf(id.name, path)?.scope
  return Boolean(scope && !someNode(scope.node, found => found.node !== id && isNamed(found.node, id.name)))
}

/** Whether this loads the methods and uses no export. An import of `install` stays, since the user means to call it. */
export function isBareImport(path: NodePath): boolean {
  const { node } = path
  if (node.type === 'ImportDeclaration') {
    // Stripping the types leaves a bare import of `import { type A }`, but nothing of `import type { A }`.
    const takesValue = node.specifiers.some(found => found.type !== 'ImportSpecifier' || found.importKind !== 'type')
    return isMethodsEntry(node.source) && !takesValue && node.importKind !== 'type'
  }
  return (
    node.type === 'CallExpression' &&
    isNamed(node.callee, 'require') &&
    isMethodsEntry(node.arguments[0]) &&
    (isDiscarded(path) || isCompiledBareImport(path)) &&
    isRealRequire(path)
  )
}
