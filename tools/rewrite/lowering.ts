// A compiler that targets old JavaScript "lowers" some calls: `x._merge(...list)` becomes `x._merge.apply(x, list)`,
// which is no longer a method call. So a host that rewrites after a compiler also runs `protectCalls` before it.
import { isCall, isFunction, isOptional, keyOf, punctuationAfter } from '../syntax/nodes.js'
import { unlessUnparsable } from '../syntax/parse.js'
import { endOf, type NodePath, someNode, startOf } from '../syntax/walk.js'
import type { Transformed } from '../types.js'
import { MagicString } from '../vendor.js'
import { findWork, type MemberCall } from './find.js'
import type { Host, RewriteSettings } from './host.js'
import { markedName } from './marks.js'
import { resultOf } from './result.js'
import { rewrite } from './rewrite.js'

const isPause = ({ node }: NodePath): boolean => node.type === 'AwaitExpression' || node.type === 'YieldExpression'

function mayBeLowered({ call, member, isOptional: isOptionalCall }: MemberCall): boolean {
  if (isOptionalCall || member.node.object.type === 'Super') return true
  // As in `(x?._len)()`.
  if (member.node.type === 'OptionalMemberExpression' && member.parent?.node !== call.node) return true
  const args = isCall(call.node) ? call.node.arguments : []
  return args.some(node => node.type === 'SpreadElement' || someNode(node, isPause, isFunction))
}

/** The method calls that a compiler may lower. A file that cannot be parsed yet has none: a later step reports it. */
export function callsAtRisk(code: string, filename: string, host: Host): MemberCall[] {
  return unlessUnparsable(() => findWork(code, filename, host))?.methodCalls.filter(mayBeLowered) ?? []
}

function markCalls(code: string, filename: string, calls: MemberCall[]): Transformed {
  const text = new MagicString(code)
  for (const { call, member, isOptional: isOptionalCall } of calls) {
    const { object, property, computed } = member.node
    // A lowered `super` call has lost its receiver, and a decorator allows no brackets.
    if (object.type === 'Super' || call.parent?.node.type === 'Decorator') continue
    const name = markedName(keyOf(member.node) as string, isOptionalCall ? 'optional' : 'plain')
    text.update(startOf(property), endOf(property), computed ? name : `${name}]`)
    if (computed) continue
    const dot = punctuationAfter(object, code)
    if (isOptional(member.node)) text.appendLeft(dot + 2, '[')
    else text.update(dot, dot + 1, '[')
  }
  return resultOf(text, filename)
}

/**
 * Rewrites a file early if it has a call that a compiler may lower. Rewritten code has no exact types, so for a
 * compiler that checks types, those calls are only marked (see marks.ts).
 */
export function protectCalls(
  code: string,
  filename: string,
  settings: RewriteSettings & { isTypeChecked?: boolean },
): Transformed | undefined {
  const calls = callsAtRisk(code, filename, settings)
  if (!calls.length) return undefined
  return settings.isTypeChecked ? markCalls(code, filename, calls) : rewrite(code, filename, settings)
}
