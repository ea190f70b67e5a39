// Where each observed object stands. Places hold keys but no data, so they keep no detached object alive.
import type { Shape } from '../internal/entries.js'

export interface Place {
  shape: Shape
  isRoot: boolean
  /** Whether all that it holds is linked, and not just what has been read. Only `scan` sets it. */
  isScanned: boolean
  /** The links to the objects that it holds, by key. */
  children: Map<unknown, Link> | undefined
  /** The links from its holders: none that is parked, but perhaps some that are gone. */
  links: Link[]
  /** How many links it may gather before it is pruned. */
  linkLimit: number
  /** Where a link at or below it is parked for want of another way to here: a place that every way passes through. */
  gate: Place | undefined
  /** Whether links were parked for another gate too. */
  hadOtherGate: boolean
}

/**
 * That a holder has a child under a key. A link is parked while no route can use it: its holder is detached, or is
 * reached only through the child, as with an item's link to its `parent`. Searches then do not meet it.
 */
export interface Link {
  holder: Place
  key: unknown
  child: Place
  state: 'open' | 'parked' | 'gone'
}

/** The links from a place up to the root. */
export type Route = Link[]

const FEW_LINKS = 8

export const newPlace = (shape: Shape): Place => ({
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

/** Parks those of a place's links whose holder cannot be reached without it, and gives the others. */
function prune(place: Place, links: Link[]): Link[] {
  const reached = new Set<Place>()
  function isReached(start: Place): boolean {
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

/** Opens a link. Where it is a new way round a gate, the links that were parked there get another try. */
function open(first: Link): void {
  const parked = [first]
  for (const link of parked) {
    const { child } = link
    if (isOpen(link)) continue
    link.state = 'open'
    // One more parent link must not reopen all the others.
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
    // An object that outlives its holders, as under `list = list.filter(test)`, would gather links without end.
    if (child.links.length > child.linkLimit) {
      child.links = prune(child, child.links)
      child.linkLimit = FEW_LINKS + child.links.length * 2
    }
  }
}

export function unlink(holder: Place, key: unknown): void {
  const link = holder.children?.get(key)
  if (link) link.state = 'gone'
  holder.children?.delete(key)
}

/** Records that a holder has a child under a key, in place of what it had there. A member of a Set is its own key. */
export function link(holder: Place, givenKey: unknown, child: Place): Link {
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

/** The routes to a place that pass through no object twice. */
export function routesTo(start: Place): Route[] {
  // Most objects stand in one place, and so do their holders.
  const route: Route = []
  let place = start
  for (let landmark = start; !place.isRoot; ) {
    // Further links are often from below, such as that of a new item to its `parent`, and then need no search.
    if (place.links.length > 1 && place.links.length <= FEW_LINKS) place.links = prune(place, place.links)
    const link = place.links[0]
    if (place.links.length !== 1 || !isOpen(link) || link.holder === landmark) return searchRoutes(start)
    place = link.holder
    // In a detached cycle, a landmark that moves at ever longer intervals is met again.
    if (!(route.push(link) & (route.length - 1))) landmark = place
  }
  return [route]
}

/** Heavily shared data has more routes than could be listed, so a search may go over only so many links again. */
const REPEATS_AT_FIRST = 1000
const REPEATS_PER_LINK = 16

/** A place on the route that a search is trying. */
interface Stop {
  place: Place
  untried: Iterator<Link, undefined>
  /** How many routes had been found when it was first met. Undefined on a later visit. */
  foundBefore: number | undefined
}

function searchRoutes(start: Place): Route[] {
  const routes: Route[] = []
  const route: Route = []
  const met = new Set([start])
  const onRoute = new Set([start])
  const stops: Stop[] = [{ place: start, untried: start.links.values(), foundBefore: undefined }]
  let linksMet = start.links.length
  let linksRepeated = 0

  while (stops.length) {
    const { place, untried, foundBefore } = stops[stops.length - 1]
    const link = untried.next().value
    if (!link) {
      const tried = route.pop()
      stops.pop()
      onRoute.delete(place)
      place.links = place.links.filter(isOpen)
      // A link that led nowhere is put out of the next search's way.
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
        stops.push({ place: holder, untried: holder.links.values(), foundBefore: isNew ? routes.length : undefined })
      }
    }
  }
  return routes
}
