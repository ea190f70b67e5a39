// Where each observed object stands. Places hold keys but no data, so they keep no detached object alive.
import type { Shape } from '../internal/entries.js'

export interface Place {
  shape: Shape
  /** The links from its holders. Some may be out of date: see `isCurrent`. */
  links: Link[]
  /** The links to the objects that it holds, by key. */
  children: Map<unknown, Link> | undefined
  /** How many links it may gather before the dead ones are dropped. */
  linkLimit: number
  isRoot: boolean
  /** Whether all that it holds is linked, and not just what has been read. */
  isScanned: boolean
  /** Whether it was assigned, or came in with something that was. */
  wasAssigned: boolean
}

export interface Link {
  holder: Place
  key: unknown
  child: Place
}

/** The links from the root down to a place. */
export interface Route {
  link: Link
  rest: Route | undefined
}

export const newPlace = (shape: Shape): Place => ({
  shape,
  links: [],
  children: undefined,
  linkLimit: 8,
  isRoot: false,
  isScanned: false,
  wasAssigned: false,
})

const isCurrent = (link: Link): boolean => link.holder.children?.get(link.key) === link

/** Whether a place leads to the root. If not, it and all above it forget their links until they are assigned again. */
function keepIfAttached(start: Place, attached: Set<Place>): boolean {
  const above = new Set([start])
  for (const place of above) {
    if (place.isRoot || attached.has(place)) {
      attached.add(start)
      return true
    }
    for (const link of place.links) if (isCurrent(link)) above.add(link.holder)
  }
  for (const place of above) {
    place.children = undefined
    place.isScanned = false
  }
  return false
}

/** Records that `holder` has `child` under a key, in place of what it had there. */
export function link(holder: Place, key: unknown, child: Place): void {
  holder.children ??= new Map()
  if (holder.children.get(key)?.child === child) return
  const added = { holder, key, child }
  holder.children.set(key, added)
  // An object that outlives its holders, as under `list = list.filter(test)`, would gather links without end.
  if (child.links.push(added) > child.linkLimit) {
    const attached = new Set<Place>()
    keepIfAttached(child, attached)
    child.links = child.links.filter(other => isCurrent(other) && keepIfAttached(other.holder, attached))
    child.linkLimit = 8 + child.links.length * 2
  }
}

/** Heavily shared data has more routes than could be listed, so a search may retrace only this many links. */
const RETRACED_AT_FIRST = 1000
const RETRACED_PER_LINK = 16

/** The routes to a place that pass through no object twice. The root's one route is undefined. */
export function routesTo(start: Place): (Route | undefined)[] {
  let place = start
  let route: Route | undefined
  // Most objects stand in one place. The count only has to end a detached cycle.
  for (let count = 0; count < 100 && !place.isRoot && place.links.length === 1 && isCurrent(place.links[0]); count++) {
    route = { link: place.links[0], rest: route }
    place = route.link.holder
  }
  return place.isRoot ? [route] : searchRoutes(start)
}

function searchRoutes(start: Place): Route[] {
  const routes: Route[] = []
  // True for the places on the route that is being tried.
  const met = new Map([[start, true]])
  const stack: [place: Place, route: Route | undefined, tried: number][] = [[start, undefined, 0]]
  let allowance = RETRACED_AT_FIRST + start.links.length * RETRACED_PER_LINK
  while (stack.length) {
    const top = stack[stack.length - 1]
    const link = top[0].links[top[2]++]
    if (!link) {
      met.set(top[0], false)
      stack.pop()
    } else if (isCurrent(link) && !met.get(link.holder)) {
      const { holder } = link
      const route = { link, rest: top[1] }
      if (holder.isRoot) routes.push(route)
      else if (allowance > 0 || !met.has(holder)) {
        allowance += holder.links.length * (met.has(holder) ? -1 : RETRACED_PER_LINK)
        met.set(holder, true)
        stack.push([holder, route, 0])
      }
    }
  }
  return routes
}
