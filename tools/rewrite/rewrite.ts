// The rewrite of method calls. This file runs the steps:
//
//   find           finds the calls, and the imports to drop (imports)
//   calls          edits each call, with the temporary variables that `variables` declares
//   module-system  chooses how the file gets the functions: `import`, `require`, or a copy of the library
//   prelude        writes that import, and the helper functions, in front of the first statement
//
// `lowering` is an extra step, for hosts that run after a compiler. The option `inline` is in ../inline.
//
// The user's text is never moved or repeated, and no line break is added or lost. So each part of a call runs once,
// in order, on its own line. The result has no method call left, so a second pass changes nothing.
import type { Node, Program } from '@babel/types'
import { findImportedCalls, findImports, MAY_IMPORT } from '../inline/imported-calls.js'
import { Inliner } from '../inline/inline.js'
import { unlessUnparsable } from '../syntax/parse.js'
import { lineBreaksIn } from '../syntax/search.js'
import { endOf, startOf } from '../syntax/walk.js'
import { MagicString } from '../vendor.js'
import { CallEditor } from './calls.js'
import { findWork, parseAndFind } from './find.js'
import type { RewriteSettings } from './host.js'
import { chooseLink, isModuleStatement, isSelfContainedScript, type Link } from './module-system.js'
import { Prelude } from './prelude.js'
import { type Rewritten, resultOf } from './result.js'
import { isInMockFactory, vitestObjectIn } from './test-mocks.js'
import { Variables } from './variables.js'

function dropImports(
  text: InstanceType<typeof MagicString>,
  imports: Node[],
  program: Program,
  prelude: Prelude,
): void {
  // A module that lost its only import would be taken for a script.
  const staysModule =
    !prelude.isEmpty() || program.body.some(node => isModuleStatement(node) && !imports.includes(node))
  for (const node of imports) {
    const stub = node.type !== 'ImportDeclaration' ? 'void 0' : staysModule ? ';' : 'export {};'
    text.update(startOf(node), endOf(node), stub + lineBreaksIn(text.original.slice(startOf(node), endOf(node))))
  }
}

const systemOf = (statement?: Node): Link => (statement?.type === 'ImportDeclaration' ? 'module' : 'commonjs')

/** Rewrites one file. Returns nothing if there is nothing to change. */
export function rewrite(code: string, filename: string, settings: RewriteSettings): Rewritten | undefined {
  const { inline } = settings.options
  const mayInline = inline && MAY_IMPORT.test(code)
  // A file that only imports functions works as it is, so it is no error if the parser cannot read it.
  const found =
    findWork(code, filename, settings) ??
    (mayInline ? unlessUnparsable(() => parseAndFind(code, filename, settings)) : undefined)
  if (!found) return undefined
  const { program, bareImports } = found
  const methodCalls = new Set(isSelfContainedScript(found, filename, settings) ? [] : found.methodCalls)

  const imports = mayInline ? findImports(program) : []

  const text = new MagicString(code)
  const prelude = new Prelude(code, found.methodCalls.some(isInMockFactory) ? 'mockDotscore' : 'dotscore')
  const variables = new Variables(text, prelude)
  const link = methodCalls.size ? chooseLink(found, filename, settings) : systemOf(imports[0])
  // Classic scripts share one global scope, where the inlined functions of two files would replace each other.
  const inliner = inline && link !== 'copy' ? new Inliner(prelude, program) : undefined
  for (const { name, call, callee } of findImportedCalls(program, imports)) {
    const ownName = inliner?.functionFor(name, call.node, 1)
    if (ownName) text.update(startOf(callee), endOf(callee), ownName)
  }
  if (prelude.isEmpty() && !methodCalls.size && !bareImports.length) return undefined

  const editor = new CallEditor(text, prelude, variables, inliner)
  for (const call of found.calls) {
    if (methodCalls.has(call)) editor.edit(call)
    else editor.keepReceiver(call)
  }
  dropImports(text, bareImports, program, prelude)
  variables.declare()

  if (methodCalls.size) {
    const entry = link === 'copy' ? undefined : settings.entryFor?.(link)
    const hoistedBy = code.includes('hoisted') ? vitestObjectIn(program) : undefined
    // At the first statement: after the shebang, the directives, and the comments that other tools look for on top.
    text.prependRight(startOf(program.body[0]), prelude.write({ link, program, entry, hoistedBy }))
  } else if (!prelude.isEmpty()) {
    // Only imported functions were inlined. dotscore must load no earlier than before, as after a polyfill.
    text.prependRight(startOf(imports[0]), prelude.write({ link, program }))
  }
  return resultOf(text, filename)
}
