// Finds code that tests whether a property exists. Only such code is misled by a method that every object inherits.
import type { Node } from '@babel/types'
import { isCall, isMember, isNamed, unwrapped, wrapped } from '../syntax/nodes.js'
import { bindingOf } from '../syntax/scope.js'
import { childOf, type NodePath, startOf, walk } from '../syntax/walk.js'

const EQUALITIES = new Set(['==', '!=', '===', '!=='])
const LOGICAL_ASSIGNMENTS = new Set(['||=', '&&=', '??='])

const isNullish = (node: Node): boolean =>
  node.type === 'NullLiteral' ||
  isNamed(node, 'undefined') ||
  (node.type === 'UnaryExpression' && node.operator === 'void')

/** Whether an expression's value is tested for truth, for null or undefined, or by `typeof`. */
function isTested(path: NodePath): boolean {
  const { node, parent, field } = wrapped(path) as Required<NodePath>
  const holder = parent.node
  if (isMember(holder) || isCall(holder)) {
    if (field === 'object' || field === 'callee') return holder.optional === true
    return isCall(holder) && isNamed(holder.callee, 'Boolean')
  }
  switch (holder.type) {
    case 'UnaryExpression':
      return holder.operator === '!' || holder.operator === 'typeof'
    case 'BinaryExpression':
      return (
        EQUALITIES.has(holder.operator) &&
        isNullish(unwrapped(childOf(parent, field === 'left' ? 'right' : 'left')).node)
      )
    case 'LogicalExpression':
      return field === 'left' || isTested(parent)
    case 'ConditionalExpression':
      return field === 'test' || isTested(parent)
    case 'AssignmentExpression':
      return field === 'left' ? LOGICAL_ASSIGNMENTS.has(holder.operator) : holder.operator === '=' && isTested(parent)
    case 'SequenceExpression':
      return holder.expressions.at(-1) === node && isTested(parent)
    default:
      return field === 'test' && holder.type !== 'SwitchCase'
  }
}

/** The variable that takes an expression's value, also in `const map = layer && layer._map`. */
function variableFor(path: NodePath): Node | undefined {
  const { parent, field } = wrapped(path) as Required<NodePath>
  const holder = parent.node
  if (holder.type === 'VariableDeclarator') return holder.id
  if (holder.type === 'AssignmentExpression' && field === 'right') return holder.left
  return holder.type === 'LogicalExpression' || holder.type === 'ConditionalExpression'
    ? variableFor(parent)
    : undefined
}

/** For each scope, where the names that it mentions are tested. One walk serves all the variables of a scope. */
const testsByScope = new WeakMap<Node, Map<string, NodePath[]>>()

function testsIn(scope: NodePath): Map<string, NodePath[]> {
  const tests = testsByScope.get(scope.node)
  if (tests) return tests
  const found = new Map<string, NodePath[]>()
  walk(scope, path => {
    if (path.node.type !== 'Identifier' || !isTested(path)) return
    const places = found.get(path.node.name)
    if (places) places.push(path)
    else found.set(path.node.name, [path])
  })
  testsByScope.set(scope.node, found)
  return found
}

function isTestedLater(variable: Node | undefined, stored: NodePath): boolean {
  if (variable?.type !== 'Identifier') return false
  const scope = bindingOf(variable.name, stored)?.scope
  return (
    (scope &&
      testsIn(scope)
        .get(variable.name)
        ?.some(
          test =>
            startOf(test.node) > startOf(stored.node) && bindingOf(variable.name, test)?.scope.node === scope.node,
        )) ??
    false
  )
}

/** Whether the value of `x._name` is tested, there or through one variable. */
export const isReadTested = (read: NodePath): boolean => isTested(read) || isTestedLater(variableFor(read), read)

/** The same for the `_name` in `const { _name } = x`, where a default is a test too. */
export function isDestructuredTested(property: NodePath): boolean {
  const { node } = childOf(property, 'value')
  return node.type === 'AssignmentPattern' || isTestedLater(node, property)
}
