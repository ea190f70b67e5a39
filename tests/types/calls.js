// Calls of every function, each as the text of its arguments, on the values of fixtures.ts.
// List a function's shortest call, and one for each overload that computes its result in another way.

const TEST = 'value => Boolean(value)'

const each = (names, ...calls) => Object.fromEntries(names.split(' ').map(name => [name, calls]))

export const CALLS = {
  root: {
    ...each('keys values entries len keysIn', ['user'], ['users', TEST]),
    ...each('clean clear clone create freeze invert log toObject untrap', ['user'], ['index']),
    ...each('classOf format freeKey serialize typeOf', ['user']),
    ...each('every some find forEach forIn walk observe', ['user', TEST]),
    ...each('contains diff eq has same assignKnown', ['user', 'stock']),
    ...each('omit partition pick', ['user', "['id']"], ['user', 'texts'], ['users', TEST], ['user', '[]']),
    ...each('assign assignDeep extend extendDeep merge join', ['user'], ['user', 'stock'], ['user', '...users']),
    ...each('at deleteAt ensureAt hasAt', ['config', "'db'"], ['config', 'text']),
    ...each('setAt withAt', ['config', "'db.port'", '1'], ['config', "'token'", '1'], ['config', 'text', '1']),
    ...each('groupBy pluck', ['users', "'name'"], ['users', 'text']),
    ...each('keyBy maxBy minBy', ['users'], ['users', "'name'"], ['users', 'each => each.name']),
    ...each('debounce throttle memo', ['(id: number) => id']),
    attempt: [
      ['text', 'each => each.length'],
      ['text', '() => { throw text }'],
      ['text', 'async () => { throw text }', 'null'],
      ['text', '() => { throw text }', 'undefined', 'flag'],
    ],
    bind: [['user', "'token'", '() => 1']],
    cast: [['user', "'array'"]],
    derive: [['user'], ['index'], ['user', 'stock']],
    defineHandle: [['Account']],
    defineCodec: [['Account', '{ encode: account => account.balance, decode: () => new Account() }']],
    deserialize: [['text']],
    findValue: [
      ['users', TEST],
      ['texts', 'value => false', 'undefined'],
    ],
    flatMap: [['stock', '(key, value) => [[key, value]]']],
    fromPaths: [['scores'], ["{ 'a.b': 1 }"], ['{}'], ['index']],
    hide: [
      ['user', "'token'"],
      ['user', "'token'", '1'],
    ],
    map: [['users', TEST]],
    mapDeep: [
      ['config', TEST],
      ['config', TEST, '1'],
      ['users', TEST, 'flag'],
    ],
    mapKeys: [['user', 'String']],
    assignBy: [
      ['user', '{}'],
      ['{ users }', "{ arrays: { by: 'id' }, skipUndefined: flag }", '{ users }'],
    ],
    caseKeys: [
      ['user', "'snake'"],
      ['config', "'pascal'", '-1'],
      ['users', "'camel'", "{ depth: flag, skip: ['id'] }"],
    ],
    sortKeys: [['user'], ['index'], ['users', '-1']],
    mergeBy: [
      ['user', '{}'],
      ['user', 'null', 'stock'],
      ['{ users }', "{ arrays: { by: 'id' }, skipUndefined: flag }", '{ users }'],
      ['users', "{ arrays: 'concat' }", 'texts'],
      ['user', '{}', '...users'],
    ],
    mergeWith: [['stock', 'value => value']],
    patchTo: [['user', 'stock']],
    pipe: [['user'], ['user', TEST]],
    reduce: [['stock', '(sum, value) => sum + value']],
    remove: [['user'], ['user', "'id'"], ['user', TEST]],
    split: [['{ texts }']],
    toArray: [['stock'], ['stock', 'undefined'], ['stock', TEST]],
    toPaths: [['config'], ['users'], ['{}']],
    trap: [
      ['user', TEST],
      ['user', TEST, 'null', "'id'"],
    ],
    wait: [
      ['user', '1'],
      ['user', '() => 1'],
      ['user', '() => mystery'],
    ],
    watch: [['user', "'id'", TEST]],
    withoutAt: [['config'], ['config', "'db.port'"], ['config', 'text'], ['config', '...texts']],
    withPatch: [['user', '[]']],
    ...each('explain validate is', ['user', "'object'"]),
    ...each('extract match', ['user', '{ id: 1 }']),
    keyed: [['/a/', '1']],
    matchSequence: [['users', '[{ id: 1 }]']],
    reshape: [['user'], ['user', "'id'"], ['user', "{ id: 'key' }"]],
    where: [["'string'"], [TEST]],
    ...each('reviver serializer', []),
  },
  array: {
    ...each('pop push reverse shift sort unshift', ['users']),
    splice: [['users', '1']],
  },
  number: {
    ...each('abbreviate currencyFormat sign toInt toUInt toUInt31', ['1']),
    ...each('enforcePrecision pad rol ror', ['1', '2']),
  },
  events: each('emitter onResize', []),
}
