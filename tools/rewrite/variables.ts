import type { Node } from '@babel/types'
import { isClassField, isFunction } from '../syntax/nodes.js'
import { closest, endOf, type NodePath, startOf } from '../syntax/walk.js'
import type { MagicString } from '../vendor.js'
import type { Prelude } from './prelude.js'

export interface Variable {
  name: string
  /** Whether each run of the code has its own variable. If not, a getter or a Proxy trap can overwrite it. */
  isLocal: boolean
}

/** The body of a function, a static block, or the file. */
const isBody = ({ node, parent, field }: NodePath): boolean =>
  !parent || node.type === 'StaticBlock' || (field === 'body' && isFunction(parent.node))

/** Parameter defaults and class fields run on their own, and cannot declare a variable. */
const isInitializer = ({ parent, field }: NodePath): boolean =>
  field === 'params' || (field === 'value' && isClassField((parent as NodePath).node))

/** The temporary variables that hold a receiver between the lookup of its method and the call. */
export class Variables {
  private readonly bodies = new Set<Node>()

  constructor(
    private readonly text: InstanceType<typeof MagicString>,
    private readonly prelude: Prelude,
  ) {}

  /** Returns the variable for a call. */
  at(path: NodePath): Variable {
    const owner = closest(path, found => isBody(found) || isInitializer(found)) as NodePath
    if (!isBody(owner)) return { name: this.prelude.helper('shared'), isLocal: false }
    this.bodies.add(owner.node)
    return { name: this.prelude.nameFor('subject'), isLocal: true }
  }

  /** Declares the variables. Call it after all calls are edited, because its text wraps theirs. */
  declare(): void {
    const name = this.prelude.nameFor('subject')
    for (const node of this.bodies) {
      if (node.type === 'Program') {
        // At the end, so that it also releases the last receiver, which would otherwise live as long as the module.
        this.text.appendLeft(endOf(node.body.at(-1) as Node), `;var ${name} = void 0;`)
      } else if (node.type === 'BlockStatement' || node.type === 'StaticBlock') {
        this.text.prependRight(startOf(node.body[0]), `var ${name};`)
      } else {
        this.text.prependRight(startOf(node), `{ var ${name}; return `).appendLeft(endOf(node), ' }')
      }
    }
  }
}
