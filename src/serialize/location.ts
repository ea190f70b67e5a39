import { oneLine, pathText } from '../internal/location.js'
import { type AnyObject, convert, isObject } from '../internal/value.js'

export type LocationStep = string | number

/**
 * Returns the path of a node in parsed JSON. It searches only after an error, so that reading need not track paths.
 * It does not recurse, because it may pass through parts whose depth has not been checked.
 */
export function locate(root: unknown, wanted: object): string {
  const places = new Map<unknown, [holder: unknown, step: LocationStep] | undefined>([[root, undefined]])
  for (const [node] of places) {
    if (places.has(wanted)) break
    for (const key of Object.keys(node as AnyObject)) {
      const child = (node as AnyObject)[key]
      if (isObject(child) && !places.has(child)) places.set(child, [node, Array.isArray(node) ? Number(key) : key])
    }
  }
  const steps: LocationStep[] = []
  for (let place = places.get(wanted); place; place = places.get(place[0])) steps.push(place[1])
  return pathText(steps.reverse())
}

/** What went wrong in an engine or a user's function, on one line. An engine can quote the whole of a long source. */
export const reasonOf = (error: unknown): string =>
  oneLine(convert((error as Error | undefined)?.message ?? error, String).slice(0, 200))
