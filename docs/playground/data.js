// Written by `npm run docs` from the doc comments. Edit those, not this file.
const TOPICS = [
  {
    "title": "Core: reading",
    "items": [
      {
        "id": "keys",
        "entry": "dotscore",
        "aliases": [],
        "method": "_keys",
        "calls": [
          "keys(subject, test?)"
        ],
        "methodCalls": [
          "subject._keys(test?)"
        ],
        "signatures": [
          "keys<T>(subject: T, test?: Visit<T>): KeyOf<T>[]"
        ],
        "description": "Lists the keys of a collection, or of the entries that pass a test. A list's keys are numbers.",
        "example": "const subject = { nails: 40, bolts: 0 }\nsubject._keys()\nkeys([3, 0, 4], n => n > 0)",
        "tables": [],
        "vocabularies": [],
        "otherNames": [
          {
            "library": "lodash",
            "names": [
              "functions",
              "findLastKey"
            ]
          },
          {
            "library": "adam",
            "names": [
              "getValueKey"
            ]
          }
        ]
      },
      {
        "id": "values",
        "entry": "dotscore",
        "aliases": [],
        "method": "_values",
        "calls": [
          "values(subject, test?)"
        ],
        "methodCalls": [
          "subject._values(test?)"
        ],
        "signatures": [
          "values<T, V extends ValueOf<T>>(subject: T, test: Guard<T, V>): V[]",
          "values<T>(subject: T, test?: Visit<T>): ValueOf<T>[]"
        ],
        "description": "Lists the values of a collection, or those that pass a test.",
        "example": "const subject = { nails: 40, bolts: 0, nuts: 12 }\nsubject._values(n => n > 0)",
        "tables": [],
        "vocabularies": [],
        "otherNames": [
          {
            "library": "adam",
            "names": [
              "getValues"
            ]
          },
          {
            "library": "xassist-object",
            "names": [
              "toArray"
            ]
          }
        ]
      },
      {
        "id": "entries",
        "entry": "dotscore",
        "aliases": [],
        "method": "_entries",
        "calls": [
          "entries(subject, test?)"
        ],
        "methodCalls": [
          "subject._entries(test?)"
        ],
        "signatures": [
          "entries<T>(subject: T, test?: Visit<T>): [KeyOf<T>, ValueOf<T>][]"
        ],
        "description": "Lists the `[key, value]` pairs of a collection, or those that pass a test.",
        "example": "const subject = { nails: 40, bolts: 0 }\nsubject._entries()\nentries(new Set(['a']))",
        "tables": [],
        "vocabularies": [],
        "otherNames": [
          {
            "library": "lodash",
            "names": [
              "toPairs"
            ]
          },
          {
            "library": "xassist-object",
            "names": [
              "toMapArray"
            ]
          }
        ]
      },
      {
        "id": "len",
        "entry": "dotscore",
        "aliases": [],
        "method": "_len",
        "calls": [
          "len(subject, test?)"
        ],
        "methodCalls": [
          "subject._len(test?)"
        ],
        "signatures": [
          "len<T>(subject: T, test?: Visit<T>): number"
        ],
        "description": "Counts the entries of a collection, or those that pass a test. A key named `length` is one entry like any other.",
        "example": "const subject = { a: 1, b: 2 }\nsubject._len()\nlen([3, 0, 4], n => n > 0)",
        "tables": [],
        "vocabularies": [],
        "otherNames": [
          {
            "library": "lodash",
            "names": [
              "size"
            ]
          },
          {
            "library": "mout",
            "names": [
              "size"
            ]
          },
          {
            "library": "adam",
            "names": [
              "getSize",
              "isSizeMore"
            ]
          }
        ]
      },
      {
        "id": "has",
        "entry": "dotscore",
        "aliases": [],
        "method": "_has",
        "calls": [
          "has(subject, value)"
        ],
        "methodCalls": [
          "subject._has(value)"
        ],
        "signatures": [
          "has(subject: unknown, value: unknown): boolean"
        ],
        "description": "Tells whether some entry is that very value (SameValueZero). To ask about a key, use `hasAt`.",
        "example": "const subject = { nuts: 12 }\nsubject._has(12)\nhas({ nuts: 12 }, '12')",
        "tables": [],
        "vocabularies": [],
        "otherNames": [
          {
            "library": "lodash",
            "names": [
              "includes"
            ]
          },
          {
            "library": "mout",
            "names": [
              "contains"
            ]
          }
        ]
      },
      {
        "id": "find",
        "entry": "dotscore",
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
        "signatures": [
          "find<T>(subject: T, test: Visit<T>): KeyOf<T> | undefined",
          "find<T>(subject: T, value: SomeValue<T>): KeyOf<T> | undefined"
        ],
        "description": "Gives the first key whose entry passes the test or deeply equals the value. For the value, use `findValue`.",
        "example": "const subject = { nails: 40, bolts: 0 }\nsubject._find(n => n === 0)\nfind({ a: null, b: { x: [1] } }, { x: [1] })",
        "tables": [],
        "vocabularies": [],
        "otherNames": [
          {
            "library": "lodash",
            "names": [
              "findKey"
            ]
          },
          {
            "library": "adam",
            "names": [
              "getValueKey"
            ]
          }
        ]
      },
      {
        "id": "some",
        "entry": "dotscore",
        "aliases": [],
        "method": "_some",
        "calls": [
          "some(subject, test)"
        ],
        "methodCalls": [
          "subject._some(test)"
        ],
        "signatures": [
          "some<T>(subject: T, test: Visit<T>): boolean"
        ],
        "description": "Tells whether any entry passes the test, and stops at the first that does.",
        "example": "const subject = { nails: 40, bolts: 0 }\nsubject._some(n => n === 0)",
        "tables": [],
        "vocabularies": [],
        "otherNames": []
      },
      {
        "id": "every",
        "entry": "dotscore",
        "aliases": [],
        "method": "_every",
        "calls": [
          "every(subject, test)"
        ],
        "methodCalls": [
          "subject._every(test)"
        ],
        "signatures": [
          "every<T>(subject: T, test: Visit<T>): boolean"
        ],
        "description": "Tells whether all entries pass the test. A subject without entries passes.",
        "example": "const subject = { nails: 40, bolts: 0 }\nsubject._every(n => n > 0)\nevery({}, n => n > 0)",
        "tables": [],
        "vocabularies": [],
        "otherNames": []
      },
      {
        "id": "at",
        "entry": "dotscore",
        "aliases": [],
        "method": "_at",
        "calls": [
          "at(subject, path, fallback?)"
        ],
        "methodCalls": [
          "subject._at(path, fallback?)"
        ],
        "signatures": [
          "at<T, const P extends Path>(subject: T, path: PathIn<T, P>): At<T, P>",
          "at<T, const P extends Path, F>(subject: T, path: PathIn<T, P>, fallback: F): AtOr<T, P, F>"
        ],
        "description": "Reads the value at a path, or gives the fallback when that is `undefined` or the path breaks. A key that exists with the whole text as its name wins, and a Map is entered by key.",
        "example": "const subject = { lines: [{ sku: 'A1' }] }\nsubject._at('lines[0].sku')\nat({ note: null }, 'note.text', 'none')",
        "tables": [],
        "vocabularies": [],
        "otherNames": [
          {
            "library": "lodash",
            "names": [
              "get"
            ]
          },
          {
            "library": "fast-json-patch",
            "names": [
              "getValueByPointer"
            ]
          },
          {
            "library": "mout",
            "names": [
              "get"
            ]
          },
          {
            "library": "jobj",
            "names": [
              "getNestedProperty"
            ]
          },
          {
            "library": "objectro",
            "names": [
              "get"
            ]
          }
        ]
      },
      {
        "id": "is",
        "entry": "dotscore",
        "aliases": [],
        "method": "_is",
        "calls": [
          "is(value, type, exact?)"
        ],
        "methodCalls": [
          "value._is(type, exact?)"
        ],
        "signatures": [
          "is<K extends SimpleKind>(value: unknown, type: K): value is KindTypes[K]",
          "is<T, K extends NarrowingKind | Class>(value: T, type: K, exact?: false): value is Extract<OfKind<T, K>, T>",
          "is<T, K extends Class>(value: T, type: K, exact?: boolean): value is Extract<Marked<OfKind<T, K>>, T>",
          "is(value: unknown, type: Kind | Class, exact?: boolean): boolean"
        ],
        "description": "Tells whether a value is of a class or a kind, and narrows its type. With `exact`, a subclass does not count. A primitive is of its wrapper's class, but is no `Object`.",
        "example": "'a'._is(String)\nis(-4, 'even')\nis(null, '!array')\nis(new TypeError(), Error, true)",
        "tables": [],
        "vocabularies": [
          "Kinds"
        ],
        "otherNames": [
          {
            "library": "lodash",
            "names": [
              "isEmpty",
              "isPlainObject"
            ]
          },
          {
            "library": "adam",
            "names": [
              "isKindOf",
              "isEmpty"
            ]
          }
        ]
      }
    ]
  },
  {
    "title": "Core: making",
    "items": [
      {
        "id": "map",
        "entry": "dotscore",
        "aliases": [],
        "method": "_map",
        "calls": [
          "map(subject, fn, target?)"
        ],
        "methodCalls": [
          "subject._map(fn, target?)"
        ],
        "signatures": [
          "map<T, R>(subject: T, fn: Visit<T, R>): Mapped<T, R>",
          "map<T, R, O extends object>(subject: T, fn: Visit<T, R>, target: O): O extends Collection ? O : Overwritten<O, Mapped<T, R>>"
        ],
        "description": "Makes the same kind of collection with each value replaced by `fn(value, key, subject)`. With a `target`, writes the results into it under the same keys, once `fn` has seen every entry.",
        "example": "const subject = { a: 1, b: 2 }\nsubject._map(n => n * 10)\nmap(new Set([1, 2]), n => -n)\nmap({ a: 1 }, n => -n, { z: 0 })",
        "tables": [],
        "vocabularies": [],
        "otherNames": [
          {
            "library": "lodash",
            "names": [
              "mapValues"
            ]
          },
          {
            "library": "adam",
            "names": [
              "change"
            ]
          },
          {
            "library": "jobj",
            "names": [
              "transform"
            ]
          }
        ]
      },
      {
        "id": "flatMap",
        "entry": "dotscore",
        "aliases": [],
        "method": "_flatMap",
        "calls": [
          "flatMap(subject, fn, target?)"
        ],
        "methodCalls": [
          "subject._flatMap(fn, target?)"
        ],
        "signatures": [
          "flatMap<T, K, V>(subject: T, fn: ToPairs<T, K, V>): Keyed<T, K, V>",
          "flatMap<T, K, V, O extends object>(subject: T, fn: ToPairs<T, K, V>, target: O): O extends Collection ? O : O & Table<K, V>"
        ],
        "description": "Makes a plain object (a Map for a Map) from the `[key, value]` pairs that `fn(key, value)` returns for each entry, or writes them into `target`. This is the one callback that takes the key first.",
        "example": "const subject = { a: 1, b: 0 }\nsubject._flatMap((key, n) => (n ? [[key, n], [key + key, n * 2]] : []))",
        "tables": [],
        "vocabularies": [],
        "otherNames": []
      },
      {
        "id": "pick",
        "entry": "dotscore",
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
        "signatures": [
          "pick<T, V extends ValueOf<T>, O extends object | undefined = undefined>(subject: T, test: Guard<T, V>, target?: O): Into<O, Selected<T, V>>",
          "pick<T, O extends object | undefined = undefined>(subject: T, test: Visit<T>, target?: O): Into<O, Selected<T>>",
          "pick<T, const L extends readonly ListedKey<T>[], O extends object | undefined = undefined>(subject: T, keys: KeyList<T, L>, target?: O): Into<O, Picked<T, L>>",
          "pick<T, K extends PropertyKey, O extends object | undefined = undefined>(subject: T, keys: RuntimeKeys<K>, target?: O): Into<O, Selected<T>>",
          "pick<T, K extends keyof T>(subject: T, keys: readonly K[]): Pick<T, K>"
        ],
        "description": "Selects the entries that pass a test, or the listed keys that exist, into the same kind of collection or into `target`. A listed key may be inherited, though never from `Object.prototype`. To select by paths, use `reshape`.",
        "example": "const subject = { a: 1, b: 2 }\nsubject._pick(['b'])\npick({ a: 0, b: 3 }, n => n > 0)",
        "tables": [],
        "vocabularies": [],
        "otherNames": [
          {
            "library": "lodash",
            "names": [
              "pickBy",
              "filter"
            ]
          },
          {
            "library": "mout",
            "names": [
              "filter"
            ]
          },
          {
            "library": "jobj",
            "names": [
              "objFilter"
            ]
          }
        ]
      },
      {
        "id": "clean",
        "entry": "dotscore",
        "aliases": [],
        "method": "_clean",
        "calls": [
          "clean(subject)"
        ],
        "methodCalls": [
          "subject._clean()"
        ],
        "signatures": [
          "clean<T>(subject: T): Selected<T, Exclude<ValueOf<T>, null | undefined | false | 0 | 0n | ''>>"
        ],
        "description": "Selects the entries with truthy values. `0`, `''` and `false` go, as well as null and undefined.",
        "example": "const subject = { a: 0, b: '', c: null, d: 'x' }\nsubject._clean()",
        "tables": [],
        "vocabularies": [],
        "otherNames": [
          {
            "library": "lodash",
            "names": [
              "pickBy"
            ]
          }
        ]
      },
      {
        "id": "keyBy",
        "entry": "dotscore",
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
        "signatures": [
          "keyBy<T, K>(subject: T, fn: Visit<T, K>): Table<K, ValueOf<T>>",
          "keyBy<T, const P extends Path>(subject: T, path: PathIn<ValueOf<T>, P>): Table<At<ValueOf<T>, P>, ValueOf<T>>",
          "keyBy<T, const P extends Path = []>(subject: T, path?: P): Table<At<ValueOf<T>, P>, ValueOf<T>>"
        ],
        "description": "Makes a plain object of the values under new keys, read from a path or made by a function. The last value for a key wins. With no second argument, each value is its own key.",
        "example": "const subject = [{ id: 'p' }, { id: 'q' }]\nsubject._keyBy('id')",
        "tables": [],
        "vocabularies": [],
        "otherNames": [
          {
            "library": "adam",
            "names": [
              "fromArray"
            ]
          }
        ]
      },
      {
        "id": "join",
        "entry": "dotscore",
        "aliases": [],
        "method": "_join",
        "calls": [
          "join(subject, ...others)"
        ],
        "methodCalls": [
          "subject._join(...others)"
        ],
        "signatures": [
          "join<T, O extends readonly unknown[]>(subject: T, ...others: O): Joined<T, O>"
        ],
        "description": "Makes a copy in which each value that the others have too becomes the list of them all. Lists are concatenated, and keys that only the others have are left out.",
        "example": "const subject = { x: 1, y: 0, z: 7 }\nsubject._join({ x: 2, y: 5 }, { x: [3] })",
        "tables": [],
        "vocabularies": [],
        "otherNames": []
      },
      {
        "id": "split",
        "entry": "dotscore",
        "aliases": [],
        "method": "_split",
        "calls": [
          "split(subject, target?)"
        ],
        "methodCalls": [
          "subject._split(target?)"
        ],
        "signatures": [
          "split<T>(subject: T): Row<T>[]",
          "split<T, O extends object>(subject: T, target: O[]): (Partial<O> & Row<T>)[]"
        ],
        "description": "Turns an object of lists into a list of objects, or adds to the objects in `target`. Other values are passed over.",
        "example": "const subject = { x: [1, 2], y: [3], note: 'hi' }\nsubject._split()",
        "tables": [],
        "vocabularies": [],
        "otherNames": []
      },
      {
        "id": "clone",
        "entry": "dotscore",
        "aliases": [],
        "method": "_clone",
        "calls": [
          "clone(subject, depth?)"
        ],
        "methodCalls": [
          "subject._clone(depth?)"
        ],
        "signatures": [
          "clone<T>(subject: T, depth?: Depth): T"
        ],
        "description": "Copies a value to a depth: shallowly by default, and wholly with `-1`. It keeps prototypes without running constructors, and keeps cycles and shared references. Functions, and objects that work only as themselves, such as a Promise, a DOM node or an instance whose state is all private, are carried by reference.",
        "example": "const tree = { kid: { born: new Date(0) } }\ntree._clone().kid === tree.kid\nclone(tree, -1).kid.born === tree.kid.born",
        "tables": [],
        "vocabularies": [],
        "otherNames": [
          {
            "library": "lodash",
            "names": [
              "cloneDeep"
            ]
          },
          {
            "library": "fast-json-patch",
            "names": [
              "deepClone"
            ]
          }
        ]
      },
      {
        "id": "create",
        "entry": "dotscore",
        "aliases": [],
        "method": "_create",
        "calls": [
          "create(subject, descriptors?)"
        ],
        "methodCalls": [
          "subject._create(descriptors?)"
        ],
        "signatures": [
          "create<T extends object | null>(subject: T): Heir<T>",
          "create<T extends object | null, D extends PropertyDescriptorMap>(subject: T, descriptors: D): Heir<T> & Described<D>"
        ],
        "description": "Makes an object with the subject as its prototype, as `Object.create` does. To inherit traps too, use `derive`.",
        "example": "const subject = { a: 1 }\nsubject._create().a\ncreate({ a: 1 }, { b: { value: 2 } }).b",
        "tables": [],
        "vocabularies": [],
        "otherNames": []
      },
      {
        "id": "assign",
        "entry": "dotscore",
        "aliases": [],
        "method": "_assign",
        "calls": [
          "assign(subject, ...sources)"
        ],
        "methodCalls": [
          "subject._assign(...sources)"
        ],
        "signatures": [
          "assign<T extends object, S extends readonly unknown[], Wanted = unknown>(subject: T, ...sources: Sources<T, S, Wanted>): Layered<T, S, 'assign', Wanted>",
          "assign<T extends object, S extends readonly unknown[]>(subject: T, ...sources: S): Folded<T, S, 'assign'>"
        ],
        "description": "Copies the entries and symbol keys of the sources into the subject, in place. Later sources win, and null and undefined are passed over. Unlike `Object.assign`, it writes `__proto__` as data and takes Maps.",
        "example": "const subject = { a: 1 }\nsubject._assign({ a: 2, b: 2 }, null, { b: 3 })",
        "tables": [],
        "vocabularies": [],
        "otherNames": [
          {
            "library": "mout",
            "names": [
              "mixIn"
            ]
          }
        ]
      },
      {
        "id": "extend",
        "entry": "dotscore",
        "aliases": [],
        "method": "_extend",
        "calls": [
          "extend(subject, ...sources)"
        ],
        "methodCalls": [
          "subject._extend(...sources)"
        ],
        "signatures": [
          "extend<T extends object, S extends readonly unknown[], Wanted = unknown>(subject: T, ...sources: Sources<T, S, Wanted>): Layered<T, S, 'extend', Wanted>",
          "extend<T extends object, S extends readonly unknown[]>(subject: T, ...sources: S): Folded<T, S, 'extend'>"
        ],
        "description": "Fills what is null or undefined in the subject from the sources, in place. Earlier sources win, and an inherited value counts as present.",
        "example": "const subject = { a: 0, b: null }\nsubject._extend({ a: 1, b: 1 }, { b: 2, c: 2 })",
        "tables": [],
        "vocabularies": [],
        "otherNames": [
          {
            "library": "lodash",
            "names": [
              "defaults"
            ]
          },
          {
            "library": "mout",
            "names": [
              "fillIn"
            ]
          }
        ]
      },
      {
        "id": "remove",
        "entry": "dotscore",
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
        "signatures": [
          "remove<T extends object, K extends string = never>(subject: T, test: Visit<T> | Unfinished<T, K>): Thinned<T>",
          "remove<T extends object, const L extends readonly ListedKey<T>[]>(subject: T, ...keys: L): Removed<T, L>",
          "remove<T extends object, K extends PropertyKey>(subject: T, ...keys: RuntimeKeys<K>): Thinned<T>",
          "remove<T extends object, K extends keyof T>(subject: T, ...keys: K[]): Omit<T, K>"
        ],
        "description": "Deletes the keys, or the entries that pass a test, in place, and returns the subject. An array closes its gaps. Also exported as `delete`.",
        "example": "const subject = { a: 1, b: 2, c: 3 }\nsubject._delete('a', 'c')\nremove([1, 2, 3, 4], n => n % 2 === 0)",
        "tables": [],
        "vocabularies": [],
        "otherNames": []
      }
    ]
  },
  {
    "title": "Core: comparing",
    "guide": {
      "file": "objects.md",
      "title": "What each kind of object gets"
    },
    "items": [
      {
        "id": "eq",
        "entry": "dotscore",
        "aliases": [],
        "method": "_eq",
        "calls": [
          "eq(subject, other, depth?)"
        ],
        "methodCalls": [
          "subject._eq(other, depth?)"
        ],
        "signatures": [
          "eq(subject: unknown, other: unknown, depth?: Depth): boolean"
        ],
        "description": "Tells whether two values are of one class and hold equal entries, in any key order. It is shallow by default: below `depth`, values are compared by SameValueZero. Pass `-1` for all levels.",
        "example": "const subject = { a: 1, b: NaN }\nsubject._eq({ b: NaN, a: 1 })\neq({ a: { b: 1 } }, { a: { b: 1 } })\neq({ a: { b: 1 } }, { a: { b: 1 } }, -1)",
        "tables": [],
        "vocabularies": [],
        "otherNames": [
          {
            "library": "lodash",
            "names": [
              "isEqual"
            ]
          },
          {
            "library": "mout",
            "names": [
              "equals",
              "deepEquals"
            ]
          }
        ]
      },
      {
        "id": "same",
        "entry": "dotscore",
        "aliases": [],
        "method": "_same",
        "calls": [
          "same(subject, other)"
        ],
        "methodCalls": [
          "subject._same(other)"
        ],
        "signatures": [
          "same<T>(subject: T, other: unknown): OmittedAny<T, PropertyKey>"
        ],
        "description": "Selects the entries that the other has too, with a deeply equal value. Lists are compared index by index.",
        "example": "const subject = { a: 1, b: [2] }\nsubject._same({ a: 9, b: [2] })",
        "tables": [],
        "vocabularies": [],
        "otherNames": []
      },
      {
        "id": "diff",
        "entry": "dotscore",
        "aliases": [],
        "method": "_diff",
        "calls": [
          "diff(subject, other)"
        ],
        "methodCalls": [
          "subject._diff(other)"
        ],
        "signatures": [
          "diff<T>(subject: T, other: unknown): OmittedAny<T, PropertyKey>"
        ],
        "description": "Selects the entries that the other lacks, or holds with a different value. What only the other has is not listed.",
        "example": "const subject = { a: 1, b: [2] }\nsubject._diff({ a: 9, b: [2], c: 3 })",
        "tables": [],
        "vocabularies": [],
        "otherNames": []
      },
      {
        "id": "contains",
        "entry": "dotscore",
        "aliases": [],
        "method": "_contains",
        "calls": [
          "contains(subject, part, depth?)"
        ],
        "methodCalls": [
          "subject._contains(part, depth?)"
        ],
        "signatures": [
          "contains(subject: unknown, part: object | null | undefined, depth?: Depth): boolean"
        ],
        "description": "Tells whether the subject, or an object within `depth` levels of it, has every entry of `part` with a deeply equal value. A list counts as a level.",
        "example": "const subject = { a: 1, b: 2 }\nsubject._contains({ b: 2 })\ncontains({ rows: [{ id: 7 }] }, { id: 7 }, 2)",
        "tables": [],
        "vocabularies": [],
        "otherNames": [
          {
            "library": "lodash",
            "names": [
              "isMatch"
            ]
          },
          {
            "library": "mout",
            "names": [
              "matches"
            ]
          }
        ]
      }
    ]
  },
  {
    "title": "Core: text and flow",
    "items": [
      {
        "id": "format",
        "entry": "dotscore",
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
        "signatures": [
          "format(subject: unknown, template?: string): string",
          "format<T, R>(subject: T, how: ((subject: T) => R) | { stringify(subject: T): R }): R"
        ],
        "description": "Gives compact text, like JSON without quotes on simple keys, for any value. `how` is a function, an object with `stringify`, or a template: `$path` and `${path}` insert values, strings bare and missing ones as nothing, and `$$` is a dollar sign. Also exported as `$`.",
        "example": "const subject = { a: 1, b: [2n], c: new Set(['x']) }\nsubject._$()\nformat({ a: 1 }, JSON)\nformat({ who: { name: 'Ada' }, n: 3 }, '$who.name owes $$$n.')",
        "tables": [],
        "vocabularies": [],
        "otherNames": []
      },
      {
        "id": "log",
        "entry": "dotscore",
        "aliases": [],
        "method": "_log",
        "calls": [
          "log(subject, message?, test?, level?)"
        ],
        "methodCalls": [
          "subject._log(message?, test?, level?)"
        ],
        "signatures": [
          "log<T>(subject: T, message?: string, test?: ((subject: T) => unknown) | null, level?: LogLevel): T"
        ],
        "description": "Writes an ISO timestamp, the message and `format(subject)` to the console, unless `test(subject)` is falsy. It is always one line, with control characters escaped. Returns the subject, so it fits in a chain.",
        "example": "const subject = { a: 1 }\nsubject._log('before saving')\nlog({ a: 1 }, 'too big', o => o.a > 9, 'warn')",
        "tables": [],
        "vocabularies": [],
        "otherNames": []
      },
      {
        "id": "attempt",
        "entry": "dotscore",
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
        "signatures": [
          "attempt<T, R, E = undefined>(subject: T, fn: (subject: T) => R, onError: OnError<T, E>, final?: false): Outcome<R, R | E>",
          "attempt<T, R, E = undefined>(subject: T, fn: (subject: T) => R, onError?: OnError<T, E> | null, final?: false): Outcome<R, R | E | undefined>",
          "attempt<T, R>(subject: T, fn: (subject: T) => R, onError: OnError<T, unknown> | null | undefined, final: true): Outcome<R, T>",
          "attempt<T, R, E = undefined>(subject: T, fn: (subject: T) => R, onError: OnError<T, E>, final: boolean | undefined): Outcome<R, T | R | E>",
          "attempt<T, R, E = undefined>(subject: T, fn: (subject: T) => R, onError: OnError<T, E> | null | undefined, final: boolean | undefined): Outcome<R, T | R | E | undefined>",
          "attempt<T, R, F>(subject: T, fn: (subject: T) => R, onError: OnError<T, unknown> | null | undefined, final: (subject: T) => F): Outcome<R, F>"
        ],
        "description": "Gives `fn(subject)`. If that throws or rejects, gives `onError(error, subject)` or undefined. `final` as `true` gives the subject instead, and as a function gives `final(subject)`. Also exported as `try`.",
        "example": "'{oops'._try(JSON.parse, error => error.name)\nattempt({ a: 1 }, o => o.a++, undefined, true)",
        "tables": [],
        "vocabularies": [],
        "otherNames": []
      },
      {
        "id": "wait",
        "entry": "dotscore",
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
        "signatures": [
          "wait<T>(subject: T, seconds: number): Promise<Awaited<T>>",
          "wait<T, V = unknown, R = void>(subject: T, fn: Settle<T, V, R>): Promise<Settled<V, Awaited<Exclude<R, false | 0 | '' | null | undefined>>>>"
        ],
        "description": "Gives a promise of the subject after that many seconds, or one that `fn(subject, resolve, reject)` settles. A truthy result of `fn` settles it too, so give an arrow function that starts a timer a block body.",
        "example": "await { a: 1 }._wait(0.01)\nawait wait({ a: 1 }, (o, resolve) => { resolve(o.a) })",
        "tables": [],
        "vocabularies": [],
        "otherNames": []
      },
      {
        "id": "memo",
        "entry": "dotscore",
        "aliases": [],
        "method": "_memo",
        "calls": [
          "memo(fn, secondsOrOptions?)"
        ],
        "methodCalls": [
          "fn._memo(secondsOrOptions?)"
        ],
        "signatures": [
          "memo<F extends AnyFunction>(fn: F, secondsOrOptions?: number | MemoOptions<Parameters<F>>): Memoized<F> & Forgetting<Parameters<F>>"
        ],
        "description": "Gives `fn` with a cache, one for each receiver. Plain data arguments are compared by content, and all others by identity. A Date, a Map or a buffer that has changed counts as new. A rejected promise is forgotten, `delete(...args)` forgets one result, and `clear()` all.",
        "example": "let runs = 0\nconst search = (query => ++runs)._memo({ seconds: 60, max: 100 })\nsearch({ q: 'nails' })\nsearch({ q: 'nails' })",
        "tables": [
          {
            "name": "MemoOptions",
            "isExported": true,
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
        ],
        "vocabularies": [],
        "otherNames": [
          {
            "library": "lodash",
            "names": [
              "memoize"
            ]
          }
        ]
      },
      {
        "id": "bind",
        "entry": "dotscore",
        "aliases": [],
        "method": "_bind",
        "calls": [
          "bind(subject, key, fn, seconds?)"
        ],
        "methodCalls": [
          "subject._bind(key, fn, seconds?)"
        ],
        "signatures": [
          "bind<T extends object, K extends PropertyKey, F extends Implementation<T>>(subject: T, key: K, fn: F, seconds?: number): Bound<T, K, F>"
        ],
        "description": "Adds a non-enumerable method that calls `fn(...args, receiver)`, in place, and returns the subject. With `seconds`, the method is memoized. An existing own key stays as it is.",
        "example": "const cart = { net: 100 }._bind('gross', (rate, self) => self.net * (1 + rate))\ncart.gross(0.5)",
        "tables": [],
        "vocabularies": [],
        "otherNames": []
      }
    ]
  },
  {
    "title": "Core: traps",
    "guide": {
      "file": "traps-and-observing.md",
      "title": "Traps, simple classes and observing"
    },
    "items": [
      {
        "id": "trap",
        "entry": "dotscore",
        "aliases": [],
        "method": "_trap",
        "calls": [
          "trap(subject, fn, error?, ...keys)"
        ],
        "methodCalls": [
          "subject._trap(fn, error?, ...keys)"
        ],
        "signatures": [
          "trap<T extends object>(subject: T, fn: TrapFunction<T>, error?: string | null): T",
          "trap<T extends object, const K extends PropertyKey>(subject: T, fn: KeyTrap<T, NoInfer<K>>, error: string | null | undefined, ...keys: KeyIn<T, K>[]): T"
        ],
        "description": "Gives a Proxy that calls `fn(value, key, target)` before each assignment, or only for the listed keys. With an `error` text, a falsy result refuses the assignment with a TypeError that has `key` and `value`. Traps stack, and the last added runs first.",
        "example": "const account = { balance: 0 }._trap(n => n >= 0, 'Overdrawn', 'balance')\naccount.balance = -5 // throws",
        "tables": [],
        "vocabularies": [],
        "otherNames": []
      },
      {
        "id": "derive",
        "entry": "dotscore",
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
        "signatures": [
          "derive<T extends object>(subject: T): T",
          "derive<T extends object, P extends object>(subject: T, props: P & NoInfer<Takes<T, { [K in keyof P & keyof T]: T[K] }, unknown>>): Gives<T, keyof P extends keyof T ? T : Overwritten<T, Omit<P, keyof T>>, T & P>"
        ],
        "description": "Makes an object with the subject as its prototype and with all of its traps. `props` pass through the traps. An assignment to it never changes the subject. It gets no private fields, and no entries of a Map or a Set. Also exported as `new`.",
        "example": "const Account = trap({ owner: 'nobody', balance: 0 }, n => n >= 0, 'Overdrawn', 'balance')\nAccount._new({ owner: 'Ada' }).balance\nderive(Account, { balance: -1 }) // throws",
        "tables": [],
        "vocabularies": [],
        "otherNames": [
          {
            "library": "lodash",
            "names": [
              "create"
            ]
          }
        ]
      }
    ]
  },
  {
    "title": "Collections",
    "items": [
      {
        "id": "findValue",
        "entry": "dotscore",
        "aliases": [],
        "method": "_findValue",
        "calls": [
          "findValue(subject, test, fallback?)"
        ],
        "methodCalls": [
          "subject._findValue(test, fallback?)"
        ],
        "signatures": [
          "findValue<T, V extends ValueOf<T>, F = undefined>(subject: T, test: Guard<T, V>, fallback: F): V | F",
          "findValue<T, F = undefined>(subject: T, test: Visit<T>, fallback: F): ValueOf<T> | F",
          "findValue<T, V extends ValueOf<T>, F = undefined>(subject: T, test: Guard<T, V>, fallback?: F): V | F | undefined",
          "findValue<T, F = undefined>(subject: T, test: Visit<T>, fallback?: F): ValueOf<T> | F | undefined"
        ],
        "description": "Gives the first value that passes the test, or the fallback when none does. For the key, use `find`.",
        "example": "const subject = { a: 1, b: 5 }\nsubject._findValue(n => n > 2)\nfindValue([], n => n > 2, 'none')",
        "tables": [],
        "vocabularies": [],
        "otherNames": [
          {
            "library": "lodash",
            "names": [
              "find"
            ]
          },
          {
            "library": "mout",
            "names": [
              "find"
            ]
          },
          {
            "library": "adam",
            "names": [
              "select"
            ]
          }
        ]
      },
      {
        "id": "forEach",
        "entry": "dotscore",
        "aliases": [],
        "method": "_forEach",
        "calls": [
          "forEach(subject, fn)"
        ],
        "methodCalls": [
          "subject._forEach(fn)"
        ],
        "signatures": [
          "forEach<T>(subject: T, fn: Counted<T>): T"
        ],
        "description": "Calls `fn(value, key, subject, index)` for each entry until it returns `false`, and returns the subject. An entry that is added on the way is not visited.",
        "example": "const seen = []\nconst subject = { a: 1, b: 2, c: 3 }\nsubject._forEach((n, key) => { seen.push(key); return n < 2 })\nseen",
        "tables": [],
        "vocabularies": [],
        "otherNames": [
          {
            "library": "lodash",
            "names": [
              "forOwn"
            ]
          },
          {
            "library": "mout",
            "names": [
              "forOwn"
            ]
          },
          {
            "library": "jobj",
            "names": [
              "objForEach"
            ]
          }
        ]
      },
      {
        "id": "forIn",
        "entry": "dotscore",
        "aliases": [],
        "method": "_forIn",
        "calls": [
          "forIn(subject, fn)"
        ],
        "methodCalls": [
          "subject._forIn(fn)"
        ],
        "signatures": [
          "forIn<T>(subject: T, fn: Counted<T>): T"
        ],
        "description": "Does what `forEach` does, and visits the inherited enumerable keys after the own ones.",
        "example": "const seen = []\nderive({ a: 1 }, { b: 2 })._forIn((n, key) => seen.push(key))\nseen",
        "tables": [],
        "vocabularies": [],
        "otherNames": []
      },
      {
        "id": "freeKey",
        "entry": "dotscore",
        "aliases": [],
        "method": "_freeKey",
        "calls": [
          "freeKey(subject, options?)"
        ],
        "methodCalls": [
          "subject._freeKey(options?)"
        ],
        "signatures": [
          "freeKey(subject: unknown, options?: FreeKeyOptions): string"
        ],
        "description": "Gives the first unused key of the form prefix + number. An inherited key counts as used.",
        "example": "const subject = { f0: 1, f1: 1 }\nsubject._freeKey()\nfreeKey({ copy: 1 }, { prefix: 'copy', start: 2, checkPrefix: true })",
        "tables": [
          {
            "name": "FreeKeyOptions",
            "isExported": true,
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
        ],
        "vocabularies": [],
        "otherNames": [
          {
            "library": "adam",
            "names": [
              "getFreeField"
            ]
          }
        ]
      },
      {
        "id": "groupBy",
        "entry": "dotscore",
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
        "signatures": [
          "groupBy<T, K>(subject: T, fn: Visit<T, K>): Table<K, ValueOf<T>[]>",
          "groupBy<T, const P extends Path>(subject: T, path: PathIn<ValueOf<T>, P>): Table<At<ValueOf<T>, P>, ValueOf<T>[]>"
        ],
        "description": "Makes a plain object of lists: the values, under a key read from a path or made by a function.",
        "example": "const subject = [1, 2, 3]\nsubject._groupBy(n => (n % 2 ? 'odd' : 'even'))\ngroupBy([{ team: 'dev' }], 'team')",
        "tables": [],
        "vocabularies": [],
        "otherNames": []
      },
      {
        "id": "keysIn",
        "entry": "dotscore",
        "aliases": [],
        "method": "_keysIn",
        "calls": [
          "keysIn(subject, test?)"
        ],
        "methodCalls": [
          "subject._keysIn(test?)"
        ],
        "signatures": [
          "keysIn<T>(subject: T, test?: VisitIn<T>): (KeyOf<T> | SymbolOf<T>)[]"
        ],
        "description": "Lists the own and inherited enumerable keys, symbols too, or those whose values pass a test. A list, a Map or a Set gives what `keys` gives.",
        "example": "derive({ a: 1 }, { b: 2 })._keysIn()",
        "tables": [],
        "vocabularies": [],
        "otherNames": [
          {
            "library": "adam",
            "names": [
              "getFields",
              "getPropertySymbols"
            ]
          }
        ]
      },
      {
        "id": "mapKeys",
        "entry": "dotscore",
        "aliases": [],
        "method": "_mapKeys",
        "calls": [
          "mapKeys(subject, fn, depth?)"
        ],
        "methodCalls": [
          "subject._mapKeys(fn, depth?)"
        ],
        "signatures": [
          "mapKeys<T, K>(subject: T, fn: Visit<T, K>, depth?: 0 | false): Rekeyed<T, K, ValueOf<T>>",
          "mapKeys<T, K>(subject: T, fn: VisitDeep<K>, depth: Depth): Rekeyed<T, K, unknown>"
        ],
        "description": "Makes a copy with each key replaced by `fn(value, key, subject)`; the last value for a key wins. Lists stay lists. With a depth it also enters plain objects, arrays, Maps and Sets, and carries other values by reference.",
        "example": "const subject = { a: 1 }\nsubject._mapKeys((n, key) => key + n)\nmapKeys({ a: { b: [{ c: 1 }] } }, (_, key) => key.toUpperCase(), -1)",
        "tables": [],
        "vocabularies": [],
        "otherNames": []
      },
      {
        "id": "maxBy",
        "entry": "dotscore",
        "aliases": [],
        "method": "_maxBy",
        "calls": [
          "maxBy(subject, pathOrFn?)"
        ],
        "methodCalls": [
          "subject._maxBy(pathOrFn?)"
        ],
        "signatures": [
          "maxBy<T, const P extends Path = Path>(subject: T, pathOrFn?: Selector<T, P>): ValueOf<T> | undefined"
        ],
        "description": "Gives the value that is greatest, in itself, at a path or by a function. The first of equals wins, and null, undefined and NaN are passed over.",
        "example": "const subject = [{ age: 29 }, { age: 41 }, {}]\nsubject._maxBy('age')\nmaxBy({})",
        "tables": [],
        "vocabularies": [],
        "otherNames": [
          {
            "library": "mout",
            "names": [
              "max"
            ]
          }
        ]
      },
      {
        "id": "minBy",
        "entry": "dotscore",
        "aliases": [],
        "method": "_minBy",
        "calls": [
          "minBy(subject, pathOrFn?)"
        ],
        "methodCalls": [
          "subject._minBy(pathOrFn?)"
        ],
        "signatures": [
          "minBy<T, const P extends Path = Path>(subject: T, pathOrFn?: Selector<T, P>): ValueOf<T> | undefined"
        ],
        "description": "Gives the value that is least, in itself, at a path or by a function. The first of equals wins, and null, undefined and NaN are passed over.",
        "example": "const subject = { a: 3, b: -1 }\nsubject._minBy()\nminBy(['nails', 'nut'], name => name.length)",
        "tables": [],
        "vocabularies": [],
        "otherNames": [
          {
            "library": "mout",
            "names": [
              "min"
            ]
          }
        ]
      },
      {
        "id": "omit",
        "entry": "dotscore",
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
        "signatures": [
          "omit<T, V extends ValueOf<T>>(subject: T, test: Guard<T, V>): Selected<T, Exclude<ValueOf<T>, V>>",
          "omit<T>(subject: T, test: Visit<T>): Selected<T>",
          "omit<T, const L extends readonly ListedKey<T>[]>(subject: T, keys: KeyList<T, L>): Omitted<T, L>",
          "omit<T, K extends PropertyKey>(subject: T, keys: RuntimeKeys<K>): OmittedAny<T, K>",
          "omit<T, K extends keyof T>(subject: T, keys: readonly K[]): Omit<T, K>"
        ],
        "description": "Selects what `pick` leaves: the entries that fail a test, or whose keys are not listed. A list of keys also keeps the symbol keys that it does not name. A key is not a path: for `'user.password'`, use `withoutAt`.",
        "example": "const subject = { a: 1, b: 2 }\nsubject._omit(['a'])\nomit([1, 2, 3], n => n > 2)",
        "tables": [],
        "vocabularies": [],
        "otherNames": [
          {
            "library": "lodash",
            "names": [
              "reject",
              "omitBy"
            ]
          },
          {
            "library": "mout",
            "names": [
              "reject"
            ]
          },
          {
            "library": "jobj",
            "names": [
              "objFilter"
            ]
          }
        ]
      },
      {
        "id": "partition",
        "entry": "dotscore",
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
        "signatures": [
          "partition<T, V extends ValueOf<T>>(subject: T, test: Guard<T, V>): [Selected<T, V>, Selected<T, Exclude<ValueOf<T>, V>>]",
          "partition<T>(subject: T, test: Visit<T>): [Selected<T>, Selected<T>]",
          "partition<T, const L extends readonly ListedKey<T>[]>(subject: T, keys: KeyList<T, L>): [Picked<T, L>, Omitted<T, L>]",
          "partition<T, K extends PropertyKey>(subject: T, keys: RuntimeKeys<K>): [Selected<T>, OmittedAny<T, K>]",
          "partition<T, K extends keyof T>(subject: T, keys: readonly K[]): [Pick<T, K>, Omit<T, K>]"
        ],
        "description": "Gives `[picked, omitted]`, calling a test once for each entry.",
        "example": "const subject = { a: 1, b: 2 }\nsubject._partition(n => n > 1)\npartition({ a: 1, b: 2 }, ['a'])",
        "tables": [],
        "vocabularies": [],
        "otherNames": [
          {
            "library": "adam",
            "names": [
              "split"
            ]
          }
        ]
      },
      {
        "id": "pluck",
        "entry": "dotscore",
        "aliases": [],
        "method": "_pluck",
        "calls": [
          "pluck(subject, path)"
        ],
        "methodCalls": [
          "subject._pluck(path)"
        ],
        "signatures": [
          "pluck<T, const P extends Path>(subject: T, path: PathIn<ValueOf<T>, P>): Mapped<T, At<ValueOf<T>, P>>"
        ],
        "description": "Makes the same kind of collection with each value replaced by what it holds at the path, or by `undefined`.",
        "example": "const subject = { ann: { age: 41 }, bo: {} }\nsubject._pluck('age')",
        "tables": [],
        "vocabularies": [],
        "otherNames": [
          {
            "library": "lodash",
            "names": [
              "map"
            ]
          }
        ]
      },
      {
        "id": "reduce",
        "entry": "dotscore",
        "aliases": [],
        "method": "_reduce",
        "calls": [
          "reduce(subject, fn, initial?)"
        ],
        "methodCalls": [
          "subject._reduce(fn, initial?)"
        ],
        "signatures": [
          "reduce<T>(subject: T, fn: Reducer<T, ValueOf<T>, SomeValue<T>>): ValueOf<T>",
          "reduce<T, R>(subject: T, fn: Reducer<T, R>, initial: R): R"
        ],
        "description": "Folds the entries into one value with `fn(total, value, key, subject)`. As on arrays, the first value starts the total when there is no `initial`, and having neither is a TypeError.",
        "example": "const subject = { a: 1, b: 2, c: 3 }\nsubject._reduce((sum, n) => sum + n)\nreduce({ a: 1, b: 2 }, (text, n, key) => text + key + n, '')",
        "tables": [],
        "vocabularies": [],
        "otherNames": [
          {
            "library": "lodash",
            "names": [
              "transform"
            ]
          }
        ]
      },
      {
        "id": "toArray",
        "entry": "dotscore",
        "aliases": [],
        "method": "_toArray",
        "calls": [
          "toArray(subject, fn?)"
        ],
        "methodCalls": [
          "subject._toArray(fn?)"
        ],
        "signatures": [
          "toArray<T, R = ValueOf<T>, Given extends [unknown?] = [AnyFunction]>(subject: T, ...fn: Given & [fn?: Counted<T, R>]): Listed<T, R, Given>"
        ],
        "description": "Lists `fn(value, key, subject, index)` for each entry, or without `fn` the values.",
        "example": "const subject = { a: 1, b: 2 }\nsubject._toArray((n, key) => key + n)",
        "tables": [],
        "vocabularies": [],
        "otherNames": [
          {
            "library": "lodash",
            "names": [
              "map"
            ]
          },
          {
            "library": "jobj",
            "names": [
              "mapObj"
            ]
          }
        ]
      },
      {
        "id": "toObject",
        "entry": "dotscore",
        "aliases": [],
        "method": "_toObject",
        "calls": [
          "toObject(subject, fn?)"
        ],
        "methodCalls": [
          "subject._toObject(fn?)"
        ],
        "signatures": [
          "toObject<K, V>(subject: readonly (readonly [K, V])[]): Table<K, V>",
          "toObject<T>(subject: T): FromPairs<T>",
          "toObject<T, K, V>(subject: T, fn: Visit<T, readonly [K, V]>): Table<K, V>"
        ],
        "description": "Makes a plain object from the `[key, value]` pair that `fn` gives for each entry. Without `fn`, it takes a list or Set of pairs, or the entries of a Map or an object.",
        "example": "const subject = ['x', 'y']\nsubject._toObject((name, index) => [name, index])\ntoObject(new Map([['a', 1]]))",
        "tables": [],
        "vocabularies": [],
        "otherNames": [
          {
            "library": "lodash",
            "names": [
              "fromPairs"
            ]
          },
          {
            "library": "jobj",
            "names": [
              "arrayToObj"
            ]
          }
        ]
      },
      {
        "id": "walk",
        "entry": "dotscore",
        "aliases": [],
        "method": "_walk",
        "calls": [
          "walk(subject, fn, options?)"
        ],
        "methodCalls": [
          "subject._walk(fn, options?)"
        ],
        "signatures": [
          "walk(subject: unknown, fn: Walker, options?: WalkOptions): void"
        ],
        "description": "Calls `fn(value, key, path)` on every nested entry, children first, until it returns `false`. An object that is held in several places, or is part of a cycle, is visited in each place but entered only once.",
        "example": "const paths = []\nconst subject = { a: { b: 1 }, c: [2] }\nsubject._walk((value, key, path) => { paths.push(path.join('.')) })\npaths",
        "tables": [
          {
            "name": "WalkOptions",
            "isExported": true,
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
        ],
        "vocabularies": [],
        "otherNames": [
          {
            "library": "jobj",
            "names": [
              "traverse"
            ]
          }
        ]
      }
    ]
  },
  {
    "title": "Paths",
    "guide": {
      "file": "ground-rules.md",
      "title": "Ground rules and limits"
    },
    "items": [
      {
        "id": "deleteAt",
        "entry": "dotscore",
        "aliases": [],
        "method": "_deleteAt",
        "calls": [
          "deleteAt(subject, path)"
        ],
        "methodCalls": [
          "subject._deleteAt(path)"
        ],
        "signatures": [
          "deleteAt<T extends object, const P extends Path>(subject: T, path: PathIn<T, P>): boolean"
        ],
        "description": "Deletes what is at a path, in place, and tells whether the path is now absent. Like `delete`, it leaves a hole in an array, and leaves an inherited or undeletable property where it is.",
        "example": "const state = { a: { n: 1 } }\nstate._deleteAt('a.n')\nstate",
        "tables": [],
        "vocabularies": [],
        "otherNames": [
          {
            "library": "lodash",
            "names": [
              "unset"
            ]
          },
          {
            "library": "mout",
            "names": [
              "unset"
            ]
          }
        ]
      },
      {
        "id": "ensureAt",
        "entry": "dotscore",
        "aliases": [],
        "method": "_ensureAt",
        "calls": [
          "ensureAt(subject, path)"
        ],
        "methodCalls": [
          "subject._ensureAt(path)"
        ],
        "signatures": [
          "ensureAt<T extends object, const P extends Path>(subject: T, path: PathIn<T, P>): Ensured<At<T, P>>"
        ],
        "description": "Gives the object at a path, made in place if absent. A primitive, inherited value or function there is replaced.",
        "example": "const app = {}\napp._ensureAt('plugins.search').on = true\napp",
        "tables": [],
        "vocabularies": [],
        "otherNames": [
          {
            "library": "mout",
            "names": [
              "namespace"
            ]
          }
        ]
      },
      {
        "id": "hasAt",
        "entry": "dotscore",
        "aliases": [],
        "method": "_hasAt",
        "calls": [
          "hasAt(subject, path)"
        ],
        "methodCalls": [
          "subject._hasAt(path)"
        ],
        "signatures": [
          "hasAt<T, const P extends Path>(subject: T, path: PathIn<T, P>): boolean"
        ],
        "description": "Tells whether a path exists, even if it holds `undefined`.",
        "example": "const subject = { a: { b: undefined } }\nsubject._hasAt('a.b')\nhasAt({}, 'toString')",
        "tables": [],
        "vocabularies": [],
        "otherNames": [
          {
            "library": "lodash",
            "names": [
              "has",
              "hasIn"
            ]
          },
          {
            "library": "mout",
            "names": [
              "has"
            ]
          }
        ]
      },
      {
        "id": "setAt",
        "entry": "dotscore",
        "aliases": [],
        "method": "_setAt",
        "calls": [
          "setAt(subject, path, value)"
        ],
        "methodCalls": [
          "subject._setAt(path, value)"
        ],
        "signatures": [
          "setAt<T extends object, const P extends Path, V extends Settable<T, P>>(subject: T, path: PathIn<T, P>, value: V): WithPath<T, P, V>"
        ],
        "description": "Sets the value at a path, in place, and returns the subject. A step that is missing, primitive, inherited or a function becomes a new object, or an array when the next step is `[0]` in text or a number in a list. A write more than 100,000 places past the end of an array is a RangeError.",
        "example": "const subject = { user: null }\nsubject._setAt('user.tags[0]', 'new')\nsetAt({}, 'users.900000001', true)",
        "tables": [],
        "vocabularies": [],
        "otherNames": [
          {
            "library": "lodash",
            "names": [
              "set"
            ]
          },
          {
            "library": "mout",
            "names": [
              "set"
            ]
          },
          {
            "library": "objectro",
            "names": [
              "set"
            ]
          }
        ]
      },
      {
        "id": "withAt",
        "entry": "dotscore",
        "aliases": [],
        "method": "_withAt",
        "calls": [
          "withAt(subject, path, value)"
        ],
        "methodCalls": [
          "subject._withAt(path, value)"
        ],
        "signatures": [
          "withAt<T extends object, const P extends Path, V extends Settable<T, P>>(subject: T, path: PathIn<T, P>, value: V): WithPath<T, P, V>"
        ],
        "description": "Makes a copy with the value set at a path, as `setAt` would set it. Only the objects along the path are copied, and the other branches are shared.",
        "example": "const state = { a: { n: 1 }, b: {} }\nstate._withAt('a.n', 2)\nwithAt(state, 'a.n', 2).b === state.b",
        "tables": [],
        "vocabularies": [],
        "otherNames": []
      }
    ]
  },
  {
    "title": "Merging",
    "guide": {
      "file": "objects.md",
      "title": "What each kind of object gets"
    },
    "items": [
      {
        "id": "merge",
        "entry": "dotscore",
        "aliases": [],
        "method": "_merge",
        "calls": [
          "merge(subject, ...sources)"
        ],
        "methodCalls": [
          "subject._merge(...sources)"
        ],
        "signatures": [
          "merge<T extends object | null | undefined, S extends readonly unknown[], Wanted = unknown>(subject: T, ...sources: Sources<T, S, Wanted>): Layered<T, S, 'assignDeep', Wanted>",
          "merge<T extends object | null | undefined, S extends readonly unknown[]>(subject: T, ...sources: S): Folded<T, S, 'assignDeep'>"
        ],
        "description": "Makes a new object, merged deeply, that shares no plain object or array with its inputs. Only two plain objects are merged: any other value, arrays and `undefined` included, replaces the earlier one. Dates, Maps and class instances are carried by reference. Arrays that are themselves the arguments merge by index.",
        "example": "const subject = { a: { x: 1, tags: [1, 2] } }\nsubject._merge({ a: { y: 2, tags: [3] } })",
        "tables": [],
        "vocabularies": [],
        "otherNames": [
          {
            "library": "deepmerge",
            "names": [
              "deepmerge"
            ]
          }
        ]
      },
      {
        "id": "assignDeep",
        "entry": "dotscore",
        "aliases": [],
        "method": "_assignDeep",
        "calls": [
          "assignDeep(subject, ...sources)"
        ],
        "methodCalls": [
          "subject._assignDeep(...sources)"
        ],
        "signatures": [
          "assignDeep<T extends object, S extends readonly unknown[], Wanted = unknown>(subject: T, ...sources: Sources<T, S, Wanted>): Layered<T, S, 'assignDeep', Wanted>",
          "assignDeep<T extends object, S extends readonly unknown[]>(subject: T, ...sources: S): Folded<T, S, 'assignDeep'>"
        ],
        "description": "Merges the sources into the subject deeply, in place. Later sources win, and only two plain objects are merged. Plain objects and arrays are copied in, so no source changes, then or later.",
        "example": "const subject = { db: { host: 'h', port: 1 } }\nsubject._assignDeep({ db: { port: 2 } })",
        "tables": [],
        "vocabularies": [],
        "otherNames": [
          {
            "library": "lodash",
            "names": [
              "merge"
            ]
          },
          {
            "library": "mout",
            "names": [
              "deepMixIn"
            ]
          },
          {
            "library": "amd-utils",
            "names": [
              "deepMixIn"
            ]
          }
        ]
      },
      {
        "id": "assignKnown",
        "entry": "dotscore",
        "aliases": [],
        "method": "_assignKnown",
        "calls": [
          "assignKnown(subject, source)"
        ],
        "methodCalls": [
          "subject._assignKnown(source)"
        ],
        "signatures": [
          "assignKnown<T extends object>(subject: T, source: object | null | undefined): T"
        ],
        "description": "Copies only the keys that the subject has, in place, converted with `Number`, `String` or `Boolean` where the subject holds such a value. As with `Boolean`, the text `'false'` is true.",
        "example": "const subject = { port: 80, on: true }\nsubject._assignKnown({ port: '81', on: 0, other: 1 })",
        "tables": [],
        "vocabularies": [],
        "otherNames": [
          {
            "library": "xassist-object",
            "names": [
              "mergeUnique"
            ]
          }
        ]
      },
      {
        "id": "extendDeep",
        "entry": "dotscore",
        "aliases": [],
        "method": "_extendDeep",
        "calls": [
          "extendDeep(subject, ...sources)"
        ],
        "methodCalls": [
          "subject._extendDeep(...sources)"
        ],
        "signatures": [
          "extendDeep<T extends object, S extends readonly unknown[], Wanted = unknown>(subject: T, ...sources: Sources<T, S, Wanted>): Layered<T, S, 'extendDeep', Wanted>",
          "extendDeep<T extends object, S extends readonly unknown[]>(subject: T, ...sources: S): Folded<T, S, 'extendDeep'>"
        ],
        "description": "Fills what is null or undefined in the subject, at any depth of plain objects, in place. Earlier sources win. Plain objects and arrays are copied in, so no source changes, then or later.",
        "example": "const subject = { db: { port: 9 } }\nsubject._extendDeep({ db: { port: 1, host: 'h' } })",
        "tables": [],
        "vocabularies": [],
        "otherNames": [
          {
            "library": "lodash",
            "names": [
              "defaultsDeep"
            ]
          },
          {
            "library": "mout",
            "names": [
              "deepFillIn"
            ]
          },
          {
            "library": "amd-utils",
            "names": [
              "deepFillIn"
            ]
          }
        ]
      },
      {
        "id": "mergeBy",
        "entry": "dotscore",
        "aliases": [],
        "method": "_mergeBy",
        "calls": [
          "mergeBy(subject, options, ...sources)"
        ],
        "methodCalls": [
          "subject._mergeBy(options, ...sources)"
        ],
        "signatures": [
          "mergeBy<T extends object | null | undefined, S extends readonly unknown[], const Arrays = 'replace', const Skips = false, Wanted = unknown>(subject: T, options: OptionsFor<T, Arrays, Skips>, ...sources: Sources<T, S, Wanted>): Layered<T, S, Choices<Arrays, Skips>, Wanted>",
          "mergeBy<T extends object | null | undefined, S extends readonly unknown[], const Arrays = 'replace', const Skips = false>(subject: T, options: OptionsFor<T, Arrays, Skips>, ...sources: S): Folded<T, S, Choices<Arrays, Skips>>"
        ],
        "description": "Does what `merge` does, with options for arrays, for `undefined` and for choosing a value yourself.",
        "example": "const base = { rows: [{ id: 1, on: true }], hits: 1 }\nconst more = { rows: [{ id: 1, size: 5 }], hits: 2 }\nbase._mergeBy({ arrays: 'concat' }, more).rows.length\nmergeBy(base, { arrays: { by: 'id' } }, more).rows\nmergeBy({ n: 1 }, { resolve: (a, b) => a + b }, { n: 2 })",
        "tables": [
          {
            "name": "MergeOptions",
            "isExported": true,
            "members": [
              {
                "name": "arrays",
                "description": "What becomes of two arrays: `'replace'` (the default), `'concat'`, `'union'` (adds the items that are not there yet, compared deeply), `'index'` (merges by position), or `{ by }` (merges the items with the same key, read from a path or by a function, and appends the others)."
              },
              {
                "name": "skipUndefined",
                "description": "Keeps the earlier value where a source has `undefined`."
              },
              {
                "name": "resolve",
                "description": "`resolve(previous, value, path)` chooses wherever both sides have a value. Return `undefined` to merge as usual."
              }
            ]
          }
        ],
        "vocabularies": [],
        "otherNames": [
          {
            "library": "lodash",
            "names": [
              "mergeWith"
            ]
          },
          {
            "library": "deepmerge",
            "names": [
              "deepmerge"
            ]
          }
        ]
      },
      {
        "id": "mergeWith",
        "entry": "dotscore",
        "aliases": [],
        "method": "_mergeWith",
        "calls": [
          "mergeWith(subject, fn, ...sources)"
        ],
        "methodCalls": [
          "subject._mergeWith(fn, ...sources)"
        ],
        "signatures": [
          "mergeWith<T, S extends readonly unknown[], R = ValueOf<T | S[number]>>(subject: T, fn: Merger<T, T | S[number], R>, ...sources: S): MergedWith<T, T | S[number], R>"
        ],
        "description": "Makes a new object (a Map for a Map) that stores `fn(value, previous, key, result, source)` for each entry of the subject and then of each source. `undefined` stores nothing, so the previous value stays.",
        "example": "const subject = { a: 1 }\nsubject._mergeWith((n, sum = 0) => sum + n, { a: 2, b: 3 })",
        "tables": [],
        "vocabularies": [],
        "otherNames": [
          {
            "library": "lodash",
            "names": [
              "assignWith"
            ]
          },
          {
            "library": "jobj",
            "names": [
              "merge"
            ]
          }
        ]
      }
    ]
  },
  {
    "title": "Nested data",
    "guide": {
      "file": "patches.md",
      "title": "Patches and flat paths"
    },
    "items": [
      {
        "id": "fromPaths",
        "entry": "dotscore",
        "aliases": [],
        "method": "_fromPaths",
        "calls": [
          "fromPaths(flat)"
        ],
        "methodCalls": [
          "flat._fromPaths()"
        ],
        "signatures": [
          "fromPaths<T extends object>(flat: T): Unflattened<T>"
        ],
        "description": "Builds nested data from an object of path texts, as `setAt` would: the reverse of `toPaths`. The result is an array if every path starts with an index. A value that a later path goes into is copied first. Leaving more than 100,000 empty places in the arrays, all together, is a RangeError.",
        "example": "const flat = { 'a.b[0]': 1, '[\"x.y\"]': 2, 'n.0': 3 }\nflat._fromPaths()",
        "tables": [],
        "vocabularies": [],
        "otherNames": [
          {
            "library": "flat",
            "names": [
              "unflatten"
            ]
          }
        ]
      },
      {
        "id": "mapDeep",
        "entry": "dotscore",
        "aliases": [],
        "method": "_mapDeep",
        "calls": [
          "mapDeep(subject, fn, depth?)"
        ],
        "methodCalls": [
          "subject._mapDeep(fn, depth?)"
        ],
        "signatures": [
          "mapDeep<T, R, const D extends Depth = -1>(subject: T, fn: LeafMapper<T, NoInfer<D>, R>, depth?: D): DeepMapped<T, NoInfer<D>, R>"
        ],
        "description": "Makes a copy with each leaf replaced by `fn(value, key, path)`. Below the subject it enters plain objects, arrays and Maps; all else, and whatever lies at `depth`, is a leaf. Symbol keys are kept as they are, and a cycle stays a cycle. An object that is held in several places is mapped in each, until 100,000 entries have been repeated.",
        "example": "const subject = { a: 1, b: { c: [2] } }\nsubject._mapDeep(n => n * 10)\nmapDeep({ user: { born: new Date(0) } }, (value, key, path) => path.join('.'))",
        "tables": [],
        "vocabularies": [],
        "otherNames": [
          {
            "library": "lodash",
            "names": [
              "cloneDeepWith"
            ]
          }
        ]
      },
      {
        "id": "toPaths",
        "entry": "dotscore",
        "aliases": [],
        "method": "_toPaths",
        "calls": [
          "toPaths(subject)"
        ],
        "methodCalls": [
          "subject._toPaths()"
        ],
        "signatures": [
          "toPaths<T>(subject: T): FlatPaths<T>"
        ],
        "description": "Flattens nested data into an object from path text to leaf. It enters plain objects and arrays, and an empty one is a leaf. A key is quoted where `at` would misread it. A cycle is a TypeError, and more than 10 million leaves a RangeError.",
        "example": "const subject = { a: { b: [1, {}] }, 'x.y': 2 }\nsubject._toPaths()",
        "tables": [],
        "vocabularies": [],
        "otherNames": [
          {
            "library": "flat",
            "names": [
              "flatten"
            ]
          }
        ]
      },
      {
        "id": "withoutAt",
        "entry": "dotscore",
        "aliases": [],
        "method": "_withoutAt",
        "calls": [
          "withoutAt(subject, ...paths)"
        ],
        "methodCalls": [
          "subject._withoutAt(...paths)"
        ],
        "signatures": [
          "withoutAt<T extends object, const L extends readonly Path[]>(subject: T, ...paths: PathsIn<T, L>): Without<T, L>"
        ],
        "description": "Makes a copy without those paths. Only the objects along them are copied, and the other branches are shared. An array closes its gaps, and every index means a place in the subject. An absent or inherited key is passed over.",
        "example": "const subject = { user: { name: 'a', password: 'x' } }\nsubject._withoutAt('user.password')\nwithoutAt({ tags: ['p', 'q', 'r'] }, 'tags[0]', 'tags[1]')",
        "tables": [],
        "vocabularies": [],
        "otherNames": [
          {
            "library": "lodash",
            "names": [
              "omit"
            ]
          }
        ]
      }
    ]
  },
  {
    "title": "Patches",
    "guide": {
      "file": "patches.md",
      "title": "Patches and flat paths"
    },
    "items": [
      {
        "id": "patchTo",
        "entry": "dotscore",
        "aliases": [],
        "method": "_patchTo",
        "calls": [
          "patchTo(a, b)"
        ],
        "methodCalls": [
          "a._patchTo(b)"
        ],
        "signatures": [
          "patchTo(a: unknown, b: unknown): PatchChange[]"
        ],
        "description": "Gives the JSON Patch (RFC 6902) that turns `a` into `b`, which is `[]` when they are deeply equal. It enters plain objects and arrays, and replaces any other value whole. Items put into a list or taken out of it cost operations for those items alone. The values in the patch are copies, and a cycle is a TypeError. To undo, use `patchTo(b, a)`.",
        "example": "const a = { tags: ['x', 'y'] }\na._patchTo({ tags: ['w', 'x', 'y'] })\npatchTo({ at: new Date(1) }, { at: new Date(1) })",
        "tables": [],
        "vocabularies": [],
        "otherNames": [
          {
            "library": "fast-json-patch",
            "names": [
              "compare"
            ]
          }
        ]
      },
      {
        "id": "withPatch",
        "entry": "dotscore",
        "aliases": [],
        "method": "_withPatch",
        "calls": [
          "withPatch(subject, patch)"
        ],
        "methodCalls": [
          "subject._withPatch(patch)"
        ],
        "signatures": [
          "withPatch<T>(subject: T, patch: readonly PatchOperation[]): T"
        ],
        "description": "Makes a copy with a JSON Patch (RFC 6902) applied. It shares the untouched branches, and the values of the patch. An operation that cannot apply, or a failed `test`, is a TypeError that names its index and path. The result is typed as the subject is, so validate it when the patch comes from outside.",
        "example": "const subject = { tags: ['x', 'y'] }\nsubject._withPatch([{ op: 'move', from: '/tags/0', path: '/tags/-' }])\nwithPatch({ version: 2 }, [{ op: 'test', path: '/version', value: 1 }]) // throws",
        "tables": [],
        "vocabularies": [],
        "otherNames": [
          {
            "library": "fast-json-patch",
            "names": [
              "applyPatch"
            ]
          }
        ]
      }
    ]
  },
  {
    "title": "Values and functions",
    "items": [
      {
        "id": "cast",
        "entry": "dotscore",
        "aliases": [],
        "method": "_cast",
        "calls": [
          "cast(value, kind)"
        ],
        "methodCalls": [
          "value._cast(kind)"
        ],
        "signatures": [
          "cast<T, K extends keyof Casts<T>>(value: T, kind: K): Casts<T>[K]"
        ],
        "description": "Converts a value to an `array` (wrapped unless it is one), `boolean`, `function` (one that returns it), `integer` (rounded), `number`, `object`, `string`, or a `promise` that will `resolve` or `reject` with it. `reverse` is `invert`, and `empty` is `clear`, which works in place.",
        "example": "'2.6'._cast('integer')\ncast(3, 'array')",
        "tables": [],
        "vocabularies": [],
        "otherNames": [
          {
            "library": "adam",
            "names": [
              "transform"
            ]
          }
        ]
      },
      {
        "id": "classOf",
        "entry": "dotscore",
        "aliases": [],
        "method": "_classOf",
        "calls": [
          "classOf(value)"
        ],
        "methodCalls": [
          "value._classOf()"
        ],
        "signatures": [
          "classOf(value: unknown): string"
        ],
        "description": "Gives the name of a value's built-in class. An instance of your own class is an `'Object'`.",
        "example": "new Date()._classOf()\nclassOf([])\nclassOf(null)",
        "tables": [],
        "vocabularies": [],
        "otherNames": [
          {
            "library": "adam",
            "names": [
              "getClass"
            ]
          }
        ]
      },
      {
        "id": "clear",
        "entry": "dotscore",
        "aliases": [],
        "method": "_clear",
        "calls": [
          "clear(value)"
        ],
        "methodCalls": [
          "value._clear()"
        ],
        "signatures": [
          "clear<T>(value: T): Cleared<T>"
        ],
        "description": "Empties a collection in place and returns it. Gives `''` for a string, `0` for a number, and else undefined. A typed array cannot shrink, so it is a TypeError.",
        "example": "const value = { a: 1 }\nvalue._clear()\nclear([1])\nclear('x')",
        "tables": [],
        "vocabularies": [],
        "otherNames": [
          {
            "library": "adam",
            "names": [
              "empty"
            ]
          }
        ]
      },
      {
        "id": "debounce",
        "entry": "dotscore",
        "aliases": [],
        "method": "_debounce",
        "calls": [
          "debounce(fn, ms?, options?)"
        ],
        "methodCalls": [
          "fn._debounce(ms?, options?)"
        ],
        "signatures": [
          "debounce<F extends AnyFunction, Promises extends boolean = false>(fn: F, ms?: number, options?: PaceOptions<Promises> | readonly unknown[]): PacedFunction<F, NoInfer<Promises>>"
        ],
        "description": "Gives a wrapper that calls `fn` once its own calls have stopped for `ms` milliseconds. It passes on the latest `this` and arguments, and has a writable `delay`, `cancel()`, `flush()` and `pending()`. With `promise: true`, what `fn` throws goes to the promise alone, and a call that `trailing: false` drops gets the result of the run before it.",
        "example": "const saved = []\nconst save = (text => saved.push(text))._debounce(50)\nsave('a'); save('ab'); save.flush()\nsaved\nconst measure = debounce(text => text.length, 5, { promise: true })\nawait Promise.all([measure('a'), measure('abc')])",
        "tables": [
          {
            "name": "PaceOptions",
            "isExported": true,
            "members": [
              {
                "name": "leading",
                "description": "Runs at the start of a burst. By default `throttle` does, and `debounce` does not."
              },
              {
                "name": "trailing",
                "description": "Runs at the end of a burst, as both do by default."
              },
              {
                "name": "maxWait",
                "description": "The milliseconds after which `debounce` runs although calls keep coming. For `throttle` it is always the delay."
              },
              {
                "name": "signal",
                "description": "Cancels for good when it is aborted."
              },
              {
                "name": "promise",
                "description": "Makes each call return a promise of the run that covers it. A cancelled call rejects with an AbortError."
              }
            ]
          }
        ],
        "vocabularies": [],
        "otherNames": []
      },
      {
        "id": "freeze",
        "entry": "dotscore",
        "aliases": [],
        "method": "_freeze",
        "calls": [
          "freeze(subject, depth?)"
        ],
        "methodCalls": [
          "subject._freeze(depth?)"
        ],
        "signatures": [
          "freeze<T>(subject: T, depth: -1): DeepFrozen<T>",
          "freeze<T>(subject: T, depth?: Depth): Frozen<T>"
        ],
        "description": "Applies `Object.freeze` to the subject and the objects within a depth, in place. Typed arrays, DOM nodes, timers, promises and React's objects below it are passed over, and a frozen Map, Set or Date can still be changed through its methods.",
        "example": "Object.isFrozen({ a: {} }._freeze().a)\nObject.isFrozen(freeze({ a: { b: {} } }, -1).a.b)",
        "tables": [],
        "vocabularies": [],
        "otherNames": []
      },
      {
        "id": "hide",
        "entry": "dotscore",
        "aliases": [],
        "method": "_hide",
        "calls": [
          "hide(subject, key, value?)"
        ],
        "methodCalls": [
          "subject._hide(key, value?)"
        ],
        "signatures": [
          "hide<T extends object, K extends PropertyKey, V = undefined>(subject: T, key: KeyIn<T, K>, value: Hidden<T, K, V>): WithHidden<T, K, V>",
          "hide<T extends object, K extends PropertyKey, V = undefined>(subject: T, key: KeyIn<T, K>, value?: Hidden<T, K, V>): WithHidden<T, K, V | undefined>"
        ],
        "description": "Defines a non-enumerable, writable property, in place, and returns the subject. Without a value, the property keeps the one that it has.",
        "example": "const user = { name: 'Ada' }._hide('token', 's3cret')\nuser.token\nJSON.stringify(user)",
        "tables": [],
        "vocabularies": [],
        "otherNames": [
          {
            "library": "jobj",
            "names": [
              "addProperty"
            ]
          }
        ]
      },
      {
        "id": "invert",
        "entry": "dotscore",
        "aliases": [],
        "method": "_invert",
        "calls": [
          "invert(value)"
        ],
        "methodCalls": [
          "value._invert()"
        ],
        "signatures": [
          "invert<T>(value: T): Inverted<T>"
        ],
        "description": "Swaps the keys and values of an object or a Map, reverses a list or a string, and negates a number or a boolean. It makes a copy, and gives any other value as it is.",
        "example": "const value = { a: 'x' }\nvalue._invert()\ninvert([1, 2])\ninvert('ab')\ninvert(4)",
        "tables": [],
        "vocabularies": [],
        "otherNames": [
          {
            "library": "adam",
            "names": [
              "reverse"
            ]
          }
        ]
      },
      {
        "id": "pipe",
        "entry": "dotscore",
        "aliases": [],
        "method": "_pipe",
        "calls": [
          "pipe(value, ...steps)"
        ],
        "methodCalls": [
          "value._pipe(...steps)"
        ],
        "signatures": [
          "pipe<A>(value: A): A",
          "pipe<A, B>(value: A, b: (value: A) => B): B",
          "pipe<A, B, C>(value: A, b: (value: A) => B, c: (value: B) => C): C",
          "pipe<A, B, C, D>(value: A, b: (value: A) => B, c: (value: B) => C, d: (value: C) => D): D",
          "pipe<A, B, C, D, E>(value: A, b: (value: A) => B, c: (value: B) => C, d: (value: C) => D, e: (value: D) => E): E",
          "pipe<A, B, C, D, E, F>(value: A, b: (value: A) => B, c: (value: B) => C, d: (value: C) => D, e: (value: D) => E, f: (value: E) => F): F",
          "pipe<A, B, C, D, E, F, G>(value: A, b: (value: A) => B, c: (value: B) => C, d: (value: C) => D, e: (value: D) => E, f: (value: E) => F, g: (value: F) => G): G",
          "pipe<A, B, C, D, E, F, G, H>(value: A, b: (value: A) => B, c: (value: B) => C, d: (value: C) => D, e: (value: D) => E, f: (value: E) => F, g: (value: F) => G, h: (value: G) => H): H",
          "pipe<A, B, C, D, E, F, G, H, I>(value: A, b: (value: A) => B, c: (value: B) => C, d: (value: C) => D, e: (value: D) => E, f: (value: E) => F, g: (value: F) => G, h: (value: G) => H, i: (value: H) => I): I",
          "pipe<A, B, C, D, E, F, G, H, I>(value: A, b: (value: A) => B, c: (value: B) => C, d: (value: C) => D, e: (value: D) => E, f: (value: E) => F, g: (value: F) => G, h: (value: G) => H, i: (value: H) => I, next: (value: I) => unknown, ...rest: AnyFunction[]): unknown",
          "pipe<A>(value: A, ...steps: ((value: A) => A)[]): A"
        ],
        "description": "Passes a value through each function in turn: chaining without the methods. Types follow the first eight steps.",
        "example": "const value = { a: 1, b: 0 }\nvalue._pipe(clean, o => map(o, n => n + 1))",
        "tables": [],
        "vocabularies": [],
        "otherNames": [
          {
            "library": "lodash",
            "names": [
              "flow"
            ]
          }
        ]
      },
      {
        "id": "throttle",
        "entry": "dotscore",
        "aliases": [],
        "method": "_throttle",
        "calls": [
          "throttle(fn, ms?, options?)"
        ],
        "methodCalls": [
          "fn._throttle(ms?, options?)"
        ],
        "signatures": [
          "throttle<F extends AnyFunction, Promises extends boolean = false>(fn: F, ms?: number, options?: PaceOptions<Promises> | readonly unknown[]): PacedFunction<F, NoInfer<Promises>>"
        ],
        "description": "Gives a wrapper that calls `fn` at most once in `ms` milliseconds. It runs at the start of a burst, and at its end with the latest `this` and arguments. The wrapper and the options are those of `debounce`. With `leading`, `trailing` or `maxWait` it keeps lodash's timing, in which a new burst may start sooner than `ms` after a trailing run.",
        "example": "const drawn = []\nconst draw = (x => drawn.push(x))._throttle(10)\ndraw(1); draw(2); draw(3)\nawait wait({}, 0.05)\ndrawn",
        "tables": [
          {
            "name": "PaceOptions",
            "isExported": true,
            "members": [
              {
                "name": "leading",
                "description": "Runs at the start of a burst. By default `throttle` does, and `debounce` does not."
              },
              {
                "name": "trailing",
                "description": "Runs at the end of a burst, as both do by default."
              },
              {
                "name": "maxWait",
                "description": "The milliseconds after which `debounce` runs although calls keep coming. For `throttle` it is always the delay."
              },
              {
                "name": "signal",
                "description": "Cancels for good when it is aborted."
              },
              {
                "name": "promise",
                "description": "Makes each call return a promise of the run that covers it. A cancelled call rejects with an AbortError."
              }
            ]
          }
        ],
        "vocabularies": [],
        "otherNames": []
      },
      {
        "id": "typeOf",
        "entry": "dotscore",
        "aliases": [],
        "method": "_typeOf",
        "calls": [
          "typeOf(value)"
        ],
        "methodCalls": [
          "value._typeOf()"
        ],
        "signatures": [
          "typeOf(value: unknown): TypeName"
        ],
        "description": "Gives what `typeof` gives, but `'null'` and `'nan'` for those two.",
        "example": "const value = []\nvalue._typeOf()\ntypeOf(null)\ntypeOf(NaN)",
        "tables": [],
        "vocabularies": [],
        "otherNames": [
          {
            "library": "adam",
            "names": [
              "getType"
            ]
          }
        ]
      }
    ]
  },
  {
    "title": "Rules",
    "guide": {
      "file": "rules-and-patterns.md",
      "title": "Rules, patterns and reshaping"
    },
    "items": [
      {
        "id": "where",
        "entry": "dotscore",
        "aliases": [],
        "calls": [
          "where(rule, options?)"
        ],
        "methodCalls": [],
        "signatures": [
          "where<K extends NarrowingKind>(rule: K, options?: NarrowingOptions): KindPredicate<K>",
          "where<T, const R, const Draft, Keys extends PropertyKey>(rule: Primed<Keys, Finishing<R, Guided<Draft, T>>>, options?: StrictOptions): Compiled<NoInfer<R>, T, 'sure'>",
          "where<T, const R, const Draft, Keys extends PropertyKey>(rule: Primed<Keys, Finishing<R, Guided<Draft, T>>>, options?: NarrowingOptions): Compiled<NoInfer<R>, T, 'unsure'>",
          "where<T = unknown, const R = unknown, All extends boolean = true, Keys extends PropertyKey = never>(rule: Primed<Keys, Guided<R, T, All>>, options?: AnyOptions<All>): SchemaPredicate<T>"
        ],
        "description": "Compiles a rule once into a predicate `(value, key, subject)`, for use as a test, a trap or a pattern's leaf. It narrows, and is a Standard Schema too. A wrong rule throws now, with a TypeError that says where.",
        "example": "pick({ a: 1, b: -2, c: 'x' }, where(['integer', 'positive']))\nkeys({ id_a: 1, name: 'x' }, where({ key: /^id_/ }))\nwhere({ match: { age: 'intger' } }) // throws",
        "tables": [
          {
            "name": "RuleOptions",
            "isExported": true,
            "members": [
              {
                "name": "matchAll",
                "description": "With false, an object of rules passes when any one of them does. `all` and lists still need every one."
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
        ],
        "vocabularies": [
          "Kinds",
          "Named rules"
        ],
        "otherNames": [
          {
            "library": "adam",
            "names": [
              "checkField"
            ]
          }
        ]
      },
      {
        "id": "validate",
        "entry": "dotscore",
        "aliases": [],
        "method": "_validate",
        "calls": [
          "validate(value, rule, options?)"
        ],
        "methodCalls": [
          "value._validate(rule, options?)"
        ],
        "signatures": [
          "validate<T, K extends NarrowingKind>(value: T, rule: K, options?: NarrowingOptions): value is T & OfKind<T, K>",
          "validate<T, const R, const Draft>(value: T, rule: Finishing<R, GuidedToNarrow<Draft, NoInfer<T>, 'sure'>>, options?: StrictOptions): value is Passed<T, Described<R, 'sure'>>",
          "validate<T, const R, const Draft>(value: T, rule: Finishing<R, GuidedToNarrow<Draft, NoInfer<T>, 'unsure'>>, options?: NarrowingOptions): value is Passed<T, Described<R, 'unsure'>>",
          "validate<T, const R = unknown, All extends boolean = true>(value: T, rule: Guided<R, NoInfer<T>, All>, options?: AnyOptions<All>): boolean"
        ],
        "description": "Tells whether a value passes a rule, and narrows its type. Wrong data fails, and a wrong rule throws even where the data would not reach it. The rule is compiled at each call: to check many values, compile it once with `where`.",
        "example": "const value = { age: 36 }\nvalue._validate({ match: { age: { type: 'integer', gte: 18 } } })\nvalidate('Hello', { startsWith: 'he' }, { caseSensitive: false })\nvalidate(1, { gtee: 0 }) // throws",
        "tables": [
          {
            "name": "RuleOptions",
            "isExported": true,
            "members": [
              {
                "name": "matchAll",
                "description": "With false, an object of rules passes when any one of them does. `all` and lists still need every one."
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
        ],
        "vocabularies": [
          "Kinds",
          "Named rules"
        ],
        "otherNames": []
      },
      {
        "id": "explain",
        "entry": "dotscore",
        "aliases": [],
        "method": "_explain",
        "calls": [
          "explain(value, rule, options?)"
        ],
        "methodCalls": [
          "value._explain(rule, options?)"
        ],
        "signatures": [
          "explain<T, const R = unknown, All extends boolean = true>(value: T, rule: Guided<R, NoInfer<T>, All>, options?: AnyOptions<All>): Failure[]"
        ],
        "description": "Lists each way in which a value fails a rule, as `{ path, rule, expected, value }`. The list is empty exactly when `validate` is true. A bare kind, RegExp or function is reported as the rule `type`, `re` or `custom`, and each issue of a Standard Schema as `schema`, with its message as `expected`.",
        "example": "const value = { age: 9 }\nvalue._explain({ match: { age: { gte: 18 } } })\nexplain('Ada', 'string')",
        "tables": [
          {
            "name": "Failure",
            "isExported": true,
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
                "description": "The value that failed."
              }
            ]
          },
          {
            "name": "RuleOptions",
            "isExported": true,
            "members": [
              {
                "name": "matchAll",
                "description": "With false, an object of rules passes when any one of them does. `all` and lists still need every one."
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
        ],
        "vocabularies": [
          "Kinds",
          "Named rules"
        ],
        "otherNames": []
      }
    ]
  },
  {
    "title": "Pattern matching",
    "guide": {
      "file": "rules-and-patterns.md",
      "title": "Rules, patterns and reshaping"
    },
    "items": [
      {
        "id": "match",
        "entry": "dotscore",
        "aliases": [],
        "method": "_match",
        "calls": [
          "match(subject, pattern, onMatch?)"
        ],
        "methodCalls": [
          "subject._match(pattern, onMatch?)"
        ],
        "signatures": [
          "match<T, const P extends WholePattern<T>>(subject: T, pattern: P, onMatch?: (result: Matched<Covered<T, P>>) => unknown): MatchResult<Covered<T, P>>"
        ],
        "description": "Asks whether all of a pattern fits, and gives the verdict, the count of leaves that fit, the data they covered and the named captures. `onMatch` gets that result when it is a match. Each element of a list pattern may fit at any index of the list.",
        "example": "const subject = { status: 201, body: 'user 42' }\nsubject._match({ body: /user (?<id>\\d+)/ }).groups\nmatch({ tags: ['a', 'b'] }, { tags: ['b'] }).matches\nmatch({ owner: null }, { owner: { id: 1 } }).match",
        "tables": [
          {
            "name": "Matched",
            "isExported": false,
            "members": [
              {
                "name": "match",
                "description": "Whether all of the pattern fits."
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
        ],
        "vocabularies": [],
        "otherNames": [
          {
            "library": "lodash",
            "names": [
              "isMatch",
              "conformsTo"
            ]
          },
          {
            "library": "objectron",
            "names": [
              "objectron"
            ]
          }
        ]
      },
      {
        "id": "matchSequence",
        "entry": "dotscore",
        "aliases": [],
        "method": "_matchSequence",
        "calls": [
          "matchSequence(list, patterns)"
        ],
        "methodCalls": [
          "list._matchSequence(patterns)"
        ],
        "signatures": [
          "matchSequence<T, const P extends readonly Pattern<ValueOf<T>>[]>(list: T, patterns: P): SequenceMatch<ValueOf<T>, P>[]"
        ],
        "description": "Finds each run of neighbouring items that fit the patterns in order, and gives its result with the `index` of its first item. `matches` has one element for each pattern. Runs may overlap.",
        "example": "const list = ['p', 'h1', 'ul']\nlist._matchSequence([/h(?<size>\\d)/, 'ul']).map(run => [run.index, run.groups])\nmatchSequence([0, 0, 0], [0, 0]).map(run => run.index)",
        "tables": [],
        "vocabularies": [],
        "otherNames": []
      },
      {
        "id": "extract",
        "entry": "dotscore",
        "aliases": [],
        "method": "_extract",
        "calls": [
          "extract(subject, pattern, options?)"
        ],
        "methodCalls": [
          "subject._extract(pattern, options?)"
        ],
        "signatures": [
          "extract<T, const P extends WholePattern<T>>(subject: T, pattern: P, options?: ExtractOptions): Extracted<T, P> | undefined"
        ],
        "description": "Keeps whichever parts of the subject fit a pattern. A function leaf gives the value to keep, or `undefined` to drop it, but a test from `where` or `patterns` keeps the value that passes. The result is `undefined` when the subject has none of the pattern's keys.",
        "example": "const subject = { name: 'ada', age: 36 }\nsubject._extract({ name: name => name.toUpperCase(), age: 99 })\nextract([{ age: 36 }, { age: 9 }], [{ age: where({ gte: 18 }) }])\nextract({ name: 'ada' }, { email: /@/ })",
        "tables": [
          {
            "name": "ExtractOptions",
            "isExported": true,
            "members": [
              {
                "name": "functions",
                "description": "Compiles a computed key `[fn]` from its source text. Never set it for a pattern that you did not write."
              }
            ]
          }
        ],
        "vocabularies": [],
        "otherNames": [
          {
            "library": "foxst",
            "names": [
              "xt"
            ]
          }
        ]
      },
      {
        "id": "keyed",
        "entry": "dotscore",
        "aliases": [],
        "calls": [
          "keyed(test, pattern)"
        ],
        "methodCalls": [],
        "signatures": [
          "keyed<V = unknown>(test: RegExp | KeyTest, pattern: Pattern<V>): Keyed"
        ],
        "description": "Spread into a pattern, applies `pattern` to the value of each key that passes a RegExp or a function `(key, value, subject)`. A function that returns a string renames the key, and `'anonymous'` leaves the entry out of the result. For `match`, at least one key must pass.",
        "example": "extract({ id_a: 1, name: 'x' }, { ...keyed(/^id_/, patterns.integer()) })\nextract({ age: 36 }, { ...keyed(key => key === 'age' && 'years', 36) })",
        "tables": [],
        "vocabularies": [],
        "otherNames": []
      },
      {
        "id": "patterns",
        "entry": "dotscore",
        "aliases": [],
        "calls": [
          "patterns"
        ],
        "methodCalls": [],
        "signatures": [
          "const patterns: ReadyPatterns"
        ],
        "description": "Ready leaves for patterns and rules: `any`, `anyNumber`, `integer`, `url`, `email`, `uuid` and `isoDate`. Each tests the whole value in linear time, and captures it when given a group name. Numbers may be written as text.",
        "example": "match({ id: 7, at: '2024-02-29' }, { id: patterns.integer('id'), at: patterns.isoDate() }).groups\nvalidate('2023-02-29', patterns.isoDate())",
        "tables": [
          {
            "name": "ReadyPatterns",
            "isExported": false,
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
        ],
        "vocabularies": [],
        "otherNames": []
      }
    ]
  },
  {
    "title": "Reshaping",
    "guide": {
      "file": "rules-and-patterns.md",
      "title": "Rules, patterns and reshaping"
    },
    "items": [
      {
        "id": "reshape",
        "entry": "dotscore",
        "aliases": [],
        "method": "_reshape",
        "calls": [
          "reshape(subject, ...steps)"
        ],
        "methodCalls": [
          "subject._reshape(...steps)"
        ],
        "signatures": [
          "reshape<T, const S extends readonly StepWith<T, P>[], P extends string = never>(subject: T, ...steps: StepsIn<T, S, P>): Reshaped<T, S>"
        ],
        "description": "Builds a new object, step by step. A step is a path to keep, a list of steps, or a map from source paths to a new path, nested steps or `fn(value, key, subject, result)`. A plain object from `fn` is merged into the result, and any other value is stored under the same key. What is absent is left out, and no step changes the subject.",
        "example": "const subject = { id: '7', junk: 1 }\nsubject._reshape({ id: Number })\nreshape({ id: 7, geo: { lat_deg: 0 } }, 'id', { 'geo.lat_deg': 'place.lat' })",
        "tables": [],
        "vocabularies": [],
        "otherNames": [
          {
            "library": "lodash",
            "names": [
              "pick"
            ]
          },
          {
            "library": "objectro",
            "names": [
              "transform"
            ]
          }
        ]
      }
    ]
  },
  {
    "title": "Serializing",
    "guide": {
      "file": "format.md",
      "title": "The stored format"
    },
    "items": [
      {
        "id": "serialize",
        "entry": "dotscore",
        "aliases": [],
        "calls": [
          "serialize(value, options?)"
        ],
        "methodCalls": [],
        "signatures": [
          "serialize(value: unknown, options?: SerializeOptions | boolean): string"
        ],
        "description": "Writes a value as JSON text that `deserialize` reads back, with what JSON loses: undefined, NaN, BigInt, Date, Map, Set, Error, binary data, classes, shared references and cycles. Plain JSON data is written as `JSON.stringify` writes it, and `toJSON` is called only for an instance with no keys to write. Functions are left out by default, and a symbol or an object that cannot be read, such as a Promise, is a TypeError.",
        "example": "serialize({ a: [1, null] })\ndeserialize(serialize({ ids: new Set([5n]) }))\nserialize({ job: Promise.resolve() }) // throws",
        "tables": [
          {
            "name": "SerializeOptions",
            "isExported": true,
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
                "description": "Dates, Errors, Maps, Sets, binary data, boxed primitives and the platform's values, such as URLs. On by default."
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
        ],
        "vocabularies": [],
        "otherNames": []
      },
      {
        "id": "deserialize",
        "entry": "dotscore",
        "aliases": [],
        "calls": [
          "deserialize(text, options?)"
        ],
        "methodCalls": [],
        "signatures": [
          "deserialize(text: string, options?: SerializeOptions | boolean): unknown",
          "deserialize<T = unknown>(text: string, options?: SerializeOptions | boolean): T"
        ],
        "description": "Reads the text that `serialize` wrote, in this release or an earlier one. The text need not be trusted, unless you pass `{ functions: true }` or `true`, which runs the code in it. An instance comes back as a plain object unless its class is in `constructors`. No constructor is called, but a listed class's codec gets the text's data to `decode`. The type argument is not checked.",
        "example": "class Point { x = 1 }\ndeserialize(serialize(new Point()), { constructors: { Point } }) instanceof Point\ndeserialize(serialize(new Point()))\ndeserialize('{\"born\":{\"$dotscore\":9}}') // throws",
        "tables": [
          {
            "name": "SerializeOptions",
            "isExported": true,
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
                "description": "Dates, Errors, Maps, Sets, binary data, boxed primitives and the platform's values, such as URLs. On by default."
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
        ],
        "vocabularies": [],
        "otherNames": []
      },
      {
        "id": "serializer",
        "entry": "dotscore",
        "aliases": [],
        "calls": [
          "serializer(options?)"
        ],
        "methodCalls": [],
        "signatures": [
          "serializer(options?: SerializeOptions | boolean): (this: unknown, key: string, value: unknown) => unknown"
        ],
        "description": "Makes a replacer with which `JSON.stringify` writes what `serialize` does, and can indent it. It can be used any number of times. A function that wraps it must pass on `this`.",
        "example": "JSON.stringify({ at: new Date(0) }, serializer()) === serialize({ at: new Date(0) })",
        "tables": [
          {
            "name": "SerializeOptions",
            "isExported": true,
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
                "description": "Dates, Errors, Maps, Sets, binary data, boxed primitives and the platform's values, such as URLs. On by default."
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
        ],
        "vocabularies": [],
        "otherNames": []
      },
      {
        "id": "reviver",
        "entry": "dotscore",
        "aliases": [],
        "calls": [
          "reviver(options?, constructors?)"
        ],
        "methodCalls": [],
        "signatures": [
          "reviver(options?: SerializeOptions | boolean, constructors?: Constructors): (key: string, value: unknown) => unknown"
        ],
        "description": "Makes a reviver with which `JSON.parse` reads what `deserialize` does. It can be used any number of times. It does its work when it is given the root, so a function that wraps it sees the inner tags as they are written.",
        "example": "JSON.parse(serialize({ at: new Date(0) }), reviver())",
        "tables": [
          {
            "name": "SerializeOptions",
            "isExported": true,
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
                "description": "Dates, Errors, Maps, Sets, binary data, boxed primitives and the platform's values, such as URLs. On by default."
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
        ],
        "vocabularies": [],
        "otherNames": []
      }
    ]
  },
  {
    "title": "Codecs",
    "guide": {
      "file": "objects.md",
      "title": "What each kind of object gets"
    },
    "items": [
      {
        "id": "defineCodec",
        "entry": "dotscore",
        "aliases": [],
        "calls": [
          "defineCodec(Class, codec)"
        ],
        "methodCalls": [],
        "signatures": [
          "defineCodec<Instance extends object, Data>(Class: AnyClass & { prototype: Instance }, codec: Codec<NoInfer<Instance>, Data>): () => void"
        ],
        "description": "Teaches `clone`, the comparing functions, `memo`, `format` and `serialize` about a class that keeps its state where no key shows it, and returns a function that undoes this. It covers that very class and not its subclasses, for every copy of the package. `deserialize` finds the class only in its `constructors`.",
        "example": "class Price { #cents; constructor(cents) { this.#cents = cents } text() { return `${this.#cents}c` } }\nconst undo = defineCodec(Price, { encode: price => parseInt(price.text()), decode: cents => new Price(cents) })\nclone(new Price(5)).text()\neq(new Price(5), new Price(5))\nundo()",
        "tables": [
          {
            "name": "Codec",
            "isExported": true,
            "members": [
              {
                "name": "encode",
                "description": "Gives data that stands for the instance."
              },
              {
                "name": "decode",
                "description": "Makes an instance of that data."
              }
            ]
          }
        ],
        "vocabularies": [],
        "otherNames": []
      }
    ]
  },
  {
    "title": "Observing",
    "guide": {
      "file": "traps-and-observing.md",
      "title": "Traps, simple classes and observing"
    },
    "items": [
      {
        "id": "watch",
        "entry": "dotscore",
        "aliases": [],
        "method": "_watch",
        "calls": [
          "watch(subject, key, listener)"
        ],
        "methodCalls": [
          "subject._watch(key, listener)"
        ],
        "signatures": [
          "watch<T extends object, K extends keyof T>(subject: T, key: K, listener: Watcher<T, K>): () => void"
        ],
        "description": "Calls `listener(value, previous, key, subject)` after `subject[key]` is given a different value. It works in place, with no Proxy, and returns a function that stops watching and restores the property. The key must exist.",
        "example": "const door = { open: false }, heard = []\nconst stop = door._watch('open', (now, was) => heard.push([now, was]))\ndoor.open = true; stop(); door.open = false\nheard",
        "tables": [],
        "vocabularies": [],
        "otherNames": [
          {
            "library": "xassist-object",
            "names": [
              "onChange"
            ]
          }
        ]
      },
      {
        "id": "observe",
        "entry": "dotscore",
        "aliases": [],
        "method": "_observe",
        "calls": [
          "observe(subject, listener, options?)"
        ],
        "methodCalls": [
          "subject._observe(listener, options?)"
        ],
        "signatures": [
          "observe<T extends object>(subject: T, listener: (change: Change) => unknown, options?: ObserveOptions): T"
        ],
        "description": "Gives a Proxy that reports each change at any depth, once the write is done, at every path where the changed object stands. Replaying the changes on an earlier deep clone, with `setAt` and `deleteAt`, gives an equal object. A change's `value` is the stored object itself, so clone it if you keep it for later. An endless chain of writes by the listener is a RangeError.",
        "example": "const changes = []\nconst live = { todos: [{ done: false }] }._observe(change => changes.push(change))\nlive.todos[0].done = true\nchanges",
        "tables": [
          {
            "name": "Change",
            "isExported": true,
            "members": [
              {
                "name": "type",
                "description": "Whether a value was written or removed."
              },
              {
                "name": "path",
                "description": "The keys from the subject down to what changed."
              },
              {
                "name": "value",
                "description": "What is there now: undefined for a delete."
              },
              {
                "name": "previous",
                "description": "What was there before: undefined for a new key."
              },
              {
                "name": "isNew",
                "description": "True on a `set` that made a new key, item or Map entry. It is not enumerable."
              },
              {
                "name": "previousLength",
                "description": "The length that an array had, on a `set` of an item past its end. It is not enumerable."
              }
            ]
          },
          {
            "name": "ObserveOptions",
            "isExported": true,
            "members": [
              {
                "name": "signal",
                "description": "An AbortSignal. Once it has aborted, nothing is reported."
              }
            ]
          }
        ],
        "vocabularies": [],
        "otherNames": []
      },
      {
        "id": "untrap",
        "entry": "dotscore",
        "aliases": [],
        "method": "_untrap",
        "calls": [
          "untrap(proxy)"
        ],
        "methodCalls": [
          "proxy._untrap()"
        ],
        "signatures": [
          "untrap<T>(proxy: T): T"
        ],
        "description": "Gives the object under all `trap` and `observe` layers, and any other value as it is. Writes to that object are neither checked nor reported.",
        "example": "const data = { n: 1 }\nobserve(trap(data, () => true), () => {})._untrap() === data",
        "tables": [],
        "vocabularies": [],
        "otherNames": []
      }
    ]
  },
  {
    "title": "Installing the methods",
    "guide": {
      "file": "coexistence.md",
      "title": "Beside other code"
    },
    "items": [
      {
        "id": "install",
        "entry": "dotscore/install",
        "aliases": [],
        "calls": [
          "install(options?)"
        ],
        "methodCalls": [],
        "signatures": [
          "install(options?: InstallOptions<MethodName>): InstallReport"
        ],
        "description": "Makes the methods on `Object.prototype` match the options. Loading the entry has already added them all, so this is for going without some. A name that something else defined is left alone and listed in `skipped`.",
        "example": "install({ except: ['_map'] }).skipped\n'_map' in {}\ninstall()",
        "tables": [
          {
            "name": "InstallOptions",
            "isExported": true,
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
            "isExported": true,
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
        ],
        "vocabularies": [],
        "otherNames": []
      },
      {
        "id": "uninstall",
        "entry": "dotscore/install",
        "aliases": [],
        "calls": [
          "uninstall()"
        ],
        "methodCalls": [],
        "signatures": [
          "uninstall(): void"
        ],
        "description": "Removes every method that dotscore added, through any entry, and the iterator.",
        "example": "uninstall()\n'_pick' in {}\ninstall()",
        "tables": [],
        "vocabularies": [],
        "otherNames": []
      }
    ]
  },
  {
    "title": "Array helpers",
    "items": [
      {
        "id": "array.push",
        "entry": "dotscore/array",
        "aliases": [],
        "calls": [
          "array.push(list, ...items)"
        ],
        "methodCalls": [],
        "signatures": [
          "push<T>(list: readonly T[], ...items: T[]): T[]"
        ],
        "description": "Gives a copy of an array with items added at the end. An item that is an array stays one item.",
        "example": "array.push([1, 2], 3, 4)",
        "tables": [],
        "vocabularies": [],
        "otherNames": []
      },
      {
        "id": "array.pop",
        "entry": "dotscore/array",
        "aliases": [],
        "calls": [
          "array.pop(list)"
        ],
        "methodCalls": [],
        "signatures": [
          "pop<T>(list: readonly T[]): T[]"
        ],
        "description": "Gives a copy of an array without its last item: the rest, not the item.",
        "example": "array.pop([1, 2, 3])\narray.pop([])",
        "tables": [],
        "vocabularies": [],
        "otherNames": []
      },
      {
        "id": "array.shift",
        "entry": "dotscore/array",
        "aliases": [],
        "calls": [
          "array.shift(list)"
        ],
        "methodCalls": [],
        "signatures": [
          "shift<T>(list: readonly T[]): T[]"
        ],
        "description": "Gives a copy of an array without its first item: the rest, not the item.",
        "example": "array.shift([1, 2, 3])",
        "tables": [],
        "vocabularies": [],
        "otherNames": []
      },
      {
        "id": "array.unshift",
        "entry": "dotscore/array",
        "aliases": [],
        "calls": [
          "array.unshift(list, ...items)"
        ],
        "methodCalls": [],
        "signatures": [
          "unshift<T>(list: readonly T[], ...items: T[]): T[]"
        ],
        "description": "Gives a copy of an array with items added at the start, in the order given.",
        "example": "array.unshift([3], 1, 2)",
        "tables": [],
        "vocabularies": [],
        "otherNames": []
      },
      {
        "id": "array.reverse",
        "entry": "dotscore/array",
        "aliases": [],
        "calls": [
          "array.reverse(list)"
        ],
        "methodCalls": [],
        "signatures": [
          "reverse<T>(list: readonly T[]): T[]"
        ],
        "description": "Gives a copy of an array in reverse order.",
        "example": "array.reverse([1, 2, 3])",
        "tables": [],
        "vocabularies": [],
        "otherNames": []
      },
      {
        "id": "array.sort",
        "entry": "dotscore/array",
        "aliases": [],
        "calls": [
          "array.sort(list, compare?)"
        ],
        "methodCalls": [],
        "signatures": [
          "sort<T>(list: readonly T[], compare?: (a: T, b: T) => number): T[]"
        ],
        "description": "Gives a sorted copy of an array. Equal items keep their order. Without `compare`, items are ordered as text, as `Array.prototype.sort` orders them.",
        "example": "array.sort([10, 9, 1], (a, b) => a - b)\narray.sort([10, 9, 1])",
        "tables": [],
        "vocabularies": [],
        "otherNames": []
      },
      {
        "id": "array.splice",
        "entry": "dotscore/array",
        "aliases": [],
        "calls": [
          "array.splice(list, start, count?, ...items)"
        ],
        "methodCalls": [],
        "signatures": [
          "splice<T>(list: readonly T[], start: number, count?: number, ...items: T[]): T[]"
        ],
        "description": "Gives a copy of an array with `count` items from `start` replaced by `items`. The arguments are those of `Array.prototype.splice`: a negative start counts from the end, and with no count the rest is removed.",
        "example": "array.splice(['a', 'b', 'c'], 1, 1, 'x', 'y')\narray.splice(['a', 'b', 'c'], -2)",
        "tables": [],
        "vocabularies": [],
        "otherNames": []
      }
    ]
  },
  {
    "title": "Number helpers",
    "items": [
      {
        "id": "number.abbreviate",
        "entry": "dotscore/number",
        "aliases": [],
        "calls": [
          "number.abbreviate(value, digits?, suffixes?)"
        ],
        "methodCalls": [],
        "signatures": [
          "abbreviate(value: number, digits?: number, suffixes?: Suffixes): string"
        ],
        "description": "Writes a number in thousands, millions or billions, rounded to at most `digits` decimal places (1 by default). A number below 1,000 is in thousands too. NaN and ±Infinity give their names.",
        "example": "number.abbreviate(48200)\nnumber.abbreviate(640)\nnumber.abbreviate(999990)\nnumber.abbreviate(2500, 1, { thousands: ' Tsd.' })",
        "tables": [
          {
            "name": "Suffixes",
            "isExported": true,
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
        ],
        "vocabularies": [],
        "otherNames": []
      },
      {
        "id": "number.currencyFormat",
        "entry": "dotscore/number",
        "aliases": [],
        "calls": [
          "number.currencyFormat(value, digits?, decimal?, thousands?)"
        ],
        "methodCalls": [],
        "signatures": [
          "const currencyFormat: CurrencyFormat"
        ],
        "description": "Writes an amount with exactly `digits` decimal places (2 by default), a `decimal` separator (`.`) and a `thousands` separator (`,`). It rounds as `enforcePrecision` does. NaN and ±Infinity give their names. `currencyFormat.create(digits, decimal, thousands)` gives a formatter with other defaults.",
        "example": "number.currencyFormat(-1234.5)\nnumber.currencyFormat(-0.001)\nnumber.currencyFormat.create(0, ',', '.')(20000)",
        "tables": [],
        "vocabularies": [],
        "otherNames": []
      },
      {
        "id": "number.enforcePrecision",
        "entry": "dotscore/number",
        "aliases": [],
        "calls": [
          "number.enforcePrecision(value, digits)"
        ],
        "methodCalls": [],
        "signatures": [
          "enforcePrecision(value: number, digits: number): number"
        ],
        "description": "Rounds a number to `digits` decimal places as it is written, with halves away from zero. Negative digits round to tens, hundreds and so on. The result is never -0, and NaN and ±Infinity come back as they are.",
        "example": "number.enforcePrecision(1.005, 2)\nnumber.enforcePrecision(-2.5, 0)\nnumber.enforcePrecision(1250, -2)",
        "tables": [],
        "vocabularies": [],
        "otherNames": []
      },
      {
        "id": "number.pad",
        "entry": "dotscore/number",
        "aliases": [],
        "calls": [
          "number.pad(value, digits)"
        ],
        "methodCalls": [],
        "signatures": [
          "pad(value: number, digits: number): string"
        ],
        "description": "Writes a number with leading zeros, so that its whole part has at least `digits` digits. The sign and the fraction don't count. NaN and ±Infinity give their names.",
        "example": "number.pad(42, 5)\nnumber.pad(-5.25, 3)",
        "tables": [],
        "vocabularies": [],
        "otherNames": []
      },
      {
        "id": "number.sign",
        "entry": "dotscore/number",
        "aliases": [],
        "calls": [
          "number.sign(value)"
        ],
        "methodCalls": [],
        "signatures": [
          "sign(value: number): number"
        ],
        "description": "Gives -1 for a negative number, 1 for a positive one, 0 for either zero, and NaN for NaN.",
        "example": "number.sign(-3)\nnumber.sign(-0)",
        "tables": [],
        "vocabularies": [],
        "otherNames": []
      },
      {
        "id": "number.MAX_INT",
        "entry": "dotscore/number",
        "aliases": [],
        "calls": [
          "number.MAX_INT"
        ],
        "methodCalls": [],
        "signatures": [
          "const MAX_INT = 2147483647"
        ],
        "description": "The greatest signed 32-bit integer.",
        "example": "number.MAX_INT",
        "tables": [],
        "vocabularies": [],
        "otherNames": []
      },
      {
        "id": "number.MAX_UINT",
        "entry": "dotscore/number",
        "aliases": [],
        "calls": [
          "number.MAX_UINT"
        ],
        "methodCalls": [],
        "signatures": [
          "const MAX_UINT = 4294967295"
        ],
        "description": "The greatest unsigned 32-bit integer.",
        "example": "number.MAX_UINT",
        "tables": [],
        "vocabularies": [],
        "otherNames": []
      },
      {
        "id": "number.MIN_INT",
        "entry": "dotscore/number",
        "aliases": [],
        "calls": [
          "number.MIN_INT"
        ],
        "methodCalls": [],
        "signatures": [
          "const MIN_INT = -2147483648"
        ],
        "description": "The least signed 32-bit integer.",
        "example": "number.MIN_INT",
        "tables": [],
        "vocabularies": [],
        "otherNames": []
      },
      {
        "id": "number.rol",
        "entry": "dotscore/number",
        "aliases": [],
        "calls": [
          "number.rol(value, shift)"
        ],
        "methodCalls": [],
        "signatures": [
          "rol(value: number, shift: number): number"
        ],
        "description": "Rotates the 32 bits of `toInt(value)` to the left, with a signed result. A negative shift rotates the other way. NaN and ±Infinity count as 0.",
        "example": "number.rol(0x80000001, 1)",
        "tables": [],
        "vocabularies": [],
        "otherNames": []
      },
      {
        "id": "number.ror",
        "entry": "dotscore/number",
        "aliases": [],
        "calls": [
          "number.ror(value, shift)"
        ],
        "methodCalls": [],
        "signatures": [
          "ror(value: number, shift: number): number"
        ],
        "description": "Rotates the 32 bits of `toInt(value)` to the right, with a signed result. A negative shift rotates the other way. NaN and ±Infinity count as 0.",
        "example": "number.ror(1, 1)",
        "tables": [],
        "vocabularies": [],
        "otherNames": []
      },
      {
        "id": "number.toInt",
        "entry": "dotscore/number",
        "aliases": [],
        "calls": [
          "number.toInt(value)"
        ],
        "methodCalls": [],
        "signatures": [
          "toInt(value: number): number"
        ],
        "description": "Truncates a number to a signed 32-bit integer, wrapping past `MAX_INT` and `MIN_INT`. NaN and ±Infinity give 0.",
        "example": "number.toInt(-7.9)\nnumber.toInt(2 ** 31)",
        "tables": [],
        "vocabularies": [],
        "otherNames": []
      },
      {
        "id": "number.toUInt",
        "entry": "dotscore/number",
        "aliases": [],
        "calls": [
          "number.toUInt(value)"
        ],
        "methodCalls": [],
        "signatures": [
          "toUInt(value: number): number"
        ],
        "description": "Truncates a number to an unsigned 32-bit integer, wrapping below 0 and past `MAX_UINT`. NaN and ±Infinity give 0.",
        "example": "number.toUInt(-1)",
        "tables": [],
        "vocabularies": [],
        "otherNames": []
      },
      {
        "id": "number.toUInt31",
        "entry": "dotscore/number",
        "aliases": [],
        "calls": [
          "number.toUInt31(value)"
        ],
        "methodCalls": [],
        "signatures": [
          "toUInt31(value: number): number"
        ],
        "description": "Truncates a number to an unsigned 31-bit integer, wrapping past `MAX_INT`. Negatives, NaN and Infinity give 0.",
        "example": "number.toUInt31(2 ** 31 + 5)\nnumber.toUInt31(-1)",
        "tables": [],
        "vocabularies": [],
        "otherNames": []
      }
    ]
  },
  {
    "title": "Event helpers",
    "items": [
      {
        "id": "events.emitter",
        "entry": "dotscore/events",
        "aliases": [],
        "calls": [
          "events.emitter(hooks?)"
        ],
        "methodCalls": [],
        "signatures": [
          "emitter<Args extends unknown[] = unknown[]>(hooks?: EmitterHooks<Args>): Emitter<Args>"
        ],
        "description": "Makes an emitter of one event, typed by its arguments: `emitter<[name: string]>()`. While it emits, a listener that is added waits for the next round, and one that is removed is not called. An index is a place in the list, so it changes when an earlier listener is removed.",
        "example": "const heard = []\nconst bell = events.emitter({ onLast: () => heard.push('silence') })\nbell.addListener(sound => heard.push(sound))\nbell.emit('ring')\nbell.clean()\nheard",
        "tables": [
          {
            "name": "EmitterHooks",
            "isExported": true,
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
            "isExported": true,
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
        ],
        "vocabularies": [],
        "otherNames": [
          {
            "library": "jobj",
            "names": [
              "EventEmitter"
            ]
          }
        ]
      },
      {
        "id": "events.onResize",
        "entry": "dotscore/events",
        "aliases": [],
        "calls": [
          "events.onResize(listener?)"
        ],
        "methodCalls": [],
        "signatures": [
          "onResize(): BrowserSize",
          "onResize(listener: (size: BrowserSize) => unknown): BrowserSize & { dispose: () => void }",
          "onResize(listener?: (size: BrowserSize) => unknown): BrowserSize & { dispose?: () => void }"
        ],
        "description": "Gives the current size of the browser's window and document. A listener is called with the new size once the window has stopped resizing for 66 ms, if that differs from the size that it last had, until `dispose()`. Outside a browser, importing it is safe and calling it throws.",
        "example": "events.onResize() // throws",
        "tables": [
          {
            "name": "BrowserSize",
            "isExported": true,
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
        ],
        "vocabularies": [],
        "otherNames": []
      }
    ]
  }
]
const VOCABULARIES = [
  {
    "title": "Kinds",
    "column": "kind",
    "introduction": "`is` and rules take these. A leading `!` negates a kind, as in `'!nil'`, and a capitalised one such as `'URL'` is the name of a class.",
    "members": [
      {
        "name": "string",
        "description": "A string."
      },
      {
        "name": "boolean",
        "description": "`true` or `false`."
      },
      {
        "name": "bigint",
        "description": "A BigInt."
      },
      {
        "name": "symbol",
        "description": "A symbol."
      },
      {
        "name": "undefined",
        "description": "`undefined`."
      },
      {
        "name": "function",
        "description": "A function or a class."
      },
      {
        "name": "object",
        "description": "Any object, such as an array or a Date, but not null or a function."
      },
      {
        "name": "null",
        "description": "`null`."
      },
      {
        "name": "nil",
        "description": "`null` or `undefined`."
      },
      {
        "name": "array",
        "description": "An array."
      },
      {
        "name": "map",
        "description": "A Map."
      },
      {
        "name": "set",
        "description": "A Set."
      },
      {
        "name": "date",
        "description": "A Date, even an invalid one."
      },
      {
        "name": "regExp",
        "description": "A RegExp."
      },
      {
        "name": "error",
        "description": "An Error of any class."
      },
      {
        "name": "number",
        "description": "A number other than NaN."
      },
      {
        "name": "nan",
        "description": "NaN."
      },
      {
        "name": "arrayLike",
        "description": "A string, an array, a typed array, or an object whose `length` is a whole number of 0 or more."
      },
      {
        "name": "objectLike",
        "description": "The same as `object`."
      },
      {
        "name": "plainObject",
        "description": "An object literal, or an object without a prototype."
      },
      {
        "name": "empty",
        "description": "Null, undefined, 0, or a string, list, Map, Set or plain object without entries."
      },
      {
        "name": "numeric",
        "description": "A finite number, a BigInt, or text that converts to a finite number and is not blank."
      },
      {
        "name": "integer",
        "description": "A whole number."
      },
      {
        "name": "float",
        "description": "A finite number with a fraction."
      },
      {
        "name": "real",
        "description": "The same as `float`."
      },
      {
        "name": "even",
        "description": "An even number."
      },
      {
        "name": "odd",
        "description": "An odd number."
      },
      {
        "name": "positive",
        "description": "A number above 0."
      },
      {
        "name": "negative",
        "description": "A number below 0."
      },
      {
        "name": "zero",
        "description": "0 or -0."
      },
      {
        "name": "infinity",
        "description": "Infinity or -Infinity."
      },
      {
        "name": "truthy",
        "description": "Any value that a condition takes for true."
      },
      {
        "name": "falsy",
        "description": "Any value that a condition takes for false."
      },
      {
        "name": "true",
        "description": "The same as `truthy`."
      },
      {
        "name": "false",
        "description": "The same as `falsy`."
      }
    ]
  },
  {
    "title": "Named rules",
    "column": "rule",
    "introduction": "A rule is a kind, a RegExp, a function, a Standard Schema, a list of rules, or an object of these, such as `{ type: 'integer', gte: 0 }`.",
    "members": [
      {
        "name": "all",
        "description": "Every rule in this object or list passes, whatever `matchAll` says."
      },
      {
        "name": "any",
        "description": "At least one rule in this object or list passes."
      },
      {
        "name": "not",
        "description": "This rule fails."
      },
      {
        "name": "type",
        "description": "The value is of this kind or class, or of one in this list."
      },
      {
        "name": "has",
        "description": "This path, or each in this list, exists. With an object, each path holds that value or a list that has it."
      },
      {
        "name": "match",
        "description": "The value at each path passes its rule. A missing value is checked as `undefined`."
      },
      {
        "name": "each",
        "description": "Every entry passes this rule. `null` and numbers have no entries, so they pass: add a `type`."
      },
      {
        "name": "key",
        "description": "The value's key passes this rule."
      },
      {
        "name": "own",
        "description": "The value's key is (`true`) or is not (`false`) the subject's own."
      },
      {
        "name": "eq",
        "description": "The value is `==` to this."
      },
      {
        "name": "eqs",
        "description": "The value is `===` to this."
      },
      {
        "name": "gt",
        "description": "The value is greater than this."
      },
      {
        "name": "gte",
        "description": "The value is at least this."
      },
      {
        "name": "lt",
        "description": "The value is less than this."
      },
      {
        "name": "lte",
        "description": "The value is at most this."
      },
      {
        "name": "re",
        "description": "A string, number or boolean matches this RegExp, or the RegExp with this source."
      },
      {
        "name": "startsWith",
        "description": "A string starts with this text."
      },
      {
        "name": "endsWith",
        "description": "A string ends with this text."
      },
      {
        "name": "contains",
        "description": "A string has this text in it, or a list has this item."
      },
      {
        "name": "includesAny",
        "description": "A list has any of these items. Any other value is a list of one."
      },
      {
        "name": "includesAll",
        "description": "A list has all of these items. Any other value is a list of one."
      }
    ]
  }
]
const GUIDES = [
  {
    "title": "Reference",
    "file": "reference.md",
    "covers": "every function and its method, with an example"
  },
  {
    "title": "Ground rules and limits",
    "file": "ground-rules.md",
    "covers": "entries, paths, depth, mutation and errors"
  },
  {
    "title": "Methods without the patch",
    "file": "plugin.md",
    "covers": "the plugins, and `dotscore/register`"
  },
  {
    "title": "What each kind of object gets",
    "file": "objects.md",
    "covers": "instances, built-ins and codecs in the deep functions"
  },
  {
    "title": "Patches and flat paths",
    "file": "patches.md",
    "covers": "JSON Patch, `toPaths` and `fromPaths`"
  },
  {
    "title": "Traps, simple classes and observing",
    "file": "traps-and-observing.md",
    "covers": "`trap`, `derive`, `watch` and `observe`"
  },
  {
    "title": "Rules, patterns and reshaping",
    "file": "rules-and-patterns.md",
    "covers": "checking data, and taking it apart"
  },
  {
    "title": "The stored format",
    "file": "format.md",
    "covers": "the text that `serialize` writes"
  },
  {
    "title": "Beside other code",
    "file": "coexistence.md",
    "covers": "what the patch breaks, `dotscore check`, and the cures"
  },
  {
    "title": "TypeScript",
    "file": "typescript.md",
    "covers": "what the types infer, and their limits"
  },
  {
    "title": "Migrating",
    "file": "migration.md",
    "covers": "from objix, lodash, deepmerge, flat, fast-json-patch and eight smaller libraries"
  },
  {
    "title": "Speed and size",
    "file": "performance.md",
    "covers": "the benchmarks"
  }
]
