/** Test files that say nothing about a user's program, or that another check runs. */
export const NOT_RUN = [
  { files: /^docs\/|^types\/manual\.|^tools\/clash-table\./, reason: "They test that commit's documents." },
  { files: /^tools\/folders\./, reason: "It tests that commit's build script." },
  { files: /^(types|rule)\/editor\./, reason: 'They test hover texts and completions, which no program depends on.' },
  { files: /^types\/(cost|soundness)\./, reason: "They measure the declarations; today's tests do the same." },
  { files: /^types\/types\./, reason: 'The part old-types compiles the same files, and excuses single lines.' },
  { files: /^ecosystem\//, reason: 'They need other packages and a browser; `npm run test:ecosystem` has them.' },
  { files: /^released\//, reason: 'They are this check.' },
]

/** For each release, the tests that may fail, as "file: title". */
export const EXCUSED = {}
