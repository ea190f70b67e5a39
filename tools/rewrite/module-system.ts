import { existsSync, readFileSync } from 'node:fs'
import { dirname, join, resolve } from 'node:path'
import type { Node, Program } from '@babel/types'
import { isFunction } from '../syntax/nodes.js'
import type { ModuleSystem, Parsed } from '../syntax/parse.js'
import { bindingOf } from '../syntax/scope.js'
import { closest, type NodePath, walk } from '../syntax/walk.js'

/** What the program that loads a file knows about it. */
export interface Host {
  /** The system that it will run the file in. */
  system?: ModuleSystem
  /** The system for a file that would fit both. By default, the one that Node would take. */
  preferred?: ModuleSystem
  /** The extension whose language the file is in, if that is not its own. */
  language?: string
  /** What the file must name to get the functions, if `dotscore` may not do. */
  entryFor?(system: ModuleSystem): string | undefined
}

const COMMONJS_NAMES = new Set(['require', 'module', 'exports', '__dirname', '__filename'])

/** An `import` or `export` that is still there once the types are stripped. */
export function isModuleStatement(node: Node): boolean {
  if (node.type === 'ImportDeclaration') return node.importKind !== 'type'
  return /^Export\w+Declaration$/.test(node.type) && !('exportKind' in node && node.exportKind === 'type')
}

function isModuleSyntax(path: NodePath): boolean {
  const { node, parent } = path
  if (node.type === 'MetaProperty') return node.meta.name === 'import'
  const waits = node.type === 'AwaitExpression' || (node.type === 'ForOfStatement' && node.await)
  if (waits) return !closest(path, found => isFunction(found.node))
  return parent?.node.type === 'Program' && isModuleStatement(node)
}

function isCommonJsSyntax(path: NodePath): boolean {
  const { node, field } = path
  if (node.type === 'TSExportAssignment' || node.type === 'TSExternalModuleReference') return true
  if (node.type !== 'Identifier' || field === 'property' || field === 'key') return false
  return COMMONJS_NAMES.has(node.name) && !bindingOf(node.name, path)
}

function has(program: Program, test: (path: NodePath) => boolean): boolean {
  let found = false
  walk({ node: program }, path => {
    found ||= test(path)
    return !found
  })
  return found
}

/** The `type` of the nearest package.json. */
function systemOfPackage(folder: string): ModuleSystem {
  const manifest = join(folder, 'package.json')
  if (!existsSync(manifest)) return dirname(folder) === folder ? 'commonjs' : systemOfPackage(dirname(folder))
  try {
    return JSON.parse(readFileSync(manifest, 'utf8').replace(/^\uFEFF/, '')).type === 'module' ? 'module' : 'commonjs'
  } catch (cause) {
    throw new Error(`dotscore cannot read the "type" of ${manifest}: ${(cause as Error).message}`, { cause })
  }
}

/** The system that is settled before the file is read. */
export function declaredSystem(filename: string, host: Host): ModuleSystem | undefined {
  return host.system ?? (/\.m[jt]s$/.test(filename) ? 'module' : /\.c[jt]s$/.test(filename) ? 'commonjs' : undefined)
}

/** Whether a file gets dotscore by `import` or by `require`. */
export function chooseSystem({ program, grammar }: Parsed, filename: string, host: Host): ModuleSystem {
  // Even in a .cts file, which TypeScript compiles to `require`.
  if (has(program, isModuleSyntax)) return 'module'
  const declared = declaredSystem(filename, host)
  if (declared) return declared
  if (grammar === 'commonjs' || has(program, isCommonJsSyntax)) return 'commonjs'
  // Other files go through a compiler, which turns an import into whatever the project uses.
  return host.preferred ?? (filename.endsWith('.js') ? systemOfPackage(dirname(resolve(filename))) : 'module')
}
