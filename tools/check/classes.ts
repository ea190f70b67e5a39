// Finds out whether `this._name` is in a class that always defines that name. If so, the installed method is never
// read. Each class is checked separately, because one bundle holds many.
import type { Node } from '@babel/types'
import { isClassField, isFunction, isMember, keyOf, unwrapped, wrapped } from '../syntax/nodes.js'
import { bindingOf } from '../syntax/scope.js'
import { childOf, closest, endOf, type NodePath, startOf, walk } from '../syntax/walk.js'

/** Maps each name that a constructor sets to the position where its first assignment ends. */
type Assignments = Map<string | undefined, number>

const assignmentsByFunction = new WeakMap<Node, Assignments>()

const hasOwnThis = (node: Node): boolean =>
  (isFunction(node) && node.type !== 'ArrowFunctionExpression') || isClassField(node) || node.type === 'StaticBlock'

/** If an expression is `this`, or `self` after `const self = this`, returns the function or field that owns it. */
function ownerOfThis(path: NodePath): NodePath | undefined {
  const { node } = unwrapped(path)
  if (node.type === 'ThisExpression') return closest(path, found => hasOwnThis(found.node))
  const binding = node.type === 'Identifier' ? bindingOf(node.name, path) : undefined
  const isAlias =
    binding?.declaration.type === 'VariableDeclarator' && binding.declaration.init?.type === 'ThisExpression'
  return isAlias ? closest(binding.scope, found => hasOwnThis(found.node)) : undefined
}

function assignmentsIn(initializer: NodePath): Assignments {
  const known = assignmentsByFunction.get(initializer.node)
  if (known) return known
  const assignments: Assignments = new Map()
  walk(initializer, path => {
    const { node } = path
    // A callback may run late, or never.
    if (isFunction(node)) return node === initializer.node
    if (node.type !== 'AssignmentExpression' || node.operator !== '=' || !isMember(node.left)) return true
    if (ownerOfThis(childOf(childOf(path, 'left'), 'object'))?.node !== initializer.node) return true
    const key = keyOf(node.left)
    return assignments.set(key, Math.min(endOf(node), assignments.get(key) ?? Infinity))
  })
  assignmentsByFunction.set(initializer.node, assignments)
  return assignments
}

/** Whether a constructor has set the name by the time of a read. In `this._a = this._a || []` it has not. */
function isSetBy(initializer: NodePath, name: string, read: NodePath): boolean {
  const setAt = assignmentsIn(initializer).get(name)
  const isInMaker = closest(read, path => isFunction(path.node))?.node === initializer.node
  return setAt !== undefined && (!isInMaker || setAt <= startOf(read.node))
}

const isStatic = (node: Node): boolean => node.type === 'StaticBlock' || ('static' in node && node.static === true)

function isDefinedByClass(owner: NodePath, members: Node[], name: string, read: NodePath): boolean {
  return members.some(node => {
    if (isStatic(node) !== isStatic(owner.node) || ('declare' in node && node.declare)) return false
    if (node.type !== 'ClassMethod' || node.kind !== 'constructor') return keyOf(node) === name
    const isParameter = node.params.some(
      found => found.type === 'TSParameterProperty' && bindingOf(name, { node })?.declaration === found,
    )
    return isParameter || isSetBy({ node, parent: owner.parent, field: 'body' }, name, read)
  })
}

/** The function `A`, for a method written as `A.prototype.m = function` or inside `A.prototype = { … }`. */
function constructorOf(method: NodePath): NodePath | undefined {
  let value = wrapped(method)
  if (value.parent?.node.type === 'ObjectProperty') value = value.parent
  if (value.parent?.node.type === 'ObjectExpression') value = value.parent
  const assignment = value.parent?.node
  let target: Node | undefined = assignment?.type === 'AssignmentExpression' ? assignment.left : undefined
  if (target && isMember(target) && keyOf(target) !== 'prototype') target = target.object
  if (!target || !isMember(target) || keyOf(target) !== 'prototype' || target.object.type !== 'Identifier')
    return undefined
  const binding = bindingOf(target.object.name, value)
  const node = binding?.declaration.type === 'VariableDeclarator' ? binding.declaration.init : binding?.declaration
  return node && isFunction(node) ? { node, parent: binding?.scope } : undefined
}

/** Whether a read of `name` from `object` is a read from `this`, in a class that defines that name on each instance. */
export function isOwnName(object: NodePath, name: string): boolean {
  const owner = ownerOfThis(object)
  if (!owner) return false
  const holder = owner.parent?.node
  if (holder?.type === 'ClassBody') return isDefinedByClass(owner, holder.body, name, object)
  const initializer = constructorOf(owner)
  return initializer !== undefined && isSetBy(initializer, name, object)
}
