// Written by `npm run docs` from the doc comments. Edit those, not this file.
const TOPICS = [
  {
    "title": "Core: reading",
    "items": [
      {
        "id": "keys",
        "entry": "dotscore",
        "folder": "src/collection",
        "aliases": [],
        "method": "_keys",
        "calls": [
          "keys(subject, test?)"
        ],
        "methodCalls": [
          "subject._keys(test?)"
        ],
        "description": "Lists the keys of a collection, or of the entries that pass a test. A list's keys are numbers.",
        "example": "keys({ nails: 40, bolts: 0 })\nkeys([3, 0, 4], n => n > 0)",
        "tables": []
      },
      {
        "id": "values",
        "entry": "dotscore",
        "folder": "src/collection",
        "aliases": [],
        "method": "_values",
        "calls": [
          "values(subject, test?)"
        ],
        "methodCalls": [
          "subject._values(test?)"
        ],
        "description": "Lists the values of a collection, or those that pass a test.",
        "example": "values({ nails: 40, bolts: 0, nuts: 12 }, n => n > 0)",
        "tables": []
      },
      {
        "id": "entries",
        "entry": "dotscore",
        "folder": "src/collection",
        "aliases": [],
        "method": "_entries",
        "calls": [
          "entries(subject, test?)"
        ],
        "methodCalls": [
          "subject._entries(test?)"
        ],
        "description": "Lists the `[key, value]` pairs of a collection, or those that pass a test.",
        "example": "entries({ nails: 40, bolts: 0 })\nentries(new Set(['a']))",
        "tables": []
      },
      {
        "id": "len",
        "entry": "dotscore",
        "folder": "src/collection",
        "aliases": [],
        "method": "_len",
        "calls": [
          "len(subject, test?)"
        ],
        "methodCalls": [
          "subject._len(test?)"
        ],
        "description": "Counts the entries of a collection, or those that pass a test. A key named `length` is one entry like any other.",
        "example": "len({ a: 1, b: 2 })\nlen([3, 0, 4], n => n > 0)",
        "tables": []
      },
      {
        "id": "has",
        "entry": "dotscore",
        "folder": "src/collection",
        "aliases": [],
        "method": "_has",
        "calls": [
          "has(subject, value)"
        ],
        "methodCalls": [
          "subject._has(value)"
        ],
        "description": "Tells whether some entry is that very value (SameValueZero). To ask about a key, use `hasAt`.",
        "example": "has({ nuts: 12 }, 12)\nhas({ nuts: 12 }, '12')",
        "tables": []
      },
      {
        "id": "find",
        "entry": "dotscore",
        "folder": "src/collection",
        "aliases": [],
        "method": "_find",
        "calls": [
          "find(subject, test)",
          "find(subject, value)"
        ],
        "methodCalls": [
          "subject._find(test)",
          "subject._find(value)"
        ],
        "description": "Gives the first key whose entry passes the test or deeply equals the value. For the value, use `findValue`.",
        "example": "find({ nails: 40, bolts: 0 }, n => n === 0)\nfind({ a: null, b: { x: [1] } }, { x: [1] })",
        "tables": []
      },
      {
        "id": "some",
        "entry": "dotscore",
        "folder": "src/collection",
        "aliases": [],
        "method": "_some",
        "calls": [
          "some(subject, test)"
        ],
        "methodCalls": [
          "subject._some(test)"
        ],
        "description": "Tells whether any entry passes the test, and stops at the first that does.",
        "example": "some({ nails: 40, bolts: 0 }, n => n === 0)",
        "tables": []
      },
      {
        "id": "every",
        "entry": "dotscore",
        "folder": "src/collection",
        "aliases": [],
        "method": "_every",
        "calls": [
          "every(subject, test)"
        ],
        "methodCalls": [
          "subject._every(test)"
        ],
        "description": "Tells whether all entries pass the test. A subject without entries passes.",
        "example": "every({ nails: 40, bolts: 0 }, n => n > 0)\nevery({}, n => n > 0)",
        "tables": []
      },
      {
        "id": "at",
        "entry": "dotscore",
        "folder": "src/path",
        "aliases": [],
        "method": "_at",
        "calls": [
          "at(subject, path, fallback?)"
        ],
        "methodCalls": [
          "subject._at(path, fallback?)"
        ],
        "description": "Reads the value at a path, or gives the fallback when that is `undefined` or the path breaks. A key that exists with the whole text as its name wins, and a Map is entered by key.",
        "example": "at({ lines: [{ sku: 'A1' }] }, 'lines[0].sku')\nat({ note: null }, 'note.text', 'none')",
        "tables": []
      },
      {
        "id": "is",
        "entry": "dotscore",
        "folder": "src/value",
        "aliases": [],
        "method": "_is",
        "calls": [
          "is(value, type, exact?)"
        ],
        "methodCalls": [
          "value._is(type, exact?)"
        ],
        "description": "Tells whether a value is of a class or a kind, and narrows its type. With `exact`, a subclass does not count. A primitive is of its wrapper's class, but is no `Object`.",
        "example": "is('a', String)\nis(-4, 'even')\nis(null, '!array')\nis(new TypeError(), Error, true)",
        "tables": []
      }
    ]
  },
  {
    "title": "Core: making",
    "items": [
      {
        "id": "map",
        "entry": "dotscore",
        "folder": "src/collection",
        "aliases": [],
        "method": "_map",
        "calls": [
          "map(subject, fn, target?)"
        ],
        "methodCalls": [
          "subject._map(fn, target?)"
        ],
        "description": "Makes the same kind of collection with each value replaced by `fn(value, key, subject)`. With a `target`, writes the results into it under the same keys, once `fn` has seen every entry.",
        "example": "map({ a: 1, b: 2 }, n => n * 10)\nmap(new Set([1, 2]), n => -n)\nmap({ a: 1 }, n => -n, { z: 0 })",
        "tables": []
      },
      {
        "id": "flatMap",
        "entry": "dotscore",
        "folder": "src/collection",
        "aliases": [],
        "method": "_flatMap",
        "calls": [
          "flatMap(subject, fn, target?)"
        ],
        "methodCalls": [
          "subject._flatMap(fn, target?)"
        ],
        "description": "Makes a plain object (a Map for a Map) from the `[key, value]` pairs that `fn(key, value)` returns for each entry, or writes them into `target`. This is the one callback that takes the key first.",
        "example": "flatMap({ a: 1, b: 0 }, (key, n) => (n ? [[key, n], [key + key, n * 2]] : []))",
        "tables": []
      },
      {
        "id": "pick",
        "entry": "dotscore",
        "folder": "src/collection",
        "aliases": [],
        "method": "_pick",
        "calls": [
          "pick(subject, test, target?)",
          "pick(subject, keys, target?)"
        ],
        "methodCalls": [
          "subject._pick(test, target?)",
          "subject._pick(keys, target?)"
        ],
        "description": "Selects the entries that pass a test, or the listed keys that exist, into the same kind of collection or into `target`. A listed key may be inherited, though never from `Object.prototype`.",
        "example": "pick({ a: 1, b: 2 }, ['b'])\npick({ a: 0, b: 3 }, n => n > 0)",
        "tables": []
      },
      {
        "id": "clean",
        "entry": "dotscore",
        "folder": "src/collection",
        "aliases": [],
        "method": "_clean",
        "calls": [
          "clean(subject)"
        ],
        "methodCalls": [
          "subject._clean()"
        ],
        "description": "Selects the entries with truthy values. `0`, `''` and `false` go, as well as null and undefined.",
        "example": "clean({ a: 0, b: '', c: null, d: 'x' })",
        "tables": []
      },
      {
        "id": "keyBy",
        "entry": "dotscore",
        "folder": "src/collection",
        "aliases": [],
        "method": "_keyBy",
        "calls": [
          "keyBy(subject, fn)",
          "keyBy(subject, path?)"
        ],
        "methodCalls": [
          "subject._keyBy(fn)",
          "subject._keyBy(path?)"
        ],
        "description": "Makes a plain object of the values under new keys, read from a path or made by a function. The last value for a key wins. With no second argument, each value is its own key.",
        "example": "keyBy([{ id: 'p' }, { id: 'q' }], 'id')",
        "tables": []
      },
      {
        "id": "join",
        "entry": "dotscore",
        "folder": "src/collection",
        "aliases": [],
        "method": "_join",
        "calls": [
          "join(subject, ...others)"
        ],
        "methodCalls": [
          "subject._join(...others)"
        ],
        "description": "Makes a copy in which each value that the others have too becomes the list of them all. Lists are concatenated, and keys that only the others have are left out.",
        "example": "join({ x: 1, y: 0, z: 7 }, { x: 2, y: 5 }, { x: [3] })",
        "tables": []
      },
      {
        "id": "split",
        "entry": "dotscore",
        "folder": "src/collection",
        "aliases": [],
        "method": "_split",
        "calls": [
          "split(subject, target?)"
        ],
        "methodCalls": [
          "subject._split(target?)"
        ],
        "description": "Turns an object of lists into a list of objects, or adds to the objects in `target`. Other values are passed over.",
        "example": "split({ x: [1, 2], y: [3], note: 'hi' })",
        "tables": []
      },
      {
        "id": "clone",
        "entry": "dotscore",
        "folder": "src/copy",
        "aliases": [],
        "method": "_clone",
        "calls": [
          "clone(subject, depth?)"
        ],
        "methodCalls": [
          "subject._clone(depth?)"
        ],
        "description": "Copies a value to a depth: shallowly by default, and wholly with `-1`. It keeps prototypes without running constructors, and keeps cycles and shared references. Functions, and objects that cannot be read such as a Promise or a DOM node, are carried by reference. A class's private fields cannot be copied.",
        "example": "const tree = { kid: { born: new Date(0) } }\nclone(tree).kid === tree.kid\nclone(tree, -1).kid.born === tree.kid.born",
        "tables": []
      },
      {
        "id": "create",
        "entry": "dotscore",
        "folder": "src/copy",
        "aliases": [],
        "method": "_create",
        "calls": [
          "create(subject, descriptors?)"
        ],
        "methodCalls": [
          "subject._create(descriptors?)"
        ],
        "description": "Makes an object with the subject as its prototype, as `Object.create` does. To inherit traps too, use `derive`.",
        "example": "create({ a: 1 }).a\ncreate({ a: 1 }, { b: { value: 2 } }).b",
        "tables": []
      },
      {
        "id": "assign",
        "entry": "dotscore",
        "folder": "src/copy",
        "aliases": [],
        "method": "_assign",
        "calls": [
          "assign(subject, ...sources)"
        ],
        "methodCalls": [
          "subject._assign(...sources)"
        ],
        "description": "Copies the entries and symbol keys of the sources into the subject, in place. Later sources win, and null and undefined are passed over. Unlike `Object.assign`, it writes `__proto__` as data and takes Maps.",
        "example": "assign({ a: 1 }, { a: 2, b: 2 }, null, { b: 3 })",
        "tables": []
      },
      {
        "id": "extend",
        "entry": "dotscore",
        "folder": "src/copy",
        "aliases": [],
        "method": "_extend",
        "calls": [
          "extend(subject, ...sources)"
        ],
        "methodCalls": [
          "subject._extend(...sources)"
        ],
        "description": "Fills what is null or undefined in the subject from the sources, in place. Earlier sources win, and an inherited value counts as present.",
        "example": "extend({ a: 0, b: null }, { a: 1, b: 1 }, { b: 2, c: 2 })",
        "tables": []
      },
      {
        "id": "remove",
        "entry": "dotscore",
        "folder": "src/collection",
        "aliases": [
          "delete"
        ],
        "method": "_delete",
        "calls": [
          "remove(subject, test)",
          "remove(subject, ...keys)"
        ],
        "methodCalls": [
          "subject._delete(test)",
          "subject._delete(...keys)"
        ],
        "description": "Deletes the keys, or the entries that pass a test, in place, and returns the subject. An array closes its gaps. Also exported as `delete`.",
        "example": "remove({ a: 1, b: 2, c: 3 }, 'a', 'c')\nremove([1, 2, 3, 4], n => n % 2 === 0)",
        "tables": []
      }
    ]
  },
  {
    "title": "Core: comparing",
    "items": [
      {
        "id": "eq",
        "entry": "dotscore",
        "folder": "src/compare",
        "aliases": [],
        "method": "_eq",
        "calls": [
          "eq(subject, other, depth?)"
        ],
        "methodCalls": [
          "subject._eq(other, depth?)"
        ],
        "description": "Tells whether two values are of one class and hold equal entries, in any key order. It is shallow by default: below `depth`, values are compared by SameValueZero. Pass `-1` for all levels.",
        "example": "eq({ a: 1, b: NaN }, { b: NaN, a: 1 })\neq({ a: { b: 1 } }, { a: { b: 1 } })\neq({ a: { b: 1 } }, { a: { b: 1 } }, -1)",
        "tables": []
      },
      {
        "id": "same",
        "entry": "dotscore",
        "folder": "src/compare",
        "aliases": [],
        "method": "_same",
        "calls": [
          "same(subject, other)"
        ],
        "methodCalls": [
          "subject._same(other)"
        ],
        "description": "Selects the entries that the other has too, with a deeply equal value. Lists are compared index by index.",
        "example": "same({ a: 1, b: [2] }, { a: 9, b: [2] })",
        "tables": []
      },
      {
        "id": "diff",
        "entry": "dotscore",
        "folder": "src/compare",
        "aliases": [],
        "method": "_diff",
        "calls": [
          "diff(subject, other)"
        ],
        "methodCalls": [
          "subject._diff(other)"
        ],
        "description": "Selects the entries that the other lacks, or holds with a different value. What only the other has is not listed.",
        "example": "diff({ a: 1, b: [2] }, { a: 9, b: [2], c: 3 })",
        "tables": []
      },
      {
        "id": "contains",
        "entry": "dotscore",
        "folder": "src/compare",
        "aliases": [],
        "method": "_contains",
        "calls": [
          "contains(subject, part, depth?)"
        ],
        "methodCalls": [
          "subject._contains(part, depth?)"
        ],
        "description": "Tells whether the subject, or an object within `depth` levels of it, has every entry of `part` with a deeply equal value. A list counts as a level.",
        "example": "contains({ a: 1, b: 2 }, { b: 2 })\ncontains({ rows: [{ id: 7 }] }, { id: 7 }, 2)",
        "tables": []
      }
    ]
  },
  {
    "title": "Core: text and flow",
    "items": [
      {
        "id": "format",
        "entry": "dotscore",
        "folder": "src/value",
        "aliases": [
          "$"
        ],
        "method": "_$",
        "calls": [
          "format(subject, template?)",
          "format(subject, how)"
        ],
        "methodCalls": [
          "subject._$(template?)",
          "subject._$(how)"
        ],
        "description": "Gives compact text, like JSON without quotes on simple keys, for any value. `how` is a function, an object with `stringify`, or a template: `$path` and `${path}` insert values, strings bare and missing ones as nothing, and `$$` is a dollar sign. Also exported as `$`.",
        "example": "format({ a: 1, b: [2n], c: new Set(['x']) })\nformat({ a: 1 }, JSON)\nformat({ who: { name: 'Ada' }, n: 3 }, '$who.name owes $$$n.')",
        "tables": []
      },
      {
        "id": "log",
        "entry": "dotscore",
        "folder": "src/flow",
        "aliases": [],
        "method": "_log",
        "calls": [
          "log(subject, message?, test?, level?)"
        ],
        "methodCalls": [
          "subject._log(message?, test?, level?)"
        ],
        "description": "Writes an ISO timestamp, the message and `format(subject)` to the console, unless `test(subject)` is falsy. Returns the subject, so it fits in a chain.",
        "example": "log({ a: 1 }, 'before saving')\nlog({ a: 1 }, 'too big', o => o.a > 9, 'warn')",
        "tables": []
      },
      {
        "id": "attempt",
        "entry": "dotscore",
        "folder": "src/flow",
        "aliases": [
          "try"
        ],
        "method": "_try",
        "calls": [
          "attempt(subject, fn, onError?, final?)"
        ],
        "methodCalls": [
          "subject._try(fn, onError?, final?)"
        ],
        "description": "Gives `fn(subject)`. If that throws or rejects, gives `onError(error, subject)` or undefined. `final` as `true` gives the subject instead, and as a function gives `final(subject)`. Also exported as `try`.",
        "example": "attempt('{oops', JSON.parse, error => error.name)\nattempt({ a: 1 }, o => o.a++, undefined, true)",
        "tables": []
      },
      {
        "id": "wait",
        "entry": "dotscore",
        "folder": "src/flow",
        "aliases": [],
        "method": "_wait",
        "calls": [
          "wait(subject, seconds)",
          "wait(subject, fn)"
        ],
        "methodCalls": [
          "subject._wait(seconds)",
          "subject._wait(fn)"
        ],
        "description": "Gives a promise of the subject after that many seconds, or one that `fn(subject, resolve, reject)` settles. A truthy result of `fn` settles it too, so give an arrow function that starts a timer a block body.",
        "example": "await wait({ a: 1 }, 0.01)\nawait wait({ a: 1 }, (o, resolve) => { resolve(o.a) })",
        "tables": []
      },
      {
        "id": "memo",
        "entry": "dotscore",
        "folder": "src/flow",
        "aliases": [],
        "method": "_memo",
        "calls": [
          "memo(fn, secondsOrOptions?)"
        ],
        "methodCalls": [
          "fn._memo(secondsOrOptions?)"
        ],
        "description": "Gives `fn` with a cache, one for each receiver. Plain data arguments are compared by content, and all others by identity. A rejected promise is forgotten, and `clear()` forgets everything.",
        "example": "let runs = 0\nconst search = memo(query => ++runs, { seconds: 60, max: 100 })\nsearch({ q: 'nails' })\nsearch({ q: 'nails' })",
        "tables": [
          {
            "name": "MemoOptions",
            "members": [
              {
                "name": "seconds",
                "description": "How long a result is kept: for ever by default, and not at all with 0."
              },
              {
                "name": "max",
                "description": "How many results each receiver keeps, the most recently used: 10,000 by default."
              },
              {
                "name": "key",
                "description": "Gives the value to compare in place of the arguments."
              }
            ]
          }
        ]
      },
      {
        "id": "bind",
        "entry": "dotscore",
        "folder": "src/flow",
        "aliases": [],
        "method": "_bind",
        "calls": [
          "bind(subject, key, fn, seconds?)"
        ],
        "methodCalls": [
          "subject._bind(key, fn, seconds?)"
        ],
        "description": "Adds a non-enumerable method that calls `fn(...args, receiver)`, in place, and returns the subject. With `seconds`, the method is memoized. An existing own key stays as it is.",
        "example": "const cart = bind({ net: 100 }, 'gross', (rate, self) => self.net * (1 + rate))\ncart.gross(0.5)",
        "tables": []
      }
    ]
  },
  {
    "title": "Core: traps",
    "items": [
      {
        "id": "trap",
        "entry": "dotscore",
        "folder": "src/observe",
        "aliases": [],
        "method": "_trap",
        "calls": [
          "trap(subject, fn, error?, ...keys)"
        ],
        "methodCalls": [
          "subject._trap(fn, error?, ...keys)"
        ],
        "description": "Gives a Proxy that calls `fn(value, key, target)` before each assignment, or only for the listed keys. With an `error` text, a falsy result refuses the assignment with a TypeError that has `key` and `value`. Traps stack, and the last added runs first.",
        "example": "const account = trap({ balance: 0 }, n => n >= 0, 'Overdrawn', 'balance')\naccount.balance = -5 // throws",
        "tables": []
      },
      {
        "id": "derive",
        "entry": "dotscore",
        "folder": "src/observe",
        "aliases": [
          "new"
        ],
        "method": "_new",
        "calls": [
          "derive(subject, props?)"
        ],
        "methodCalls": [
          "subject._new(props?)"
        ],
        "description": "Makes an object with the subject as its prototype and with all of its traps. `props` pass through the traps. An assignment to it never changes the subject. Also exported as `new`.",
        "example": "const Account = trap({ owner: 'nobody', balance: 0 }, n => n >= 0, 'Overdrawn', 'balance')\nderive(Account, { owner: 'Ada' }).balance\nderive(Account, { balance: -1 }) // throws",
        "tables": []
      }
    ]
  },
  {
    "title": "Collections",
    "items": [
      {
        "id": "findValue",
        "entry": "dotscore",
        "folder": "src/collection",
        "aliases": [],
        "method": "_findValue",
        "calls": [
          "findValue(subject, test, fallback?)"
        ],
        "methodCalls": [
          "subject._findValue(test, fallback?)"
        ],
        "description": "Gives the first value that passes the test, or the fallback when none does. For the key, use `find`.",
        "example": "findValue({ a: 1, b: 5 }, n => n > 2)\nfindValue([], n => n > 2, 'none')",
        "tables": []
      },
      {
        "id": "forEach",
        "entry": "dotscore",
        "folder": "src/collection",
        "aliases": [],
        "method": "_forEach",
        "calls": [
          "forEach(subject, fn)"
        ],
        "methodCalls": [
          "subject._forEach(fn)"
        ],
        "description": "Calls `fn(value, key, subject, index)` for each entry until it returns `false`, and returns the subject. An entry that is added on the way is not visited.",
        "example": "const seen = []\nforEach({ a: 1, b: 2, c: 3 }, (n, key) => { seen.push(key); return n < 2 })\nseen",
        "tables": []
      },
      {
        "id": "forIn",
        "entry": "dotscore",
        "folder": "src/collection",
        "aliases": [],
        "method": "_forIn",
        "calls": [
          "forIn(subject, fn)"
        ],
        "methodCalls": [
          "subject._forIn(fn)"
        ],
        "description": "Does what `forEach` does, and visits the inherited enumerable keys after the own ones.",
        "example": "const seen = []\nforIn(derive({ a: 1 }, { b: 2 }), (n, key) => seen.push(key))\nseen",
        "tables": []
      },
      {
        "id": "freeKey",
        "entry": "dotscore",
        "folder": "src/collection",
        "aliases": [],
        "method": "_freeKey",
        "calls": [
          "freeKey(subject, options?)"
        ],
        "methodCalls": [
          "subject._freeKey(options?)"
        ],
        "description": "Gives the first unused key of the form prefix + number. An inherited key counts as used.",
        "example": "freeKey({ f0: 1, f1: 1 })\nfreeKey({ copy: 1 }, { prefix: 'copy', start: 2, checkPrefix: true })",
        "tables": [
          {
            "name": "FreeKeyOptions",
            "members": [
              {
                "name": "prefix",
                "description": "`'f'` by default."
              },
              {
                "name": "start",
                "description": "The first number to try: 0 by default."
              },
              {
                "name": "checkPrefix",
                "description": "Tries the bare prefix first."
              }
            ]
          }
        ]
      },
      {
        "id": "groupBy",
        "entry": "dotscore",
        "folder": "src/collection",
        "aliases": [],
        "method": "_groupBy",
        "calls": [
          "groupBy(subject, fn)",
          "groupBy(subject, path)"
        ],
        "methodCalls": [
          "subject._groupBy(fn)",
          "subject._groupBy(path)"
        ],
        "description": "Makes a plain object of lists: the values, under a key read from a path or made by a function.",
        "example": "groupBy([1, 2, 3], n => (n % 2 ? 'odd' : 'even'))\ngroupBy([{ team: 'dev' }], 'team')",
        "tables": []
      },
      {
        "id": "keysIn",
        "entry": "dotscore",
        "folder": "src/collection",
        "aliases": [],
        "method": "_keysIn",
        "calls": [
          "keysIn(subject, test?)"
        ],
        "methodCalls": [
          "subject._keysIn(test?)"
        ],
        "description": "Lists the own and inherited enumerable keys, symbols too, or those whose values pass a test. A list, a Map or a Set gives what `keys` gives.",
        "example": "keysIn(derive({ a: 1 }, { b: 2 }))",
        "tables": []
      },
      {
        "id": "mapKeys",
        "entry": "dotscore",
        "folder": "src/collection",
        "aliases": [],
        "method": "_mapKeys",
        "calls": [
          "mapKeys(subject, fn, depth?)"
        ],
        "methodCalls": [
          "subject._mapKeys(fn, depth?)"
        ],
        "description": "Makes a copy with each key replaced by `fn(value, key, subject)`; the last value for a key wins. Lists stay lists. With a depth it also enters plain objects, arrays, Maps and Sets, and carries other values by reference.",
        "example": "mapKeys({ a: 1 }, (n, key) => key + n)\nmapKeys({ a: { b: [{ c: 1 }] } }, (_, key) => key.toUpperCase(), -1)",
        "tables": []
      },
      {
        "id": "maxBy",
        "entry": "dotscore",
        "folder": "src/collection",
        "aliases": [],
        "method": "_maxBy",
        "calls": [
          "maxBy(subject, pathOrFn?)"
        ],
        "methodCalls": [
          "subject._maxBy(pathOrFn?)"
        ],
        "description": "Gives the value that is greatest, in itself, at a path or by a function. The first of equals wins, and null, undefined and NaN are passed over.",
        "example": "maxBy([{ age: 29 }, { age: 41 }, {}], 'age')\nmaxBy({})",
        "tables": []
      },
      {
        "id": "minBy",
        "entry": "dotscore",
        "folder": "src/collection",
        "aliases": [],
        "method": "_minBy",
        "calls": [
          "minBy(subject, pathOrFn?)"
        ],
        "methodCalls": [
          "subject._minBy(pathOrFn?)"
        ],
        "description": "Gives the value that is least, in itself, at a path or by a function. The first of equals wins, and null, undefined and NaN are passed over.",
        "example": "minBy({ a: 3, b: -1 })\nminBy(['nails', 'nut'], name => name.length)",
        "tables": []
      },
      {
        "id": "omit",
        "entry": "dotscore",
        "folder": "src/collection",
        "aliases": [],
        "method": "_omit",
        "calls": [
          "omit(subject, test)",
          "omit(subject, keys)"
        ],
        "methodCalls": [
          "subject._omit(test)",
          "subject._omit(keys)"
        ],
        "description": "Selects what `pick` leaves: the entries that fail a test, or whose keys are not listed.",
        "example": "omit({ a: 1, b: 2 }, ['a'])\nomit([1, 2, 3], n => n > 2)",
        "tables": []
      },
      {
        "id": "partition",
        "entry": "dotscore",
        "folder": "src/collection",
        "aliases": [],
        "method": "_partition",
        "calls": [
          "partition(subject, test)",
          "partition(subject, keys)"
        ],
        "methodCalls": [
          "subject._partition(test)",
          "subject._partition(keys)"
        ],
        "description": "Gives `[picked, omitted]`, calling a test once for each entry.",
        "example": "partition({ a: 1, b: 2 }, n => n > 1)\npartition({ a: 1, b: 2 }, ['a'])",
        "tables": []
      },
      {
        "id": "pluck",
        "entry": "dotscore",
        "folder": "src/collection",
        "aliases": [],
        "method": "_pluck",
        "calls": [
          "pluck(subject, path)"
        ],
        "methodCalls": [
          "subject._pluck(path)"
        ],
        "description": "Makes the same kind of collection with each value replaced by what it holds at the path, or by `undefined`.",
        "example": "pluck({ ann: { age: 41 }, bo: {} }, 'age')",
        "tables": []
      },
      {
        "id": "reduce",
        "entry": "dotscore",
        "folder": "src/collection",
        "aliases": [],
        "method": "_reduce",
        "calls": [
          "reduce(subject, fn, initial?)"
        ],
        "methodCalls": [
          "subject._reduce(fn, initial?)"
        ],
        "description": "Folds the entries into one value with `fn(total, value, key, subject)`. As on arrays, the first value starts the total when there is no `initial`, and having neither is a TypeError.",
        "example": "reduce({ a: 1, b: 2, c: 3 }, (sum, n) => sum + n)\nreduce({ a: 1, b: 2 }, (text, n, key) => text + key + n, '')",
        "tables": []
      },
      {
        "id": "toArray",
        "entry": "dotscore",
        "folder": "src/collection",
        "aliases": [],
        "method": "_toArray",
        "calls": [
          "toArray(subject, fn?)"
        ],
        "methodCalls": [
          "subject._toArray(fn?)"
        ],
        "description": "Lists `fn(value, key, subject, index)` for each entry, or without `fn` the values.",
        "example": "toArray({ a: 1, b: 2 }, (n, key) => key + n)",
        "tables": []
      },
      {
        "id": "toObject",
        "entry": "dotscore",
        "folder": "src/collection",
        "aliases": [],
        "method": "_toObject",
        "calls": [
          "toObject(subject, fn?)"
        ],
        "methodCalls": [
          "subject._toObject(fn?)"
        ],
        "description": "Makes a plain object from the `[key, value]` pair that `fn` gives for each entry. Without `fn`, it takes a list or Set of pairs, or the entries of a Map or an object.",
        "example": "toObject(['x', 'y'], (name, index) => [name, index])\ntoObject(new Map([['a', 1]]))",
        "tables": []
      },
      {
        "id": "walk",
        "entry": "dotscore",
        "folder": "src/collection",
        "aliases": [],
        "method": "_walk",
        "calls": [
          "walk(subject, fn, options?)"
        ],
        "methodCalls": [
          "subject._walk(fn, options?)"
        ],
        "description": "Calls `fn(value, key, path)` on every nested entry, children first, until it returns `false`. An object that is held in several places, or is part of a cycle, is visited in each place but entered only once.",
        "example": "const paths = []\nwalk({ a: { b: 1 }, c: [2] }, (value, key, path) => { paths.push(path.join('.')) })\npaths",
        "tables": [
          {
            "name": "WalkOptions",
            "members": [
              {
                "name": "parentsFirst",
                "description": "Visits each entry before those below it."
              },
              {
                "name": "skipArrays",
                "description": "Does not enter nested lists."
              },
              {
                "name": "skipObjects",
                "description": "Does not enter nested objects other than lists."
              },
              {
                "name": "depth",
                "description": "All levels by default."
              }
            ]
          }
        ]
      }
    ]
  },
  {
    "title": "Paths",
    "items": [
      {
        "id": "deleteAt",
        "entry": "dotscore",
        "folder": "src/path",
        "aliases": [],
        "method": "_deleteAt",
        "calls": [
          "deleteAt(subject, path)"
        ],
        "methodCalls": [
          "subject._deleteAt(path)"
        ],
        "description": "Deletes what is at a path, in place, and tells whether the path is now absent. Like `delete`, it leaves a hole in an array, and leaves an inherited or undeletable property where it is.",
        "example": "const state = { a: { n: 1 } }\ndeleteAt(state, 'a.n')\nstate",
        "tables": []
      },
      {
        "id": "ensureAt",
        "entry": "dotscore",
        "folder": "src/path",
        "aliases": [],
        "method": "_ensureAt",
        "calls": [
          "ensureAt(subject, path)"
        ],
        "methodCalls": [
          "subject._ensureAt(path)"
        ],
        "description": "Gives the object at a path, made in place if absent. A primitive, inherited value or function there is replaced.",
        "example": "const app = {}\nensureAt(app, 'plugins.search').on = true\napp",
        "tables": []
      },
      {
        "id": "hasAt",
        "entry": "dotscore",
        "folder": "src/path",
        "aliases": [],
        "method": "_hasAt",
        "calls": [
          "hasAt(subject, path)"
        ],
        "methodCalls": [
          "subject._hasAt(path)"
        ],
        "description": "Tells whether a path exists, even if it holds `undefined`.",
        "example": "hasAt({ a: { b: undefined } }, 'a.b')\nhasAt({}, 'toString')",
        "tables": []
      },
      {
        "id": "setAt",
        "entry": "dotscore",
        "folder": "src/path",
        "aliases": [],
        "method": "_setAt",
        "calls": [
          "setAt(subject, path, value)"
        ],
        "methodCalls": [
          "subject._setAt(path, value)"
        ],
        "description": "Sets the value at a path, in place, and returns the subject. A step that is missing, primitive, inherited or a function becomes a new object, or an array when the next step is `[0]` in text or a number in a list. A write more than 100,000 places past the end of an array is a RangeError.",
        "example": "setAt({ user: null }, 'user.tags[0]', 'new')\nsetAt({}, 'users.900000001', true)",
        "tables": []
      },
      {
        "id": "withAt",
        "entry": "dotscore",
        "folder": "src/path",
        "aliases": [],
        "method": "_withAt",
        "calls": [
          "withAt(subject, path, value)"
        ],
        "methodCalls": [
          "subject._withAt(path, value)"
        ],
        "description": "Makes a copy with the value set at a path, as `setAt` would set it. Only the objects along the path are copied, and the other branches are shared.",
        "example": "const state = { a: { n: 1 }, b: {} }\nwithAt(state, 'a.n', 2)\nwithAt(state, 'a.n', 2).b === state.b",
        "tables": []
      }
    ]
  },
  {
    "title": "Merging",
    "items": [
      {
        "id": "merge",
        "entry": "dotscore",
        "folder": "src/copy",
        "aliases": [],
        "method": "_merge",
        "calls": [
          "merge(subject, ...sources)"
        ],
        "methodCalls": [
          "subject._merge(...sources)"
        ],
        "description": "Makes a new object, merged deeply, that shares no plain object or array with its inputs. Only two plain objects are merged: any other value, arrays and `undefined` included, replaces the earlier one. Dates, Maps and class instances are carried by reference.",
        "example": "merge({ a: { x: 1, tags: [1, 2] } }, { a: { y: 2, tags: [3] } })",
        "tables": []
      },
      {
        "id": "assignDeep",
        "entry": "dotscore",
        "folder": "src/copy",
        "aliases": [],
        "method": "_assignDeep",
        "calls": [
          "assignDeep(subject, ...sources)"
        ],
        "methodCalls": [
          "subject._assignDeep(...sources)"
        ],
        "description": "Merges the sources into the subject deeply, in place. Later sources win, and only two plain objects are merged. Plain objects and arrays are copied in, so no source changes, then or later.",
        "example": "assignDeep({ db: { host: 'h', port: 1 } }, { db: { port: 2 } })",
        "tables": []
      },
      {
        "id": "assignKnown",
        "entry": "dotscore",
        "folder": "src/copy",
        "aliases": [],
        "method": "_assignKnown",
        "calls": [
          "assignKnown(subject, source)"
        ],
        "methodCalls": [
          "subject._assignKnown(source)"
        ],
        "description": "Copies only the keys that the subject has, in place, converted with `Number`, `String` or `Boolean` where the subject holds such a value. As with `Boolean`, the text `'false'` is true.",
        "example": "assignKnown({ port: 80, on: true }, { port: '81', on: 0, other: 1 })",
        "tables": []
      },
      {
        "id": "extendDeep",
        "entry": "dotscore",
        "folder": "src/copy",
        "aliases": [],
        "method": "_extendDeep",
        "calls": [
          "extendDeep(subject, ...sources)"
        ],
        "methodCalls": [
          "subject._extendDeep(...sources)"
        ],
        "description": "Fills what is null or undefined in the subject, at any depth of plain objects, in place. Earlier sources win. Plain objects and arrays are copied in, so no source changes, then or later.",
        "example": "extendDeep({ db: { port: 9 } }, { db: { port: 1, host: 'h' } })",
        "tables": []
      },
      {
        "id": "mergeWith",
        "entry": "dotscore",
        "folder": "src/copy",
        "aliases": [],
        "method": "_mergeWith",
        "calls": [
          "mergeWith(subject, fn, ...sources)"
        ],
        "methodCalls": [
          "subject._mergeWith(fn, ...sources)"
        ],
        "description": "Makes a new object (a Map for a Map) that stores `fn(value, previous, key, result, source)` for each entry of the subject and then of each source. `undefined` stores nothing, so the previous value stays.",
        "example": "mergeWith({ a: 1 }, (n, sum = 0) => sum + n, { a: 2, b: 3 })",
        "tables": []
      }
    ]
  },
  {
    "title": "Values and functions",
    "items": [
      {
        "id": "cast",
        "entry": "dotscore",
        "folder": "src/value",
        "aliases": [],
        "method": "_cast",
        "calls": [
          "cast(value, kind)"
        ],
        "methodCalls": [
          "value._cast(kind)"
        ],
        "description": "Converts a value to an `array` (wrapped unless it is one), `boolean`, `function` (one that returns it), `integer` (rounded), `number`, `object`, `string`, or a `promise` that will `resolve` or `reject` with it. `reverse` is `invert`, and `empty` is `clear`, which works in place.",
        "example": "cast('2.6', 'integer')\ncast(3, 'array')",
        "tables": []
      },
      {
        "id": "classOf",
        "entry": "dotscore",
        "folder": "src/value",
        "aliases": [],
        "method": "_classOf",
        "calls": [
          "classOf(value)"
        ],
        "methodCalls": [
          "value._classOf()"
        ],
        "description": "Gives the name of a value's built-in class. An instance of your own class is an `'Object'`.",
        "example": "[classOf([]), classOf(new Date()), classOf(null)]",
        "tables": []
      },
      {
        "id": "clear",
        "entry": "dotscore",
        "folder": "src/value",
        "aliases": [],
        "method": "_clear",
        "calls": [
          "clear(value)"
        ],
        "methodCalls": [
          "value._clear()"
        ],
        "description": "Empties a collection in place and returns it. Gives `''` for a string, `0` for a number, and else undefined. A typed array cannot shrink, so it is a TypeError.",
        "example": "[clear([1]), clear({ a: 1 }), clear('x'), clear(7)]",
        "tables": []
      },
      {
        "id": "debounce",
        "entry": "dotscore",
        "folder": "src/flow",
        "aliases": [],
        "method": "_debounce",
        "calls": [
          "debounce(fn, ms?)"
        ],
        "methodCalls": [
          "fn._debounce(ms?)"
        ],
        "description": "Gives a wrapper that calls `fn` once its own calls have stopped for `ms` milliseconds, with the latest `this` and arguments. It has a writable `delay`, `cancel()` and `flush()`.",
        "example": "const saved = []\nconst save = debounce(text => saved.push(text), 50)\nsave('a'); save('ab'); save.flush()\nsaved",
        "tables": [
          {
            "name": "Paced",
            "members": [
              {
                "name": "delay",
                "description": "In milliseconds. A change counts from the next timer that starts."
              },
              {
                "name": "cancel",
                "description": "Drops the call that is waiting."
              },
              {
                "name": "flush",
                "description": "Makes the call that is waiting now, and gives its result."
              }
            ]
          }
        ]
      },
      {
        "id": "freeze",
        "entry": "dotscore",
        "folder": "src/value",
        "aliases": [],
        "method": "_freeze",
        "calls": [
          "freeze(subject, depth?)"
        ],
        "methodCalls": [
          "subject._freeze(depth?)"
        ],
        "description": "Applies `Object.freeze` to the subject and the objects within a depth, in place. Typed arrays cannot be frozen and are passed over, and a frozen Map, Set or Date can still be changed through its methods.",
        "example": "Object.isFrozen(freeze({ a: {} }).a)\nObject.isFrozen(freeze({ a: { b: {} } }, -1).a.b)",
        "tables": []
      },
      {
        "id": "hide",
        "entry": "dotscore",
        "folder": "src/value",
        "aliases": [],
        "method": "_hide",
        "calls": [
          "hide(subject, key, value?)"
        ],
        "methodCalls": [
          "subject._hide(key, value?)"
        ],
        "description": "Defines a non-enumerable, writable property, in place, and returns the subject. Without a value, the property keeps the one that it has.",
        "example": "const user = hide({ name: 'Ada' }, 'token', 's3cret')\n[user.token, JSON.stringify(user)]",
        "tables": []
      },
      {
        "id": "invert",
        "entry": "dotscore",
        "folder": "src/value",
        "aliases": [],
        "method": "_invert",
        "calls": [
          "invert(value)"
        ],
        "methodCalls": [
          "value._invert()"
        ],
        "description": "Swaps the keys and values of an object or a Map, reverses a list or a string, and negates a number or a boolean. It makes a copy, and gives any other value as it is.",
        "example": "invert({ a: 'x' })\n[invert([1, 2]), invert('ab'), invert(4), invert(true)]",
        "tables": []
      },
      {
        "id": "pipe",
        "entry": "dotscore",
        "folder": "src/flow",
        "aliases": [],
        "method": "_pipe",
        "calls": [
          "pipe(value, ...steps)"
        ],
        "methodCalls": [
          "value._pipe(...steps)"
        ],
        "description": "Passes a value through each function in turn: chaining without the methods. Types follow the first eight steps.",
        "example": "pipe({ a: 1, b: 0 }, clean, o => map(o, n => n + 1))",
        "tables": []
      },
      {
        "id": "throttle",
        "entry": "dotscore",
        "folder": "src/flow",
        "aliases": [],
        "method": "_throttle",
        "calls": [
          "throttle(fn, ms?)"
        ],
        "methodCalls": [
          "fn._throttle(ms?)"
        ],
        "description": "Gives a wrapper that calls `fn` at most once in `ms` milliseconds: at the start of a burst, and at its end with the latest `this` and arguments. It has a writable `delay`, `cancel()` and `flush()`.",
        "example": "const drawn = []\nconst draw = throttle(x => drawn.push(x), 10)\ndraw(1); draw(2); draw(3)\nawait wait({}, 0.05)\ndrawn",
        "tables": [
          {
            "name": "Paced",
            "members": [
              {
                "name": "delay",
                "description": "In milliseconds. A change counts from the next timer that starts."
              },
              {
                "name": "cancel",
                "description": "Drops the call that is waiting."
              },
              {
                "name": "flush",
                "description": "Makes the call that is waiting now, and gives its result."
              }
            ]
          }
        ]
      },
      {
        "id": "typeOf",
        "entry": "dotscore",
        "folder": "src/value",
        "aliases": [],
        "method": "_typeOf",
        "calls": [
          "typeOf(value)"
        ],
        "methodCalls": [
          "value._typeOf()"
        ],
        "description": "Gives what `typeof` gives, but `'null'` and `'nan'` for those two.",
        "example": "[typeOf(1), typeOf(NaN), typeOf(null), typeOf([])]",
        "tables": []
      }
    ]
  },
  {
    "title": "Rules",
    "items": [
      {
        "id": "where",
        "entry": "dotscore",
        "folder": "src/rule",
        "aliases": [],
        "calls": [
          "where(rule, options?)"
        ],
        "methodCalls": [],
        "description": "Compiles a rule once into a predicate `(value, key, subject)`, for use as a test, a trap or a pattern's leaf. A wrong rule throws now, with a TypeError that says where.",
        "example": "pick({ a: 1, b: -2, c: 'x' }, where(['integer', 'positive']))\nkeys({ id_a: 1, name: 'x' }, where({ key: /^id_/ }))\nwhere({ match: { age: 'intger' } }) // throws",
        "tables": [
          {
            "name": "RuleOptions",
            "members": [
              {
                "name": "matchAll",
                "description": "With false, an object of rules passes when any of them does, unless it stands directly under `all`."
              },
              {
                "name": "negateMatch",
                "description": "Reverses the verdict."
              },
              {
                "name": "skipMissingProps",
                "description": "Passes over the paths of `match`, and of an object under `has`, that the value lacks."
              },
              {
                "name": "caseSensitive",
                "description": "With false, RegExps, text tests and the items sought in lists ignore case."
              },
              {
                "name": "data",
                "description": "Where a path is looked up when the value lacks it."
              }
            ]
          }
        ]
      },
      {
        "id": "validate",
        "entry": "dotscore",
        "folder": "src/rule",
        "aliases": [],
        "method": "_validate",
        "calls": [
          "validate(value, rule, options?)"
        ],
        "methodCalls": [
          "value._validate(rule, options?)"
        ],
        "description": "Tells whether a value passes a rule. Wrong data fails, and a wrong rule throws even where the data would not reach it. The rule is compiled at each call: to check many values, compile it once with `where`.",
        "example": "validate({ age: 36 }, { match: { age: { type: 'integer', gte: 18 } } })\nvalidate('Hello', { startsWith: 'he' }, { caseSensitive: false })\nvalidate(1, { gtee: 0 }) // throws",
        "tables": [
          {
            "name": "RuleOptions",
            "members": [
              {
                "name": "matchAll",
                "description": "With false, an object of rules passes when any of them does, unless it stands directly under `all`."
              },
              {
                "name": "negateMatch",
                "description": "Reverses the verdict."
              },
              {
                "name": "skipMissingProps",
                "description": "Passes over the paths of `match`, and of an object under `has`, that the value lacks."
              },
              {
                "name": "caseSensitive",
                "description": "With false, RegExps, text tests and the items sought in lists ignore case."
              },
              {
                "name": "data",
                "description": "Where a path is looked up when the value lacks it."
              }
            ]
          }
        ]
      },
      {
        "id": "explain",
        "entry": "dotscore",
        "folder": "src/rule",
        "aliases": [],
        "method": "_explain",
        "calls": [
          "explain(value, rule, options?)"
        ],
        "methodCalls": [
          "value._explain(rule, options?)"
        ],
        "description": "Lists each way in which a value fails a rule, as `{ path, rule, expected, value }`. The list is empty exactly when `validate` is true. A bare kind, RegExp or function is reported as the rule `type`, `re` or `custom`.",
        "example": "explain({ age: 9 }, { match: { age: { gte: 18 } } })\nexplain('Ada', 'string')",
        "tables": [
          {
            "name": "RuleOptions",
            "members": [
              {
                "name": "matchAll",
                "description": "With false, an object of rules passes when any of them does, unless it stands directly under `all`."
              },
              {
                "name": "negateMatch",
                "description": "Reverses the verdict."
              },
              {
                "name": "skipMissingProps",
                "description": "Passes over the paths of `match`, and of an object under `has`, that the value lacks."
              },
              {
                "name": "caseSensitive",
                "description": "With false, RegExps, text tests and the items sought in lists ignore case."
              },
              {
                "name": "data",
                "description": "Where a path is looked up when the value lacks it."
              }
            ]
          },
          {
            "name": "Failure",
            "members": [
              {
                "name": "path",
                "description": "The keys that lead from the checked value to the one that failed."
              },
              {
                "name": "rule",
                "description": "The rule's name."
              },
              {
                "name": "expected",
                "description": "The rule's operand."
              },
              {
                "name": "value",
                "description": "`unknown`"
              }
            ]
          }
        ]
      }
    ]
  },
  {
    "title": "Pattern matching",
    "items": [
      {
        "id": "match",
        "entry": "dotscore",
        "folder": "src/pattern",
        "aliases": [],
        "method": "_match",
        "calls": [
          "match(subject, pattern, onMatch?)"
        ],
        "methodCalls": [
          "subject._match(pattern, onMatch?)"
        ],
        "description": "Asks whether all of a pattern fits, and gives the verdict, the count of leaves that fit, the data they covered and the named captures. `onMatch` gets that result when it is a match. Each element of a list pattern may fit at any index of the list.",
        "example": "match({ status: 201, body: 'user 42' }, { body: /user (?<id>\\d+)/ }).groups\nmatch({ tags: ['a', 'b'] }, { tags: ['b'] }).matches\nmatch({ owner: null }, { owner: { id: 1 } }).match",
        "tables": [
          {
            "name": "Matched",
            "members": [
              {
                "name": "match",
                "description": "`true`"
              },
              {
                "name": "total",
                "description": "The count of leaves that fit."
              },
              {
                "name": "matches",
                "description": "The data that those leaves covered."
              },
              {
                "name": "groups",
                "description": "The named captures."
              }
            ]
          }
        ]
      },
      {
        "id": "matchSequence",
        "entry": "dotscore",
        "folder": "src/pattern",
        "aliases": [],
        "method": "_matchSequence",
        "calls": [
          "matchSequence(list, patterns)"
        ],
        "methodCalls": [
          "list._matchSequence(patterns)"
        ],
        "description": "Finds each run of neighbouring items that fit the patterns in order, and gives its result with the `index` of its first item. `matches` has one element for each pattern. Runs may overlap.",
        "example": "matchSequence(['p', 'h1', 'ul'], [/h(?<size>\\d)/, 'ul']).map(run => [run.index, run.groups])\nmatchSequence([0, 0, 0], [0, 0]).map(run => run.index)",
        "tables": [
          {
            "name": "SequenceMatch",
            "members": [
              {
                "name": "index",
                "description": "Where the run starts in the list."
              }
            ]
          }
        ]
      },
      {
        "id": "extract",
        "entry": "dotscore",
        "folder": "src/pattern",
        "aliases": [],
        "method": "_extract",
        "calls": [
          "extract(subject, pattern, options?)"
        ],
        "methodCalls": [
          "subject._extract(pattern, options?)"
        ],
        "description": "Keeps whichever parts of the subject fit a pattern. A function leaf gives the value to keep, or `undefined` to drop it, but a test from `where` or `patterns` keeps the value that passes. The result is `undefined` when the subject has none of the pattern's keys.",
        "example": "extract({ name: 'ada', age: 36 }, { name: name => name.toUpperCase(), age: 99 })\nextract([{ age: 36 }, { age: 9 }], [{ age: where({ gte: 18 }) }])\nextract({ name: 'ada' }, { email: /@/ })",
        "tables": [
          {
            "name": "ExtractOptions",
            "members": [
              {
                "name": "functions",
                "description": "Compiles a computed key `[fn]` from its source text. Never set it for a pattern that you did not write."
              }
            ]
          }
        ]
      },
      {
        "id": "keyed",
        "entry": "dotscore",
        "folder": "src/pattern",
        "aliases": [],
        "calls": [
          "keyed(test, pattern)"
        ],
        "methodCalls": [],
        "description": "Spread into a pattern, applies `pattern` to the value of each key that passes a RegExp or a function `(key, value, subject)`. A function that returns a string renames the key, and `'anonymous'` leaves the entry out of the result. For `match`, at least one key must pass.",
        "example": "extract({ id_a: 1, name: 'x' }, { ...keyed(/^id_/, patterns.integer()) })\nextract({ age: 36 }, { ...keyed(key => key === 'age' && 'years', 36) })",
        "tables": []
      },
      {
        "id": "patterns",
        "entry": "dotscore",
        "folder": "src/pattern",
        "aliases": [],
        "calls": [
          "patterns"
        ],
        "methodCalls": [],
        "description": "Ready leaves for patterns and rules: `any`, `anyNumber`, `integer`, `url`, `email`, `uuid` and `isoDate`. Each tests the whole value in linear time, and captures it when given a group name. Numbers may be written as text.",
        "example": "match({ id: 7, at: '2024-02-29' }, { id: patterns.integer('id'), at: patterns.isoDate() }).groups\nvalidate('2023-02-29', patterns.isoDate())",
        "tables": [
          {
            "name": "ReadyPatterns",
            "members": [
              {
                "name": "any",
                "description": "Any value that is there, even `null` or `undefined`."
              },
              {
                "name": "anyNumber",
                "description": "A finite number, a BigInt, or a decimal number as text."
              },
              {
                "name": "integer",
                "description": "A whole number, a BigInt, or digits with an optional sign."
              },
              {
                "name": "url",
                "description": "An absolute URL with a host, in any scheme."
              },
              {
                "name": "email",
                "description": "An address with a dot in its domain, of at most 254 characters."
              },
              {
                "name": "uuid",
                "description": "A UUID of any version, in either case."
              },
              {
                "name": "isoDate",
                "description": "A day that exists, as `2024-02-29`, with an optional time and zone."
              }
            ]
          }
        ]
      }
    ]
  },
  {
    "title": "Reshaping",
    "items": [
      {
        "id": "reshape",
        "entry": "dotscore",
        "folder": "src/pattern",
        "aliases": [],
        "method": "_reshape",
        "calls": [
          "reshape(subject, ...steps)"
        ],
        "methodCalls": [
          "subject._reshape(...steps)"
        ],
        "description": "Builds a new object, step by step. A step is a path to keep, a list of steps, or a map from source paths to a new path, a nested map or `fn(value, key, subject, result)`. A plain object from `fn` is merged into the result, and any other value is stored under the same key. What is absent is left out, and no step changes the subject.",
        "example": "reshape({ id: '7', junk: 1 }, { id: Number })\nreshape({ id: 7, geo: { lat_deg: 0 } }, 'id', { 'geo.lat_deg': 'place.lat' })",
        "tables": []
      }
    ]
  },
  {
    "title": "Serializing",
    "items": [
      {
        "id": "serialize",
        "entry": "dotscore",
        "folder": "src/serialize",
        "aliases": [],
        "calls": [
          "serialize(value, options?)"
        ],
        "methodCalls": [],
        "description": "Writes a value as JSON text that `deserialize` reads back, with what JSON loses: undefined, NaN, BigInt, Date, Map, Set, Error, binary data, classes, shared references and cycles. Plain JSON data is written as `JSON.stringify` writes it, but `toJSON` is never called. Functions are left out by default, and a symbol or an object that cannot be read, such as a Promise, is a TypeError.",
        "example": "serialize({ a: [1, null] })\ndeserialize(serialize({ ids: new Set([5n]) }))\nserialize({ job: Promise.resolve() }) // throws",
        "tables": [
          {
            "name": "SerializeOptions",
            "members": [
              {
                "name": "regexs",
                "description": "RegExps. On by default."
              },
              {
                "name": "infinity",
                "description": "`Infinity` and `-Infinity`. On by default."
              },
              {
                "name": "nan",
                "description": "`NaN`. On by default."
              },
              {
                "name": "builtins",
                "description": "Dates, URLs, Errors, Maps, Sets, binary data and boxed primitives. On by default."
              },
              {
                "name": "functions",
                "description": "Functions, as source text. Off by default: reading them runs code, so the text must be trusted."
              },
              {
                "name": "autocreate",
                "description": "Whether an instance of an unlisted class gets a new empty class of that name. Off by default."
              },
              {
                "name": "constructors",
                "description": "The classes whose instances get their prototype back. A writer names a listed class by its key."
              }
            ]
          }
        ]
      },
      {
        "id": "deserialize",
        "entry": "dotscore",
        "folder": "src/serialize",
        "aliases": [],
        "calls": [
          "deserialize(text, options?)"
        ],
        "methodCalls": [],
        "description": "Reads the text that `serialize` wrote, in this release or an earlier one. The text need not be trusted: no code and no constructor runs unless `functions` is on, which `true` as the options also does. An instance is a plain object unless its class is in `constructors`. The type argument is taken on trust.",
        "example": "class Point { x = 1 }\ndeserialize(serialize(new Point()), { constructors: { Point } }) instanceof Point\ndeserialize(serialize(new Point()))\ndeserialize('{\"born\":{\"$dotscore\":2}}') // throws",
        "tables": [
          {
            "name": "SerializeOptions",
            "members": [
              {
                "name": "regexs",
                "description": "RegExps. On by default."
              },
              {
                "name": "infinity",
                "description": "`Infinity` and `-Infinity`. On by default."
              },
              {
                "name": "nan",
                "description": "`NaN`. On by default."
              },
              {
                "name": "builtins",
                "description": "Dates, URLs, Errors, Maps, Sets, binary data and boxed primitives. On by default."
              },
              {
                "name": "functions",
                "description": "Functions, as source text. Off by default: reading them runs code, so the text must be trusted."
              },
              {
                "name": "autocreate",
                "description": "Whether an instance of an unlisted class gets a new empty class of that name. Off by default."
              },
              {
                "name": "constructors",
                "description": "The classes whose instances get their prototype back. A writer names a listed class by its key."
              }
            ]
          }
        ]
      },
      {
        "id": "serializer",
        "entry": "dotscore",
        "folder": "src/serialize",
        "aliases": [],
        "calls": [
          "serializer(options?)"
        ],
        "methodCalls": [],
        "description": "Makes a replacer with which `JSON.stringify` writes what `serialize` does, and can indent it. It can be used any number of times. A function that wraps it must pass on `this`.",
        "example": "JSON.stringify({ at: new Date(0) }, serializer()) === serialize({ at: new Date(0) })",
        "tables": [
          {
            "name": "SerializeOptions",
            "members": [
              {
                "name": "regexs",
                "description": "RegExps. On by default."
              },
              {
                "name": "infinity",
                "description": "`Infinity` and `-Infinity`. On by default."
              },
              {
                "name": "nan",
                "description": "`NaN`. On by default."
              },
              {
                "name": "builtins",
                "description": "Dates, URLs, Errors, Maps, Sets, binary data and boxed primitives. On by default."
              },
              {
                "name": "functions",
                "description": "Functions, as source text. Off by default: reading them runs code, so the text must be trusted."
              },
              {
                "name": "autocreate",
                "description": "Whether an instance of an unlisted class gets a new empty class of that name. Off by default."
              },
              {
                "name": "constructors",
                "description": "The classes whose instances get their prototype back. A writer names a listed class by its key."
              }
            ]
          }
        ]
      },
      {
        "id": "reviver",
        "entry": "dotscore",
        "folder": "src/serialize",
        "aliases": [],
        "calls": [
          "reviver(options?, constructors?)"
        ],
        "methodCalls": [],
        "description": "Makes a reviver with which `JSON.parse` reads what `deserialize` does. It can be used any number of times. It does its work when it is given the root, so a function that wraps it sees the inner tags as they are written.",
        "example": "JSON.parse(serialize({ at: new Date(0) }), reviver())",
        "tables": [
          {
            "name": "SerializeOptions",
            "members": [
              {
                "name": "regexs",
                "description": "RegExps. On by default."
              },
              {
                "name": "infinity",
                "description": "`Infinity` and `-Infinity`. On by default."
              },
              {
                "name": "nan",
                "description": "`NaN`. On by default."
              },
              {
                "name": "builtins",
                "description": "Dates, URLs, Errors, Maps, Sets, binary data and boxed primitives. On by default."
              },
              {
                "name": "functions",
                "description": "Functions, as source text. Off by default: reading them runs code, so the text must be trusted."
              },
              {
                "name": "autocreate",
                "description": "Whether an instance of an unlisted class gets a new empty class of that name. Off by default."
              },
              {
                "name": "constructors",
                "description": "The classes whose instances get their prototype back. A writer names a listed class by its key."
              }
            ]
          }
        ]
      }
    ]
  },
  {
    "title": "Observing",
    "items": [
      {
        "id": "watch",
        "entry": "dotscore",
        "folder": "src/observe",
        "aliases": [],
        "method": "_watch",
        "calls": [
          "watch(subject, key, listener)"
        ],
        "methodCalls": [
          "subject._watch(key, listener)"
        ],
        "description": "Calls `listener(value, previous, key, subject)` after `subject[key]` is given a different value. It works in place, with no Proxy, and returns a function that stops watching and restores the property. The key must exist.",
        "example": "const door = { open: false }, heard = []\nconst stop = watch(door, 'open', (now, was) => heard.push([now, was]))\ndoor.open = true; stop(); door.open = false\nheard",
        "tables": []
      },
      {
        "id": "observe",
        "entry": "dotscore",
        "folder": "src/observe",
        "aliases": [],
        "method": "_observe",
        "calls": [
          "observe(subject, listener, options?)"
        ],
        "methodCalls": [
          "subject._observe(listener, options?)"
        ],
        "description": "Gives a Proxy that reports each change at any depth, once the write is done, at every path where the changed object stands. Replaying the changes on an earlier deep clone, with `setAt` and `deleteAt`, gives an equal object. A change's `value` is the stored object itself, so clone it if you keep it for later.",
        "example": "const changes = []\nconst live = observe({ todos: [{ done: false }] }, change => changes.push(change))\nlive.todos[0].done = true\nchanges",
        "tables": [
          {
            "name": "ObserveOptions",
            "members": [
              {
                "name": "signal",
                "description": "An AbortSignal. Once it has aborted, nothing is reported."
              }
            ]
          }
        ]
      },
      {
        "id": "untrap",
        "entry": "dotscore",
        "folder": "src/observe",
        "aliases": [],
        "method": "_untrap",
        "calls": [
          "untrap(proxy)"
        ],
        "methodCalls": [
          "proxy._untrap()"
        ],
        "description": "Gives the object under all `trap` and `observe` layers, and any other value as it is. Writes to that object are neither checked nor reported.",
        "example": "const data = { n: 1 }\nuntrap(observe(trap(data, () => true), () => {})) === data",
        "tables": []
      }
    ]
  },
  {
    "title": "Installing the methods",
    "items": [
      {
        "id": "install",
        "entry": "dotscore/install",
        "folder": "install",
        "aliases": [],
        "calls": [
          "install(options?)"
        ],
        "methodCalls": [],
        "description": "Makes the methods on `Object.prototype` match the options. Loading the entry has already added them all, so this is for going without some. A name that something else defined is left alone and listed in `skipped`.",
        "example": "install({ except: ['_map'] }).skipped\n'_map' in {}\ninstall()",
        "tables": [
          {
            "name": "InstallOptions",
            "members": [
              {
                "name": "only",
                "description": "The methods to have, such as `'_map'`. All of the entry's by default."
              },
              {
                "name": "except",
                "description": "The methods to go without."
              },
              {
                "name": "iterator",
                "description": "Also makes every object iterable, over its values. This breaks `new Headers({...})` and much else."
              }
            ]
          },
          {
            "name": "InstallReport",
            "members": [
              {
                "name": "installed",
                "description": "The methods of this entry that are now in place."
              },
              {
                "name": "skipped",
                "description": "The names that something else had already defined, which were left alone."
              }
            ]
          }
        ]
      },
      {
        "id": "uninstall",
        "entry": "dotscore/install",
        "folder": "install",
        "aliases": [],
        "calls": [
          "uninstall()"
        ],
        "methodCalls": [],
        "description": "Removes every method that dotscore added, through any entry, and the iterator.",
        "example": "uninstall()\n'_pick' in {}\ninstall()",
        "tables": []
      }
    ]
  },
  {
    "title": "Array helpers",
    "items": [
      {
        "id": "array.push",
        "entry": "dotscore/array",
        "folder": "src/array",
        "aliases": [],
        "calls": [
          "array.push(list, ...items)"
        ],
        "methodCalls": [],
        "description": "Gives a copy of an array with items added at the end. An item that is an array stays one item.",
        "example": "array.push([1, 2], 3, 4)",
        "tables": []
      },
      {
        "id": "array.pop",
        "entry": "dotscore/array",
        "folder": "src/array",
        "aliases": [],
        "calls": [
          "array.pop(list)"
        ],
        "methodCalls": [],
        "description": "Gives a copy of an array without its last item: the rest, not the item.",
        "example": "array.pop([1, 2, 3])\narray.pop([])",
        "tables": []
      },
      {
        "id": "array.shift",
        "entry": "dotscore/array",
        "folder": "src/array",
        "aliases": [],
        "calls": [
          "array.shift(list)"
        ],
        "methodCalls": [],
        "description": "Gives a copy of an array without its first item: the rest, not the item.",
        "example": "array.shift([1, 2, 3])",
        "tables": []
      },
      {
        "id": "array.unshift",
        "entry": "dotscore/array",
        "folder": "src/array",
        "aliases": [],
        "calls": [
          "array.unshift(list, ...items)"
        ],
        "methodCalls": [],
        "description": "Gives a copy of an array with items added at the start, in the order given.",
        "example": "array.unshift([3], 1, 2)",
        "tables": []
      },
      {
        "id": "array.reverse",
        "entry": "dotscore/array",
        "folder": "src/array",
        "aliases": [],
        "calls": [
          "array.reverse(list)"
        ],
        "methodCalls": [],
        "description": "Gives a copy of an array in reverse order.",
        "example": "array.reverse([1, 2, 3])",
        "tables": []
      },
      {
        "id": "array.sort",
        "entry": "dotscore/array",
        "folder": "src/array",
        "aliases": [],
        "calls": [
          "array.sort(list, compare?)"
        ],
        "methodCalls": [],
        "description": "Gives a sorted copy of an array. Equal items keep their order. Without `compare`, items are ordered as text, as `Array.prototype.sort` orders them.",
        "example": "array.sort([10, 9, 1], (a, b) => a - b)\narray.sort([10, 9, 1])",
        "tables": []
      },
      {
        "id": "array.splice",
        "entry": "dotscore/array",
        "folder": "src/array",
        "aliases": [],
        "calls": [
          "array.splice(list, start, count?, ...items)"
        ],
        "methodCalls": [],
        "description": "Gives a copy of an array with `count` items from `start` replaced by `items`. The arguments are those of `Array.prototype.splice`: a negative start counts from the end, and with no count the rest is removed.",
        "example": "array.splice(['a', 'b', 'c'], 1, 1, 'x', 'y')\narray.splice(['a', 'b', 'c'], -2)",
        "tables": []
      }
    ]
  },
  {
    "title": "Number helpers",
    "items": [
      {
        "id": "number.abbreviate",
        "entry": "dotscore/number",
        "folder": "src/number",
        "aliases": [],
        "calls": [
          "number.abbreviate(value, digits?, suffixes?)"
        ],
        "methodCalls": [],
        "description": "Writes a number in thousands, millions or billions, rounded to at most `digits` decimal places (1 by default). A number below 1,000 is in thousands too. NaN and ±Infinity give their names.",
        "example": "number.abbreviate(48200)\nnumber.abbreviate(640)\nnumber.abbreviate(999990)\nnumber.abbreviate(2500, 1, { thousands: ' Tsd.' })",
        "tables": [
          {
            "name": "Suffixes",
            "members": [
              {
                "name": "thousands",
                "description": "`K` by default."
              },
              {
                "name": "millions",
                "description": "`M` by default."
              },
              {
                "name": "billions",
                "description": "`B` by default."
              }
            ]
          }
        ]
      },
      {
        "id": "number.currencyFormat",
        "entry": "dotscore/number",
        "folder": "src/number",
        "aliases": [],
        "calls": [
          "number.currencyFormat(value, digits?, decimal?, thousands?)"
        ],
        "methodCalls": [],
        "description": "Writes an amount with exactly `digits` decimal places (2 by default), a `decimal` separator (`.`) and a `thousands` separator (`,`). It rounds as `enforcePrecision` does. NaN and ±Infinity give their names. `currencyFormat.create(digits, decimal, thousands)` gives a formatter with other defaults.",
        "example": "number.currencyFormat(-1234.5)\nnumber.currencyFormat(-0.001)\nnumber.currencyFormat.create(0, ',', '.')(20000)",
        "tables": [
          {
            "name": "CurrencyFormat",
            "members": [
              {
                "name": "create",
                "description": "Gives a formatter with other defaults. Those left out stay as they are in this one."
              }
            ]
          }
        ]
      },
      {
        "id": "number.enforcePrecision",
        "entry": "dotscore/number",
        "folder": "src/number",
        "aliases": [],
        "calls": [
          "number.enforcePrecision(value, digits)"
        ],
        "methodCalls": [],
        "description": "Rounds a number to `digits` decimal places as it is written, with halves away from zero. Negative digits round to tens, hundreds and so on. The result is never -0, and NaN and ±Infinity come back as they are.",
        "example": "number.enforcePrecision(1.005, 2)\nnumber.enforcePrecision(-2.5, 0)\nnumber.enforcePrecision(1250, -2)",
        "tables": []
      },
      {
        "id": "number.pad",
        "entry": "dotscore/number",
        "folder": "src/number",
        "aliases": [],
        "calls": [
          "number.pad(value, digits)"
        ],
        "methodCalls": [],
        "description": "Writes a number with leading zeros, so that its whole part has at least `digits` digits. The sign and the fraction don't count. NaN and ±Infinity give their names.",
        "example": "number.pad(42, 5)\nnumber.pad(-5.25, 3)",
        "tables": []
      },
      {
        "id": "number.sign",
        "entry": "dotscore/number",
        "folder": "src/number",
        "aliases": [],
        "calls": [
          "number.sign(value)"
        ],
        "methodCalls": [],
        "description": "Gives -1 for a negative number, 1 for a positive one, 0 for either zero, and NaN for NaN.",
        "example": "number.sign(-3)\nnumber.sign(-0)",
        "tables": []
      },
      {
        "id": "number.MAX_INT",
        "entry": "dotscore/number",
        "folder": "src/number",
        "aliases": [],
        "calls": [
          "number.MAX_INT"
        ],
        "methodCalls": [],
        "description": "The greatest signed 32-bit integer.",
        "example": "number.MAX_INT",
        "tables": []
      },
      {
        "id": "number.MAX_UINT",
        "entry": "dotscore/number",
        "folder": "src/number",
        "aliases": [],
        "calls": [
          "number.MAX_UINT"
        ],
        "methodCalls": [],
        "description": "The greatest unsigned 32-bit integer.",
        "example": "number.MAX_UINT",
        "tables": []
      },
      {
        "id": "number.MIN_INT",
        "entry": "dotscore/number",
        "folder": "src/number",
        "aliases": [],
        "calls": [
          "number.MIN_INT"
        ],
        "methodCalls": [],
        "description": "The least signed 32-bit integer.",
        "example": "number.MIN_INT",
        "tables": []
      },
      {
        "id": "number.rol",
        "entry": "dotscore/number",
        "folder": "src/number",
        "aliases": [],
        "calls": [
          "number.rol(value, shift)"
        ],
        "methodCalls": [],
        "description": "Rotates the 32 bits of `toInt(value)` to the left, with a signed result. A negative shift rotates the other way. NaN and ±Infinity count as 0.",
        "example": "number.rol(0x80000001, 1)",
        "tables": []
      },
      {
        "id": "number.ror",
        "entry": "dotscore/number",
        "folder": "src/number",
        "aliases": [],
        "calls": [
          "number.ror(value, shift)"
        ],
        "methodCalls": [],
        "description": "Rotates the 32 bits of `toInt(value)` to the right, with a signed result. A negative shift rotates the other way. NaN and ±Infinity count as 0.",
        "example": "number.ror(1, 1)",
        "tables": []
      },
      {
        "id": "number.toInt",
        "entry": "dotscore/number",
        "folder": "src/number",
        "aliases": [],
        "calls": [
          "number.toInt(value)"
        ],
        "methodCalls": [],
        "description": "Truncates a number to a signed 32-bit integer, wrapping past `MAX_INT` and `MIN_INT`. NaN and ±Infinity give 0.",
        "example": "number.toInt(-7.9)\nnumber.toInt(2 ** 31)",
        "tables": []
      },
      {
        "id": "number.toUInt",
        "entry": "dotscore/number",
        "folder": "src/number",
        "aliases": [],
        "calls": [
          "number.toUInt(value)"
        ],
        "methodCalls": [],
        "description": "Truncates a number to an unsigned 32-bit integer, wrapping below 0 and past `MAX_UINT`. NaN and ±Infinity give 0.",
        "example": "number.toUInt(-1)",
        "tables": []
      },
      {
        "id": "number.toUInt31",
        "entry": "dotscore/number",
        "folder": "src/number",
        "aliases": [],
        "calls": [
          "number.toUInt31(value)"
        ],
        "methodCalls": [],
        "description": "Truncates a number to an unsigned 31-bit integer, wrapping past `MAX_INT`. Negatives, NaN and Infinity give 0.",
        "example": "number.toUInt31(2 ** 31 + 5)\nnumber.toUInt31(-1)",
        "tables": []
      }
    ]
  },
  {
    "title": "Event helpers",
    "items": [
      {
        "id": "events.emitter",
        "entry": "dotscore/events",
        "folder": "src/events",
        "aliases": [],
        "calls": [
          "events.emitter(hooks?)"
        ],
        "methodCalls": [],
        "description": "Makes an emitter of one event, typed by its arguments: `emitter<[name: string]>()`. While it emits, a listener that is added waits for the next round, and one that is removed is not called. An index is a place in the list, so it changes when an earlier listener is removed.",
        "example": "const heard = []\nconst bell = events.emitter({ onLast: () => heard.push('silence') })\nbell.addListener(sound => heard.push(sound))\nbell.emit('ring')\nbell.clean()\nheard",
        "tables": [
          {
            "name": "EmitterHooks",
            "members": [
              {
                "name": "onInit",
                "description": "Runs once, when the emitter is made."
              },
              {
                "name": "onFirst",
                "description": "Runs when an emitter without listeners has been given one. If it throws, that listener is dropped."
              },
              {
                "name": "onLast",
                "description": "Runs when the last listener has been removed."
              }
            ]
          },
          {
            "name": "Emitter",
            "members": [
              {
                "name": "addListener",
                "description": "Adds a listener at the end, and returns its index. A listener added twice is called twice."
              },
              {
                "name": "once",
                "description": "Adds a listener that is removed just before its first call, and returns its index."
              },
              {
                "name": "removeListener",
                "description": "Removes the first occurrence of a listener, if there is one."
              },
              {
                "name": "removeListenerByIndex",
                "description": "Removes the listener that is at an index now, if there is one. Those after it move down by one."
              },
              {
                "name": "getListenerIndex",
                "description": "Where a listener is now, or -1."
              },
              {
                "name": "emit",
                "description": "Calls the listeners in order. An error from one reaches the caller, and ends this round."
              },
              {
                "name": "clean",
                "description": "Removes every listener."
              }
            ]
          }
        ]
      },
      {
        "id": "events.onResize",
        "entry": "dotscore/events",
        "folder": "src/events",
        "aliases": [],
        "calls": [
          "events.onResize(listener?)"
        ],
        "methodCalls": [],
        "description": "Gives the current size of the browser's window and document. A listener is called with the new size once the window has stopped resizing for 66 ms, if that differs from the size that it last had, until `dispose()`. Outside a browser, importing it is safe and calling it throws.",
        "example": "events.onResize() // throws",
        "tables": [
          {
            "name": "BrowserSize",
            "members": [
              {
                "name": "win",
                "description": "The window's inner size."
              },
              {
                "name": "doc",
                "description": "The client size of the body, or of the root element while there is no body."
              }
            ]
          }
        ]
      }
    ]
  }
]
