// Many files have a `_keys` or `_map` of their own, and have never heard of dotscore.
import type { Node } from '@babel/types'
import { isFunction, keyOf } from '../syntax/nodes.js'
import { bindingOf } from '../syntax/scope.js'
import { closest, type NodePath, someNode } from '../syntax/walk.js'
import type { MemberCall } from './find.js'

/** Whether a node is `name() {}`, `name: function () {}` or `x.name = function () {}`. */
function definesFunction(node: Node, name: string | undefined): boolean {
  if (node.type === 'AssignmentExpression') return keyOf(node.left) === name && isFunction(node.right)
  if (node.type === 'ClassMethod' || node.type === 'ObjectMethod') return node.kind === 'method' && keyOf(node) === name
  const isProperty = node.type === 'ObjectProperty' || node.type === 'ClassProperty'
  return isProperty && keyOf(node) === name && Boolean(node.value && isFunction(node.value))
}

const defines = (scope: Node, { member }: MemberCall): boolean =>
  someNode(scope, ({ node }) => definesFunction(node, keyOf(member.node)))

const isBaseClass = ({ node }: NodePath): boolean =>
  (node.type === 'ClassDeclaration' || node.type === 'ClassExpression') && !node.superClass

/** Whether the receiver is `this`, or a variable declared as in `var self = this`. Compilers write those too. */
function isOnThis({ member }: MemberCall): boolean {
  const { object } = member.node
  const declaration = object.type === 'Identifier' ? bindingOf(object.name, member)?.declaration : undefined
  const isVariable = declaration?.type === 'VariableDeclarator' && declaration.id.type === 'Identifier'
  return (isVariable ? declaration.init : object)?.type === 'ThisExpression'
}

/** Whether the file defines a function with the name that this call uses. */
export const hasOwnName = (call: MemberCall, program: Node): boolean => defines(program, call)

/** Whether this is `this._keys()`, and the file defines `_keys`. In a class with no parent, that class must do so. */
export const isOwnCall = (call: MemberCall, program: Node): boolean =>
  isOnThis(call) && defines(closest(call.call, isBaseClass)?.node ?? program, call)
