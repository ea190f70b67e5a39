/** The lines of the programs that may fail to compile, as "file: the text of the line". */
export const EXCUSED = [
  {
    releases: ['d03f630'],
    reason: 'A conflict: validate and where narrow.',
    names: [
      "conflicts.ts: if (validate(user, { match: { role: { eqs: 'admin' } } })) user.role = 'user'",
      "conflicts.ts: if (validate(user, { match: { born: 'date' } })) user.born = null",
      'conflicts.ts: export const inferred = [where(/a/)].push(where({ gt: 1 }))',
    ],
  },
  {
    releases: ['d03f630'],
    reason: 'A conflict: the type of invert has required keys.',
    names: ['conflicts.ts: names = {}'],
  },
  {
    releases: ['d03f630'],
    reason: 'A conflict: what debounce and memo return has members that Paced and Memoized lack.',
    names: ['conflicts.ts: soon = paced', 'conflicts.ts: once = memoized'],
  },
  {
    releases: ['d03f630'],
    reason: 'A corrected type: without a callback, toArray returns the values themselves.',
    names: [
      'conflicts.ts: export const listOf = <T, R>(subject: T, fn?: (value: ValueOf<T>) => R): R[] => toArray(subject, fn)',
    ],
  },
]
