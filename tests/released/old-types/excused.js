/** The lines of tests/types that may fail to compile, as "file:line". */
export const EXCUSED = [
  { releases: ['d03f630'], reason: 'A conflict: the type of invert has required keys.', names: ['values.ts:22'] },
  {
    releases: ['1954b98'],
    reason: 'A conflict: the type of reshape offers both readings of an instance, so that programs of d03f630 compile.',
    names: ['patterns.ts:93'],
  },
]
