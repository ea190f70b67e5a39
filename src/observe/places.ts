// Finds the paths from the root to an object that has changed.
//
// Each object has a place. A link says that one place holds another under a key. To find the paths of an object, follow
// its incoming links up to the root. Places hold keys but no data, so they keep no detached object alive.
//
// Parent links would make that slow. Here `list` has one incoming link from the root, and one from each of its items:
//
//     root ──list──▶ list ──items──▶ items ──0──▶ item
//                      ▲                            │
//                      └───────────parent───────────┘
//
// No path to `list` can use `parent`, because the only way to `item` is through `list`. With 10,000 items, each write
// to `list` would try 10,000 useless links. So `prune` parks such a link: it takes it out of `list.links`. The same
// happens to a link whose holder is detached.
//
// A parked link can become useful. After `root.selected = item`, `selected.parent` is a path to `list`. To notice that,
// `prune` marks `item` and `items` with `list` as their gate: the place that every way to them passes through. When a
// marked place gets a link that avoids its gate, `open` clears the marks from there down, and retries parked links.
import type { Shape } from '../internal/entries.js'

export interface GraphPlace {
  shape: Shape
  isRoot: boolean
  /** Whether all its children are linked, and not only those that have been read. Only `scan` sets it. */
  isScanned: boolean
  /** The links to the objects that it holds, by key. */
  children: Map<unknown, Link> | undefined
  /** The incoming links. Some may no longer be open: those are removed later, so check each one's state. */
  links: Link[]
  /** How many links it may gather before it is pruned. */
  linkLimit: number
  /** A place that every way to this one passes through. It is set when that is the reason for parking a link. */
  gate: GraphPlace | undefined
  /** Whether `gate` replaced an earlier gate, for which links are still parked. */
  hadOtherGate: boolean
}

/** A holder has a child under a key. The link is parked while no route can use it, and gone once the key changes. */
export interface Link {
  holder: GraphPlace
  key: unknown
  child: GraphPlace
  state: 'open' | 'parked' | 'gone'
}

/** The links from a place up to the root. */
export type Route = Link[]

const FEW_LINKS = 8

export const newPlace = (shape: Shape): GraphPlace => ({
  shape,
  isRoot: false,
  isScanned: false,
  children: undefined,
  links: [],
  linkLimit: FEW_LINKS,
  gate: undefined,
  hadOtherGate: false,
})

const isOpen = (link: Link): boolean => link.state === 'open'

/** Parks each link whose holder cannot be reached without passing through `place`. Returns the other links. */
function prune(place: GraphPlace, links: Link[]): Link[] {
  const reached = new Set<GraphPlace>()
  function isReached(start: GraphPlace): boolean {
    const above = new Set([start])
    for (const holder of above) {
      if (holder === place || holder.gate === place) continue
      if (holder.isRoot || reached.has(holder)) return !!reached.add(start)
      for (const link of holder.links) if (isOpen(link)) above.add(link.holder)
    }
    for (const holder of above) {
      if (holder === place || holder.gate === place) continue
      holder.hadOtherGate ||= !!holder.gate
      holder.gate = place
    }
    return false
  }
  for (const link of links) if (isOpen(link) && !isReached(link.holder)) link.state = 'parked'
  return links.filter(isOpen)
}

/** Opens a link. If it is a new way around a gate, the links that were parked for that gate are tried again. */
function open(first: Link): void {
  const parked = [first]
  for (const link of parked) {
    const { child } = link
    if (isOpen(link)) continue
    link.state = 'open'
    // If this link is useless too, leave the marks. Clearing them would retry every parked link at each `push`.
    if (child.gate && !prune(child, [link]).length) continue
    child.links.push(link)
    const reached = [child]
    for (const place of reached) {
      if (!place.gate) continue
      place.gate = undefined
      place.hadOtherGate = false
      for (const below of place.children?.values() ?? []) {
        if (!isOpen(below)) parked.push(below)
        else if (below.child.gate !== place || below.child.hadOtherGate) reached.push(below.child)
      }
    }
    // An object that outlives its holders, as with `items = items.filter(test)`, would collect links without end.
    if (child.links.length > child.linkLimit) {
      child.links = prune(child, child.links)
      child.linkLimit = FEW_LINKS + child.links.length * 2
    }
  }
}

export function unlink(holder: GraphPlace, key: unknown): void {
  const link = holder.children?.get(key)
  if (link) link.state = 'gone'
  holder.children?.delete(key)
}

/** Records that a holder has a child under a key, in place of what it had there. A member of a Set is its own key. */
export function link(holder: GraphPlace, givenKey: unknown, child: GraphPlace): Link {
  const key = holder.shape === 'Set' ? child : givenKey
  holder.children ??= new Map()
  const known = holder.children.get(key)
  if (known?.child === child) return known
  if (known) known.state = 'gone'
  const added: Link = { holder, key, child, state: 'parked' }
  holder.children.set(key, added)
  open(added)
  return added
}

/** Returns the routes to a place that pass through no object twice. */
export function routesTo(start: GraphPlace): Route[] {
  // A fast path that avoids the search: most objects have one holder, all the way up.
  const route: Route = []
  let place = start
  for (let landmark = start; !place.isRoot; ) {
    // A few extra links are often new parent links. Parking them here keeps to the fast path.
    if (place.links.length > 1 && place.links.length <= FEW_LINKS) place.links = prune(place, place.links)
    const link = place.links[0]
    if (place.links.length !== 1 || !isOpen(link) || link.holder === landmark) return searchRoutes(start)
    place = link.holder
    // Move the landmark after 1, 2, 4, 8... steps. Meeting it again means a detached cycle (Brent's algorithm).
    if (!(route.push(link) & (route.length - 1))) landmark = place
  }
  return [route]
}

/** Heavily shared data has more routes than could be listed, so a search limits how many links it visits again. */
const REPEATS_AT_FIRST = 1000
const REPEATS_PER_LINK = 16

/** A place on the route that a search is trying. */
interface SearchStep {
  place: GraphPlace
  untried: Iterator<Link, undefined>
  /** How many routes had been found when it was first met. Undefined on a later visit. */
  foundBefore: number | undefined
}

function searchRoutes(start: GraphPlace): Route[] {
  const routes: Route[] = []
  const route: Route = []
  const met = new Set([start])
  const onRoute = new Set([start])
  const steps: SearchStep[] = [{ place: start, untried: start.links.values(), foundBefore: undefined }]
  let linksMet = start.links.length
  let linksRepeated = 0

  while (steps.length) {
    const { place, untried, foundBefore } = steps[steps.length - 1]
    const link = untried.next().value
    if (!link) {
      const tried = route.pop()
      steps.pop()
      onRoute.delete(place)
      place.links = place.links.filter(isOpen)
      // Park a link that led to no route, so that the next search skips it.
      if (tried && foundBefore === routes.length && tried.child.links.length > 1) prune(tried.child, [tried])
    } else if (isOpen(link) && !onRoute.has(link.holder)) {
      const { holder } = link
      const isNew = !met.has(holder)
      if (holder.isRoot) routes.push([...route, link])
      else if (isNew || linksRepeated < REPEATS_AT_FIRST + linksMet * REPEATS_PER_LINK) {
        if (isNew) linksMet += holder.links.length
        else linksRepeated += holder.links.length
        met.add(holder)
        onRoute.add(holder)
        route.push(link)
        steps.push({ place: holder, untried: holder.links.values(), foundBefore: isNew ? routes.length : undefined })
      }
    }
  }
  return routes
}
