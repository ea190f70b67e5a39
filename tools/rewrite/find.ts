// Finds what the rewrite has to change in a file. Nothing here edits it.
import type { Node } from '@babel/types'
import { methodNames } from '../method-names.js'
import { isCall, isMember, isOptional, keyOf, type Member, textOf, unwrapped } from '../syntax/nodes.js'
import { type Parsed, parseFile } from '../syntax/parse.js'
import { anyOf, isMethodName } from '../syntax/search.js'
import { childOf, type NodePath, walk } from '../syntax/walk.js'
import type { Host } from './host.js'
import { isBareImport } from './imports.js'
import { MAY_HAVE_MARK, markOn } from './marks.js'
import { declaredSystem } from './module-system.js'

/** A call such as `x.name()`, or a tagged template. */
export interface MemberCall {
  /** The whole call. Where a compiler took a marked call apart (see marks.ts), only the member is left. */
  call: NodePath
  /** The `x.name`. */
  member: NodePath<Member>
  /** Whether it was written `x.name?.()`. */
  isOptional: boolean
}

export interface Found extends Parsed {
  /** The calls with a method's name, and the optional calls with any other name. Outer calls come first. */
  calls: MemberCall[]
  /** Those with a method's name. */
  methodCalls: MemberCall[]
  /** The imports to drop. */
  bareImports: Node[]
}

const NAME = anyOf(methodNames)
const AFTER_DOT_QUOTE_OR_COMMENT = `(?<=(?:[.'"\`]|\\*/|//.*[\\n\\r\\u2028\\u2029])\\s*_[\\w$]+)`
const BEFORE_ARGUMENTS_TYPE_OR_COMMENT = `(?:['"\`]\\s*\\])?[\\s)!]*(?:(?:\\?\\.\\s*)?[(<\`/]|as\\b|satisfies\\b)`
const MAY_HAVE_CALL = `${NAME}${AFTER_DOT_QUOTE_OR_COMMENT}${BEFORE_ARGUMENTS_TYPE_OR_COMMENT}`
const MAY_HAVE_IMPORT = `dotscore/(?:methods|install(?:/core)?)['"\`]`

/** Matches every file that has something to change, and few others. It saves parsing most files. */
const MAY_HAVE_WORK = new RegExp([MAY_HAVE_CALL, MAY_HAVE_IMPORT, MAY_HAVE_MARK].join('|'))

export const isMethodCall = ({ member }: MemberCall): boolean => isMethodName(keyOf(member.node))

function calleeOf(path: NodePath): NodePath | undefined {
  if (isCall(path.node)) return unwrapped(childOf(path, 'callee'))
  return path.node.type === 'TaggedTemplateExpression' ? unwrapped(childOf(path, 'tag')) : undefined
}

const importsDotscore = (node: Node): boolean =>
  node.type === 'ImportDeclaration' && /^dotscore(?:\/|$)/.test(textOf(node.source) ?? '')

/** Parses a file and finds its method calls and bare imports. Returns nothing if a text search shows there are none. */
export function findWork(code: string, filename: string, host: Host): Found | undefined {
  return MAY_HAVE_WORK.test(code) ? parseAndFind(code, filename, host) : undefined
}

/** `findWork`, without the text search. */
export function parseAndFind(code: string, filename: string, host: Host): Found {
  // The parser accepts a shebang only as the very first character.
  const parsed = parseFile(code.replace(/^\uFEFF#!/, '#! '), filename, {
    ...host,
    first: declaredSystem(filename, host),
  })
  const bareImports: Node[] = []
  const byMember = new Map<Node, MemberCall>()

  walk({ node: parsed.program }, path => {
    if (isBareImport(path)) bareImports.push(path.node)
    const mark = !byMember.has(path.node) && markOn(path.node)
    const callee = mark ? path : calleeOf(path)
    if (!callee || !isMember(callee.node)) return
    const member = { ...callee, node: callee.node }
    const found = { call: path, member, isOptional: mark ? mark === 'optional' : isOptional(path.node) }
    if (found.isOptional || isMethodCall(found)) byMember.set(member.node, found)
  })

  const calls = [...byMember.values()]
  let methodCalls = calls.filter(isMethodCall)
  const usesDotscore = bareImports.length > 0 || parsed.program.body.some(importsDotscore)
  if (!usesDotscore && methodCalls.some(call => call.isOptional) && host.skipsOptionalCalls?.()) {
    methodCalls = methodCalls.filter(call => !call.isOptional)
  }
  return { ...parsed, calls, methodCalls, bareImports }
}
