import type { Node } from '@babel/types'
import { isCall, isNamed, keyOf, textOf, wrapped } from '../syntax/nodes.js'
import { bindingOf } from '../syntax/scope.js'
import { type NodePath, walk } from '../syntax/walk.js'

const isInstallEntry = (node: Node | undefined): boolean => /^dotscore\/install(?:\/core)?$/.test(textOf(node) ?? '')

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

/** Whether this is the `var import_x = require(…)`, never read, that esbuild and so tsx make of a bare import. */
function isCompiledBareImport(path: NodePath): boolean {
  const { node } = path.parent as NodePath
  if (node.type !== 'VariableDeclarator' || node.id.type !== 'Identifier') return false
  const { id } = node
  const scope = id.name.startsWith('import_') && bindingOf(id.name, path)?.scope
  if (!scope) return false
  let isRead = false
  walk(scope, found => {
    isRead ||= found.node !== id && isNamed(found.node, id.name)
    return !isRead
  })
  return !isRead
}

/** Whether this loads the methods and takes nothing from the entry. One that takes `install` means to patch. */
export function isInstallImport(path: NodePath): boolean {
  const { node } = path
  if (node.type === 'ImportDeclaration') {
    // With its types stripped, `import { type A }` is a bare import, where `import type { A }` is gone.
    const takesValue = node.specifiers.some(found => found.type !== 'ImportSpecifier' || found.importKind !== 'type')
    return isInstallEntry(node.source) && !takesValue && node.importKind !== 'type'
  }
  return (
    node.type === 'CallExpression' &&
    isNamed(node.callee, 'require') &&
    isInstallEntry(node.arguments[0]) &&
    (isDiscarded(path) || isCompiledBareImport(path)) &&
    isRealRequire(path)
  )
}
