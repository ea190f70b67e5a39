import { api } from '../support/api.js'

/** Observes data, and lists each change as `[type, path, value, previous]`. */
export function record(data, options) {
  const changes = []
  const live = api.observe(
    data,
    ({ type, path, value, previous }) => changes.push([type, path, value, previous]),
    options,
  )
  return { live, changes, paths: () => changes.map(([, path]) => path.join('.')) }
}

export const replay = (copy, { type, path, value }) =>
  type === 'set' ? api.setAt(copy, path, value) : api.deleteAt(copy, path)

/** Observes data, and keeps a copy up to date from the changes alone, sharing nothing with the data. */
export function mirrored(data) {
  const copy = api.clone(data, -1)
  return { copy, live: api.observe(data, change => replay(copy, api.clone(change, -1))) }
}
