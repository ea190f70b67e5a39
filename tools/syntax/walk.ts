import type { Node } from '@babel/types'

/** A node, and the way to it from the top of its file. */
export interface NodePath<Kind extends Node = Node> {
  node: Kind
  /** The path of the node that holds it. Only the top has none. */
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
 * Visits a node and all below it, each before its children. A visit that returns `false` skips the children.
 * It keeps its own stack, because generated code nests deeper than calls can.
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

/** The nearest path that passes a test, from this one upward. */
export function closest(from: NodePath | undefined, test: (path: NodePath) => unknown): NodePath | undefined {
  let path = from
  while (path && !test(path)) path = path.parent
  return path
}
