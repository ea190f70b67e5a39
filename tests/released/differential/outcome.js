import { describe, describeReads } from './describe.js'

/**
 * Makes one call on fresh inputs, and returns the facts about all that a program could see: `result` or `error`, the
 * `callbacks` that ran, and the inputs (`subject`, `equal`, `other`) as they are afterwards.
 */
export async function outcomeOf(call, api, { make }) {
  const { value: subject, path } = make(1)
  const inputs = { subject }
  const callbacks = []
  const input = (name, n) => {
    if (!(name in inputs)) inputs[name] = make(n).value
    return inputs[name]
  }
  const given = {
    subject,
    path,
    // Most calls need neither, so they are made on demand.
    get equal() {
      return input('equal', 1)
    },
    get other() {
      return input('other', 2)
    },
    /** Wraps a callback, so that its arguments are recorded. */
    spy:
      (callback = () => {}) =>
      (...args) => {
        callbacks.push(args)
        return callback(...args)
      },
  }

  const facts = new Map()
  let returned
  try {
    const result = call(api, given)
    returned = { result: call.constructor.name === 'AsyncFunction' ? await result : result }
  } catch (error) {
    facts.set('error', `${error.name}: ${error.message}`)
  }

  const places = new Map()
  for (const [place, value] of Object.entries({ ...inputs, ...returned })) describe(value, place, facts, places)
  if (callbacks.length) describe(callbacks, 'callbacks', facts, places)
  describeReads(facts, places)
  return facts
}

/** One line, "place: before -> after", for each fact that differs. Facts inside a place that differs are left out. */
export function differencesBetween(before, after) {
  const ending = facts => facts.get('error') ?? 'returns'
  const lines = []
  const differing = []
  if (ending(before) !== ending(after)) {
    lines.push(`error: ${ending(before)} -> ${ending(after)}`)
    differing.push('result')
  }
  for (const place of new Set([...before.keys(), ...after.keys()])) {
    if (place === 'error' || before.get(place) === after.get(place)) continue
    const isInside = outer => place.startsWith(outer) && /^($|[.<])/.test(place.slice(outer.length))
    // Where both sides have the fact, it is compared even inside a place that differs.
    if (!(before.has(place) && after.has(place)) && differing.some(isInside)) continue
    differing.push(place)
    lines.push(`${place}: ${before.get(place) ?? 'nothing'} -> ${after.get(place) ?? 'nothing'}`)
  }
  return lines
}
