// Finds the calls of functions that a file imports by name from `dotscore`.
import type { Node, Program } from '@babel/types'
import { isModuleStatement } from '../rewrite/module-system.js'
import { isNamed, keyOf, textOf, unwrapped } from '../syntax/nodes.js'
import { bindingOf } from '../syntax/scope.js'
import { childOf, type NodePath, walk } from '../syntax/walk.js'

export interface ImportedCall {
  /** The name that dotscore exports, which the file may have changed with `as`. */
  name: string
  call: NodePath
  /** The identifier that is called. */
  callee: Node
}

/** Matches every file that may have such a call. */
export const MAY_IMPORT = /['"`]dotscore['"`]/

/** The names that an earlier pass of the rewrite imported for its own code. */
const GENERATED = /^(?:dotscore|mockDotscore)\d*\$/

const isRequireOfDotscore = (node: Node | null | undefined): boolean =>
  node?.type === 'CallExpression' && isNamed(node.callee, 'require') && textOf(node.arguments[0]) === 'dotscore'

/** The `[local name, exported name]` pairs of `import { … } from 'dotscore'` or `const { … } = require('dotscore')`. */
function namesImportedBy(statement: Node): [string, string | undefined][] {
  if (statement.type === 'ImportDeclaration' && statement.source.value === 'dotscore') {
    return statement.specifiers.flatMap(specifier => {
      if (specifier.type !== 'ImportSpecifier') return []
      const { imported, local } = specifier
      return [[local.name, imported.type === 'Identifier' ? imported.name : imported.value]]
    })
  }
  if (statement.type !== 'VariableDeclaration' || statement.kind !== 'const') return []
  return statement.declarations
    .flatMap<Node>(({ id, init }) => (id.type === 'ObjectPattern' && isRequireOfDotscore(init) ? id.properties : []))
    .flatMap(property =>
      property.type === 'ObjectProperty' && property.value.type === 'Identifier'
        ? [[property.value.name, keyOf(property)]]
        : [],
    )
}

/** `bindingOf` does not see what `with` or a TypeScript namespace brings into scope, so calls in those are skipped. */
const HAS_UNSEEN_NAMES = new Set(['WithStatement', 'TSModuleDeclaration'])

/** The statements that import functions by name. The generated code must get its functions from the same module. */
export function findImports(program: Program): Node[] {
  // A `require` that the file declares may load anything. Beside an `import`, it loads another build of dotscore.
  const isCommonJs = !bindingOf('require', { node: program }) && !program.body.some(isModuleStatement)
  return program.body.filter(node => (isCommonJs || node.type === 'ImportDeclaration') && namesImportedBy(node).length)
}

export function findImportedCalls(program: Program, imports: Node[]): ImportedCall[] {
  const names = new Map(imports.flatMap(namesImportedBy).filter(([local]) => !GENERATED.test(local)))
  const calls: ImportedCall[] = []
  if (!names.size) return calls
  walk({ node: program }, call => {
    if (call.node.type !== 'CallExpression') return !HAS_UNSEEN_NAMES.has(call.node.type)
    const { node: callee } = unwrapped(childOf(call, 'callee'))
    const name = callee.type === 'Identifier' && names.get(callee.name)
    if (name && bindingOf(callee.name, call)?.scope.node === program) calls.push({ name, call, callee })
    return true
  })
  return calls
}
