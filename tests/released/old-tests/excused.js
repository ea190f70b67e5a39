/** Test files that say nothing about a user's program, or that another check runs. */
export const NOT_RUN = [
  { files: /^docs\/|^types\/manual\.|^tools\/clash-table\./, reason: "They test that commit's documents." },
  { files: /^examples\/lock-report\./, reason: 'It tests how that example reads files, in dozens of processes.' },
  { files: /^tools\/folders\./, reason: "It tests that commit's build script." },
  { files: /^(types|rule)\/editor\./, reason: 'They test hover texts and completions, which no program depends on.' },
  { files: /^types\/(cost|soundness)\./, reason: "They measure the declarations; today's tests do the same." },
  { files: /^types\/types\./, reason: 'The part old-types compiles the same files, and excuses single lines.' },
  { files: /^ecosystem\//, reason: 'They need other packages and a browser; `npm run test:ecosystem` has them.' },
  { files: /^released\//, reason: 'They are this check.' },
]

/** The tests that may fail, as "file: title". */
export const EXCUSED = [
  {
    releases: ['d03f630'],
    reason: 'A corrected result: symbol keys are data, so they are compared, copied and kept.',
    names: [
      'compare/eq.test.js: looks only at entries',
      'copy/clone.test.js: carries the values under symbols as they are',
      'ground-rules/entries.test.js: gives the same kind out for an object',
      'ground-rules/entries.test.js: takes the entries of an object into other collections',
    ],
  },
  {
    releases: ['d03f630'],
    reason: 'A corrected result: a stored DOMException comes back as one.',
    names: ['serialize/classes.test.js: an unlisted error keeps the name and message of its class'],
  },
  {
    releases: ['d03f630'],
    reason: 'A corrected result: what was an error now works. That is a leaf for extract, and storing URLSearchParams.',
    names: [
      'pattern/bad-input.test.js: refuses wrong arguments by name',
      'serialize/options.test.js: names a value that cannot be carried, and its path',
    ],
  },
  {
    releases: ['d03f630'],
    reason: 'A test of internals: it takes version 2 as its example of an unknown format.',
    names: [
      'serialize/bad-input.test.js: deserialize names a bad tag and its path',
      'serialize/bad-input.test.js: reviver names a bad tag and its path',
    ],
  },
  {
    releases: ['d03f630', '1954b98'],
    reason: 'A test of internals: it lists the exports that have no method, and there are new ones.',
    names: ['install/loading.test.js: the full entry adds a method for each root function that has a subject'],
  },
  {
    releases: ['d03f630', '1954b98'],
    reason: 'A corrected result: memo no longer swallows a rejection, and this test leaves one unhandled.',
    names: ['flow/memo.test.js: a late rejection does not evict a newer result'],
  },
  {
    releases: ['1954b98'],
    reason: 'A corrected result: fromPaths lost what an earlier path wrote under a plain object.',
    names: ['nested/flat-paths.test.js: fromPaths builds what setAt builds'],
  },
  {
    releases: ['1954b98'],
    reason: 'A corrected result: what was an error now works. The pairs of a URLSearchParams are its entries.',
    names: ['nested/flat-paths.test.js: fromPaths names a key that it cannot use'],
  },
  {
    releases: ['1954b98'],
    reason: 'A corrected result: a subclass of a built-in was shared with its copy.',
    names: [
      'objects/private-state.test.js: a subclass of a built-in with only private state is carried, and one of Map keeps its keys',
    ],
  },
  {
    releases: ['1954b98'],
    reason: 'A conflict: this state was found by running getters, which changed objects that d03f630 left alone.',
    names: [
      'objects/private-state.test.js: state in compiled and minified private fields is neither mistaken nor emptied',
      'objects/private-state.test.js: state in a WeakMap behind helpers is neither mistaken nor emptied',
    ],
  },
  {
    releases: ['1954b98'],
    reason:
      'A cost that Upgrading names: observe compares all entries around the own methods and writes of a subclass.',
    names: [
      "observe/observe-cost.test.js: a subclass's method that keeps to its key does not go over the entries",
      'observe/observe-cost.test.js: a Set is copied only when it changes',
    ],
  },
  {
    releases: ['1954b98'],
    reason: 'A test of internals: it goes over all exports of the plugin, and there are new ones.',
    names: [
      'tools/files.test.js: has the same five exports for import and require',
      'tools/plugins.test.js: next refuses wrong options',
    ],
  },
]
