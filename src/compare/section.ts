/** Some of the values that an object holds. They are paired with those of another object by position, by default. */
export interface Section {
  values: ArrayLike<unknown>
  /** The keys by which the values are paired. */
  keys?: unknown[]
  /** The values may be paired in any way, as the members of a Set may. */
  isUnordered?: boolean
  /** The values were made only for the comparison, so they use up no level of its depth. */
  isSameLevel?: boolean
  /** For a getter that returned an object: how many times it is followed inside its own result. */
  limit?: number
}

/** The depth that is left for the values of a section. Below 0, they are compared by identity. */
export const depthIn = (section: Section, depth: number): number => (section.isSameLevel ? depth : depth - 1)
