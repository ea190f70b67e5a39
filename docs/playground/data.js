// Written by `npm run docs` from the doc comments. Edit those, not this file.
const TOPICS = [
  {
    "title": "Core: reading",
    "guide": {
      "file": "collections.md",
      "title": "Collections and paths"
    },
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
        "description": "Returns the keys of a collection, or of the entries that pass a test. The keys of an array are numbers.",
        "parameters": [
          {
            "name": "subject",
            "type": "Collection",
            "isOptional": false,
            "isRest": false,
            "description": "The collection to read."
          },
          {
            "name": "test",
            "type": "(value, key, subject) => boolean",
            "isOptional": true,
            "isRest": false,
            "description": "Returns only the keys whose entries pass."
          }
        ],
        "result": {
          "type": "key[]",
          "description": "The keys."
        },
        "example": "const subject = { nails: 40, bolts: 0 }\nsubject._keys()\nkeys([3, 0, 4], n => n > 0)",
        "tables": [],
        "vocabularies": [],
        "otherNames": []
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
        "description": "Returns the values of a collection, or those that pass a test.",
        "parameters": [
          {
            "name": "subject",
            "type": "Collection",
            "isOptional": false,
            "isRest": false,
            "description": "The collection to read."
          },
          {
            "name": "test",
            "type": "(value, key, subject) => boolean",
            "isOptional": true,
            "isRest": false,
            "description": "Returns only the values that pass."
          }
        ],
        "result": {
          "type": "any[]",
          "description": "The values."
        },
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
        "description": "Returns the `[key, value]` pairs of a collection, or those that pass a test.",
        "parameters": [
          {
            "name": "subject",
            "type": "Collection",
            "isOptional": false,
            "isRest": false,
            "description": "The collection to read."
          },
          {
            "name": "test",
            "type": "(value, key, subject) => boolean",
            "isOptional": true,
            "isRest": false,
            "description": "Returns only the entries that pass."
          }
        ],
        "result": {
          "type": "[key, value][]",
          "description": "The pairs."
        },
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
        "description": "Counts the entries of a collection, or those that pass a test. A key named `length` is an ordinary entry.",
        "parameters": [
          {
            "name": "subject",
            "type": "Collection",
            "isOptional": false,
            "isRest": false,
            "description": "The collection to count."
          },
          {
            "name": "test",
            "type": "(value, key, subject) => boolean",
            "isOptional": true,
            "isRest": false,
            "description": "Counts only the entries that pass."
          }
        ],
        "result": {
          "type": "number",
          "description": "The number of entries."
        },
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
              "getSize"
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
        "description": "Checks whether a collection contains a value. It compares as `Array.prototype.includes` does. To check for a key, use `hasAt`.",
        "parameters": [
          {
            "name": "subject",
            "type": "Collection",
            "isOptional": false,
            "isRest": false,
            "description": "The collection to search."
          },
          {
            "name": "value",
            "type": "any",
            "isOptional": false,
            "isRest": false,
            "description": "The value to look for."
          }
        ],
        "result": {
          "type": "boolean",
          "description": "Whether some entry has that value."
        },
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
        "description": "Returns the key of the first entry that passes a test, or that deeply equals a value. To get the value, use `findValue`.",
        "parameters": [
          {
            "name": "subject",
            "type": "Collection",
            "isOptional": false,
            "isRest": false,
            "description": "The collection to search."
          },
          {
            "name": "test",
            "type": "((value, key, subject) => boolean) | any",
            "isOptional": false,
            "isRest": false,
            "description": "A test, or the value to look for."
          }
        ],
        "result": {
          "type": "key | undefined",
          "description": "The key or index, or undefined if nothing matches."
        },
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
        "description": "Checks whether any entry passes a test. It stops at the first that does.",
        "parameters": [
          {
            "name": "subject",
            "type": "Collection",
            "isOptional": false,
            "isRest": false,
            "description": "The collection to check."
          },
          {
            "name": "test",
            "type": "(value, key, subject) => boolean",
            "isOptional": false,
            "isRest": false,
            "description": "Called for each entry."
          }
        ],
        "result": {
          "type": "boolean",
          "description": "Whether an entry passed."
        },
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
        "description": "Checks whether all entries pass a test. It stops at the first that fails.",
        "parameters": [
          {
            "name": "subject",
            "type": "Collection",
            "isOptional": false,
            "isRest": false,
            "description": "The collection to check."
          },
          {
            "name": "test",
            "type": "(value, key, subject) => boolean",
            "isOptional": false,
            "isRest": false,
            "description": "Called for each entry."
          }
        ],
        "result": {
          "type": "boolean",
          "description": "Whether all passed. It is true for an empty collection."
        },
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
        "description": "Returns the value at a path. If the subject has a key that equals the whole text of the path, that key wins. A Map is entered by key.",
        "parameters": [
          {
            "name": "subject",
            "type": "any",
            "isOptional": false,
            "isRest": false,
            "description": "The value to read from."
          },
          {
            "name": "path",
            "type": "Path",
            "isOptional": false,
            "isRest": false,
            "description": "A key, an array of keys, or text such as `'a.b[0]'`."
          },
          {
            "name": "fallback",
            "type": "any",
            "isOptional": true,
            "isRest": false,
            "description": "Returned if the path is missing or holds `undefined`."
          }
        ],
        "result": {
          "type": "any",
          "description": "The value, or the fallback."
        },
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
        "description": "Checks whether a value is of a class or a kind, and narrows its type. A primitive matches its wrapper class, such as `String`, but not `Object`.",
        "parameters": [
          {
            "name": "value",
            "type": "any",
            "isOptional": false,
            "isRest": false,
            "description": "The value to check."
          },
          {
            "name": "type",
            "type": "Class | string",
            "isOptional": false,
            "isRest": false,
            "description": "A class, a class name, or a kind such as `'even'`. A leading `!` negates a name."
          },
          {
            "name": "exact",
            "type": "boolean",
            "isOptional": true,
            "isRest": false,
            "description": "If true, an instance of a subclass does not match."
          }
        ],
        "result": {
          "type": "boolean",
          "description": "Whether the value matches."
        },
        "example": "'a'._is(String)\nis(-4, 'even')\nis(null, '!array')\nis(new TypeError(), Error, true)",
        "tables": [],
        "vocabularies": [
          "Kinds"
        ],
        "otherNames": [
          {
            "library": "lodash",
            "names": [
              "isPlainObject",
              "isObjectLike"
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
    "guide": {
      "file": "collections.md",
      "title": "Collections and paths"
    },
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
        "description": "Returns the same kind of collection, with each value replaced by the result of a callback.",
        "parameters": [
          {
            "name": "subject",
            "type": "Collection",
            "isOptional": false,
            "isRest": false,
            "description": "The collection to map."
          },
          {
            "name": "fn",
            "type": "(value, key, subject) => any",
            "isOptional": false,
            "isRest": false,
            "description": "Returns the new value."
          },
          {
            "name": "target",
            "type": "object",
            "isOptional": true,
            "isRest": false,
            "description": "Receives the results under the same keys, after the last callback. It is mutated."
          }
        ],
        "result": {
          "type": "Collection",
          "description": "The target, or else a new collection."
        },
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
          "flatMap<T, K, V>(subject: T, fn: ToPairs<T, K, V>): MapOrObjectOf<T, K, V>",
          "flatMap<T, K, V, O extends object>(subject: T, fn: ToPairs<T, K, V>, target: O): O extends Collection ? O : O & ObjectOf<K, V>"
        ],
        "description": "Builds an object from the `[key, value]` pairs that a callback returns for each entry. Unlike every other callback, this one takes the key first.",
        "parameters": [
          {
            "name": "subject",
            "type": "Collection",
            "isOptional": false,
            "isRest": false,
            "description": "The collection to read."
          },
          {
            "name": "fn",
            "type": "(key, value, subject) => [key, value][] | undefined",
            "isOptional": false,
            "isRest": false,
            "description": "Returns any number of pairs for one entry."
          },
          {
            "name": "target",
            "type": "object",
            "isOptional": true,
            "isRest": false,
            "description": "Receives the pairs, and is mutated."
          }
        ],
        "result": {
          "type": "object",
          "description": "The target, or else a new plain object. For a Map, it is a new Map."
        },
        "example": "const subject = { a: 1, b: 0 }\nsubject._flatMap((key, n) => (n ? [[key, n], [key + key, n * 2]] : []))",
        "tables": [],
        "vocabularies": [],
        "otherNames": [
          {
            "library": "map-obj",
            "names": [
              "mapObject"
            ]
          }
        ]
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
        "description": "Returns a copy with only the listed keys, or only the entries that pass a test. A listed key may be inherited, but never from `Object.prototype`. A key is not a path: to select by paths, use `reshape`.",
        "parameters": [
          {
            "name": "subject",
            "type": "Collection",
            "isOptional": false,
            "isRest": false,
            "description": "The collection to copy."
          },
          {
            "name": "keys",
            "type": "key[] | ((value, key, subject) => boolean)",
            "isOptional": false,
            "isRest": false,
            "description": "The keys to keep, or a test. A missing key is skipped."
          },
          {
            "name": "target",
            "type": "object",
            "isOptional": true,
            "isRest": false,
            "description": "Receives the entries, and is mutated."
          }
        ],
        "result": {
          "type": "Collection",
          "description": "The target, or else a new collection of the same kind."
        },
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
        "description": "Returns a copy with only the truthy values. It drops `0`, `''` and `false`, as well as null and undefined.",
        "parameters": [
          {
            "name": "subject",
            "type": "Collection",
            "isOptional": false,
            "isRest": false,
            "description": "The collection to copy."
          }
        ],
        "result": {
          "type": "Collection",
          "description": "A new collection of the same kind."
        },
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
          "keyBy<T, K>(subject: T, fn: Visit<T, K>): ObjectOf<K, ValueOf<T>>",
          "keyBy<T, const P extends Path>(subject: T, path: PathIn<ValueOf<T>, P>): ObjectOf<At<ValueOf<T>, P>, ValueOf<T>>",
          "keyBy<T, const P extends Path = []>(subject: T, path?: P): ObjectOf<At<ValueOf<T>, P>, ValueOf<T>>"
        ],
        "description": "Returns a plain object of the values, each under a key that a path reads or a callback returns. If two values get the same key, the last one wins.",
        "parameters": [
          {
            "name": "subject",
            "type": "Collection",
            "isOptional": false,
            "isRest": false,
            "description": "The collection to read."
          },
          {
            "name": "pathOrFn",
            "type": "Path | ((value, key, subject) => key)",
            "isOptional": true,
            "isRest": false,
            "description": "The key of each value. The default is the value itself."
          }
        ],
        "result": {
          "type": "object",
          "description": "The values under their new keys."
        },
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
        "description": "Returns a copy in which each key that the other collections also have holds an array of all its values. Values that are arrays are concatenated. Keys that the subject lacks are left out.",
        "parameters": [
          {
            "name": "subject",
            "type": "Collection",
            "isOptional": false,
            "isRest": false,
            "description": "The collection to copy."
          },
          {
            "name": "others",
            "type": "Collection",
            "isOptional": false,
            "isRest": true,
            "description": "The collections whose values are added."
          }
        ],
        "result": {
          "type": "Collection",
          "description": "A new collection of the same kind."
        },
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
        "description": "Turns an object of arrays into an array of objects. Values that are not arrays are skipped.",
        "parameters": [
          {
            "name": "subject",
            "type": "Collection",
            "isOptional": false,
            "isRest": false,
            "description": "The columns: an array under each key."
          },
          {
            "name": "target",
            "type": "object[]",
            "isOptional": true,
            "isRest": false,
            "description": "Existing rows to add to. They are mutated."
          }
        ],
        "result": {
          "type": "object[]",
          "description": "The target, or else new rows."
        },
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
        "description": "Returns a shallow copy of a value, or a deep copy with the depth `-1`. It keeps prototypes without running constructors, and keeps cycles and shared references. Functions, handles such as promises and DOM nodes, and instances whose state is all private are kept by reference.",
        "parameters": [
          {
            "name": "subject",
            "type": "*",
            "isOptional": false,
            "isRest": false,
            "description": "The value to copy."
          },
          {
            "name": "depth",
            "type": "Depth",
            "isOptional": true,
            "isRest": false,
            "description": "How many levels below the subject to copy too: none by default, and all with `-1`."
          }
        ],
        "result": {
          "type": "*",
          "description": "The copy."
        },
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
          "create<T extends object | null>(subject: T): Created<T>",
          "create<T extends object | null, D extends PropertyDescriptorMap>(subject: T, descriptors: D): Created<T> & Described<D>"
        ],
        "description": "Returns a new object with the subject as its prototype, like `Object.create`. To inherit traps too, use `derive`.",
        "parameters": [
          {
            "name": "subject",
            "type": "object | null",
            "isOptional": false,
            "isRest": false,
            "description": "The prototype."
          },
          {
            "name": "descriptors",
            "type": "object",
            "isOptional": true,
            "isRest": false,
            "description": "Property descriptors for the new object."
          }
        ],
        "result": {
          "type": "object",
          "description": "The derived object."
        },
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
          "assign<T extends object, S extends readonly unknown[], Wanted = unknown>(subject: T, ...sources: Sources<T, S, Wanted>): MergeResult<T, S, 'assign', Wanted>",
          "assign<T extends object, S extends readonly unknown[]>(subject: T, ...sources: S): MergedAll<T, S, 'assign'>"
        ],
        "description": "Copies the entries and symbol keys of the sources into the subject, in place. Unlike `Object.assign`, it works with Maps, writes `__proto__` as an ordinary key, and changes nothing if one key cannot be written.",
        "parameters": [
          {
            "name": "subject",
            "type": "object",
            "isOptional": false,
            "isRest": false,
            "description": "The object, array or Map to change."
          },
          {
            "name": "sources",
            "type": "Collection",
            "isOptional": false,
            "isRest": true,
            "description": "The entries to copy. Later sources win. `null` and `undefined` are skipped."
          }
        ],
        "result": {
          "type": "object",
          "description": "The subject."
        },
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
          "extend<T extends object, S extends readonly unknown[], Wanted = unknown>(subject: T, ...sources: Sources<T, S, Wanted>): MergeResult<T, S, 'extend', Wanted>",
          "extend<T extends object, S extends readonly unknown[]>(subject: T, ...sources: S): MergedAll<T, S, 'extend'>"
        ],
        "description": "Fills in the keys that are missing, `null` or `undefined` in the subject, in place. An inherited value counts as present.",
        "parameters": [
          {
            "name": "subject",
            "type": "object",
            "isOptional": false,
            "isRest": false,
            "description": "The object, array or Map to change."
          },
          {
            "name": "sources",
            "type": "Collection",
            "isOptional": false,
            "isRest": true,
            "description": "The default values. Earlier sources win."
          }
        ],
        "result": {
          "type": "object",
          "description": "The subject."
        },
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
        "description": "Deletes the listed keys, or the entries that pass a test. It mutates the subject, and an array closes its gaps. It is also exported as `delete`.",
        "parameters": [
          {
            "name": "subject",
            "type": "Collection",
            "isOptional": false,
            "isRest": false,
            "description": "The collection to change."
          },
          {
            "name": "keys",
            "type": "(key | ((value, key, subject) => boolean))",
            "isOptional": false,
            "isRest": true,
            "description": "The keys to delete, or a test."
          }
        ],
        "result": {
          "type": "Collection",
          "description": "The subject."
        },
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
      "title": "How objects are treated"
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
        "description": "Returns whether two values have the same class and equal entries, in any key order. It is shallow by default: pass `-1` to ask whether they are deeply equal. Below the depth, values are compared as by `===`, except that NaN equals NaN.",
        "parameters": [
          {
            "name": "subject",
            "type": "*",
            "isOptional": false,
            "isRest": false,
            "description": "One value."
          },
          {
            "name": "other",
            "type": "*",
            "isOptional": false,
            "isRest": false,
            "description": "The value to compare it with."
          },
          {
            "name": "depth",
            "type": "Depth",
            "isOptional": true,
            "isRest": false,
            "description": "How many levels below the two values to compare by content: none by default, all with `-1`."
          }
        ],
        "result": {
          "type": "boolean",
          "description": "Whether they are equal."
        },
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
        "description": "Selects the entries that the other has too, with a deeply equal value. Arrays are compared index by index.",
        "parameters": [
          {
            "name": "subject",
            "type": "Collection",
            "isOptional": false,
            "isRest": false,
            "description": "The collection to select from."
          },
          {
            "name": "other",
            "type": "Collection",
            "isOptional": false,
            "isRest": false,
            "description": "The collection to compare it with."
          }
        ],
        "result": {
          "type": "Collection",
          "description": "A new collection with those entries of the subject."
        },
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
        "parameters": [
          {
            "name": "subject",
            "type": "Collection",
            "isOptional": false,
            "isRest": false,
            "description": "The collection to select from."
          },
          {
            "name": "other",
            "type": "Collection",
            "isOptional": false,
            "isRest": false,
            "description": "The collection to compare it with."
          }
        ],
        "result": {
          "type": "Collection",
          "description": "A new collection with those entries of the subject."
        },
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
        "description": "Checks whether the subject has every entry of `part`, with a deeply equal value. With a depth, a nested object may have them instead.",
        "parameters": [
          {
            "name": "subject",
            "type": "Collection",
            "isOptional": false,
            "isRest": false,
            "description": "The collection to search."
          },
          {
            "name": "part",
            "type": "object",
            "isOptional": false,
            "isRest": false,
            "description": "The entries to look for."
          },
          {
            "name": "depth",
            "type": "Depth",
            "isOptional": true,
            "isRest": false,
            "description": "How many levels below the subject to search. An array counts as a level, and `-1` is all."
          }
        ],
        "result": {
          "type": "boolean",
          "description": "Whether one object has all the entries."
        },
        "example": "const subject = { a: 1, b: 2 }\nsubject._contains({ b: 2 })\ncontains({ rows: [{ id: 7 }] }, { id: 7 }, 2)",
        "tables": [],
        "vocabularies": [],
        "otherNames": [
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
        "description": "Returns compact text for any value, like JSON without quotes on simple keys. It does not throw on a cycle or a BigInt. In a template, `$path` and `${path}` insert values, and `$$` is a dollar sign. A string is inserted without quotes, and a missing value as nothing. Also exported as `$`.",
        "parameters": [
          {
            "name": "subject",
            "type": "*",
            "isOptional": false,
            "isRest": false,
            "description": "The value to write."
          },
          {
            "name": "how",
            "type": "string | Function | { stringify }",
            "isOptional": true,
            "isRest": false,
            "description": "A template, or a function or an object such as `JSON` that writes it."
          }
        ],
        "result": {
          "type": "string",
          "description": "The text, or whatever `how` returns."
        },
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
        "description": "Writes one line to the console: a timestamp, a message and `format(subject)`. Control characters are escaped.",
        "parameters": [
          {
            "name": "subject",
            "type": "unknown",
            "isOptional": false,
            "isRest": false,
            "description": "The value to show."
          },
          {
            "name": "message",
            "type": "string",
            "isOptional": true,
            "isRest": false,
            "description": "Text to show before the value."
          },
          {
            "name": "test",
            "type": "(subject) => boolean",
            "isOptional": true,
            "isRest": false,
            "description": "Writes the line only if this passes."
          },
          {
            "name": "level",
            "type": "'log' | 'info' | 'warn' | 'error' | 'debug' | 'trace'",
            "isOptional": true,
            "isRest": false,
            "description": "The console method. By default, `'log'`."
          }
        ],
        "result": {
          "type": "unknown",
          "description": "The subject, so that the call fits in a chain."
        },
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
        "description": "Calls a function with the subject, and catches what it throws or rejects with. Also exported as `try`.",
        "parameters": [
          {
            "name": "subject",
            "type": "unknown",
            "isOptional": false,
            "isRest": false,
            "description": "The value to pass."
          },
          {
            "name": "fn",
            "type": "(subject) => unknown",
            "isOptional": false,
            "isRest": false,
            "description": "The function to call."
          },
          {
            "name": "onError",
            "type": "(error, subject) => unknown",
            "isOptional": true,
            "isRest": false,
            "description": "Returns the result after an error. Without it, the result is `undefined`."
          },
          {
            "name": "final",
            "type": "boolean | ((subject) => unknown)",
            "isOptional": true,
            "isRest": false,
            "description": "`true` returns the subject instead. A function returns the result to use."
          }
        ],
        "result": {
          "type": "unknown",
          "description": "The result, or a promise of it if `fn` returns a promise."
        },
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
        "description": "Returns a promise of the subject after some seconds, or a promise that a callback settles. A truthy result of the callback also resolves it, so an arrow function that starts a timer needs a block body.",
        "parameters": [
          {
            "name": "subject",
            "type": "unknown",
            "isOptional": false,
            "isRest": false,
            "description": "The value to resolve with, or to pass to the callback."
          },
          {
            "name": "secondsOrFn",
            "type": "number | ((subject, resolve, reject) => unknown)",
            "isOptional": false,
            "isRest": false,
            "description": "The seconds to wait, or the callback."
          }
        ],
        "result": {
          "type": "Promise",
          "description": "The promise."
        },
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
          "memo(fn, options?)"
        ],
        "methodCalls": [
          "fn._memo(options?)"
        ],
        "signatures": [
          "memo<F extends AnyFunction>(fn: F, options?: number | MemoOptions<Parameters<F>>): Memoized<F> & Forgetting<Parameters<F>>"
        ],
        "description": "Returns a function that caches the results of `fn`, separately for each `this`. Plain objects and arrays are compared by content, and other arguments by identity. A rejected promise is not kept.",
        "parameters": [
          {
            "name": "fn",
            "type": "Function",
            "isOptional": false,
            "isRest": false,
            "description": "The function to cache."
          },
          {
            "name": "options",
            "type": "number | object",
            "isOptional": true,
            "isRest": false,
            "description": "The seconds, or these options."
          },
          {
            "name": "options.seconds",
            "type": "number",
            "isOptional": true,
            "isRest": false,
            "description": "How long a result is kept after it arrives. By default, forever."
          },
          {
            "name": "options.max",
            "type": "number",
            "isOptional": true,
            "isRest": false,
            "description": "How many of the most recently used results are kept. By default, 10,000."
          },
          {
            "name": "options.key",
            "type": "(...args) => unknown",
            "isOptional": true,
            "isRest": false,
            "description": "Returns the value to compare instead of the arguments."
          }
        ],
        "result": {
          "type": "Function",
          "description": "The cached function. `delete(...args)` forgets one result, and `clear()` forgets all."
        },
        "example": "let runs = 0\nconst search = (query => ++runs)._memo({ seconds: 60, max: 100 })\nsearch({ q: 'nails' })\nsearch({ q: 'nails' })",
        "tables": [
          {
            "name": "MemoOptions",
            "isExported": true,
            "members": []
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
        "description": "Adds a non-enumerable method to the subject, in place. If the subject already has that own key, nothing changes.",
        "parameters": [
          {
            "name": "subject",
            "type": "object",
            "isOptional": false,
            "isRest": false,
            "description": "The object to change."
          },
          {
            "name": "key",
            "type": "string | symbol",
            "isOptional": false,
            "isRest": false,
            "description": "The name of the method."
          },
          {
            "name": "fn",
            "type": "(...args, self) => unknown",
            "isOptional": false,
            "isRest": false,
            "description": "The body. It gets the call's `this` as its last argument."
          },
          {
            "name": "seconds",
            "type": "number",
            "isOptional": true,
            "isRest": false,
            "description": "Caches the results for this long, as `memo` does."
          }
        ],
        "result": {
          "type": "object",
          "description": "The subject."
        },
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
      "title": "Traps and observing"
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
        "description": "Returns a Proxy that runs a callback before each assignment, and can reject it. Writes go to the subject. Traps stack, and the last one added runs first. Deletes and writes to nested objects are not checked.",
        "parameters": [
          {
            "name": "subject",
            "type": "object",
            "isOptional": false,
            "isRest": false,
            "description": "The object to check."
          },
          {
            "name": "fn",
            "type": "(value, key, target) => boolean",
            "isOptional": false,
            "isRest": false,
            "description": "Called before each assignment."
          },
          {
            "name": "error",
            "type": "string",
            "isOptional": true,
            "isRest": false,
            "description": "If given, a falsy result throws a TypeError with this text, and with `key` and `value`."
          },
          {
            "name": "keys",
            "type": "(string | number | symbol)",
            "isOptional": true,
            "isRest": true,
            "description": "Checks only these keys."
          }
        ],
        "result": {
          "type": "object",
          "description": "A Proxy of the subject. Use it in place of the subject."
        },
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
          "derive<T extends object, P extends object>(subject: T, props: P & NoInfer<ParameterType<T, { [K in keyof P & keyof T]: T[K] }, unknown>>): ResultType<T, keyof P extends keyof T ? T : Overwritten<T, Omit<P, keyof T>>, T & P>"
        ],
        "description": "Creates an object that has the subject as its prototype, and all the traps of the subject. An assignment to it never changes the subject. It has no private fields or Map entries of its own. Also exported as `new`.",
        "parameters": [
          {
            "name": "subject",
            "type": "object",
            "isOptional": false,
            "isRest": false,
            "description": "The prototype of the new object."
          },
          {
            "name": "props",
            "type": "object",
            "isOptional": true,
            "isRest": false,
            "description": "Properties for the new object. The traps check them."
          }
        ],
        "result": {
          "type": "object",
          "description": "The derived object."
        },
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
    "guide": {
      "file": "collections.md",
      "title": "Collections and paths"
    },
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
        "description": "Returns the first value that passes a test. To get its key, use `find`.",
        "parameters": [
          {
            "name": "subject",
            "type": "Collection",
            "isOptional": false,
            "isRest": false,
            "description": "The collection to search."
          },
          {
            "name": "test",
            "type": "(value, key, subject) => boolean",
            "isOptional": false,
            "isRest": false,
            "description": "Called for each entry, until one passes."
          },
          {
            "name": "fallback",
            "type": "any",
            "isOptional": true,
            "isRest": false,
            "description": "Returned if no entry passes."
          }
        ],
        "result": {
          "type": "any",
          "description": "The value, or the fallback."
        },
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
        "description": "Calls a callback for each entry, until it returns `false`. An entry that the callback adds is not visited.",
        "parameters": [
          {
            "name": "subject",
            "type": "Collection",
            "isOptional": false,
            "isRest": false,
            "description": "The collection to iterate."
          },
          {
            "name": "fn",
            "type": "(value, key, subject, index) => any",
            "isOptional": false,
            "isRest": false,
            "description": "Called for each entry. Return `false` to stop."
          }
        ],
        "result": {
          "type": "Collection",
          "description": "The subject."
        },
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
        "description": "Works like `forEach`, but also visits the inherited enumerable keys, after the own keys.",
        "parameters": [
          {
            "name": "subject",
            "type": "Collection",
            "isOptional": false,
            "isRest": false,
            "description": "The collection to iterate."
          },
          {
            "name": "fn",
            "type": "(value, key, subject, index) => any",
            "isOptional": false,
            "isRest": false,
            "description": "Called for each entry. Return `false` to stop."
          }
        ],
        "result": {
          "type": "Collection",
          "description": "The subject."
        },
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
        "description": "Returns the first unused key that is a prefix followed by a number. An inherited key counts as used.",
        "parameters": [
          {
            "name": "subject",
            "type": "Collection",
            "isOptional": false,
            "isRest": false,
            "description": "The collection whose keys are in use."
          },
          {
            "name": "options",
            "type": "object",
            "isOptional": true,
            "isRest": false,
            "description": "How to make the key."
          },
          {
            "name": "options.prefix",
            "type": "string",
            "isOptional": true,
            "isRest": false,
            "description": "The start of the key. The default is `'f'`."
          },
          {
            "name": "options.start",
            "type": "number",
            "isOptional": true,
            "isRest": false,
            "description": "The first number to try. The default is 0."
          },
          {
            "name": "options.checkPrefix",
            "type": "boolean",
            "isOptional": true,
            "isRest": false,
            "description": "Tries the prefix alone first."
          }
        ],
        "result": {
          "type": "string",
          "description": "The unused key."
        },
        "example": "const subject = { f0: 1, f1: 1 }\nsubject._freeKey()\nfreeKey({ copy: 1 }, { prefix: 'copy', start: 2, checkPrefix: true })",
        "tables": [
          {
            "name": "FreeKeyOptions",
            "isExported": true,
            "members": []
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
          "groupBy<T, K>(subject: T, fn: Visit<T, K>): ObjectOf<K, ValueOf<T>[]>",
          "groupBy<T, const P extends Path>(subject: T, path: PathIn<ValueOf<T>, P>): ObjectOf<At<ValueOf<T>, P>, ValueOf<T>[]>"
        ],
        "description": "Groups the values into arrays, by a key that a path reads or a callback returns.",
        "parameters": [
          {
            "name": "subject",
            "type": "Collection",
            "isOptional": false,
            "isRest": false,
            "description": "The collection to group."
          },
          {
            "name": "pathOrFn",
            "type": "Path | ((value, key, subject) => key)",
            "isOptional": false,
            "isRest": false,
            "description": "The key of each value's group."
          }
        ],
        "result": {
          "type": "object",
          "description": "A plain object with an array for each group."
        },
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
        "description": "Returns the own and inherited enumerable keys, including symbols. For an array, a Map or a Set it works like `keys`.",
        "parameters": [
          {
            "name": "subject",
            "type": "Collection",
            "isOptional": false,
            "isRest": false,
            "description": "The collection to read."
          },
          {
            "name": "test",
            "type": "(value, key, subject) => boolean",
            "isOptional": true,
            "isRest": false,
            "description": "Returns only the keys whose entries pass."
          }
        ],
        "result": {
          "type": "key[]",
          "description": "The keys, own keys first."
        },
        "example": "derive({ a: 1 }, { b: 2 })._keysIn()",
        "tables": [],
        "vocabularies": [],
        "otherNames": [
          {
            "library": "adam",
            "names": [
              "getFields"
            ]
          }
        ]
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
        "description": "Returns the largest value. Pass a path or a callback to rank by something else. The first one wins a tie, and null, undefined and NaN are skipped.",
        "parameters": [
          {
            "name": "subject",
            "type": "Collection",
            "isOptional": false,
            "isRest": false,
            "description": "The collection to search."
          },
          {
            "name": "pathOrFn",
            "type": "Path | ((value, key, subject) => any)",
            "isOptional": true,
            "isRest": false,
            "description": "What to rank each value by."
          }
        ],
        "result": {
          "type": "any",
          "description": "The largest value, or undefined if there is none."
        },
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
        "description": "Returns the smallest value. Pass a path or a callback to rank by something else. The first one wins a tie, and null, undefined and NaN are skipped.",
        "parameters": [
          {
            "name": "subject",
            "type": "Collection",
            "isOptional": false,
            "isRest": false,
            "description": "The collection to search."
          },
          {
            "name": "pathOrFn",
            "type": "Path | ((value, key, subject) => any)",
            "isOptional": true,
            "isRest": false,
            "description": "What to rank each value by."
          }
        ],
        "result": {
          "type": "any",
          "description": "The smallest value, or undefined if there is none."
        },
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
          "omit(subject, test, depth?)",
          "omit(subject, keys, depth?)"
        ],
        "methodCalls": [
          "subject._omit(test, depth?)",
          "subject._omit(keys, depth?)"
        ],
        "signatures": [
          "omit<T, V extends ValueOf<T>>(subject: T, test: Guard<T, V>): Selected<T, Exclude<ValueOf<T>, V>>",
          "omit<T>(subject: T, test: Visit<T>): Selected<T>",
          "omit<T, const D extends Depth>(subject: T, test: DeepTest, depth: D): DeepOmitted<T, undefined, D>",
          "omit<T, const L extends readonly ListedKey<T>[]>(subject: T, keys: KeyList<T, L>): Omitted<T, L>",
          "omit<T, const L extends readonly unknown[], const D extends Depth>(subject: T, keys: L, depth: D): DeepOmitted<T, L, D>",
          "omit<T, K extends PropertyKey>(subject: T, keys: RuntimeKeys<K>): OmittedAny<T, K>",
          "omit<T, K extends keyof T>(subject: T, keys: readonly K[]): Omit<T, K>"
        ],
        "description": "Returns a copy without the listed keys, or without the entries that pass a test. A key is not a path: to remove `'user.password'`, use `withoutAt`. An array closes its gaps.",
        "parameters": [
          {
            "name": "subject",
            "type": "Collection",
            "isOptional": false,
            "isRest": false,
            "description": "The collection to copy."
          },
          {
            "name": "keys",
            "type": "key[] | ((value, key, holder) => boolean)",
            "isOptional": false,
            "isRest": false,
            "description": "The keys to leave out, or a test. With a test, symbol keys are dropped."
          },
          {
            "name": "depth",
            "type": "Depth",
            "isOptional": true,
            "isRest": false,
            "description": "How many levels of plain objects, arrays, Maps and Sets to enter. `-1` is all."
          }
        ],
        "result": {
          "type": "Collection",
          "description": "The copy."
        },
        "example": "const subject = { a: 1, b: 2 }\nsubject._omit(['a'])\nomit([1, 2, 3], n => n > 2)\nomit({ users: [{ id: 1, pin: 9 }] }, ['pin'], -1)",
        "tables": [],
        "vocabularies": [],
        "otherNames": [
          {
            "library": "lodash",
            "names": [
              "omitBy",
              "reject"
            ]
          },
          {
            "library": "omit-deep-lodash",
            "names": [
              "omitDeep"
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
        "description": "Splits a collection in two: what `pick` would return, and what `omit` would return. A test runs once for each entry.",
        "parameters": [
          {
            "name": "subject",
            "type": "Collection",
            "isOptional": false,
            "isRest": false,
            "description": "The collection to split."
          },
          {
            "name": "keys",
            "type": "key[] | ((value, key, subject) => boolean)",
            "isOptional": false,
            "isRest": false,
            "description": "The keys for the first part, or a test."
          }
        ],
        "result": {
          "type": "[Collection, Collection]",
          "description": "The picked entries, and the rest."
        },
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
        "description": "Reads the same path from each value of a collection. Where the path is missing, the result has `undefined`.",
        "parameters": [
          {
            "name": "subject",
            "type": "Collection",
            "isOptional": false,
            "isRest": false,
            "description": "The collection to read."
          },
          {
            "name": "path",
            "type": "Path",
            "isOptional": false,
            "isRest": false,
            "description": "The path to read from each value."
          }
        ],
        "result": {
          "type": "Collection",
          "description": "A new collection of the same kind."
        },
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
        "description": "Combines the entries into one value. As with an array, the first value is the start if there is no `initial`, and an empty collection then throws a TypeError.",
        "parameters": [
          {
            "name": "subject",
            "type": "Collection",
            "isOptional": false,
            "isRest": false,
            "description": "The collection to reduce."
          },
          {
            "name": "fn",
            "type": "(total, value, key, subject) => any",
            "isOptional": false,
            "isRest": false,
            "description": "Returns the next total."
          },
          {
            "name": "initial",
            "type": "any",
            "isOptional": true,
            "isRest": false,
            "description": "The first total."
          }
        ],
        "result": {
          "type": "any",
          "description": "The last total."
        },
        "example": "const subject = { a: 1, b: 2, c: 3 }\nsubject._reduce((sum, n) => sum + n)\nreduce({ a: 1, b: 2 }, (text, n, key) => text + key + n, '')",
        "tables": [],
        "vocabularies": [],
        "otherNames": []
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
        "description": "Returns an array of the values, or of what a callback returns for each entry.",
        "parameters": [
          {
            "name": "subject",
            "type": "Collection",
            "isOptional": false,
            "isRest": false,
            "description": "The collection to read."
          },
          {
            "name": "fn",
            "type": "(value, key, subject, index) => any",
            "isOptional": true,
            "isRest": false,
            "description": "Returns the item for one entry."
          }
        ],
        "result": {
          "type": "any[]",
          "description": "A new array."
        },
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
          "toObject<K, V>(subject: readonly (readonly [K, V])[]): ObjectOf<K, V>",
          "toObject<T>(subject: T): FromPairs<T>",
          "toObject<T, K, V>(subject: T, fn: Visit<T, readonly [K, V]>): ObjectOf<K, V>"
        ],
        "description": "Builds a plain object from `[key, value]` pairs. Without a callback, it takes an array or a Set of pairs, or the entries of a Map or an object.",
        "parameters": [
          {
            "name": "subject",
            "type": "Collection",
            "isOptional": false,
            "isRest": false,
            "description": "The collection to convert."
          },
          {
            "name": "fn",
            "type": "(value, key, subject) => [key, value]",
            "isOptional": true,
            "isRest": false,
            "description": "Returns the pair for one entry."
          }
        ],
        "result": {
          "type": "object",
          "description": "A new plain object."
        },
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
            "library": "map-obj",
            "names": [
              "mapObject"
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
        "description": "Calls a callback for every nested entry, children first, until it returns `false`. An object that is shared or is part of a cycle is visited in each place, but entered only once.",
        "parameters": [
          {
            "name": "subject",
            "type": "Collection",
            "isOptional": false,
            "isRest": false,
            "description": "The collection to walk."
          },
          {
            "name": "fn",
            "type": "(value, key, path) => any",
            "isOptional": false,
            "isRest": false,
            "description": "Called for each entry. `path` is an array that ends with the key."
          },
          {
            "name": "options",
            "type": "object",
            "isOptional": true,
            "isRest": false,
            "description": "The order, and what to enter."
          },
          {
            "name": "options.parentsFirst",
            "type": "boolean",
            "isOptional": true,
            "isRest": false,
            "description": "Visits each entry before its children."
          },
          {
            "name": "options.skipArrays",
            "type": "boolean",
            "isOptional": true,
            "isRest": false,
            "description": "Does not enter nested arrays."
          },
          {
            "name": "options.skipObjects",
            "type": "boolean",
            "isOptional": true,
            "isRest": false,
            "description": "Does not enter nested objects other than arrays."
          },
          {
            "name": "options.depth",
            "type": "Depth",
            "isOptional": true,
            "isRest": false,
            "description": "How many levels to enter. The default is all."
          }
        ],
        "result": {
          "type": "undefined",
          "description": "Nothing."
        },
        "example": "const paths = []\nconst subject = { a: { b: 1 }, c: [2] }\nsubject._walk((value, key, path) => { paths.push(path.join('.')) })\npaths",
        "tables": [
          {
            "name": "WalkOptions",
            "isExported": true,
            "members": []
          }
        ],
        "vocabularies": [],
        "otherNames": []
      }
    ]
  },
  {
    "title": "Paths",
    "guide": {
      "file": "collections.md",
      "title": "Collections and paths"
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
        "description": "Deletes the value at a path, in place. Like `delete`, it leaves a hole in an array, and it leaves an inherited or undeletable property where it is.",
        "parameters": [
          {
            "name": "subject",
            "type": "object",
            "isOptional": false,
            "isRest": false,
            "description": "The object to change."
          },
          {
            "name": "path",
            "type": "Path",
            "isOptional": false,
            "isRest": false,
            "description": "What to delete."
          }
        ],
        "result": {
          "type": "boolean",
          "description": "Whether the path is now missing."
        },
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
        "description": "Returns the object at a path, and first creates it in place if it is missing. A primitive, an inherited value or a function there is replaced.",
        "parameters": [
          {
            "name": "subject",
            "type": "object",
            "isOptional": false,
            "isRest": false,
            "description": "The object to change."
          },
          {
            "name": "path",
            "type": "Path",
            "isOptional": false,
            "isRest": false,
            "description": "Where the object should be."
          }
        ],
        "result": {
          "type": "object",
          "description": "The object at the path."
        },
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
        "description": "Checks whether a path exists, even if it holds `undefined`. Properties of `Object.prototype` do not count.",
        "parameters": [
          {
            "name": "subject",
            "type": "any",
            "isOptional": false,
            "isRest": false,
            "description": "The value to look in."
          },
          {
            "name": "path",
            "type": "Path",
            "isOptional": false,
            "isRest": false,
            "description": "A key, an array of keys, or text such as `'a.b[0]'`."
          }
        ],
        "result": {
          "type": "boolean",
          "description": "Whether the path exists."
        },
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
        "description": "Sets the value at a path, in place. A step that is missing, primitive, inherited or a function becomes a new object. It becomes an array if the next step is an index: `[0]` in a string, or a number in an array of keys.",
        "parameters": [
          {
            "name": "subject",
            "type": "object",
            "isOptional": false,
            "isRest": false,
            "description": "The object to change."
          },
          {
            "name": "path",
            "type": "Path",
            "isOptional": false,
            "isRest": false,
            "description": "Where to put the value. An index more than 100,000 past the end of an array is a RangeError."
          },
          {
            "name": "value",
            "type": "any",
            "isOptional": false,
            "isRest": false,
            "description": "The new value."
          }
        ],
        "result": {
          "type": "object",
          "description": "The subject."
        },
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
        "description": "Returns a copy with a value set at a path, as `setAt` would set it. Only the objects along the path are copied, and the other branches are shared.",
        "parameters": [
          {
            "name": "subject",
            "type": "object",
            "isOptional": false,
            "isRest": false,
            "description": "The nested data. It is not changed."
          },
          {
            "name": "path",
            "type": "Path",
            "isOptional": false,
            "isRest": false,
            "description": "Where to put the value."
          },
          {
            "name": "value",
            "type": "any",
            "isOptional": false,
            "isRest": false,
            "description": "The new value."
          }
        ],
        "result": {
          "type": "object",
          "description": "The copy."
        },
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
      "file": "merging-and-keys.md",
      "title": "Merging and keys"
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
          "merge<T extends object | null | undefined, S extends readonly unknown[], Wanted = unknown>(subject: T, ...sources: Sources<T, S, Wanted>): MergeResult<T, S, 'assignDeep', Wanted>",
          "merge<T extends object | null | undefined, S extends readonly unknown[]>(subject: T, ...sources: S): MergedAll<T, S, 'assignDeep'>"
        ],
        "description": "Returns a deep merge that shares no plain object or array with its inputs. Only two plain objects are merged. Any other value replaces the earlier one, including an array and `undefined`. Dates, Maps and instances are kept by reference.",
        "parameters": [
          {
            "name": "subject",
            "type": "object",
            "isOptional": false,
            "isRest": false,
            "description": "The first object. If it is an array, the result is an array, merged by index."
          },
          {
            "name": "sources",
            "type": "object",
            "isOptional": false,
            "isRest": true,
            "description": "The objects to merge in. Later ones win. Falsy ones are skipped."
          }
        ],
        "result": {
          "type": "object",
          "description": "The new object."
        },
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
        "id": "assignBy",
        "entry": "dotscore",
        "aliases": [],
        "method": "_assignBy",
        "calls": [
          "assignBy(subject, options, ...sources)"
        ],
        "methodCalls": [
          "subject._assignBy(options, ...sources)"
        ],
        "signatures": [
          "assignBy<T extends object, S extends readonly unknown[], const Arrays = 'replace', const Skips = false, Wanted = unknown>(subject: T, options: OptionsFor<T, Arrays, Skips>, ...sources: Sources<T, S, Wanted>): MergeResult<T, S, MergeByMode<Arrays, Skips>, Wanted>",
          "assignBy<T extends object, S extends readonly unknown[], const Arrays = 'replace', const Skips = false>(subject: T, options: OptionsFor<T, Arrays, Skips>, ...sources: S): MergedAll<T, S, MergeByMode<Arrays, Skips>>"
        ],
        "description": "Merges the sources into the subject deeply, in place, with the options of `mergeBy`. Nested objects and arrays that are merged keep their identity. No source changes, and if the call throws, the subject does not change either.",
        "parameters": [
          {
            "name": "subject",
            "type": "object",
            "isOptional": false,
            "isRest": false,
            "description": "The object to change."
          },
          {
            "name": "options",
            "type": "object",
            "isOptional": false,
            "isRest": false,
            "description": "How to merge."
          },
          {
            "name": "options.arrays",
            "type": "'replace' | 'concat' | 'union' | 'index' | { by }",
            "isOptional": true,
            "isRest": false,
            "description": "What happens to two arrays."
          },
          {
            "name": "options.skipUndefined",
            "type": "boolean",
            "isOptional": true,
            "isRest": false,
            "description": "Keeps the earlier value where a source has `undefined`."
          },
          {
            "name": "options.resolve",
            "type": "(previous, value, path) => unknown",
            "isOptional": true,
            "isRest": false,
            "description": "Chooses a value. Return `undefined` to merge as usual."
          },
          {
            "name": "sources",
            "type": "object",
            "isOptional": false,
            "isRest": true,
            "description": "The objects to merge in. Later ones win."
          }
        ],
        "result": {
          "type": "object",
          "description": "The subject."
        },
        "example": "const settings = { tags: ['a'], port: 1 }\nsettings._assignBy({ arrays: 'concat', skipUndefined: true }, { tags: ['b'], port: undefined })\nsettings",
        "tables": [
          {
            "name": "MergeOptions",
            "isExported": true,
            "members": []
          }
        ],
        "vocabularies": [],
        "otherNames": [
          {
            "library": "lodash",
            "names": [
              "merge",
              "mergeWith"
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
          "assignDeep<T extends object, S extends readonly unknown[], Wanted = unknown>(subject: T, ...sources: Sources<T, S, Wanted>): MergeResult<T, S, 'assignDeep', Wanted>",
          "assignDeep<T extends object, S extends readonly unknown[]>(subject: T, ...sources: S): MergedAll<T, S, 'assignDeep'>"
        ],
        "description": "Merges the sources into the subject deeply, in place. Only two plain objects are merged, and any other value replaces the earlier one. Plain objects and arrays are copied in, so a later change to the subject never changes a source.",
        "parameters": [
          {
            "name": "subject",
            "type": "object",
            "isOptional": false,
            "isRest": false,
            "description": "The object to change."
          },
          {
            "name": "sources",
            "type": "object",
            "isOptional": false,
            "isRest": true,
            "description": "The objects to merge in. Later ones win. Falsy ones are skipped."
          }
        ],
        "result": {
          "type": "object",
          "description": "The subject."
        },
        "example": "const subject = { db: { host: 'h', port: 1 } }\nsubject._assignDeep({ db: { port: 2 } })",
        "tables": [],
        "vocabularies": [],
        "otherNames": [
          {
            "library": "mout",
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
        "description": "Copies only the keys that the subject already has, in place. Where the subject holds a number, a string or a boolean, the new value is converted to that type. As with `Boolean`, the string `'false'` becomes `true`.",
        "parameters": [
          {
            "name": "subject",
            "type": "object",
            "isOptional": false,
            "isRest": false,
            "description": "The object to change."
          },
          {
            "name": "source",
            "type": "object",
            "isOptional": false,
            "isRest": false,
            "description": "The new values."
          }
        ],
        "result": {
          "type": "object",
          "description": "The subject."
        },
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
          "extendDeep<T extends object, S extends readonly unknown[], Wanted = unknown>(subject: T, ...sources: Sources<T, S, Wanted>): MergeResult<T, S, 'extendDeep', Wanted>",
          "extendDeep<T extends object, S extends readonly unknown[]>(subject: T, ...sources: S): MergedAll<T, S, 'extendDeep'>"
        ],
        "description": "Fills in the keys that are missing, `null` or `undefined` in the subject and its nested plain objects, in place. Plain objects and arrays are copied in, so a later change to the subject never changes a source.",
        "parameters": [
          {
            "name": "subject",
            "type": "object",
            "isOptional": false,
            "isRest": false,
            "description": "The object to change."
          },
          {
            "name": "sources",
            "type": "object",
            "isOptional": false,
            "isRest": true,
            "description": "The default values. Earlier sources win. Falsy ones are skipped."
          }
        ],
        "result": {
          "type": "object",
          "description": "The subject."
        },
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
          "mergeBy<T extends object | null | undefined, S extends readonly unknown[], const Arrays = 'replace', const Skips = false, Wanted = unknown>(subject: T, options: OptionsFor<T, Arrays, Skips>, ...sources: Sources<T, S, Wanted>): MergeResult<T, S, MergeByMode<Arrays, Skips>, Wanted>",
          "mergeBy<T extends object | null | undefined, S extends readonly unknown[], const Arrays = 'replace', const Skips = false>(subject: T, options: OptionsFor<T, Arrays, Skips>, ...sources: S): MergedAll<T, S, MergeByMode<Arrays, Skips>>"
        ],
        "description": "Returns a deep merge, like `merge`, with options for arrays, for `undefined` and for choosing a value yourself. To change the subject in place, use `assignBy`.",
        "parameters": [
          {
            "name": "subject",
            "type": "object",
            "isOptional": false,
            "isRest": false,
            "description": "The first object."
          },
          {
            "name": "options",
            "type": "object",
            "isOptional": false,
            "isRest": false,
            "description": "How to merge."
          },
          {
            "name": "options.arrays",
            "type": "'replace' | 'concat' | 'union' | 'index' | { by }",
            "isOptional": true,
            "isRest": false,
            "description": "What happens to two arrays."
          },
          {
            "name": "options.skipUndefined",
            "type": "boolean",
            "isOptional": true,
            "isRest": false,
            "description": "Keeps the earlier value where a source has `undefined`."
          },
          {
            "name": "options.resolve",
            "type": "(previous, value, path) => unknown",
            "isOptional": true,
            "isRest": false,
            "description": "Chooses a value. Return `undefined` to merge as usual."
          },
          {
            "name": "sources",
            "type": "object",
            "isOptional": false,
            "isRest": true,
            "description": "The objects to merge in. Later ones win."
          }
        ],
        "result": {
          "type": "object",
          "description": "The new object."
        },
        "example": "const base = { rows: [{ id: 1, on: true }], hits: 1 }\nconst more = { rows: [{ id: 1, size: 5 }], hits: 2 }\nbase._mergeBy({ arrays: 'concat' }, more).rows.length\nmergeBy(base, { arrays: { by: 'id' } }, more).rows\nmergeBy({ n: 1 }, { resolve: (a, b) => a + b }, { n: 2 })",
        "tables": [
          {
            "name": "MergeOptions",
            "isExported": true,
            "members": []
          }
        ],
        "vocabularies": [],
        "otherNames": [
          {
            "library": "lodash",
            "names": [
              "merge"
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
        "description": "Returns a shallow merge in which a callback computes every value. It is called for each entry of the subject, and then of each source. For a deep merge like lodash's `mergeWith`, use `mergeBy` or `assignBy`.",
        "parameters": [
          {
            "name": "subject",
            "type": "Collection",
            "isOptional": false,
            "isRest": false,
            "description": "The first entries."
          },
          {
            "name": "fn",
            "type": "(value, previous, key, result, source) => unknown",
            "isOptional": false,
            "isRest": false,
            "description": "Returns the value to store, or `undefined` to store nothing."
          },
          {
            "name": "sources",
            "type": "Collection",
            "isOptional": false,
            "isRest": true,
            "description": "More entries."
          }
        ],
        "result": {
          "type": "object",
          "description": "A new object, or a Map if the subject is one."
        },
        "example": "const subject = { a: 1 }\nsubject._mergeWith((n, sum = 0) => sum + n, { a: 2, b: 3 })",
        "tables": [],
        "vocabularies": [],
        "otherNames": [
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
    "title": "Changing keys",
    "guide": {
      "file": "merging-and-keys.md",
      "title": "Merging and keys"
    },
    "items": [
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
        "description": "Returns a copy with each key replaced by the result of a callback. If two keys become one, the last value wins. Arrays keep their indexes.",
        "parameters": [
          {
            "name": "subject",
            "type": "Collection",
            "isOptional": false,
            "isRest": false,
            "description": "The collection to copy."
          },
          {
            "name": "fn",
            "type": "(value, key, holder) => key",
            "isOptional": false,
            "isRest": false,
            "description": "Returns the new key."
          },
          {
            "name": "depth",
            "type": "Depth",
            "isOptional": true,
            "isRest": false,
            "description": "How many levels of plain objects, arrays, Maps and Sets to enter. `-1` is all."
          }
        ],
        "result": {
          "type": "Collection",
          "description": "The copy with the new keys."
        },
        "example": "const subject = { a: 1 }\nsubject._mapKeys((n, key) => key + n)\nmapKeys({ a: { b: [{ c: 1 }] } }, (_, key) => key.toUpperCase(), -1)",
        "tables": [],
        "vocabularies": [],
        "otherNames": []
      },
      {
        "id": "caseKeys",
        "entry": "dotscore",
        "aliases": [],
        "method": "_caseKeys",
        "calls": [
          "caseKeys(subject, style, options?)"
        ],
        "methodCalls": [
          "subject._caseKeys(style, options?)"
        ],
        "signatures": [
          "caseKeys<T, Style extends KeyStyle, const D extends Depth = 0, const Skip extends readonly unknown[] = []>(subject: T, style: Style, options?: D | CaseKeysOptions<D, Skip>): CasedKeys<T, Style, D, Skip>"
        ],
        "description": "Returns a copy with its string keys in another naming style. A leading `_` or `$` stays. It throws if two keys would become one.",
        "parameters": [
          {
            "name": "subject",
            "type": "Collection",
            "isOptional": false,
            "isRest": false,
            "description": "The collection to copy."
          },
          {
            "name": "style",
            "type": "'camel' | 'pascal' | 'snake' | 'kebab' | 'constant'",
            "isOptional": false,
            "isRest": false,
            "description": "The new style."
          },
          {
            "name": "options",
            "type": "Depth | object",
            "isOptional": true,
            "isRest": false,
            "description": "A depth, or these options."
          },
          {
            "name": "options.depth",
            "type": "Depth",
            "isOptional": true,
            "isRest": false,
            "description": "How many levels below the subject to rename too. `-1` is all."
          },
          {
            "name": "options.skip",
            "type": "string[]",
            "isOptional": true,
            "isRest": false,
            "description": "Keys, spelled as in the subject, whose values are not entered."
          }
        ],
        "result": {
          "type": "Collection",
          "description": "The copy with the new keys."
        },
        "example": "const subject = { first_name: 'Ada', _id: 1 }\nsubject._caseKeys('camel')\ncaseKeys([{ userID: 1, homeTown: { zipCode: 2 } }], 'snake', -1)",
        "tables": [
          {
            "name": "CaseKeysOptions",
            "isExported": true,
            "members": []
          }
        ],
        "vocabularies": [],
        "otherNames": [
          {
            "library": "camelcase-keys",
            "names": [
              "camelcaseKeys"
            ]
          }
        ]
      },
      {
        "id": "sortKeys",
        "entry": "dotscore",
        "aliases": [],
        "method": "_sortKeys",
        "calls": [
          "sortKeys(subject, options?)"
        ],
        "methodCalls": [
          "subject._sortKeys(options?)"
        ],
        "signatures": [
          "sortKeys<T>(subject: T, options?: Depth | SortKeysOptions<SortedKey<T>>): SortedKeys<T>"
        ],
        "description": "Returns a copy with its keys sorted. Arrays keep their order. JavaScript always puts the integer keys of an object first, so use a Map to order those.",
        "parameters": [
          {
            "name": "subject",
            "type": "Collection",
            "isOptional": false,
            "isRest": false,
            "description": "The collection to copy."
          },
          {
            "name": "options",
            "type": "Depth | object",
            "isOptional": true,
            "isRest": false,
            "description": "A depth, or these options."
          },
          {
            "name": "options.depth",
            "type": "Depth",
            "isOptional": true,
            "isRest": false,
            "description": "How many levels below the subject to sort too. `-1` is all."
          },
          {
            "name": "options.compare",
            "type": "(a, b) => number",
            "isOptional": true,
            "isRest": false,
            "description": "Orders two keys. By default they are compared by code units."
          }
        ],
        "result": {
          "type": "Collection",
          "description": "The sorted copy."
        },
        "example": "Object.keys({ b: 1, a: 2 }._sortKeys())\nJSON.stringify(sortKeys({ b: [{ z: 1, y: 2 }], a: 1 }, -1))",
        "tables": [
          {
            "name": "SortKeysOptions",
            "isExported": true,
            "members": []
          }
        ],
        "vocabularies": [],
        "otherNames": []
      }
    ]
  },
  {
    "title": "Nested data",
    "guide": {
      "file": "patches.md",
      "title": "JSON Patch and flat paths"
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
        "description": "Builds nested data from an object whose keys are paths: the reverse of `toPaths`. Each value is set as `setAt` would set it, except that a plain object is merged with a plain object that earlier paths wrote there. The input is not changed.",
        "parameters": [
          {
            "name": "flat",
            "type": "object | Map",
            "isOptional": false,
            "isRest": false,
            "description": "The values, by path."
          }
        ],
        "result": {
          "type": "object | Array",
          "description": "The nested data. It is an array if every path starts with an index, such as `[0]`."
        },
        "example": "const flat = { 'a.b[0]': 1, '[\"x.y\"]': 2, 'n.0': 3 }\nflat._fromPaths()\nfromPaths({ 'db.host': 'h', db: { port: 1 } })",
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
        "description": "Returns a deep copy with each leaf replaced by the callback's result. Below the subject it enters plain objects, arrays and Maps, and every other value is a leaf. What is under a symbol key is copied, but not passed to the callback. A cycle stays a cycle.",
        "parameters": [
          {
            "name": "subject",
            "type": "Collection",
            "isOptional": false,
            "isRest": false,
            "description": "The nested data."
          },
          {
            "name": "fn",
            "type": "(value, key, path) => any",
            "isOptional": false,
            "isRest": false,
            "description": "Returns the new leaf. `path` is an array of keys that ends in `key`."
          },
          {
            "name": "depth",
            "type": "Depth",
            "isOptional": true,
            "isRest": false,
            "byDefault": "-1",
            "description": "Every value at this depth is a leaf."
          }
        ],
        "result": {
          "type": "Collection",
          "description": "The copy."
        },
        "example": "const subject = { a: 1, b: { c: [2] } }\nsubject._mapDeep(n => n * 10)\nmapDeep({ user: { born: new Date(0) } }, (value, key, path) => path.join('.'))",
        "tables": [],
        "vocabularies": [],
        "otherNames": []
      },
      {
        "id": "toPaths",
        "entry": "dotscore",
        "aliases": [],
        "method": "_toPaths",
        "calls": [
          "toPaths(subject, options?)"
        ],
        "methodCalls": [
          "subject._toPaths(options?)"
        ],
        "signatures": [
          "toPaths<T, const O extends ToPathsOptions | NonNullable<unknown> | null | undefined = undefined>(subject: T, options?: FlatOptionsArgument<O>): FlatPaths<T, O>"
        ],
        "description": "Flattens nested data into one object, from path to leaf. It enters plain objects and arrays, and an empty one is a leaf. A key is quoted where `at` would misread it. A cycle is a TypeError, unless a `depth` cuts it off.",
        "parameters": [
          {
            "name": "subject",
            "type": "Collection",
            "isOptional": false,
            "isRest": false,
            "description": "The nested data."
          },
          {
            "name": "options",
            "type": "object",
            "isOptional": true,
            "isRest": false,
            "description": "Ignored unless it is a plain object, so `list.map(toPaths)` works."
          },
          {
            "name": "options.depth",
            "type": "Depth",
            "isOptional": true,
            "isRest": false,
            "byDefault": "-1",
            "description": "Every value at this depth is a leaf."
          },
          {
            "name": "options.skipArrays",
            "type": "boolean",
            "isOptional": true,
            "isRest": false,
            "description": "A nested array is a leaf."
          },
          {
            "name": "options.dottedIndexes",
            "type": "boolean",
            "isOptional": true,
            "isRest": false,
            "description": "Writes an index as `.0`, as MongoDB wants it, and not as `[0]`."
          }
        ],
        "result": {
          "type": "object",
          "description": "The leaves, by path."
        },
        "example": "const subject = { a: { b: [1, {}] }, 'x.y': 2 }\nsubject._toPaths()\ntoPaths({ a: { b: [1, 2] } }, { skipArrays: true })",
        "tables": [
          {
            "name": "ToPathsOptions",
            "isExported": true,
            "members": []
          }
        ],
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
        "description": "Returns a copy without some paths. Only the objects along the paths are copied, and the other branches are shared. An array closes its gaps, but each index means a position in the subject, before any removal.",
        "parameters": [
          {
            "name": "subject",
            "type": "object",
            "isOptional": false,
            "isRest": false,
            "description": "The nested data. It is not changed."
          },
          {
            "name": "paths",
            "type": "Path",
            "isOptional": false,
            "isRest": true,
            "description": "What to leave out. A missing or inherited key is ignored."
          }
        ],
        "result": {
          "type": "object",
          "description": "The copy."
        },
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
    "title": "JSON Patch",
    "guide": {
      "file": "patches.md",
      "title": "JSON Patch and flat paths"
    },
    "items": [
      {
        "id": "patchTo",
        "entry": "dotscore",
        "aliases": [],
        "method": "_patchTo",
        "calls": [
          "patchTo(a, b, options?)"
        ],
        "methodCalls": [
          "a._patchTo(b, options?)"
        ],
        "signatures": [
          "patchTo(a: unknown, b: unknown, options?: PatchToOptions | Primitive | readonly unknown[]): PatchChange[]"
        ],
        "description": "Returns the JSON Patch (RFC 6902) that turns `a` into `b`. It enters plain objects and arrays, and replaces any other value whole. The values in the patch are copies, and a cycle is a TypeError. To undo, use `patchTo(b, a)`.",
        "parameters": [
          {
            "name": "a",
            "type": "any",
            "isOptional": false,
            "isRest": false,
            "description": "The old value."
          },
          {
            "name": "b",
            "type": "any",
            "isOptional": false,
            "isRest": false,
            "description": "The new value."
          },
          {
            "name": "options",
            "type": "object",
            "isOptional": true,
            "isRest": false,
            "description": "Ignored unless it is a plain object."
          },
          {
            "name": "options.json",
            "type": "boolean",
            "isOptional": true,
            "isRest": false,
            "description": "Compares the values as `JSON.stringify` writes them, so that the patch can be sent as JSON."
          }
        ],
        "result": {
          "type": "PatchChange[]",
          "description": "The `add`, `remove` and `replace` operations. It is empty if the values are deeply equal."
        },
        "example": "const theA = { tags: ['x', 'y'] }\ntheA._patchTo({ tags: ['w', 'x', 'y'] })\npatchTo({ a: 1 }, { a: undefined }, { json: true })",
        "tables": [
          {
            "name": "PatchToOptions",
            "isExported": true,
            "members": []
          }
        ],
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
        "description": "Returns a copy with a JSON Patch (RFC 6902) applied. It shares the untouched branches, and the values of the patch. An operation that cannot apply, or a failed `test`, is a TypeError that names its index and path.",
        "parameters": [
          {
            "name": "subject",
            "type": "any",
            "isOptional": false,
            "isRest": false,
            "description": "The value to start from. It is not changed."
          },
          {
            "name": "patch",
            "type": "PatchOperation[]",
            "isOptional": false,
            "isRest": false,
            "description": "The operations: `add`, `remove`, `replace`, `move`, `copy` and `test`."
          }
        ],
        "result": {
          "type": "any",
          "description": "The copy. It has the type of the subject, so validate it if the patch comes from outside."
        },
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
    "title": "Timing",
    "guide": {
      "file": "timing.md",
      "title": "Caching and timing"
    },
    "items": [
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
          "debounce<F extends AnyFunction, Promises extends boolean = false>(fn: F, ms?: number, options?: PaceOptions<Promises, NoInfer<F>> | readonly unknown[]): PacedFunction<F, NoInfer<Promises>>"
        ],
        "description": "Returns a wrapper that calls `fn` once its own calls have stopped for a while, with the latest `this` and arguments. A call returns `undefined`, unless the option `promise` is set.",
        "parameters": [
          {
            "name": "fn",
            "type": "Function",
            "isOptional": false,
            "isRest": false,
            "description": "The function to delay."
          },
          {
            "name": "ms",
            "type": "number",
            "isOptional": true,
            "isRest": false,
            "description": "The delay in milliseconds. By default, 300."
          },
          {
            "name": "options",
            "type": "object",
            "isOptional": true,
            "isRest": false,
            "description": "With `leading`, `trailing` or `maxWait`, the timing is exactly lodash's."
          },
          {
            "name": "options.leading",
            "type": "boolean",
            "isOptional": true,
            "isRest": false,
            "description": "Runs at the start of a burst of calls. By default, `false`."
          },
          {
            "name": "options.trailing",
            "type": "boolean",
            "isOptional": true,
            "isRest": false,
            "description": "Runs at the end of a burst of calls. By default, `true`."
          },
          {
            "name": "options.maxWait",
            "type": "number",
            "isOptional": true,
            "isRest": false,
            "description": "Runs after this many milliseconds even if calls keep coming."
          },
          {
            "name": "options.key",
            "type": "(...args) => unknown",
            "isOptional": true,
            "isRest": false,
            "description": "Calls with different keys are paced separately."
          },
          {
            "name": "options.signal",
            "type": "AbortSignal",
            "isOptional": true,
            "isRest": false,
            "description": "Cancels the waiting call and all later ones."
          },
          {
            "name": "options.promise",
            "type": "boolean",
            "isOptional": true,
            "isRest": false,
            "description": "Makes each call return a promise of the result."
          }
        ],
        "result": {
          "type": "Function",
          "description": "The wrapper, with `cancel()`, `flush()`, `pending()` and a writable `delay`."
        },
        "example": "const saved = []\nconst save = (text => saved.push(text))._debounce(50)\nsave('a'); save('ab'); save.flush()\nsaved\nconst measure = debounce(text => text.length, 5, { promise: true })\nawait Promise.all([measure('a'), measure('abc')])",
        "tables": [
          {
            "name": "PaceOptions",
            "isExported": true,
            "members": []
          }
        ],
        "vocabularies": [],
        "otherNames": []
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
          "throttle<F extends AnyFunction, Promises extends boolean = false>(fn: F, ms?: number, options?: PaceOptions<Promises, NoInfer<F>> | readonly unknown[]): PacedFunction<F, NoInfer<Promises>>"
        ],
        "description": "Returns a wrapper that calls `fn` at most once in each period. It runs at the start of a burst of calls, and again at the end with the latest `this` and arguments. A call returns `undefined`, unless the option `promise` is set.",
        "parameters": [
          {
            "name": "fn",
            "type": "Function",
            "isOptional": false,
            "isRest": false,
            "description": "The function to limit."
          },
          {
            "name": "ms",
            "type": "number",
            "isOptional": true,
            "isRest": false,
            "description": "The period in milliseconds. By default, 250."
          },
          {
            "name": "options",
            "type": "object",
            "isOptional": true,
            "isRest": false,
            "description": "With `leading`, `trailing` or `maxWait`, the timing is exactly lodash's."
          },
          {
            "name": "options.leading",
            "type": "boolean",
            "isOptional": true,
            "isRest": false,
            "description": "Runs at the start of a burst of calls. By default, `true`."
          },
          {
            "name": "options.trailing",
            "type": "boolean",
            "isOptional": true,
            "isRest": false,
            "description": "Runs at the end of a burst of calls. By default, `true`."
          },
          {
            "name": "options.key",
            "type": "(...args) => unknown",
            "isOptional": true,
            "isRest": false,
            "description": "Calls with different keys are paced separately."
          },
          {
            "name": "options.signal",
            "type": "AbortSignal",
            "isOptional": true,
            "isRest": false,
            "description": "Cancels the waiting call and all later ones."
          },
          {
            "name": "options.promise",
            "type": "boolean",
            "isOptional": true,
            "isRest": false,
            "description": "Makes each call return a promise of the result."
          }
        ],
        "result": {
          "type": "Function",
          "description": "The wrapper, with `cancel()`, `flush()`, `pending()` and a writable `delay`."
        },
        "example": "const drawn = []\nconst draw = (x => drawn.push(x))._throttle(10)\ndraw(1); draw(2); draw(3)\nawait wait({}, 0.05)\ndrawn",
        "tables": [
          {
            "name": "PaceOptions",
            "isExported": true,
            "members": []
          }
        ],
        "vocabularies": [],
        "otherNames": []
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
        "description": "Converts a value to another kind. `'array'` wraps it unless it is an array, `'integer'` rounds it, and `'function'` makes a function that returns it. `'promise'`, `'resolve'` and `'reject'` make a promise. `'reverse'` calls `invert`. `'empty'` calls `clear`, which mutates.",
        "parameters": [
          {
            "name": "value",
            "type": "any",
            "isOptional": false,
            "isRest": false,
            "description": "The value to convert."
          },
          {
            "name": "kind",
            "type": "string",
            "isOptional": false,
            "isRest": false,
            "description": "One of the kinds above, or `'boolean'`, `'number'`, `'object'` or `'string'`."
          }
        ],
        "result": {
          "type": "any",
          "description": "The converted value."
        },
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
        "description": "Returns the name of a value's built-in class. An instance of your own class is an `'Object'`.",
        "parameters": [
          {
            "name": "value",
            "type": "any",
            "isOptional": false,
            "isRest": false,
            "description": "The value to check."
          }
        ],
        "result": {
          "type": "string",
          "description": "The name of the class."
        },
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
        "description": "Removes every entry of a collection, in place. A typed array cannot shrink, so it throws a TypeError.",
        "parameters": [
          {
            "name": "value",
            "type": "any",
            "isOptional": false,
            "isRest": false,
            "description": "The collection to empty."
          }
        ],
        "result": {
          "type": "any",
          "description": "The same collection. For a string it is `''`, for a number `0`, and for anything else `undefined`."
        },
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
        "description": "Applies `Object.freeze` to the subject and to the objects within a depth, in place. It skips typed arrays, and handles such as DOM nodes. A frozen Map, Set or Date can still be changed through its methods.",
        "parameters": [
          {
            "name": "subject",
            "type": "*",
            "isOptional": false,
            "isRest": false,
            "description": "The value to freeze."
          },
          {
            "name": "depth",
            "type": "Depth",
            "isOptional": true,
            "isRest": false,
            "description": "How many levels below the subject to freeze too: none by default, and all with `-1`."
          }
        ],
        "result": {
          "type": "*",
          "description": "The subject."
        },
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
          "hide<T extends object, K extends PropertyKey, V = undefined>(subject: T, key: KeyIn<T, K>, value: HiddenValue<T, K, V>): WithHidden<T, K, V>",
          "hide<T extends object, K extends PropertyKey, V = undefined>(subject: T, key: KeyIn<T, K>, value?: HiddenValue<T, K, V>): WithHidden<T, K, V | undefined>"
        ],
        "description": "Defines a writable property that is not enumerable, so that `Object.keys` and JSON skip it. It mutates the subject.",
        "parameters": [
          {
            "name": "subject",
            "type": "object",
            "isOptional": false,
            "isRest": false,
            "description": "The object to change."
          },
          {
            "name": "key",
            "type": "string | number | symbol",
            "isOptional": false,
            "isRest": false,
            "description": "The key of the property."
          },
          {
            "name": "value",
            "type": "any",
            "isOptional": true,
            "isRest": false,
            "description": "The value to store. Without it, the property keeps its current value."
          }
        ],
        "result": {
          "type": "object",
          "description": "The subject."
        },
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
        "description": "Swaps the keys and values of an object or a Map, reverses an array or a string, and negates a number or a boolean. It never mutates, and returns any other value unchanged.",
        "parameters": [
          {
            "name": "value",
            "type": "any",
            "isOptional": false,
            "isRest": false,
            "description": "The value to invert."
          }
        ],
        "result": {
          "type": "any",
          "description": "The inverted value."
        },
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
          "pipe<A extends object, F>(value: A, b: F & IfMerging<F>): A",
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
        "description": "Passes a value through each function in turn. Use it to chain calls without the installed methods.",
        "parameters": [
          {
            "name": "value",
            "type": "unknown",
            "isOptional": false,
            "isRest": false,
            "description": "The first function's argument."
          },
          {
            "name": "steps",
            "type": "Function",
            "isOptional": false,
            "isRest": true,
            "description": "Each gets the result of the one before. TypeScript follows up to eight."
          }
        ],
        "result": {
          "type": "unknown",
          "description": "The last function's result."
        },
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
        "description": "Works like `typeof`, but returns `'null'` for null and `'nan'` for NaN.",
        "parameters": [
          {
            "name": "value",
            "type": "any",
            "isOptional": false,
            "isRest": false,
            "description": "The value to check."
          }
        ],
        "result": {
          "type": "string",
          "description": "The name of its type."
        },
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
          "where<T, const R, const Draft, Keys extends PropertyKey>(rule: InferringKeys<Keys, InferringRule<R, RuleParameter<Draft, T>>>, options?: StrictOptions): Compiled<NoInfer<R>, T, 'sure'>",
          "where<T, const R, const Draft, Keys extends PropertyKey>(rule: InferringKeys<Keys, InferringRule<R, RuleParameter<Draft, T>>>, options?: NarrowingOptions): Compiled<NoInfer<R>, T, 'unsure'>",
          "where<T = unknown, const R = unknown, All extends boolean = true, Keys extends PropertyKey = never>(rule: InferringKeys<Keys, RuleParameter<R, T, All>>, options?: AnyOptions<All>): SchemaPredicate<T>"
        ],
        "description": "Compiles a rule once into a predicate, which you can use as a test, in a trap or in a pattern. The predicate narrows types, and is also a Standard Schema. An invalid rule throws a TypeError at once, which says where the mistake is.",
        "parameters": [
          {
            "name": "rule",
            "type": "Rule",
            "isOptional": false,
            "isRest": false,
            "description": "What a value must look like."
          },
          {
            "name": "options",
            "type": "RuleOptions",
            "isOptional": true,
            "isRest": false,
            "description": "How the rule is applied."
          }
        ],
        "result": {
          "type": "(value, key?, subject?) => boolean",
          "description": "The predicate."
        },
        "example": "pick({ a: 1, b: -2, c: 'x' }, where(['integer', 'positive']))\nkeys({ id_a: 1, name: 'x' }, where({ key: /^id_/ }))\nwhere({ match: { age: 'intger' } }) // throws",
        "tables": [
          {
            "name": "RuleOptions",
            "isExported": true,
            "members": [
              {
                "name": "matchAll",
                "description": "With false, an object of rules passes when any one of them does. `all` and arrays still need every one."
              },
              {
                "name": "negateMatch",
                "description": "Reverses the result."
              },
              {
                "name": "skipMissingProps",
                "description": "Skips the paths that the value lacks, in `match` and in an object under `has`."
              },
              {
                "name": "caseSensitive",
                "description": "With false, RegExps, text tests and searches in arrays ignore case."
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
          "validate<T, const R, const Draft>(value: T, rule: InferringRule<R, NarrowingRuleParameter<Draft, NoInfer<T>, 'sure'>>, options?: StrictOptions): value is Passed<T, TypeOfRule<R, 'sure'>>",
          "validate<T, const R, const Draft>(value: T, rule: InferringRule<R, NarrowingRuleParameter<Draft, NoInfer<T>, 'unsure'>>, options?: NarrowingOptions): value is Passed<T, TypeOfRule<R, 'unsure'>>",
          "validate<T, const R = unknown, All extends boolean = true>(value: T, rule: RuleParameter<R, NoInfer<T>, All>, options?: AnyOptions<All>): boolean"
        ],
        "description": "Checks whether a value passes a rule, and narrows its type. An invalid rule always throws, whatever the value. The rule is compiled at each call, so use `where` to check many values.",
        "parameters": [
          {
            "name": "value",
            "type": "any",
            "isOptional": false,
            "isRest": false,
            "description": "The value to check."
          },
          {
            "name": "rule",
            "type": "Rule",
            "isOptional": false,
            "isRest": false,
            "description": "What the value must look like."
          },
          {
            "name": "options",
            "type": "RuleOptions",
            "isOptional": true,
            "isRest": false,
            "description": "How the rule is applied."
          }
        ],
        "result": {
          "type": "boolean",
          "description": "Whether the value passes."
        },
        "example": "const value = { age: 36 }\nvalue._validate({ match: { age: { type: 'integer', gte: 18 } } })\nvalidate('Hello', { startsWith: 'he' }, { caseSensitive: false })\nvalidate(1, { gtee: 0 }) // throws",
        "tables": [
          {
            "name": "RuleOptions",
            "isExported": true,
            "members": [
              {
                "name": "matchAll",
                "description": "With false, an object of rules passes when any one of them does. `all` and arrays still need every one."
              },
              {
                "name": "negateMatch",
                "description": "Reverses the result."
              },
              {
                "name": "skipMissingProps",
                "description": "Skips the paths that the value lacks, in `match` and in an object under `has`."
              },
              {
                "name": "caseSensitive",
                "description": "With false, RegExps, text tests and searches in arrays ignore case."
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
          "explain<T, const R = unknown, All extends boolean = true>(value: T, rule: RuleParameter<R, NoInfer<T>, All>, options?: AnyOptions<All>): Failure[]"
        ],
        "description": "Lists every reason why a value fails a rule. A kind, RegExp or function that has no rule name is reported as `type`, `re` or `custom`. An issue from a Standard Schema is reported as `schema`, with its message as `expected`.",
        "parameters": [
          {
            "name": "value",
            "type": "any",
            "isOptional": false,
            "isRest": false,
            "description": "The value to check."
          },
          {
            "name": "rule",
            "type": "Rule",
            "isOptional": false,
            "isRest": false,
            "description": "What the value must look like."
          },
          {
            "name": "options",
            "type": "RuleOptions",
            "isOptional": true,
            "isRest": false,
            "description": "How the rule is applied."
          }
        ],
        "result": {
          "type": "Failure[]",
          "description": "One `{ path, rule, expected, value }` for each failure. It is empty exactly when `validate` returns true."
        },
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
                "description": "With false, an object of rules passes when any one of them does. `all` and arrays still need every one."
              },
              {
                "name": "negateMatch",
                "description": "Reverses the result."
              },
              {
                "name": "skipMissingProps",
                "description": "Skips the paths that the value lacks, in `match` and in an object under `has`."
              },
              {
                "name": "caseSensitive",
                "description": "With false, RegExps, text tests and searches in arrays ignore case."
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
          "match<T, const P extends WholePattern<T>>(subject: T, pattern: P, onMatch?: (result: Matched<MatchedPart<T, P>>) => unknown): MatchResult<MatchedPart<T, P>>"
        ],
        "description": "Checks whether data fits a whole pattern, and captures parts of it. Each element of an array in the pattern may fit at any index of the data's array.",
        "parameters": [
          {
            "name": "subject",
            "type": "any",
            "isOptional": false,
            "isRest": false,
            "description": "The data to check."
          },
          {
            "name": "pattern",
            "type": "Pattern",
            "isOptional": false,
            "isRest": false,
            "description": "Looks like the data, with values, RegExps and callbacks as its leaves."
          },
          {
            "name": "onMatch",
            "type": "(result) => void",
            "isOptional": true,
            "isRest": false,
            "description": "Called with the result if the pattern fits."
          }
        ],
        "result": {
          "type": "MatchResult",
          "description": "`{ match, total, matches, groups }`: whether it fits, how many leaves fit, the data that they matched, and the named captures."
        },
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
                "description": "The data that those leaves matched."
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
        "description": "Finds every sequence of consecutive items that fit the patterns in order. Sequences may overlap.",
        "parameters": [
          {
            "name": "list",
            "type": "Array | Set",
            "isOptional": false,
            "isRest": false,
            "description": "The items to search."
          },
          {
            "name": "patterns",
            "type": "Pattern[]",
            "isOptional": false,
            "isRest": false,
            "description": "One pattern for each item of a sequence."
          }
        ],
        "result": {
          "type": "SequenceMatch[]",
          "description": "A result like that of `match` for each sequence, with the `index` of its first item. Its `matches` has one element for each pattern."
        },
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
        "description": "Returns the parts of the subject that fit a pattern. A callback in the pattern returns the value to keep, or `undefined` to drop it. A test from `where` or `patterns` keeps the value that passes. It never mutates.",
        "parameters": [
          {
            "name": "subject",
            "type": "any",
            "isOptional": false,
            "isRest": false,
            "description": "The data to read."
          },
          {
            "name": "pattern",
            "type": "Pattern",
            "isOptional": false,
            "isRest": false,
            "description": "Looks like the data, with values, RegExps and callbacks as its leaves."
          },
          {
            "name": "options",
            "type": "ExtractOptions",
            "isOptional": true,
            "isRest": false,
            "description": "How the pattern is read."
          }
        ],
        "result": {
          "type": "any",
          "description": "The parts that fit, or `undefined` if the subject has none of the pattern's keys."
        },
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
        "description": "Applies a pattern under every key that passes a test. Spread the result into an object pattern. For `match`, at least one key must pass.",
        "parameters": [
          {
            "name": "test",
            "type": "RegExp | ((key, value, subject) => any)",
            "isOptional": false,
            "isRest": false,
            "description": "Chooses the keys. A callback can return a string to rename the key, or `'anonymous'` to leave the entry out of the result."
          },
          {
            "name": "pattern",
            "type": "Pattern",
            "isOptional": false,
            "isRest": false,
            "description": "The pattern for the values under those keys."
          }
        ],
        "result": {
          "type": "object",
          "description": "An object to spread into a pattern."
        },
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
        "description": "Ready-made tests for patterns and rules: `any`, `anyNumber`, `integer`, `url`, `email`, `uuid` and `isoDate`. Each tests the whole value in linear time. Pass a group name to capture the value. Numbers may be written as text.",
        "parameters": [],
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
        "description": "Builds a new object from parts of the subject, step by step. A missing value is left out, a later step wins, and the subject is not changed. A plain object that a callback returns is merged into the result. Any other value that it returns is stored under the same key.",
        "parameters": [
          {
            "name": "subject",
            "type": "object",
            "isOptional": false,
            "isRest": false,
            "description": "The data to read."
          },
          {
            "name": "steps",
            "type": "Step",
            "isOptional": false,
            "isRest": true,
            "description": "Each is a path to keep, an array of steps, or an object that maps a source path to a new path, to nested steps or to a callback `(value, key, subject, result)`."
          }
        ],
        "result": {
          "type": "object",
          "description": "The new object."
        },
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
        "description": "Writes a value as JSON text that `deserialize` reads back. It keeps what JSON loses: undefined, NaN, BigInt, Date, Map, Set, Error, binary data, classes, shared references and cycles. A symbol or a handle, such as a Promise, is a TypeError.\n\nIt writes an instance's keys and not its `toJSON()`, so **a field that a model hides, such as a password, is written out**. `toJSON` is called only for an instance that has no keys to write.",
        "parameters": [
          {
            "name": "value",
            "type": "any",
            "isOptional": false,
            "isRest": false,
            "description": "The value to write. Plain JSON data is written as `JSON.stringify` writes it."
          },
          {
            "name": "options",
            "type": "object | boolean",
            "isOptional": true,
            "isRest": false,
            "description": "`true` turns all the flags on, and `false` turns them all off."
          },
          {
            "name": "options.constructors",
            "type": "object",
            "isOptional": true,
            "isRest": false,
            "description": "Classes, by the names to write for them."
          },
          {
            "name": "options.functions",
            "type": "boolean",
            "isOptional": true,
            "isRest": false,
            "byDefault": "false",
            "description": "Writes functions as source text. Otherwise they are left out."
          },
          {
            "name": "options.builtins",
            "type": "boolean",
            "isOptional": true,
            "isRest": false,
            "byDefault": "true",
            "description": "Writes Dates, Errors, Maps, Sets, binary data and the like."
          },
          {
            "name": "options.regexs",
            "type": "boolean",
            "isOptional": true,
            "isRest": false,
            "byDefault": "true",
            "description": "Writes RegExps."
          },
          {
            "name": "options.infinity",
            "type": "boolean",
            "isOptional": true,
            "isRest": false,
            "byDefault": "true",
            "description": "Writes `Infinity` and `-Infinity`."
          },
          {
            "name": "options.nan",
            "type": "boolean",
            "isOptional": true,
            "isRest": false,
            "byDefault": "true",
            "description": "Writes `NaN`."
          }
        ],
        "result": {
          "type": "string",
          "description": "The JSON text."
        },
        "example": "serialize({ a: [1, null] })\ndeserialize(serialize({ ids: new Set([5n]) }))\nserialize({ job: Promise.resolve() }) // throws",
        "tables": [
          {
            "name": "SerializeOptions",
            "isExported": true,
            "members": []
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
          "deserialize<T = unknown>(text: string, options?: SerializeOptions | boolean): T"
        ],
        "description": "Reads the text that `serialize` wrote, in this release or an earlier one. It is safe on untrusted text, unless `functions` is on. An instance comes back as a plain object, unless its class is in `constructors`.",
        "parameters": [
          {
            "name": "text",
            "type": "string",
            "isOptional": false,
            "isRest": false,
            "description": "The JSON text."
          },
          {
            "name": "options",
            "type": "object | boolean",
            "isOptional": true,
            "isRest": false,
            "description": "`true` turns all the flags on, `functions` too, and `false` turns them all off."
          },
          {
            "name": "options.constructors",
            "type": "object",
            "isOptional": true,
            "isRest": false,
            "description": "Classes, by name. No constructor is called, but a class's codec gets the text's data."
          },
          {
            "name": "options.functions",
            "type": "boolean",
            "isOptional": true,
            "isRest": false,
            "byDefault": "false",
            "description": "Reads functions, which runs the code in the text."
          },
          {
            "name": "options.autocreate",
            "type": "boolean",
            "isOptional": true,
            "isRest": false,
            "byDefault": "false",
            "description": "Makes an empty class for each class name that is not listed."
          },
          {
            "name": "options.builtins",
            "type": "boolean",
            "isOptional": true,
            "isRest": false,
            "byDefault": "true",
            "description": "Reads Dates, Errors, Maps, Sets, binary data and the like."
          },
          {
            "name": "options.regexs",
            "type": "boolean",
            "isOptional": true,
            "isRest": false,
            "byDefault": "true",
            "description": "Reads RegExps."
          },
          {
            "name": "options.infinity",
            "type": "boolean",
            "isOptional": true,
            "isRest": false,
            "byDefault": "true",
            "description": "Reads `Infinity` and `-Infinity`."
          },
          {
            "name": "options.nan",
            "type": "boolean",
            "isOptional": true,
            "isRest": false,
            "byDefault": "true",
            "description": "Reads `NaN`."
          }
        ],
        "result": {
          "type": "any",
          "description": "The value. A type argument is not checked."
        },
        "example": "class Point { x = 1 }\ndeserialize(serialize(new Point()), { constructors: { Point } }) instanceof Point\ndeserialize(serialize(new Point()))\ndeserialize('{\"born\":{\"$dotscore\":9}}') // throws",
        "tables": [
          {
            "name": "SerializeOptions",
            "isExported": true,
            "members": []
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
        "description": "Returns a replacer that makes `JSON.stringify` write what `serialize` writes, for example to indent it. It can be used any number of times. A function that wraps it must pass on `this`.",
        "parameters": [
          {
            "name": "options",
            "type": "object | boolean",
            "isOptional": true,
            "isRest": false,
            "description": "The options of `serialize`."
          }
        ],
        "result": {
          "type": "(key, value) => any",
          "description": "The replacer."
        },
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
        "description": "Returns a reviver that makes `JSON.parse` read what `deserialize` reads. It can be used any number of times. It does its work when it gets the root, so a function that wraps it sees the inner tags as they are written.",
        "parameters": [
          {
            "name": "options",
            "type": "object | boolean",
            "isOptional": true,
            "isRest": false,
            "description": "The options of `deserialize`."
          },
          {
            "name": "constructors",
            "type": "object",
            "isOptional": true,
            "isRest": false,
            "description": "More classes, by name."
          }
        ],
        "result": {
          "type": "(key, value) => any",
          "description": "The reviver."
        },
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
    "title": "Codecs and handles",
    "guide": {
      "file": "objects.md",
      "title": "How objects are treated"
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
        "description": "Teaches `clone`, the comparing functions, `memo`, `format` and `serialize` about a class that keeps its state where no key shows it. The codec covers that exact class, not its subclasses, and every copy of the package sees it. `deserialize` still needs the class in its `constructors`.",
        "parameters": [
          {
            "name": "Class",
            "type": "Class",
            "isOptional": false,
            "isRest": false,
            "description": "Any class but `Object` and `Array`."
          },
          {
            "name": "codec",
            "type": "Codec",
            "isOptional": false,
            "isRest": false,
            "description": "The two conversions."
          },
          {
            "name": "codec.encode",
            "type": "(instance) => data",
            "isOptional": false,
            "isRest": false,
            "description": "Returns data that represents the instance."
          },
          {
            "name": "codec.decode",
            "type": "(data) => instance",
            "isOptional": false,
            "isRest": false,
            "description": "Makes an instance from that data."
          }
        ],
        "result": {
          "type": "() => void",
          "description": "A function that undoes the declaration."
        },
        "example": "class Price { #cents; constructor(cents) { this.#cents = cents } text() { return `${this.#cents}c` } }\nconst undo = defineCodec(Price, { encode: price => parseInt(price.text()), decode: cents => new Price(cents) })\nclone(new Price(5)).text()\neq(new Price(5), new Price(5))\nundo()",
        "tables": [
          {
            "name": "Codec",
            "isExported": true,
            "members": [
              {
                "name": "encode",
                "description": "Returns data that represents the instance."
              },
              {
                "name": "decode",
                "description": "Makes an instance from that data."
              }
            ]
          }
        ],
        "vocabularies": [],
        "otherNames": []
      },
      {
        "id": "defineHandle",
        "entry": "dotscore",
        "aliases": [],
        "calls": [
          "defineHandle(Class)"
        ],
        "methodCalls": [],
        "signatures": [
          "defineHandle(Class: AnyClass): () => void"
        ],
        "description": "Declares that the instances of a class and of its subclasses work only as themselves, as streams and database clients do. The deep functions then keep them by reference and compare them by identity, and `serialize` throws on them. A codec for the exact class wins over this. Every copy of the package sees the declaration.",
        "parameters": [
          {
            "name": "Class",
            "type": "Class",
            "isOptional": false,
            "isRest": false,
            "description": "Any class but `Object` and `Array`."
          }
        ],
        "result": {
          "type": "() => void",
          "description": "A function that undoes the declaration."
        },
        "example": "class Pool { idle = [] }\nconst pool = new Pool(), undo = defineHandle(Pool)\nclone({ pool }, -1).pool === pool\nundo()",
        "tables": [],
        "vocabularies": [],
        "otherNames": []
      }
    ]
  },
  {
    "title": "Observing",
    "guide": {
      "file": "traps-and-observing.md",
      "title": "Traps and observing"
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
        "description": "Calls a listener after one property gets a different value. It needs no Proxy: it changes the subject in place, by making the property an accessor.",
        "parameters": [
          {
            "name": "subject",
            "type": "object",
            "isOptional": false,
            "isRest": false,
            "description": "The object that has the property."
          },
          {
            "name": "key",
            "type": "string | number | symbol",
            "isOptional": false,
            "isRest": false,
            "description": "The property. It must exist, and be writable and configurable."
          },
          {
            "name": "listener",
            "type": "(value, previous, key, subject) => void",
            "isOptional": false,
            "isRest": false,
            "description": "Called after each change."
          }
        ],
        "result": {
          "type": "() => void",
          "description": "A function that stops watching and restores the property."
        },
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
        "description": "Returns a Proxy that reports each change made through it, at any depth. Writes go to the subject. A change's `value` is the stored object itself, so clone it if you keep it for later.",
        "parameters": [
          {
            "name": "subject",
            "type": "object",
            "isOptional": false,
            "isRest": false,
            "description": "The data to observe."
          },
          {
            "name": "listener",
            "type": "(change) => void",
            "isOptional": false,
            "isRest": false,
            "description": "Called after each write with `{ type, path, value, previous }`."
          },
          {
            "name": "options",
            "type": "object",
            "isOptional": true,
            "isRest": false,
            "description": "The options below."
          },
          {
            "name": "options.signal",
            "type": "AbortSignal",
            "isOptional": true,
            "isRest": false,
            "description": "Stops the reports when it aborts."
          }
        ],
        "result": {
          "type": "object",
          "description": "A Proxy of the subject. Use it in place of the subject."
        },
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
            "members": []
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
        "description": "Returns the real object behind a Proxy from `trap` or `observe`. Writes to it are neither checked nor reported.",
        "parameters": [
          {
            "name": "proxy",
            "type": "*",
            "isOptional": false,
            "isRest": false,
            "description": "A trapped or observed object. Any other value is returned as it is."
          }
        ],
        "result": {
          "type": "*",
          "description": "The object under all the traps and observers."
        },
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
        "description": "Chooses which methods are on `Object.prototype`. Importing `dotscore/install` already adds them all, so call this to remove some. A name that other code defined is left alone.",
        "parameters": [
          {
            "name": "options",
            "type": "object",
            "isOptional": true,
            "isRest": false,
            "description": "Without options, all methods are installed."
          },
          {
            "name": "options.only",
            "type": "string[]",
            "isOptional": true,
            "isRest": false,
            "description": "The methods to keep, such as `'_map'`."
          },
          {
            "name": "options.except",
            "type": "string[]",
            "isOptional": true,
            "isRest": false,
            "description": "The methods to remove."
          },
          {
            "name": "options.iterator",
            "type": "boolean",
            "isOptional": true,
            "isRest": false,
            "description": "Also makes every object iterable. This breaks `new Headers({...})` and more."
          }
        ],
        "result": {
          "type": "{ installed, skipped }",
          "description": "The names now installed, and the names that other code had defined."
        },
        "example": "install({ except: ['_map'] }).skipped\n'_map' in {}\ninstall()",
        "tables": [
          {
            "name": "InstallOptions",
            "isExported": true,
            "members": []
          },
          {
            "name": "InstallReport",
            "isExported": true,
            "members": [
              {
                "name": "installed",
                "description": "The methods of this entry that are now installed."
              },
              {
                "name": "skipped",
                "description": "The names that other code had already defined. They were left alone."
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
        "parameters": [],
        "result": {
          "type": "void",
          "description": "Nothing."
        },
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
        "description": "Returns a copy of an array with items added at the end. An item that is an array stays one item.",
        "parameters": [
          {
            "name": "list",
            "type": "Array",
            "isOptional": false,
            "isRest": false,
            "description": "The array to copy."
          },
          {
            "name": "items",
            "type": "any",
            "isOptional": false,
            "isRest": true,
            "description": "The items to add."
          }
        ],
        "result": {
          "type": "Array",
          "description": "The new array."
        },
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
        "description": "Returns a copy of an array without its last item. Unlike the built-in `pop`, it does not return the item.",
        "parameters": [
          {
            "name": "list",
            "type": "Array",
            "isOptional": false,
            "isRest": false,
            "description": "The array to copy."
          }
        ],
        "result": {
          "type": "Array",
          "description": "The new array."
        },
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
        "description": "Returns a copy of an array without its first item. Unlike the built-in `shift`, it does not return the item.",
        "parameters": [
          {
            "name": "list",
            "type": "Array",
            "isOptional": false,
            "isRest": false,
            "description": "The array to copy."
          }
        ],
        "result": {
          "type": "Array",
          "description": "The new array."
        },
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
        "description": "Returns a copy of an array with items added at the start.",
        "parameters": [
          {
            "name": "list",
            "type": "Array",
            "isOptional": false,
            "isRest": false,
            "description": "The array to copy."
          },
          {
            "name": "items",
            "type": "any",
            "isOptional": false,
            "isRest": true,
            "description": "The items to add. They keep their order."
          }
        ],
        "result": {
          "type": "Array",
          "description": "The new array."
        },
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
        "description": "Returns a copy of an array in reverse order.",
        "parameters": [
          {
            "name": "list",
            "type": "Array",
            "isOptional": false,
            "isRest": false,
            "description": "The array to copy."
          }
        ],
        "result": {
          "type": "Array",
          "description": "The new array."
        },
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
        "description": "Returns a sorted copy of an array. Equal items keep their order. Without `compare`, items are sorted as strings, as in `Array.prototype.sort`.",
        "parameters": [
          {
            "name": "list",
            "type": "Array",
            "isOptional": false,
            "isRest": false,
            "description": "The array to copy."
          },
          {
            "name": "compare",
            "type": "(a, b) => number",
            "isOptional": true,
            "isRest": false,
            "description": "Returns a negative number if `a` comes first, a positive one if `b` does, or 0."
          }
        ],
        "result": {
          "type": "Array",
          "description": "The new array."
        },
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
        "description": "Returns a copy of an array with some items removed or replaced. The arguments are those of `Array.prototype.splice`.",
        "parameters": [
          {
            "name": "list",
            "type": "Array",
            "isOptional": false,
            "isRest": false,
            "description": "The array to copy."
          },
          {
            "name": "start",
            "type": "number",
            "isOptional": false,
            "isRest": false,
            "description": "The index of the first item to remove. A negative index counts from the end."
          },
          {
            "name": "count",
            "type": "number",
            "isOptional": true,
            "isRest": false,
            "description": "How many items to remove. Without it, all items from `start` on are removed."
          },
          {
            "name": "items",
            "type": "any",
            "isOptional": false,
            "isRest": true,
            "description": "The items to insert at `start`."
          }
        ],
        "result": {
          "type": "Array",
          "description": "The new array."
        },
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
        "description": "Formats a number in thousands, millions or billions. A number below 1,000 is written in thousands too.",
        "parameters": [
          {
            "name": "value",
            "type": "number",
            "isOptional": false,
            "isRest": false,
            "description": "The number to format."
          },
          {
            "name": "digits",
            "type": "number",
            "isOptional": true,
            "isRest": false,
            "byDefault": "1",
            "description": "The most decimal places to show."
          },
          {
            "name": "suffixes",
            "type": "object",
            "isOptional": true,
            "isRest": false,
            "description": "Replaces `K`, `M` or `B`, under the key `thousands`, `millions` or `billions`."
          }
        ],
        "result": {
          "type": "string",
          "description": "The short form. NaN and ±Infinity are written as `String` writes them."
        },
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
        "description": "Formats an amount of money. It rounds as `enforcePrecision` does. `currencyFormat.create(digits, decimal, thousands)` returns a formatter with other defaults.",
        "parameters": [
          {
            "name": "value",
            "type": "number",
            "isOptional": false,
            "isRest": false,
            "description": "The amount."
          },
          {
            "name": "digits",
            "type": "number",
            "isOptional": true,
            "isRest": false,
            "byDefault": "2",
            "description": "The exact number of decimal places."
          },
          {
            "name": "decimal",
            "type": "string",
            "isOptional": true,
            "isRest": false,
            "byDefault": "'.'",
            "description": "The decimal separator."
          },
          {
            "name": "thousands",
            "type": "string",
            "isOptional": true,
            "isRest": false,
            "byDefault": "','",
            "description": "The thousands separator."
          }
        ],
        "result": {
          "type": "string",
          "description": "The formatted amount. NaN and ±Infinity are written as `String` writes them."
        },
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
        "description": "Rounds a number by its decimal digits, so that 1.005 becomes 1.01. A half rounds away from zero.",
        "parameters": [
          {
            "name": "value",
            "type": "number",
            "isOptional": false,
            "isRest": false,
            "description": "The number to round."
          },
          {
            "name": "digits",
            "type": "number",
            "isOptional": false,
            "isRest": false,
            "description": "How many decimal places to keep. -1 rounds to tens, -2 to hundreds, and so on."
          }
        ],
        "result": {
          "type": "number",
          "description": "The rounded number, which is never -0. NaN and ±Infinity are returned unchanged."
        },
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
        "description": "Formats a number with leading zeros.",
        "parameters": [
          {
            "name": "value",
            "type": "number",
            "isOptional": false,
            "isRest": false,
            "description": "The number to format."
          },
          {
            "name": "digits",
            "type": "number",
            "isOptional": false,
            "isRest": false,
            "description": "The minimum number of digits before the decimal point. The sign does not count."
          }
        ],
        "result": {
          "type": "string",
          "description": "The padded number. NaN and ±Infinity are written as `String` writes them."
        },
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
        "description": "Returns the sign of a number. Unlike `Math.sign`, it never returns -0.",
        "parameters": [
          {
            "name": "value",
            "type": "number",
            "isOptional": false,
            "isRest": false,
            "description": "The number to check."
          }
        ],
        "result": {
          "type": "number",
          "description": "-1 for a negative number, 1 for a positive one, 0 for zero, and NaN for NaN."
        },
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
        "description": "The largest signed 32-bit integer.",
        "parameters": [],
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
        "description": "The largest unsigned 32-bit integer.",
        "parameters": [],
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
        "description": "The smallest signed 32-bit integer.",
        "parameters": [],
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
        "description": "Rotates the 32 bits of `toInt(value)` to the left. NaN and ±Infinity count as 0.",
        "parameters": [
          {
            "name": "value",
            "type": "number",
            "isOptional": false,
            "isRest": false,
            "description": "The number to rotate."
          },
          {
            "name": "shift",
            "type": "number",
            "isOptional": false,
            "isRest": false,
            "description": "How many bits to rotate by. A negative shift rotates to the right."
          }
        ],
        "result": {
          "type": "number",
          "description": "A signed 32-bit integer."
        },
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
        "description": "Rotates the 32 bits of `toInt(value)` to the right. NaN and ±Infinity count as 0.",
        "parameters": [
          {
            "name": "value",
            "type": "number",
            "isOptional": false,
            "isRest": false,
            "description": "The number to rotate."
          },
          {
            "name": "shift",
            "type": "number",
            "isOptional": false,
            "isRest": false,
            "description": "How many bits to rotate by. A negative shift rotates to the left."
          }
        ],
        "result": {
          "type": "number",
          "description": "A signed 32-bit integer."
        },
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
        "description": "Truncates a number to a signed 32-bit integer. It wraps around past `MAX_INT` and `MIN_INT`.",
        "parameters": [
          {
            "name": "value",
            "type": "number",
            "isOptional": false,
            "isRest": false,
            "description": "The number to convert."
          }
        ],
        "result": {
          "type": "number",
          "description": "The integer, or 0 for NaN and ±Infinity."
        },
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
        "description": "Truncates a number to an unsigned 32-bit integer. It wraps around below 0 and past `MAX_UINT`.",
        "parameters": [
          {
            "name": "value",
            "type": "number",
            "isOptional": false,
            "isRest": false,
            "description": "The number to convert."
          }
        ],
        "result": {
          "type": "number",
          "description": "The integer, or 0 for NaN and ±Infinity."
        },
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
        "description": "Truncates a number to an unsigned 31-bit integer. It wraps around past `MAX_INT`.",
        "parameters": [
          {
            "name": "value",
            "type": "number",
            "isOptional": false,
            "isRest": false,
            "description": "The number to convert."
          }
        ],
        "result": {
          "type": "number",
          "description": "The integer, or 0 for a negative number, NaN and Infinity."
        },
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
        "description": "Creates an emitter for one event. In TypeScript, name the event's arguments: `emitter<[name: string]>()`. A listener that is added during `emit` waits for the next one, and a listener that is removed is not called. A listener's index changes when an earlier listener is removed.",
        "parameters": [
          {
            "name": "hooks",
            "type": "object",
            "isOptional": true,
            "isRest": false,
            "description": "Callbacks that get the emitter as `this`: `onInit`, `onFirst` and `onLast`."
          }
        ],
        "result": {
          "type": "Emitter",
          "description": "The new emitter."
        },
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
                "description": "Runs when the first listener has been added. If it throws, that listener is removed."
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
                "description": "Returns the current index of a listener, or -1."
              },
              {
                "name": "emit",
                "description": "Calls the listeners in order. If one throws, `emit` throws too, and the rest are not called."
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
        "description": "Returns the size of the browser's window and document, and can report when it changes. Outside a browser, importing it is safe and calling it throws.",
        "parameters": [
          {
            "name": "listener",
            "type": "(size) => void",
            "isOptional": true,
            "isRest": false,
            "description": "Called when the size has changed and the window has stopped resizing for 66 ms."
          }
        ],
        "result": {
          "type": "BrowserSize",
          "description": "The current sizes, `{ win, doc }`. With a listener it also has `dispose()`, which removes the listener."
        },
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
    "introduction": "`is` and rules take these names. A leading `!` negates a kind, as in `'!nil'`. A name with a capital letter, such as `'URL'`, is the name of a class.",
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
        "description": "A plain object: one made by `{}`, or one without a prototype."
      },
      {
        "name": "empty",
        "description": "Null, undefined, 0, or a string, array, Map, Set or plain object without entries."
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
        "description": "Any value that an `if` treats as true."
      },
      {
        "name": "falsy",
        "description": "Any value that an `if` treats as false."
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
    "introduction": "A rule is a kind, a RegExp, a function, a Standard Schema, an array of rules, or an object with the keys below, such as `{ type: 'integer', gte: 0 }`.",
    "members": [
      {
        "name": "all",
        "description": "Every rule in this object or array passes, whatever `matchAll` says."
      },
      {
        "name": "any",
        "description": "At least one rule in this object or array passes."
      },
      {
        "name": "not",
        "description": "This rule fails."
      },
      {
        "name": "type",
        "description": "The value is of this kind or class, or of one in this array."
      },
      {
        "name": "has",
        "description": "This path exists, or each path in this array does. With an object, each path holds or contains that value."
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
        "description": "A string has this text in it, or an array or a Set has this item."
      },
      {
        "name": "includesAny",
        "description": "An array or a Set has one of these items. Any other value counts as one item."
      },
      {
        "name": "includesAll",
        "description": "An array or a Set has all of these items. Any other value counts as one item."
      }
    ]
  }
]
const GUIDES = [
  {
    "title": "Tutorial",
    "file": "tutorial.md",
    "covers": "set up, then take an API response from arrival to storage"
  },
  {
    "title": "The plugin",
    "file": "plugin.md",
    "covers": "methods that add nothing to any prototype"
  },
  {
    "title": "Collections and paths",
    "file": "collections.md",
    "covers": "map, pick, search, and read or write nested values"
  },
  {
    "title": "Merging and keys",
    "file": "merging-and-keys.md",
    "covers": "merge objects, and remove, rename or sort their keys"
  },
  {
    "title": "Caching and timing",
    "file": "timing.md",
    "covers": "memo, debounce and throttle"
  },
  {
    "title": "Rules and patterns",
    "file": "rules-and-patterns.md",
    "covers": "check data, and take it apart"
  },
  {
    "title": "Classes and built-in objects",
    "file": "objects.md",
    "covers": "what the deep functions do with each"
  },
  {
    "title": "JSON Patch and flat paths",
    "file": "patches.md",
    "covers": "describe a change, and apply it"
  },
  {
    "title": "Serializing",
    "file": "format.md",
    "covers": "store Dates, Maps and cycles as text"
  },
  {
    "title": "Traps and observing",
    "file": "traps-and-observing.md",
    "covers": "guard assignments, and react to changes"
  },
  {
    "title": "TypeScript",
    "file": "typescript.md",
    "covers": "what the types infer, and their limits"
  },
  {
    "title": "Beside other code",
    "file": "coexistence.md",
    "covers": "what the installed methods can break, and the fixes"
  },
  {
    "title": "Migrating",
    "file": "migration.md",
    "covers": "from lodash, objix and other libraries"
  },
  {
    "title": "Upgrading",
    "file": "upgrading.md",
    "covers": "what changed since earlier releases"
  },
  {
    "title": "Reference",
    "file": "reference.md",
    "covers": "every function, with its parameters and an example"
  },
  {
    "title": "Ground rules and limits",
    "file": "ground-rules.md",
    "covers": "entries, depth, paths, mutation and errors"
  },
  {
    "title": "Speed and size",
    "file": "performance.md",
    "covers": "the benchmarks"
  }
]
