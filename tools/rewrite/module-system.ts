import { dirname, resolve } from 'node:path'
import type { Node } from '@babel/types'
import { packagesAround } from '../packages.js'
import { isClassField, isFunction } from '../syntax/nodes.js'
import type { ModuleSystem } from '../syntax/parse.js'
import { bindingOf } from '../syntax/scope.js'
import { closest, type NodePath, someNode } from '../syntax/walk.js'
import type { Found } from './find.js'
import type { Host } from './host.js'
import { hasOwnName, isOwnCall } from './own-calls.js'

/** How a file gets the functions: by `import`, by `require`, or, if it can use neither, as a copy of the library. */
export type Link = ModuleSystem | 'copy'

const COMMONJS_NAMES = new Set(['require', 'module', 'exports', '__dirname', '__filename'])

/** An `import` or `export` that remains after the types are stripped. */
export function isModuleStatement(node: Node): boolean {
  if (node.type === 'ImportDeclaration') return node.importKind !== 'type'
  return /^Export\w+Declaration$/.test(node.type) && !('exportKind' in node && node.exportKind === 'type')
}

function isModuleSyntax(path: NodePath): boolean {
  const { node, parent } = path
  if (node.type === 'MetaProperty') return node.meta.name === 'import'
  const isAwait = node.type === 'AwaitExpression' || (node.type === 'ForOfStatement' && node.await)
  if (isAwait) return !closest(path, found => isFunction(found.node))
  return parent?.node.type === 'Program' && isModuleStatement(node)
}

function isCommonJsSyntax(path: NodePath): boolean {
  const { node, field } = path
  if (node.type === 'TSExportAssignment' || node.type === 'TSExternalModuleReference') return true
  if (node.type !== 'Identifier' || field === 'property' || field === 'key') return false
  return COMMONJS_NAMES.has(node.name) && !bindingOf(node.name, path)
}

/** A UMD file asks which module system it is in, as in `typeof module === 'object'`. */
function isUmdTest(path: NodePath): boolean {
  const { node } = path
  if (node.type !== 'UnaryExpression' || node.operator !== 'typeof' || node.argument.type !== 'Identifier') return false
  const { name } = node.argument
  return ['module', 'exports', 'define'].includes(name) && !bindingOf(name, path)
}

const hasOwnThis = (node: Node): boolean =>
  isFunction(node) ? node.type !== 'ArrowFunctionExpression' : isClassField(node) || node.type === 'StaticBlock'

const usesTopLevelThis = (program: Node): boolean =>
  someNode(program, ({ node }) => node.type === 'ThisExpression', hasOwnThis)

/** The `type` in the nearest package.json. */
function systemOfPackage(filename: string): ModuleSystem {
  const [nearest] = packagesAround(dirname(resolve(filename)))
  return nearest?.manifest.type === 'module' ? 'module' : 'commonjs'
}

/** The module system, if the host or the file's extension decides it. */
export function declaredSystem(filename: string, host: Host): ModuleSystem | undefined {
  return host.system ?? (/\.m[jt]s$/.test(filename) ? 'module' : /\.c[jt]s$/.test(filename) ? 'commonjs' : undefined)
}

/** Whether this is a UMD file or a classic script that calls only methods of its own. Such a file is left alone. */
export function isSelfContainedScript({ program, methodCalls }: Found, filename: string, host: Host): boolean {
  if (declaredSystem(filename, host) === 'module' || someNode(program, isModuleSyntax)) return false
  if (!methodCalls.every(call => isOwnCall(call, program))) return false
  return someNode(program, isUmdTest) || !someNode(program, isCommonJsSyntax)
}

export function chooseLink({ program, grammar, methodCalls }: Found, filename: string, host: Host): Link {
  // Even in a .cts file, where TypeScript compiles the import to `require`.
  if (someNode(program, isModuleSyntax)) return 'module'
  const declared = declaredSystem(filename, host)
  if (declared === 'module') return declared
  if (host.isClassicScript) return 'copy'

  const forScript = host.mayLackRequire ? 'copy' : 'commonjs'
  if (someNode(program, isUmdTest)) return forScript
  if (declared || someNode(program, isCommonJsSyntax)) return 'commonjs'
  if (grammar === 'commonjs') return forScript
  // Other extensions go through a compiler, which turns an import into whatever the project uses.
  if (!host.preferred) return filename.endsWith('.js') ? systemOfPackage(filename) : 'module'
  // An import would turn the file into a module. That changes `this`, and may break a script that needs no dotscore.
  const staysScript = usesTopLevelThis(program) || methodCalls.every(call => hasOwnName(call, program))
  return staysScript ? forScript : host.preferred
}
