/** A callback that only visits counts its calls here. */
export const visits = { count: 0 }

/** Returns the number of visits since it was last called. */
export function countVisits() {
  const { count } = visits
  visits.count = 0
  return count
}
