const words = text => text.split(/\s+/).filter(Boolean)

const topic = (title, { folders = '', first = '', introduction, guide }) => ({
  title,
  folders: words(folders),
  first: words(first),
  introduction,
  guide,
})

/**
 * The order of the reference. A function goes to the topic that lists its folder, so a new one needs no line here.
 * `first` names the functions that start a topic, in order, from any folder. The others follow by name.
 * `guide` is the page under docs/ that says more.
 */
export const topics = [
  topic('Core: reading', { first: 'keys values entries len has find some every at is', guide: 'collections.md' }),
  topic('Core: making', {
    first: 'map flatMap pick clean keyBy join split clone create assign extend remove',
    guide: 'collections.md',
  }),
  topic('Core: comparing', { folders: 'src/compare', first: 'eq same diff contains', guide: 'objects.md' }),
  topic('Core: text and flow', { first: 'format log attempt wait memo bind' }),
  topic('Core: traps', { first: 'trap derive', guide: 'traps-and-observing.md' }),
  topic('Collections', { folders: 'src/collection', guide: 'collections.md' }),
  topic('Paths', {
    folders: 'src/path',
    guide: 'collections.md',
    introduction: 'A path is a key, an array of keys, or a string such as `a.b[0]["x.y"]`. To read one, use `at`.',
  }),
  topic('Merging', { folders: 'src/copy', first: 'merge', guide: 'merging-and-keys.md' }),
  topic('Changing keys', { first: 'mapKeys caseKeys sortKeys', guide: 'merging-and-keys.md' }),
  topic('Nested data', { folders: 'src/nested', guide: 'patches.md' }),
  topic('JSON Patch', { folders: 'src/patch', guide: 'patches.md' }),
  topic('Timing', { first: 'debounce throttle', guide: 'timing.md' }),
  topic('Values and functions', { folders: 'src/value src/flow' }),
  topic('Rules', { folders: 'src/rule', first: 'where validate', guide: 'rules-and-patterns.md' }),
  topic('Pattern matching', { folders: 'src/pattern', first: 'match matchSequence', guide: 'rules-and-patterns.md' }),
  topic('Reshaping', { first: 'reshape', guide: 'rules-and-patterns.md' }),
  topic('Serializing', { folders: 'src/serialize', first: 'serialize deserialize serializer', guide: 'format.md' }),
  topic('Codecs and handles', { folders: 'src/model', guide: 'objects.md' }),
  topic('Observing', { folders: 'src/observe', first: 'watch observe', guide: 'traps-and-observing.md' }),
  topic('Installing the methods', {
    folders: 'install',
    guide: 'coexistence.md',
    introduction:
      'Loading `dotscore/install` adds every method, and `dotscore/install/core` only those of the Core topics. Each exports these two functions, which control the methods of that entry. `dotscore/install/iterator` exports nothing: it only adds the type for `iterator: true`.',
  }),
  topic('Array helpers', {
    folders: 'src/array',
    first: 'array.push array.pop array.shift array.unshift',
    introduction: "The examples assume `import * as array from 'dotscore/array'`.",
  }),
  topic('Number helpers', {
    folders: 'src/number',
    first: 'number.abbreviate number.currencyFormat number.enforcePrecision number.pad number.sign',
    introduction: "The examples assume `import * as number from 'dotscore/number'`.",
  }),
  topic('Event helpers', {
    folders: 'src/events',
    introduction: "The examples assume `import * as events from 'dotscore/events'`.",
  }),
]
