// Each kind of difference that is allowed, with its reason. A kind covers a case when `calls` matches the name of the
// call and `samples` matches the name of the sample. It then explains only:
// - with `lines`: the lines of the report that match, which read "place: before -> after";
// - with `sameAs`: an outcome that is exactly that of the named release.

const ANY = /./
const NO_KEYS = /^(private field( and (getter|toJSON))?|state in a WeakMap)$/
const SYMBOLS = /^(symbol key|state under a symbol)$/
const COMPARING = /^(eq|same|diff|contains|find by value|(match|extract) an equal)/

const since = (releases, kinds) => kinds.map(kind => ({ releases, ...kind }))

/** Results that 1954b98 corrected. The comparison with 1954b98 holds these to their exact new values. */
const CORRECTED_IN_1954B98 = since(
  ['d03f630'],
  [
    {
      reason: 'A change has two new non-enumerable properties.',
      calls: /^observe and (write|store)$/,
      samples: ANY,
      lines:
        /^callbacks\.\d\.0(\.(isNew|previousLength): nothing -> |<keys>: (.*) -> \3, isNew hidden(, previousLength hidden)?$)/,
    },
    {
      reason: 'Symbol keys are data: they are compared, copied, merged and frozen.',
      calls:
        /^(eq|same|diff|contains|clone|freeze deep|mapKeys|(omit|partition) by keys|merge|assignDeep|extend|reshape by|observe and write)/,
      samples: SYMBOLS,
      sameAs: '1954b98',
    },
    {
      reason: 'URLSearchParams and Headers are compared, copied, shown and stored by their content.',
      calls:
        /^(eq|same|diff|contains|find by value|(match|extract) an equal|clone|withAt|format|log|serialize|deserialize|reviver|observe and write)/,
      samples: /^(URLSearchParams|Headers)$/,
      sameAs: '1954b98',
    },
    {
      reason: 'Two instances with private state were always equal.',
      calls: COMPARING,
      samples: NO_KEYS,
      sameAs: '1954b98',
    },
    {
      reason: 'The copy of an instance with only private state was empty and broken. It is now kept by reference.',
      calls: /^(clone|withAt)/,
      samples: NO_KEYS,
      sameAs: '1954b98',
    },
    {
      reason: 'An instance with no string keys was stored empty. Now its toJSON() is stored, or serialize throws.',
      calls: /^(serialize|deserialize|reviver)/,
      samples: new RegExp(`${NO_KEYS.source}|^state under a symbol$`),
      sameAs: '1954b98',
    },
    {
      reason: 'The copy of a Map or a Set whose overrides need private fields was broken. It is now a plain one.',
      calls: /^(clone|withAt|eq|serialize|deserialize|reviver|observe and write)/,
      samples: /^(Map|Set) subclass, private override/,
      sameAs: '1954b98',
    },
    {
      reason: 'An override that uses private fields threw when it was read under observe.',
      calls: /^observe and read$/,
      samples: /^Set subclass, private override$/,
      lines: /^error: TypeError: Cannot read private member .* -> returns$/,
    },
    {
      reason: 'An override that uses private fields threw under observe, and its writes skipped a trap.',
      calls: /^(observe|trap) and write$/,
      samples: /^(Array|Set) subclass, private override/,
      sameAs: '1954b98',
    },
    {
      reason: 'An object key of a Map is matched by content, as in eq.',
      calls: /^(same|diff|contains) an equal/,
      samples: /^Map with object keys$/,
      sameAs: '1954b98',
    },
    {
      reason: 'A deep freeze passes over handles.',
      calls: /^freeze deep$/,
      samples: /^(Promise|WeakMap)$/,
      lines: /: (Promise|WeakMap), locked -> \1$/,
    },
    {
      reason: 'A key set on an observed handle was reported as a change of the whole handle to itself.',
      calls: /^observe and write$/,
      samples: /^(Promise|WeakMap)$/,
      sameAs: '1954b98',
    },
    {
      reason: 'The deep merges keep the holes of an array.',
      calls: /^(merge|assignDeep|extendDeep)( |$)/,
      samples: /^sparse array$/,
      lines: /<keys>: 0, 1, 2, (.*) -> 0, 2, \1$|\.1: undefined -> nothing$/,
    },
    {
      reason: 'An object that a source holds twice becomes two objects, so that a write to one leaves the other alone.',
      calls: /^(merge|assignDeep|extendDeep)( |$)/,
      samples: /^shared$/,
      lines: /^result.*\.b: same as result.*\.a -> Object$/,
    },
    {
      reason: 'Members of a Set that turn into the same key are merged, as any two values under one key are.',
      calls: /^(merge|assignDeep|extendDeep)( |$)/,
      samples: /^random data$/,
      lines: /^result\.\[object Object\]/,
    },
    {
      reason: 'Merging two empty strings returned an array.',
      calls: /^merge$/,
      samples: /^empty string$/,
      sameAs: '1954b98',
    },
    {
      reason: 'Values that have no order, such as an array and a string, rank differently.',
      calls: /^(maxBy|minBy)$/,
      samples: /^empty array$/,
      sameAs: '1954b98',
    },
    {
      reason: 'Of two read-only keys, the error names the first.',
      calls: /^assignDeep$/,
      samples: /^frozen$/,
      lines:
        /^error: TypeError: assignDeep: expected c to be writable -> TypeError: assignDeep: expected a to be writable$/,
    },
    {
      reason: 'withAt copies one level of the fields of a Map subclass, which may belong with its entries.',
      calls: /^withAt/,
      samples: /^Map subclass, field/,
      lines: /\.label: same as subject.*\.label -> Object$/,
    },
  ],
)

