// The calls that are compared. A name starts with the function that it covers, and a call is left out for a release
// that lacks that function. Each call gets the package, and the inputs that outcome.js describes.

const isObject = value => typeof value === 'object' && value !== null
const follow = (value, path) => path.reduce((at, key) => (at instanceof Map ? at.get(key) : at?.[key]), value)
const classesOf = value =>
  isObject(value) && value.constructor?.name ? { [value.constructor.name]: value.constructor } : {}
// A stack trace names the file that made the error.
const withoutStacks = text => text.replace(/\\n +at [^"]*/g, '')

/** Makes one call for each name, from a function of the package's function and the inputs. */
const each = (names, variant, call) =>
  Object.fromEntries(
    names.split(' ').map(name => [`${name} ${variant}`.trim(), (api, given) => call(api[name], given)]),
  )

/** Reads an object as a program would, through its getters and methods. */
function use(value) {
  if (!isObject(value)) return value
  if (value instanceof Map) return [value.size, value.get('a'), value.read?.()]
  if (value instanceof Set) return [value.size, value.has(1), value.read?.()]
  if (value instanceof Date) return [value.getTime(), value.read?.()]
  return [Object.keys(value), typeof value.a, value.read?.()]
}

/** Changes an object as a program would. */
function change(value) {
  if (value instanceof Map) value.set('a', 5)
  else if (value instanceof Set) value.add(5)
  else if (value instanceof Date) value.setTime(5)
  else if (Array.isArray(value)) value.push(5)
  else value.a = 5
}

const reading = {
  ...each(
    'keys values entries len keysIn clean keyBy split maxBy minBy toArray toObject freeKey',
    '',
    (f, { subject }) => f(subject),
  ),
  ...each('typeOf classOf invert clear format untrap toPaths fromPaths', '', (f, { subject }) => f(subject)),
  ...each(
    'keys values entries len keysIn find findValue some every pick omit partition remove',
    'by test',
    (f, { subject, spy }) => f(subject, spy(isObject)),
  ),
  ...each('map forEach forIn toArray walk mapDeep', 'by callback', (f, { subject, spy }) =>
    f(
      subject,
      spy(value => value),
    ),
  ),
  ...each('keyBy groupBy mapKeys', 'by callback', (f, { subject, spy }) =>
    f(
      subject,
      spy(value => typeof value),
    ),
  ),
  ...each('maxBy minBy', 'by callback', (f, { subject, spy }) =>
    f(
      subject,
      spy(value => (typeof value).length),
    ),
  ),
  ...each('keyBy groupBy pluck maxBy minBy', 'by path', (f, { subject }) => f(subject, 'a')),
  ...each('pick omit partition', 'by keys', (f, { subject }) => f(subject, ['a', 0, 'absent'])),
  ...each('has find', 'by value', (f, { subject, equal, path }) =>
    f(subject, path.length ? follow(equal, path.slice(0, 1)) : 1),
  ),
  ...each('map pick', 'into a target', (f, { subject, other }) => f(subject, () => 1, other)),
  ...each('map pick find reduce groupBy walk', 'with a wrong argument', (f, { subject }) => f(subject, Math)),
  flatMap: ({ flatMap }, { subject, spy }) =>
    flatMap(
      subject,
      spy((key, value) => [[typeof key, value]]),
    ),
  reduce: ({ reduce }, { subject, spy }) =>
    reduce(
      subject,
      spy((_, value) => value),
    ),
  'reduce from a start': ({ reduce }, { subject }) => reduce(subject, (all, value) => [...all, value], []),
  'toObject by callback': ({ toObject }, { subject }) => toObject(subject, (value, key) => [typeof key, value]),
  'mapKeys deep': ({ mapKeys }, { subject }) =>
    mapKeys(subject, (_, key) => (typeof key === 'string' ? `${key}_` : key), -1),
  'walk parents first': ({ walk }, { subject, spy }) => walk(subject, spy(), { parentsFirst: true, depth: 2 }),
  'remove by keys': ({ remove }, { subject }) => remove(subject, 'a', 0),
  is: ({ is }, { subject }) =>
    [
      Object,
      Array,
      Map,
      Date,
      Error,
      'Date',
      'array',
      'arrayLike',
      'map',
      'set',
      'date',
      'error',
      'regExp',
      'object',
      'objectLike',
      'plainObject',
      'empty',
      'numeric',
      'integer',
      'positive',
      '!nil',
    ].filter(kind => is(subject, kind)),
  cast: ({ cast }, { subject }) => ['array', 'boolean', 'object'].map(kind => cast(subject, kind)),
  'cast to text': ({ cast }, { subject }) => cast(subject, 'string'),
  'cast to a number': ({ cast }, { subject }) => cast(subject, 'number'),
  'format a template': ({ format }, { subject }) => format(subject, '$a and ${a.a}'),
}

const paths = {
  ...each('at hasAt deleteAt ensureAt withoutAt', '', (f, { subject, path }) => f(subject, [...path, 'a'])),
  ...each('at hasAt deleteAt ensureAt withoutAt', 'by text', (f, { subject, path }) =>
    f(subject, [...path, 'b.c'].join('.')),
  ),
  ...each('setAt withAt', '', (f, { subject, path }) => f(subject, [...path, 'a'], 5)),
  ...each('setAt withAt', 'an index', (f, { subject, path }) => f(subject, [...path, 0], 5)),
  ...each('setAt withAt', 'by text', (f, { subject, path }) => f(subject, [...path, 'b.list[0]'].join('.'), 5)),
  'at with a fallback': ({ at }, { subject, path }) => at(subject, path, 'none'),
}

const copying = {
  ...each('clone freeze create derive', '', (f, { subject }) => f(subject)),
  ...each('clone freeze', 'deep', (f, { subject }) => f(subject, -1)),
  'clone one level': ({ clone }, { subject }) => clone(subject, 1),
  ...each('assign extend assignDeep extendDeep assignKnown merge join', '', (f, { subject, other }) =>
    f(subject, other),
  ),
  ...each('assign extend assignDeep extendDeep merge', 'into an object', (f, { subject }) =>
    f({ a: { z: 1 } }, subject),
  ),
  mergeWith: ({ mergeWith }, { subject, other }) => mergeWith(subject, (value, previous) => previous ?? value, other),
  ...Object.fromEntries(
    ['replace', 'concat', 'union', 'index'].map(arrays => [
      `mergeBy ${arrays}`,
      ({ mergeBy }, { subject, other }) =>
        mergeBy({ list: [subject], subject }, { arrays }, { list: [other], subject: other }),
    ]),
  ),
  'mergeBy key': ({ mergeBy }, { subject, other }) =>
    mergeBy({ list: [{ id: 1, subject }] }, { arrays: { by: 'id' } }, { list: [{ id: 2 }, { id: 1, other }] }),
  'mergeBy key, for items without one': ({ mergeBy }) =>
    mergeBy({ list: ['x'] }, { arrays: { by: 'id' } }, { list: ['x', 'y'] }).list.join(),
  'mergeBy at the top': ({ mergeBy }, { subject, other }) => mergeBy(subject, { skipUndefined: true }, other),
  hide: ({ hide }, { subject }) => hide(subject, 'a', 5),
  patchTo: ({ patchTo }, { subject, other }) => patchTo(subject, other),
  'patchTo an equal value': ({ patchTo }, { subject, equal }) => patchTo(subject, equal),
  withPatch: ({ withPatch }, { subject, path }) =>
    withPatch(subject, [{ op: 'add', path: `/${[...path, 'a'].join('/')}`, value: 5 }]),
  'withPatch test': ({ withPatch }, { subject, equal }) => withPatch(subject, [{ op: 'test', path: '', value: equal }]),
}

const comparing = {
  ...each('eq same diff contains', 'an equal value', (f, { subject, equal }) => f(subject, equal)),
  ...each('eq same diff contains', 'another value', (f, { subject, other }) => f(subject, other)),
  ...each('eq contains', 'an equal value, deep', (f, { subject, equal }) => f(subject, equal, -1)),
  ...each('eq contains', 'another value, deep', (f, { subject, other }) => f(subject, other, -1)),
  'eq its clone': ({ eq, clone }, { subject }) => eq(subject, clone(subject, -1), -1),
}

const RULES = [
  { type: 'object', has: 'a' },
  { match: { a: { gte: 1 } } },
  { each: 'number' },
  { includesAny: [1, 'x'] },
  { any: [/^t/, { startsWith: '1' }, 'nil'] },
  { not: 'empty' },
]

const rules = {
  ...each('validate explain', '', (f, { subject }) => RULES.map(rule => f(subject, rule))),
  'validate an order': ({ validate }, { subject }) => [{ gte: 1 }, { lt: 2 }].map(rule => validate(subject, rule)),
  'validate an order of two': ({ validate }, { subject, other }) => validate(subject, { lt: other }),
  where: ({ where }, { subject }) => RULES.map(rule => where(rule, { matchAll: false })(subject)),
  ...each('match extract', '', (f, { subject }) => f(subject, { a: value => value, b: { c: /(?<digit>\d)/ } })),
  ...each('match extract', 'an equal value', (f, { subject, equal }) => f({ a: subject }, { a: equal })),
  matchSequence: ({ matchSequence }, { subject }) => matchSequence(subject, [isObject]),
  keyed: ({ keyed, extract }, { subject }) => extract(subject, { ...keyed(/^[ab]/, value => value) }),
  patterns: ({ patterns, match }, { subject }) =>
    ['any', 'anyNumber', 'integer', 'url', 'email', 'uuid', 'isoDate'].map(name =>
      match({ subject }, { subject: patterns[name]('found') }),
    ),
  reshape: ({ reshape }, { subject }) => reshape(subject, 'a', { 'b.c': 'moved.c' }),
  'reshape by callback': ({ reshape }, { subject }) => reshape({ subject }, { subject: value => value }),
}

const serializing = {
  serialize: ({ serialize }, { subject }) => withoutStacks(serialize(subject)),
  deserialize: ({ serialize, deserialize }, { subject }) => deserialize(serialize(subject)),
  'deserialize with classes': ({ serialize, deserialize }, { subject, path }) =>
    deserialize(serialize(subject), { constructors: classesOf(follow(subject, path)) }),
  serializer: ({ serializer }, { subject }) => withoutStacks(JSON.stringify({ subject }, serializer())),
  reviver: ({ serializer, reviver }, { subject }) => JSON.parse(JSON.stringify({ subject }, serializer()), reviver()),
  defineCodec: ({ defineCodec, clone, eq, serialize }, { subject }) => {
    class Box {
      #content
      constructor(content) {
        this.#content = content
      }
      read() {
        return this.#content
      }
    }
    const undo = defineCodec(Box, { encode: box => [box.read()], decode: ([content]) => new Box(content) })
    try {
      return [clone(new Box(subject), -1).read(), eq(new Box(subject), new Box(subject), -1), serialize(new Box(1))]
    } finally {
      undo()
    }
  },
}

const observing = {
  'trap and read': ({ trap }, { subject }) => use(trap(subject, () => true)),
  'trap and write': ({ trap }, { subject, spy }) =>
    change(
      trap(
        subject,
        spy(() => true),
        'Bad',
      ),
    ),
  'trap and reject': ({ trap }, { subject }) => change(trap(subject, () => false, 'Bad', 'a')),
  'derive with properties': ({ derive }, { subject }) => derive(subject, { z: 1 }),
  'derive from a trap and read': ({ derive, trap }, { subject }) => use(derive(trap(subject, () => true))),
  'observe and read': ({ observe }, { subject, path, spy }) => use(follow(observe(subject, spy()), path)),
  'observe and write': ({ observe }, { subject, path, spy }) => change(follow(observe(subject, spy()), path)),
  'observe and store': ({ observe }, { subject, spy }) => void Object.assign(observe({}, spy()), { subject }),
  'untrap both layers': ({ observe, trap, untrap }, { subject }) =>
    untrap(
      observe(
        trap(subject, () => true),
        () => {},
      ),
    ),
  watch: ({ watch }, { subject, spy }) => {
    const stop = watch(subject, 'a', spy())
    subject.a = 5
    stop()
  },
}

const flow = {
  pipe: ({ pipe }, { subject }) =>
    pipe(
      subject,
      value => [value],
      value => ({ value }),
    ),
  attempt: ({ attempt }, { subject }) =>
    attempt(
      subject,
      value => value.b.c,
      error => error.name,
    ),
  wait: async ({ wait }, { subject }) => [await wait(subject, (value, resolve) => resolve([value]))],
  bind: ({ bind }, { subject }) => bind(subject, 'method', (...args) => args).method(1),
  memo: ({ memo }, { subject, equal, other }) => {
    let runs = 0
    const counted = memo(() => ++runs)
    return [subject, subject, equal, other].map(value => counted(value))
  },
  ...each('debounce throttle', '', (f, { subject, other, spy }) => {
    const paced = f(
      spy(value => value),
      60_000,
    )
    paced(subject)
    paced(other)
    const result = paced.flush()
    paced.cancel()
    return result
  }),
  log: ({ log }, { subject, spy }) => {
    const { info } = console
    const record = spy()
    console.info = (...parts) => record(parts.join(' ').replace(/^\S+/, 'TIME'))
    try {
      return log(subject, 'seen', undefined, 'info')
    } finally {
      console.info = info
    }
  },
}

const helpers = {
  ...each('pop shift reverse', '', (f, { subject }) => f(subject)),
  ...each('push unshift splice', '', (f, { subject }) => f(subject, 1, 1, 'new')),
  sort: ({ sort }, { subject }) => sort(subject, (a, b) => (typeof a).localeCompare(typeof b)),
  ...each('abbreviate currencyFormat sign toInt toUInt toUInt31', '', (f, { subject }) => f(subject)),
  ...each('enforcePrecision pad rol ror', '', (f, { subject }) => f(subject, 2)),
  ...each('MAX_INT MAX_UINT MIN_INT', '', constant => constant),
  onResize: ({ onResize }) => onResize(),
  emitter: ({ emitter }, { subject, spy }) => {
    const bell = emitter({ onFirst: spy(), onLast: spy() })
    bell.once(spy())
    return [bell.emit(subject), bell.emit(subject)]
  },
}

/** Calls `use` while some methods are installed. */
function withMethods({ install, uninstall }, only, use) {
  const { installed } = install({ only })
  try {
    return use(installed)
  } finally {
    uninstall()
  }
}

// A call that takes no inputs is made once. The old tests run the plugins inside real bundlers.
const setup = {
  install: api => withMethods(api, ['_pick', '_$'], installed => [installed, { a: 1, b: 2 }._pick(['a'])._$()]),
  uninstall: api => [withMethods(api, ['_map'], () => '_map' in {}), '_map' in {}],
  transform: api => {
    const { code } = api.transform('return [{ a: 1 }._keys(), null?._len(), { _len: () => 7 }._len()]', 'main.cjs')
    return [new Function('require', code)(() => api), api.transform('plain()', 'main.js')]
  },
  vite: ({ vite }) => [vite().name, vite().enforce],
  rollup: ({ rollup }) => rollup().name,
  esbuild: ({ esbuild }) => esbuild().name,
  webpack: ({ webpack }) => typeof webpack().apply,
}

/** The other names of four functions. */
const aliases = {
  $: (api, { subject }) => api.$(subject, value => [value]),
  delete: (api, { subject }) => api.delete(subject, 'b'),
  new: (api, { subject }) => api.new(subject),
  try: (api, { subject }) => api.try(subject, value => value.a.a, undefined, true),
}

export const CALLS = {
  ...reading,
  ...paths,
  ...copying,
  ...comparing,
  ...rules,
  ...serializing,
  ...observing,
  ...flow,
  ...helpers,
  ...setup,
  ...aliases,
}
