import type { Node } from '@babel/types'

/** A node, with a link to its parents. */
export interface NodePath<Kind extends Node = Node> {
  node: Kind
  /** The path of the node that holds it. Only the top node has none. */
  parent?: NodePath
  /** The field of the parent that holds it. */
  field?: string
}

const isNode = (value: unknown): value is Node => typeof (value as Node | undefined)?.type === 'string'

export const startOf = (node: Node): number => node.start as number
export const endOf = (node: Node): number => node.end as number

export const childOf = (parent: NodePath, field: string): NodePath => ({
  node: parent.node[field as keyof Node] as unknown as Node,
  parent,
  field,
})

/**
 * Visits a node and all its descendants, parents first. A visit that returns `false` skips the children.
 * It uses a loop, because generated code can nest deeper than the call stack allows.
 */
export function walk(top: NodePath, visit: (path: NodePath) => unknown): void {
  const waiting = [top]
  for (let parent = waiting.pop(); parent; parent = waiting.pop()) {
    if (visit(parent) === false) continue
    for (const field of Object.keys(parent.node)) {
      const value: unknown = parent.node[field as keyof Node]
      if (isNode(value)) waiting.push({ node: value, parent, field })
      else if (Array.isArray(value)) for (const node of value) if (isNode(node)) waiting.push({ node, parent, field })
    }
  }
}

/** Whether a node or one of its descendants passes a test. It does not look inside nodes that pass `isSkipped`. */
export function someNode(top: Node, test: (path: NodePath) => boolean, isSkipped?: (node: Node) => boolean): boolean {
  let found = false
  walk({ node: top }, path => {
    found ||= test(path)
    return !found && !isSkipped?.(path.node)
  })
  return found
}

/** The nearest path that passes a test, from this one upward. */
export function closest(from: NodePath | undefined, test: (path: NodePath) => unknown): NodePath | undefined {
  let path = from
  while (path && !test(path)) path = path.parent
  return path
}
