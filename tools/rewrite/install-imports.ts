import type { Node } from '@babel/types'
import { isCall, isNamed, keyOf, textOf, wrapped } from '../syntax/nodes.js'
import { bindingOf } from '../syntax/scope.js'
import type { Place } from '../syntax/walk.js'

const isInstallEntry = (node: Node | undefined): boolean => /^dotscore\/install(?:\/core)?$/.test(textOf(node) ?? '')

/** Whether `require` is the real one here: not declared in the file, or made by `createRequire`. */
function isRealRequire(place: Place): boolean {
  const declaration = bindingOf('require', place)?.declaration
  if (!declaration) return true
  const made = declaration.type === 'VariableDeclarator' && declaration.init
  return Boolean(
    made && isCall(made) && (isNamed(made.callee, 'createRequire') || keyOf(made.callee) === 'createRequire'),
  )
}

/** Whether nothing uses an expression's value. A minifier joins such statements with commas. */
function isDiscarded(place: Place): boolean {
  const { node, parent } = wrapped(place) as Required<Place>
  if (parent.node.type !== 'SequenceExpression') return parent.node.type === 'ExpressionStatement'
  return parent.node.expressions.at(-1) !== node || isDiscarded(parent)
}

/** Whether this loads the methods and takes nothing from the entry. One that takes `install` means to patch. */
export function isInstallImport(place: Place): boolean {
  const { node } = place
  if (node.type === 'ImportDeclaration') {
    return isInstallEntry(node.source) && !node.specifiers.length && node.importKind !== 'type'
  }
  return (
    node.type === 'CallExpression' &&
    isNamed(node.callee, 'require') &&
    isInstallEntry(node.arguments[0]) &&
    isDiscarded(place) &&
    isRealRequire(place)
  )
}
