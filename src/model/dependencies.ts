/** The walk through the data of one coded value. */
interface CodecWalk<T> {
  owner: T | undefined
  /** It is also the queue: a Set's iterator visits what is added on the way. */
  seen: Set<T>
  queue: Iterator<T>
}

/**
 * Returns the values with a codec that the roots lead to, each one after those that its own data contains. `decode`
 * needs complete data, so they must be made in this order, and a cycle through one of them is an error.
 */
export function innermostFirst<T>(
  roots: Iterable<T>,
  isCoded: (node: T) => unknown,
  childrenOf: (node: T) => Iterable<T>,
  throwOnCycle: (coded: T) => never,
): T[] {
  const ordered: T[] = []
  const started = new Set<T | undefined>()
  const finished = new Set<T | undefined>()
  const walks: CodecWalk<T>[] = []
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
    else if (started.has(node)) throwOnCycle(node)
    else start(node, childrenOf(node))
  }
  return ordered
}
