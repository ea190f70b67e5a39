import { type Bag, isObject } from '../internal/value.js'

export type Step = string | number

const QUOTED_LENGTH = 60

/** A user's text, quoted and cut short for an error message. */
export const quote = (text: string): string =>
  JSON.stringify(text.length > QUOTED_LENGTH ? `${text.slice(0, QUOTED_LENGTH)}...` : text)

function stepText(step: Step): string {
  if (typeof step === 'number') return `[${step}]`
  return step.length <= QUOTED_LENGTH && /^[A-Za-z_$][\w$]*$/.test(step) ? `.${step}` : `[${quote(step)}]`
}

/** A path as `at` reads it. */
export const pathText = (steps: Step[]): string => steps.map(stepText).join('').replace(/^\./, '') || 'the root'

/**
 * Where a node stands in parsed JSON. Searching only once there is an error spares reading from keeping paths.
 * It does not recurse, because it may pass through parts whose depth has not been checked.
 */
export function locate(root: unknown, wanted: object): string {
  const places = new Map<unknown, [holder: unknown, step: Step] | undefined>([[root, undefined]])
  for (const [node] of places) {
    if (places.has(wanted)) break
    for (const key of Object.keys(node as Bag)) {
      const child = (node as Bag)[key]
      if (isObject(child) && !places.has(child)) places.set(child, [node, Array.isArray(node) ? Number(key) : key])
    }
  }
  const steps: Step[] = []
  for (let place = places.get(wanted); place; place = places.get(place[0])) steps.push(place[1])
  return pathText(steps.reverse())
}
