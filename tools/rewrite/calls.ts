// With `t` for the variable that holds the receiver, and the helpers of prelude.ts:
//
//   x._map(f)         method((t = x)._map, map)(t, f)
//   a?.b._map(f).c    ((t = a) == null ? void 0 : method((t = t.b)._map, map))?.(t, f).c
//   x._at`k`          bound(t = x, t._at, at)`k`
//
// The first form calls the function itself, from the user's own line, so it runs as fast as a plain call. The last
// serves where no argument can be added, or no variable declared. In all of them `t` is read before any argument
// runs, so one variable serves a whole function.
import type { Node } from '@babel/types'
import { type Call, isCall, isFunction, isMember, keyOf, type Member, unwrapped } from '../syntax/nodes.js'
import { isMethodName } from '../syntax/search.js'
import { childOf, closest, endOf, type NodePath, startOf } from '../syntax/walk.js'
import type { MagicString } from '../vendor.js'
import type { Prelude } from './prelude.js'
import type { Variables } from './variables.js'

const SPACE_AND_COMMENTS = /(?:\s|\/\*[\s\S]*?\*\/|\/\/.*)*/y

const STATEMENT_LISTS = new Set(['Program', 'BlockStatement', 'StaticBlock', 'SwitchCase', 'TSModuleBlock'])

const isOptional = (node: Node): boolean => (isMember(node) || isCall(node)) && node.optional === true

/** The link before this one in a chain. Parentheses end a chain, and TypeScript's `!` does not. */
function linkBefore(node: Node): Node | undefined {
  if (isMember(node)) return node.object
  if (isCall(node)) return node.callee
  return node.type === 'TSNonNullExpression' ? node.expression : undefined
}

function findLink(last: Node, test: (link: Node) => boolean): Node | undefined {
  let link: Node | undefined = last
  while (link && !test(link)) link = linkBefore(link)
  return link
}

/** Assigned to a variable, a function or class without a name would take the variable's. */
function takesName(path: NodePath): boolean {
  const { node } = unwrapped(path)
  return isFunction(node) || node.type === 'ClassExpression'
}

/** Edits calls. It must be given an outer call before the calls inside it. */
export class CallEditor {
  /** The links whose `?.` has become a condition. */
  private readonly lowered = new Set<Node>()
  /** The positions at which a rewritten expression starts. */
  private readonly started = new Set<number>()

  constructor(
    private readonly text: InstanceType<typeof MagicString>,
    private readonly prelude: Prelude,
    private readonly variables: Variables,
  ) {}

  /** Whether this is the `o.m?.()` of `o.m?.()._map(f)`, which would lose its `this` in the condition. */
  needsReceiver(call: Node): boolean {
    return this.lowered.has(call)
  }

  edit(call: NodePath, member: NodePath<Member>): void {
    const { object } = member.node
    const key = keyOf(member.node)
    const { name: variable, isLocal } = this.variables.at(call)
    const isDirect = isLocal && isCall(call.node) && !isOptional(call.node) && isMethodName(key)

    this.separate(member)
    const start = this.lowerChain(call, member, variable)
    const isThis = object.type === 'ThisExpression' || object.type === 'Super'
    const isHeld = isThis || isOptional(member.node)
    const receiver = isThis && !isOptional(member.node) ? 'this' : variable
    const [assign, assigned] = takesName(childOf(member, 'object'))
      ? [`${variable} = (0, `, ')']
      : [`${variable} = `, '']
    const fn = isMethodName(key) ? `, ${this.prelude.functionFor(key)}` : ''

    if (isDirect) {
      const [first] = (call.node as Call).arguments
      if (first) this.open(startOf(first), `${receiver}, `)
      else this.open(endOf(call.node) - 1, receiver)
      this.open(start, `${this.prelude.helper('method')}(${isHeld ? '' : `(${assign}`}`)
      this.close(member.node, `${fn})`)
      if (!isHeld) this.close(object, `${assigned})`)
    } else {
      const maySkip = fn && isOptional(call.node) && object.type !== 'Super'
      const helper = this.prelude.helper(maySkip ? 'optional' : 'bound')
      this.open(start, `${helper}(${isHeld ? `${receiver}, ` : assign}`)
      this.close(member.node, maySkip ? `${fn}, '${key}')` : `${fn})`)
      if (!isHeld) this.close(object, `${assigned}, ${variable}`)
    }
  }

  /**
   * Turns the last `?.` before a method into a condition, since a helper cannot stand in the middle of a chain.
   * The chain goes on natively from the call. Returns the position at which the method's receiver now starts.
   */
  private lowerChain(call: NodePath, member: NodePath<Member>, variable: string): number {
    const link = findLink(member.node, isOptional)
    if (!link) return startOf(member.node)
    const tested = linkBefore(link) as Node
    SPACE_AND_COMMENTS.lastIndex = endOf(tested)
    const token = endOf(tested) + (SPACE_AND_COMMENTS.exec(this.text.original) as string[])[0].length
    if (this.lowered.has(link)) return token

    this.lowered.add(link)
    const { node } = call
    if (isCall(node) && !isOptional(node) && findLink(node, found => found === link)) this.close(node.callee, '?.')
    const keepsName = takesName({ node: tested })
    this.open(startOf(member.node), `((${variable} = ${keepsName ? '(0, ' : ''}`)
    this.close(member.node, ')')
    this.close(tested, `${keepsName ? ')' : ''}) == null ? void 0 : `)
    this.text.update(token, token + 2, isMember(link) && !link.computed ? `${variable}.` : variable)
    return token
  }

  /** Keeps the text that will be put in front of an expression from joining with what stands before it. */
  private separate(member: NodePath<Member>): void {
    const start = startOf(member.node)
    if (this.started.has(start)) return
    this.started.add(start)

    const whole = closest(
      member,
      ({ node, parent }) => node.type === 'ExpressionStatement' || startOf((parent as NodePath).node) !== start,
    ) as NodePath
    const holder = (whole.parent as NodePath).node
    const isListedStatement = whole.node.type === 'ExpressionStatement' && STATEMENT_LISTS.has(holder.type)
    if (holder.type === 'Decorator' || (holder.type === 'NewExpression' && whole.field === 'callee')) {
      this.open(start, '(')
      this.close(whole.node, ')')
    } else if (isListedStatement && findLink(member.node, isOptional)) {
      // A condition starts with a parenthesis, which would call the line above if that has no semicolon.
      this.open(start, ';')
    } else if (/[\w$]/.test(this.text.original[start - 1] ?? '')) {
      // As in `return[1]._len()`.
      this.open(start, ' ')
    }
  }

  /** Inserts text that wraps what follows, inside whatever was opened there before. */
  private open(position: number, content: string): void {
    this.text.appendRight(position, content)
  }

  private close(node: Node, content: string): void {
    this.text.prependLeft(endOf(node), content)
  }
}
