/** The lines of tests/types that may fail to compile, as "file:line". */
export const EXCUSED = [
  { releases: ['d03f630'], reason: 'A conflict: the type of invert has required keys.', names: ['values.ts:22'] },
]
