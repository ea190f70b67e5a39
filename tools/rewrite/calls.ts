// Edits each call. Here `t` is the variable that holds the receiver, and the helpers come from prelude.ts:
//
//   x._map(f)         method((t = x)._map, map)(t, f)
//   a?.b._map(f).c    ((t = a) == null ? void 0 : method((t = t.b)._map, map))?.(t, f).c
//   x._at`k`          bound(t = x, t._at, at)`k`
//
// The first form calls the function directly, so it is as fast as a plain call. The last form is used where no
// argument can be added, or no variable can be declared. `t` is always read before any argument runs, so one
// variable is enough for a whole function.
import type { Node } from '@babel/types'
import type { Inliner } from '../inline/inline.js'
import {
  type Call,
  isCall,
  isFunction,
  isMember,
  isOptional,
  keyOf,
  type Member,
  punctuationAfter,
  unwrapped,
} from '../syntax/nodes.js'
import { childOf, closest, endOf, type NodePath, startOf } from '../syntax/walk.js'
import type { MagicString } from '../vendor.js'
import type { MemberCall } from './find.js'
import type { Prelude } from './prelude.js'
import type { Variables } from './variables.js'

const STATEMENT_LISTS = new Set(['Program', 'BlockStatement', 'StaticBlock', 'SwitchCase', 'TSModuleBlock'])

/** The previous link in a chain such as `a.b().c`. Parentheses end a chain, but TypeScript's `!` does not. */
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

/** An anonymous function or class would take the name of the variable that it is assigned to. */
function takesName(path: NodePath): boolean {
  const { node } = unwrapped(path)
  return isFunction(node) || node.type === 'ClassExpression'
}

/** Pass it an outer call before the calls inside it. */
export class CallEditor {
  /** The links whose `?.` has become a condition. */
  private readonly conditions = new Set<Node>()
  /** The positions at which a rewritten expression starts. */
  private readonly started = new Set<number>()

  constructor(
    private readonly text: InstanceType<typeof MagicString>,
    private readonly prelude: Prelude,
    private readonly variables: Variables,
    private readonly inliner: Inliner | undefined,
  ) {}

  /** Rewrites a method call. */
  edit(found: MemberCall): void {
    this.wrap(found, keyOf(found.member.node))
  }

  /** For any other call. In `o.m?.()._map(f)`, the `o.m` moves into a condition, where it would lose its `this`. */
  keepReceiver(found: MemberCall): void {
    if (this.conditions.has(found.call.node)) this.wrap(found, undefined)
  }

  private wrap({ call, member, isOptional: isOptionalCall }: MemberCall, method: string | undefined): void {
    const { object } = member.node
    const { name: variable, isLocal } = this.variables.at(call)
    const isDirect = isLocal && isCall(call.node) && !isOptionalCall && method

    this.separate(member)
    const start = this.chainToCondition(call, member, variable)
    const isThis = object.type === 'ThisExpression' || object.type === 'Super'
    const isStored = isThis || isOptional(member.node)
    const receiver = isThis && !isOptional(member.node) ? 'this' : variable
    const [beforeObject, afterObject] = takesName(childOf(member, 'object'))
      ? [`${variable} = (0, `, ')']
      : [`${variable} = `, '']
    const fn = method ? `, ${this.functionFor(method, call.node)}` : ''

    if (isDirect) {
      const [first] = (call.node as Call).arguments
      if (first) this.open(startOf(first), `${receiver}, `)
      else this.open(endOf(call.node) - 1, receiver)
      this.open(start, `${this.prelude.helper('method')}(${isStored ? '' : `(${beforeObject}`}`)
      this.close(member.node, `${fn})`)
      if (!isStored) this.close(object, `${afterObject})`)
    } else {
      const maySkip = method && isOptionalCall && object.type !== 'Super'
      const helper = this.prelude.helper(maySkip ? 'optional' : 'bound')
      this.open(start, `${helper}(${isStored ? `${receiver}, ` : beforeObject}`)
      this.close(member.node, maySkip ? `${fn}, '${method}')` : `${fn})`)
      if (!isStored) this.close(object, `${afterObject}, ${variable}`)
    }
  }

  private functionFor(method: string, call: Node): string {
    return this.inliner?.functionFor(method.slice(1), call, 0) ?? this.prelude.functionFor(method)
  }

  /**
   * Turns the last `?.` before a method into a condition, since a helper cannot be in the middle of a chain.
   * From the call onward it is a normal chain. Returns the position at which the method's receiver now starts.
   */
  private chainToCondition(call: NodePath, member: NodePath<Member>, variable: string): number {
    const link = findLink(member.node, isOptional)
    if (!link) return startOf(member.node)
    const tested = linkBefore(link) as Node
    const token = punctuationAfter(tested, this.text.original)
    if (this.conditions.has(link)) return token

    this.conditions.add(link)
    const { node } = call
    if (isCall(node) && !isOptional(node) && findLink(node, found => found === link)) this.close(node.callee, '?.')
    const keepsName = takesName({ node: tested })
    this.open(startOf(member.node), `((${variable} = ${keepsName ? '(0, ' : ''}`)
    this.close(member.node, ')')
    this.close(tested, `${keepsName ? ')' : ''}) == null ? void 0 : `)
    this.text.update(token, token + 2, isMember(link) && !link.computed ? `${variable}.` : variable)
    return token
  }

  /** Makes sure that text inserted in front of an expression does not merge with the code before it. */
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

  /** Inserts the start of a wrapper, inside any wrapper that already starts at this position. */
  private open(position: number, content: string): void {
    this.text.appendRight(position, content)
  }

  private close(node: Node, content: string): void {
    this.text.prependLeft(endOf(node), content)
  }
}
