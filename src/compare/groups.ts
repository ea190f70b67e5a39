// Finds which member of one Set goes with which member of another, even if the members refer to each other.
//
// Trying one partner after another would take exponential time on such a graph. So all the objects that can be reached
// are sorted into groups of equal ones. They start in one group if they have the same type and the same primitives.
// Then a group is split whenever its objects link to another group in different ways, until no group splits.
// This is Hopcroft's partition refinement, which takes about `links * log(objects)` steps.
import { obtain } from '../internal/cache.js'
import { dataOf } from '../internal/layer.js'
import { type AnyObject, isObject } from '../internal/value.js'
import { follow, type Trail } from './getters.js'
import { type Parts, partsOf } from './parts.js'
import { depthIn } from './section.js'

type Group = Set<GraphNode>

interface ParentLink {
  holder: GraphNode
  /** Where the holder has the object: the section, and the key or the index. */
  label: string
  /** The name of the getter that returned the object, if one did. */
  getter: unknown
}

/** One object at one depth. */
interface GraphNode {
  parts: Parts
  depth: number
  trail: Trail
  /** The links that lead to it. */
  links: ParentLink[]
  group?: Group
}

/** The nodes by depth, and then by object. */
export type ValueGraph = Map<number, Map<unknown, GraphNode>>

export const nodeAt = (graph: ValueGraph | undefined, value: unknown, depth: number): GraphNode | undefined =>
  graph?.get(depth)?.get(dataOf(value))

/** Splits the groups until all the objects of each group have the same links into every group. */
function refine(groups: Iterable<Group>, endless: Set<unknown>): void {
  // A Set's iterator also visits what is added on the way, so it is the queue.
  const queue = new Set(groups)
  for (const target of queue) {
    queue.delete(target)
    const labels = new Map<GraphNode, string[]>()
    for (const { links } of target) {
      // An endless getter was followed further in some objects than in others, so it must not split them.
      for (const { holder, label, getter } of links)
        if (!endless.has(getter)) obtain(labels, holder, () => []).push(label)
    }
    const splits = new Map<Group, Map<string, Group>>()
    for (const [holder, found] of labels) {
      const old = holder.group as Group
      const pieces = obtain(splits, old, () => new Map())
      old.delete(holder)
      holder.group = obtain(pieces, found.sort().join(), () => new Set()).add(holder)
    }
    for (const [rest, pieces] of splits) {
      const bySize = [rest, ...pieces.values()].sort((a, b) => a.size - b.size)
      // If the old group has had its turn, the largest piece can split nothing that the other pieces do not.
      if (!queue.has(rest)) bySize.pop()
      for (const piece of bySize) queue.add(piece)
    }
  }
}

/** Groups all the objects that the roots lead to, and sorts the members of each Set by their groups. */
export function groupObjects(roots: unknown[], rootDepth: number): ValueGraph {
  const graph: ValueGraph = new Map()
  const stack: GraphNode[] = []
  const groups = new Map<string, Group>()
  const ids = new Map<unknown, number>()
  const idOf = (value: unknown): number => obtain(ids, value, () => ids.size)
  const sorts: (() => void)[] = []
  // No limit is lower than 0, so the whole graph shares this one set of endless getters.
  const rootTrail: Trail = { limit: 0, endless: new Set() }

  const nodeFor = (value: AnyObject, depth: number, trail: Trail): GraphNode =>
    obtain(
      obtain(graph, depth, () => new Map()),
      value,
      () => {
        const node = { parts: partsOf(value), depth, trail, links: [] }
        stack.push(node)
        return node
      },
    )

  for (const root of roots) nodeFor(dataOf(root) as AnyObject, rootDepth, rootTrail)
  for (let holder = stack.pop(); holder; holder = stack.pop()) {
    const { type, sections } = holder.parts
    const leaves: unknown[] = [idOf(type)]
    for (const [place, section] of sections.entries()) {
      const { keys, values, isUnordered, limit } = section
      const depth = depthIn(section, holder.depth)
      const trail = follow(holder.trail, section)
      // Binary data counts as one leaf, which takes far less memory than one for each byte.
      const children = ArrayBuffer.isView(values) ? [[].join.call(values)] : values
      for (let index = 0; index < children.length; index++) {
        const child = dataOf(children[index])
        const label = `${place}.${isUnordered ? '' : keys ? idOf(keys[index]) : index}`
        if (depth < 0 || !isObject(child)) leaves.push(`${label}:${idOf(child)}`)
        else if (trail) nodeFor(child, depth, trail).links.push({ holder, label, getter: limit && keys?.[0] })
      }
      const rankOf = (member: unknown): number => idOf(nodeAt(graph, member, depth)?.group ?? dataOf(member))
      if (isUnordered) sorts.push(() => (values as unknown[]).sort((a, b) => rankOf(a) - rankOf(b)))
    }
    holder.group = obtain(groups, leaves.sort().join(), () => new Set()).add(holder)
  }
  refine(groups.values(), rootTrail.endless)
  for (const sort of sorts) sort()
  return graph
}
