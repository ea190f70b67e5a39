import type { Node } from '@babel/types'
import { isClassField, isFunction } from '../syntax/nodes.js'
import { closest, endOf, type NodePath, startOf } from '../syntax/walk.js'
import type { MagicString } from '../vendor.js'
import type { Prelude } from './prelude.js'

export interface Variable {
  name: string
  /** Whether each run of the code has its own. If not, any getter or trap can overwrite it. */
  isLocal: boolean
}

/** The body of a function, a static block, or the file. */
const isBody = ({ node, parent, field }: NodePath): boolean =>
  !parent || node.type === 'StaticBlock' || (field === 'body' && isFunction(parent.node))

/** Parameters and the values of class fields run on their own, and have no room for a declaration. */
const isInitializer = ({ parent, field }: NodePath): boolean =>
  field === 'params' || (field === 'value' && isClassField((parent as NodePath).node))

/** The variables that hold a receiver from the lookup of its method to the call. */
export class Variables {
  private readonly bodies = new Set<Node>()

  constructor(
    private readonly text: InstanceType<typeof MagicString>,
    private readonly prelude: Prelude,
  ) {}

  /** The variable for a call at this path. */
  at(path: NodePath): Variable {
    const owner = closest(path, found => isBody(found) || isInitializer(found)) as NodePath
    if (!isBody(owner)) return { name: this.prelude.helper('shared'), isLocal: false }
    this.bodies.add(owner.node)
    return { name: this.prelude.nameFor('subject'), isLocal: true }
  }

  /** Declares them. It comes after all the edits of calls, since it goes around those. */
  declare(): void {
    const name = this.prelude.nameFor('subject')
    for (const node of this.bodies) {
      if (node.type === 'Program') {
        // At the end, where it also lets go of the last receiver, which would live as long as the module.
        this.text.appendLeft(endOf(node.body.at(-1) as Node), `;var ${name} = void 0;`)
      } else if (node.type === 'BlockStatement' || node.type === 'StaticBlock') {
        this.text.prependRight(startOf(node.body[0]), `var ${name};`)
      } else {
        this.text.prependRight(startOf(node), `{ var ${name}; return `).appendLeft(endOf(node), ' }')
      }
    }
  }
}
