// The callbacks do little, so that a row times the library.

export const lengthOrSelf = value => (typeof value === 'string' ? value.length : value)

export const isText = value => typeof value === 'string'

export const countText = (count, value) => (typeof value === 'string' ? count + 1 : count)

let visits = 0

export function visit() {
  visits++
}

/** The outcome of a call that only visits: the number of visits since the last such outcome. */
export function countVisits() {
  const count = visits
  visits = 0
  return count
}