const LAZY = /^lazy getter$/
const HASH_SIGN = /^hash sign in a method$/
const SUBCLASSES = /subclass, (private|weakmap|override, empty)/
const NEW_IN_1954B98 = /^(fromPaths|withoutAt|mergeBy|patchTo|withPatch|defineCodec)/

/** Where d03f630 was right and 1954b98 was wrong. */
const RESTORED = since(
  ['1954b98'],
  [
    { reason: 'Asking what an object is ran its lazy getter.', calls: ANY, samples: LAZY, sameAs: 'd03f630' },
    {
      reason: 'The same, where d03f630 has no such outcome.',
      calls: new RegExp(`${NEW_IN_1954B98.source}|^observe`),
      samples: LAZY,
      lines: /\._items: .* -> nothing$|<keys>: _items(, a)? -> a?$/,
    },
    { reason: 'A "#" in a method was taken for a private field.', calls: ANY, samples: HASH_SIGN, sameAs: 'd03f630' },
    {
      reason: 'The same, in newer functions: they threw, shared the instance, or took equal ones for unequal.',
      calls: NEW_IN_1954B98,
      samples: HASH_SIGN,
      lines:
        /^error: .* -> returns$|: same as .* -> Selector$|^result(<keys>|\.0|\.length): .* -> (length hidden fixed|nothing|0)$/,
    },
    {
      reason: 'A subclass of a built-in was shared, or lost its class.',
      calls: /^(clone|withAt|eq|serialize|deserialize|reviver|observe and write)/,
      samples: SUBCLASSES,
      sameAs: 'd03f630',
    },
    {
      reason: 'The same, in newer functions.',
      calls: NEW_IN_1954B98,
      samples: SUBCLASSES,
      lines:
        /copied -> returns$|: (Map|Set|same as .*) -> My\w+(, array|, error)?$|<keys>: {2}-> label$|\.label: nothing -> "x"$|\.read\(\): nothing -> /,
    },
    {
      reason: 'Equal instances of those classes were taken for unequal, so a union had both.',
      calls: /^mergeBy union$/,
      samples: /^(lazy getter|hash sign in a method|(Map|Set|Error) subclass, (private|weakmap|override).*, empty)$/,
      lines: /^result\.\S+(<keys>: 0, 1, .* -> 0, |\.1: .* -> nothing$|\.length: \d -> \d$)/,
    },
    {
      reason: 'A method that only reads threw on an object derived from a trap.',
      calls: /^derive from a trap/,
      samples: /private|Date/,
      sameAs: 'd03f630',
    },
    {
      reason: 'A method was called for its name alone.',
      calls: /^(validate|explain|where)/,
      samples: /^valueOf and compare$/,
      sameAs: 'd03f630',
    },
    {
      reason: 'Reading an observed Set subclass with private fields was reported as a change.',
      calls: /^observe and read$/,
      samples: /^Set subclass, private override/,
      lines: /^callbacks: .* -> nothing$/,
    },
  ],
)

