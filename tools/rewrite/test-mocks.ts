// Vitest and Jest move some calls above a test file's imports. The prelude has to be in reach of those calls too.
import { isCall, isMember, isNamed, keyOf } from '../syntax/nodes.js'
import { closest, type NodePath } from '../syntax/walk.js'
import type { MemberCall } from './find.js'

const isInsideCall = ({ call }: MemberCall, test: (callee: NodePath['node']) => boolean): boolean =>
  Boolean(closest(call, ({ node }) => isCall(node) && test(node.callee)))

/** The object, `vi` or `vitest`, whose `hoisted` callback has a method call in it. */
export const vitestObjectAround = (calls: MemberCall[]): string | undefined =>
  ['vi', 'vitest'].find(name =>
    calls.some(call =>
      isInsideCall(call, callee => isMember(callee) && isNamed(callee.object, name) && keyOf(callee) === 'hoisted'),
    ),
  )

/** Whether a call may be in a `jest.mock` factory, which can use outer variables only if they start with `mock`. */
export const isInMockFactory = (call: MemberCall): boolean => isInsideCall(call, callee => keyOf(callee) === 'mock')
