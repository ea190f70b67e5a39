// Vitest and Jest move some calls above a test file's imports. The prelude has to be in reach of those calls too.
import type { Node } from '@babel/types'
import { isCall, isMember, isNamed, keyOf } from '../syntax/nodes.js'
import { closest, someNode } from '../syntax/walk.js'
import type { MemberCall } from './find.js'

const isHoistedOf = (name: string, node: Node): boolean =>
  isMember(node) && isNamed(node.object, name) && keyOf(node) === 'hoisted'

/** The object, `vi` or `vitest`, whose `hoisted` the file uses. Its callback can call any function of the file. */
export const vitestObjectIn = (program: Node): string | undefined =>
  ['vi', 'vitest'].find(name => someNode(program, ({ node }) => isHoistedOf(name, node)))

/** Whether a call may be in a `jest.mock` factory, which can use outer variables only if they start with `mock`. */
export const isInMockFactory = ({ call }: MemberCall): boolean =>
  Boolean(closest(call, ({ node }) => isCall(node) && keyOf(node.callee) === 'mock'))
