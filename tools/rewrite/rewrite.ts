// The rewrite of method calls. This file finds the work; `calls` edits each call, `variables` declares what the
// edits need, `prelude` writes the import and the helpers, `install-imports` drops the patch, and `module-system`
// chooses between `import` and `require`.
//
// What always holds: the user's text is never moved or repeated, and no line break is added or lost. So each part
// of a call runs once, in its order, on its line. What comes out has no call left, so a second pass changes nothing.
import type { Node } from '@babel/types'
import { methodNames } from '../method-names.js'
import { isCall, isMember, keyOf, unwrapped } from '../syntax/nodes.js'
import { parseFile } from '../syntax/parse.js'
import { anyOf, isMethodName, lineBreaksIn } from '../syntax/search.js'
import { childOf, endOf, type NodePath, startOf, walk } from '../syntax/walk.js'
import type { SourceMap, Transformed } from '../types.js'
import { MagicString } from '../vendor.js'
import { CallEditor } from './calls.js'
import { isInstallImport } from './install-imports.js'
import { chooseSystem, declaredSystem, type Host, isModuleStatement } from './module-system.js'
import { Prelude } from './prelude.js'
import { Variables } from './variables.js'

const NAME = anyOf(methodNames)
const AFTER_DOT_QUOTE_OR_COMMENT = `(?<=(?:[.'"\`]|\\*/|//.*[\\n\\r\\u2028\\u2029])\\s*_[\\w$]+)`
const BEFORE_ARGUMENTS_TYPE_OR_COMMENT = `(?:['"\`]\\s*\\])?[\\s)!]*(?:(?:\\?\\.\\s*)?[(<\`/]|as\\b|satisfies\\b)`

/** Matches every file that has work in it, and few others. */
const MAY_HAVE_WORK = new RegExp(
  `${NAME}${AFTER_DOT_QUOTE_OR_COMMENT}${BEFORE_ARGUMENTS_TYPE_OR_COMMENT}|dotscore/install(?:/core)?['"\`]`,
)

function calleeOf(path: NodePath): NodePath | undefined {
  if (isCall(path.node)) return unwrapped(childOf(path, 'callee'))
  return path.node.type === 'TaggedTemplateExpression' ? unwrapped(childOf(path, 'tag')) : undefined
}

/** Rewrites one file, or gives nothing if it has no method call and no bare import of the methods. */
export function rewrite(code: string, filename: string, host: Host = {}): Transformed | undefined {
  if (!MAY_HAVE_WORK.test(code)) return undefined
  const hints = { first: declaredSystem(filename, host), extension: host.language }
  // The parser takes a shebang only as the very first character.
  const parsed = parseFile(code.replace(/^\uFEFF#!/, '#! '), filename, hints)
  const { program } = parsed

  const text = new MagicString(code)
  const prelude = new Prelude(code)
  const variables = new Variables(text, prelude)
  const calls = new CallEditor(text, prelude, variables)
  const dropped = new Set<Node>()

  walk({ node: program }, path => {
    if (isInstallImport(path)) dropped.add(path.node)
    const callee = calleeOf(path)
    if (!callee || !isMember(callee.node)) return
    if (isMethodName(keyOf(callee.node)) || calls.needsReceiver(path.node)) {
      calls.edit(path, { ...callee, node: callee.node })
    }
  })
  if (!dropped.size && prelude.isEmpty()) return undefined

  // Without its only import, a module would be taken for a script.
  const staysModule = !prelude.isEmpty() || program.body.some(node => isModuleStatement(node) && !dropped.has(node))
  for (const node of dropped) {
    const stub = node.type !== 'ImportDeclaration' ? 'void 0' : staysModule ? ';' : 'export {};'
    text.update(startOf(node), endOf(node), stub + lineBreaksIn(code.slice(startOf(node), endOf(node))))
  }
  variables.declare()
  if (!prelude.isEmpty()) {
    const system = chooseSystem(parsed, filename, host)
    // At the first statement: after the shebang, the directives, and the comments that other tools look for on top.
    text.prependRight(startOf(program.body[0]), prelude.write(system, program, host.entryFor?.(system)))
  }

  let map: SourceMap | undefined
  return {
    code: text.toString(),
    // Made on demand: it costs as much as the rest, and many builds want none.
    get map() {
      map ??= text.generateMap({ source: filename, includeContent: true, hires: 'boundary' }) as SourceMap
      return map
    },
  }
}
