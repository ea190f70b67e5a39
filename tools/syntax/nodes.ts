import type {
  CallExpression,
  Function as FunctionNode,
  MemberExpression,
  Node,
  OptionalCallExpression,
  OptionalMemberExpression,
} from '@babel/types'
import { childOf, endOf, type NodePath } from './walk.js'

export type Member = MemberExpression | OptionalMemberExpression
export type Call = CallExpression | OptionalCallExpression

const FUNCTIONS = new Set([
  'FunctionDeclaration',
  'FunctionExpression',
  'ArrowFunctionExpression',
  'ObjectMethod',
  'ClassMethod',
  'ClassPrivateMethod',
])

const FIELDS = new Set(['ClassProperty', 'ClassPrivateProperty', 'ClassAccessorProperty'])

/** Parentheses and type syntax. They change neither a value nor the `this` of a method call. */
const WRAPPERS = new Set([
  'ParenthesizedExpression',
  'TSAsExpression',
  'TSInstantiationExpression',
  'TSNonNullExpression',
  'TSSatisfiesExpression',
  'TSTypeAssertion',
  'TypeCastExpression',
])

export const isFunction = (node: Node): node is FunctionNode => FUNCTIONS.has(node.type)

export const isClassField = (node: Node): boolean => FIELDS.has(node.type)

export const isMember = (node: Node): node is Member =>
  node.type === 'MemberExpression' || node.type === 'OptionalMemberExpression'

export const isCall = (node: Node): node is Call =>
  node.type === 'CallExpression' || node.type === 'OptionalCallExpression'

/** Whether this link of a chain is written with `?.`. */
export const isOptional = (node: Node): boolean => (isMember(node) || isCall(node)) && node.optional === true

export const isNamed = (node: Node, name: string): boolean => node.type === 'Identifier' && node.name === name

/** The expression inside any parentheses and type syntax. */
export function unwrapped(path: NodePath): NodePath {
  return WRAPPERS.has(path.node.type) ? unwrapped(childOf(path, 'expression')) : path
}

/** The expression with all the parentheses and type syntax around it. */
export function wrapped(path: NodePath): NodePath {
  return path.parent && WRAPPERS.has(path.parent.node.type) ? wrapped(path.parent) : path
}

/** The value of a string, or of a template without expressions. */
export function textOf(node: Node | undefined): string | undefined {
  if (node?.type === 'StringLiteral') return node.value
  if (node?.type === 'TemplateLiteral' && !node.expressions.length) return node.quasis[0].value.cooked ?? undefined
  return undefined
}

/** The key that a member expression reads, or that a property or method defines, if it is written out in the source. */
export function keyOf(node: Node): string | undefined {
  const key = isMember(node) ? node.property : 'key' in node ? node.key : undefined
  return key?.type === 'Identifier' && !('computed' in node && node.computed) ? key.name : textOf(key)
}

const SPACE_AND_COMMENTS = /(?:\s|\/\*[\s\S]*?\*\/|\/\/.*)*/y

/** The position of the first character after a node that is neither space nor comment. */
export function punctuationAfter(node: Node, code: string): number {
  SPACE_AND_COMMENTS.lastIndex = endOf(node)
  return endOf(node) + (SPACE_AND_COMMENTS.exec(code) as string[])[0].length
}
