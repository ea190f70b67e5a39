/** The walk through the data of one coded value. */
interface Walk<T> {
  owner: T | undefined
  /** It is also the queue: a Set's iterator meets what is added on the way. */
  seen: Set<T>
  queue: Iterator<T>
}

/**
 * The coded values that can be reached from the roots, each after all that its data leads to. `decode` needs its data
 * whole, so this is the order in which to make them, and a cycle through one of them is refused.
 */
export function innermostFirst<T>(
  roots: Iterable<T>,
  isCoded: (node: T) => unknown,
  childrenOf: (node: T) => Iterable<T>,
  refuseCycle: (coded: T) => never,
): T[] {
  const ordered: T[] = []
  const started = new Set<T | undefined>()
  const finished = new Set<T | undefined>()
  const walks: Walk<T>[] = []
  const start = (owner: T | undefined, nodes: Iterable<T>): void => {
    const seen = new Set(nodes)
    started.add(owner)
    walks.push({ owner, seen, queue: seen.values() })
  }
  start(undefined, roots)
  while (walks.length) {
    const { owner, seen, queue } = walks[walks.length - 1]
    const { done, value: node } = queue.next()
    if (done) {
      walks.pop()
      for (const walked of seen.add(owner as T)) finished.add(walked)
      if (owner) ordered.push(owner)
    } else if (finished.has(node)) continue
    else if (!isCoded(node)) for (const child of childrenOf(node)) seen.add(child)
    else if (started.has(node)) refuseCycle(node)
    else start(node, childrenOf(node))
  }
  return ordered
}
