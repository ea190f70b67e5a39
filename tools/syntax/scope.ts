import type { Node } from '@babel/types'
import { isFunction } from './nodes.js'
import { closest, type NodePath, walk } from './walk.js'

/** Maps each name that a scope declares to the node that declares it. */
type Declarations = Map<string, Node>

export interface Binding {
  /** The function, block or file that the variable belongs to. */
  scope: NodePath
  declaration: Node
}

const cache = new WeakMap<Node, Declarations>()

function namesIn(pattern: Node | null | undefined): string[] {
  switch (pattern?.type) {
    case 'Identifier':
      return [pattern.name]
    case 'ObjectPattern':
      return pattern.properties.flatMap(namesIn)
    case 'ArrayPattern':
      return pattern.elements.flatMap(namesIn)
    case 'ObjectProperty':
      return namesIn(pattern.value)
    case 'AssignmentPattern':
      return namesIn(pattern.left)
    case 'RestElement':
      return namesIn(pattern.argument)
    case 'TSParameterProperty':
      return namesIn(pattern.parameter)
    default:
      return []
  }
}

/** The statements whose `let`, `const`, classes and functions belong to this node. */
function statementsOf(node: Node): (Node | null | undefined)[] {
  if (node.type === 'SwitchStatement') return node.cases.flatMap(({ consequent }) => consequent)
  if (node.type === 'ForStatement') return [node.init]
  if (node.type === 'ForInStatement' || node.type === 'ForOfStatement') return [node.left]
  return 'body' in node && Array.isArray(node.body) ? node.body : []
}

/** The statements that declare one variable, whose name is their `id`. */
const NAMED = new Set([
  'FunctionDeclaration',
  'ClassDeclaration',
  'TSEnumDeclaration',
  'TSModuleDeclaration',
  'TSImportEqualsDeclaration',
])

const holdsVars = (node: Node): boolean => isFunction(node) || node.type === 'Program' || node.type === 'StaticBlock'

function findDeclarations(scope: Node): Declarations {
  const found: Declarations = new Map()
  const add = (pattern: Node | null | undefined, declaration: Node): void => {
    for (const name of namesIn(pattern)) found.set(name, declaration)
  }

  if (scope.type === 'FunctionExpression' || scope.type === 'ClassExpression') add(scope.id, scope)
  if (scope.type === 'CatchClause') add(scope.param, scope)
  if (isFunction(scope)) for (const parameter of scope.params) add(parameter, parameter)
  if (holdsVars(scope)) {
    walk({ node: scope }, ({ node }) => {
      if (node.type === 'VariableDeclaration' && node.kind === 'var' && !node.declare) {
        for (const declarator of node.declarations) add(declarator.id, declarator)
      }
      // Outside strict mode, a function that is declared in a block is visible after the block too.
      if (node.type === 'FunctionDeclaration' && node !== scope) add(node.id, node)
      return node === scope || !(holdsVars(node) || node.type.endsWith('Expression'))
    })
  }
  for (const statement of statementsOf(scope)) {
    const node = statement && 'declaration' in statement ? statement.declaration : statement
    if (node && 'id' in node && NAMED.has(node.type) && !('declare' in node && node.declare)) add(node.id, node)
    if (node?.type === 'ImportDeclaration') for (const specifier of node.specifiers) add(specifier.local, specifier)
    if (node?.type === 'VariableDeclaration' && node.kind !== 'var' && !node.declare) {
      for (const declarator of node.declarations) add(declarator.id, declarator)
    }
  }
  return found
}

function declarationsOf(scope: Node): Declarations {
  const declarations = cache.get(scope) ?? findDeclarations(scope)
  cache.set(scope, declarations)
  return declarations
}

/** Finds the variable that a name refers to. Returns nothing if the file does not declare the name. */
export function bindingOf(name: string, path: NodePath): Binding | undefined {
  const scope = closest(path, ({ node }) => declarationsOf(node).has(name))
  return scope && { scope, declaration: declarationsOf(scope.node).get(name) as Node }
}