/** Results that both releases had wrong. */
const CORRECTED_SINCE = since(
  ['d03f630', '1954b98'],
  [
    {
      reason: 'URLSearchParams, Headers and FormData looked empty. Their pairs are now their entries.',
      // All but the calls that treat such an object as a whole.
      calls:
        /^(?!clone|eq|freeze|serialize|deserialize|reviver|format$|log|memo|patchTo|is$|typeOf|classOf|cast|trap|observe|derive)/,
      samples: /^(URLSearchParams|Headers|FormData)$/,
      lines: ANY,
    },
    {
      reason: 'FormData is now compared, copied and shown by its content, as Headers is.',
      calls: /^(clone|eq|freeze|format$|log|patchTo|observe and write)/,
      samples: /^FormData$/,
      lines: ANY,
    },
    {
      reason: 'A Standard Schema is a handle, which the deep functions do not enter.',
      calls:
        /^(clone|freeze deep|eq|same|diff|contains|find by value|memo|invert|mapKeys deep|mapDeep|toPaths|fromPaths|with|merge(By)?( |$)|assignDeep|extendDeep|patchTo|(match|extract) an equal|reshape by|serialize|deserialize|reviver|defineCodec|observe and write)/,
      samples: /^Standard Schema$/,
      lines: ANY,
    },
    {
      reason: 'An instance whose keys are all non-enumerable was taken for empty. It has private state.',
      calls:
        /^(clone|(eq|same|diff|contains) another|with|fromPaths|mergeBy union|patchTo$|serialize|deserialize|reviver|defineCodec)/,
      samples: /^non-enumerable state$/,
      lines: ANY,
    },
    {
      reason: 'Such a Map is copied as a plain one, so it differs from its copy. That now holds when it is empty too.',
      calls: /^eq its clone$/,
      samples: /^Map subclass, private override, empty$/,
      lines: /^result: true -> false$|^error: TypeError: Cannot read private member .* -> returns$/,
    },
    {
      reason: 'The size of a Map or a Set could not be read on an object derived from a trap.',
      calls: /^derive from a trap/,
      samples: ANY,
      lines: /^error: TypeError: Method get (Map|Set)\.prototype\.size called on incompatible .* -> returns$/,
    },
    {
      reason: 'State in a WeakMap could not be read on an object derived from a trap.',
      calls: /^derive from a trap/,
      samples: /^state in a WeakMap$/,
      lines: /^result\.\d: ("undefined" -> "number"|undefined -> 1)$/,
    },
  ],
)

/** Wrong results of functions that are new in 1954b98. */
const CORRECTED_IN_NEWER_FUNCTIONS = since(
  ['1954b98'],
  [
    {
      reason: 'mapDeep shared the objects under symbol keys with its input.',
      calls: /^mapDeep/,
      samples: SYMBOLS,
      lines: /\.Symbol\(state\): same as .* -> Object$/,
    },
    {
      reason: 'Merging arrays by key doubled the items that have no key.',
      calls: /^mergeBy key, for items without one$/,
      samples: ANY,
      lines: /^result: "x,x,y" -> "x,y"$/,
    },
    {
      reason: "Adding at a class's getter seemed to work, and only hid the getter.",
      calls: /^withPatch$/,
      samples: /^class accessors$/,
      lines: /^error: returns -> TypeError: withPatch: expected a path to data, not to a getter/,
    },
  ],
)

export const DIFFERENCES = [...CORRECTED_IN_1954B98, ...RESTORED, ...CORRECTED_SINCE, ...CORRECTED_IN_NEWER_FUNCTIONS]
