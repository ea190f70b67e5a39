// A mark is a method's name in brackets, with its underscore written as an escape:
//
//   x._merge(...list)   x["\x5fmerge"](...list)
//   x._len?.()          x["\x5Flen"]?.()
//
// A marked call has the same meaning and the same types, so TypeScript can still check it. TypeScript and Babel
// both keep a string's spelling, so the rewrite finds the call again after they have taken it apart.
import type { Node } from '@babel/types'
import { isMember } from '../syntax/nodes.js'

// Babel would replace a `\u` escape, so the two marks differ only in case.
const ESCAPES = { plain: '\\x5f', optional: '\\x5F' }

type Mark = keyof typeof ESCAPES

/** The source of a RegExp that matches every mark. */
export const MAY_HAVE_MARK = '\\["\\\\x5[fF]'

/** The string that goes in the brackets. */
export const markedName = (name: string, mark: Mark): string => `"${ESCAPES[mark]}${name.slice(1)}"`

export function markOn(node: Node): Mark | undefined {
  if (!isMember(node) || node.property.type !== 'StringLiteral') return undefined
  const { value, extra } = node.property
  return (['plain', 'optional'] as const).find(mark => extra?.raw === markedName(value, mark))
}
