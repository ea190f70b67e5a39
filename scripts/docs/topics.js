const topic = (title, names, introduction) => ({ title, introduction, ids: names.split(' ') })

/** The order of the manual. Every exported value is listed once; a helper's name starts with that of its entry. */
export const topics = [
  topic('Core: reading', 'keys values entries len has find some every at is'),
  topic('Core: making', 'map flatMap pick clean keyBy join split clone create assign extend remove'),
  topic('Core: comparing', 'eq same diff contains'),
  topic('Core: text and flow', 'format log attempt wait memo bind'),
  topic('Core: traps', 'trap derive'),
  topic(
    'Collections',
    'forEach forIn keysIn reduce omit partition findValue mapKeys pluck groupBy maxBy minBy toArray toObject walk freeKey',
  ),
  topic(
    'Paths',
    'hasAt setAt withAt deleteAt ensureAt',
    'A path is a key, a list of keys, or text such as `a.b[0]["x.y"]`. To read one, use `at`.',
  ),
  topic('Merging', 'merge assignDeep extendDeep mergeWith assignKnown'),
  topic('Values and functions', 'typeOf classOf cast clear invert freeze hide pipe debounce throttle'),
  topic('Rules', 'where validate explain'),
  topic('Pattern matching', 'match matchSequence extract keyed patterns'),
  topic('Reshaping', 'reshape'),
  topic('Serializing', 'serialize deserialize serializer reviver'),
  topic('Observing', 'watch observe untrap'),
  topic(
    'Installing the methods',
    'install uninstall',
    'Loading `dotscore/install` adds every method, and `dotscore/install/core` only those of the Core topics. Each exports these two functions, and its `install` governs its own methods. `dotscore/install/iterator` exports nothing: it holds the type that goes with `iterator: true`.',
  ),
  topic(
    'Array helpers',
    'array.push array.pop array.shift array.unshift array.splice array.sort array.reverse',
    "The examples assume `import * as array from 'dotscore/array'`.",
  ),
  topic(
    'Number helpers',
    'number.abbreviate number.currencyFormat number.enforcePrecision number.pad number.sign number.rol number.ror number.toInt number.toUInt number.toUInt31 number.MAX_INT number.MIN_INT number.MAX_UINT',
    "The examples assume `import * as number from 'dotscore/number'`.",
  ),
  topic(
    'Event helpers',
    'events.emitter events.onResize',
    "The examples assume `import * as events from 'dotscore/events'`.",
  ),
]
