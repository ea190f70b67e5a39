import assert from 'node:assert/strict'
import { suite } from 'uvu'
import { completionsAt, DOM, hoverAt, messagesIn, sharedFile } from '../support/editor.js'

const test = suite('what an editor shows')

const HEAD = `
import 'dotscore/install'
import * as root from 'dotscore'
import { account, config, index, json, maybeUser, shape, stock, tree, user, users } from './fixtures.js'
`

/** A call written as a method, such as `user._pick([])`, and the same call of the function. */
function bothStyles(call) {
  const [, subject, name, rest] = /^(.*?)\._(\w+)\((.*)$/.exec(call)
  return [call, `root.${name}(${subject}, ${rest}`]
}

const add = sharedFile(HEAD)

function offers(call, names) {
  const files = bothStyles(call).map(add)
  test(`${call} offers ${names}`, () => {
    for (const file of files) assert.deepEqual(completionsAt(file()), names.split(' '))
  })
}

function shows(call, type) {
  const files = bothStyles(call).map(code => add(`const ‸result = ${code}`))
  test(`${call} shows a plain type`, () => {
    for (const file of files) assert.equal(hoverAt(file()).replaceAll(' | undefined', ''), `const result: ${type}`)
  })
}

for (const name of ['pick', 'omit', 'partition']) offers(`user._${name}(['id', '‸'])`, 'email id name')
for (const name of ['delete', 'hide', 'watch']) offers(`user._${name}('‸')`, 'email id name')
offers("user._delete('id', 'n‸')", 'email id name')

for (const name of ['at', 'hasAt', 'setAt', 'withAt', 'deleteAt', 'ensureAt', 'withoutAt']) {
  offers(`config._${name}('‸')`, 'db env log pool')
  offers(`config._${name}('db.p‸')`, 'db.host db.port')
}
for (const name of ['pluck', 'groupBy', 'keyBy', 'maxBy', 'minBy']) {
  offers(`users._${name}('‸')`, 'email id name')
  offers(`[config]._${name}('pool.‸')`, 'pool.max pool.min')
  offers(`[config]._${name}(['db', '‸'])`, 'host port')
}
offers("config._withoutAt('env', ['db', '‸'])", 'host port')
offers("user._trap(Boolean, 'Bad', 'id', '‸')", 'email id name')
offers("({ users })._mergeBy({ arrays: '‸' })", 'concat index replace union')
offers("({ users })._mergeBy({ arrays: { by: '‸' } })", 'email id name')
offers("({ all: [config] })._mergeBy({ arrays: { by: 'db.‸' } })", 'db.host db.port')
offers("config._at(['db', '‸'], 1)", 'host port')
offers("config._withAt('env', '‸')", 'dev prod')
offers("shape._at('‸')", 'kind radius side')
offers("index._at('ann.‸')", 'ann.email ann.id ann.name')
offers("({ a: { 'x.y': 1 } })._at('a.‸')", 'a["x.y"]')
offers("tree._at('children[‸')", 'children.0 children.length children[0]')
offers(
  "tree._at('parent.children[0].parent.‸')",
  'parent.children[0].parent.children parent.children[0].parent.label parent.children[0].parent.parent',
)

test('offers the next step in a DOM node, and none in a type without named keys', () => {
  const names = completionsAt(`${DOM}${HEAD}document.body._at('parentElement.firstChild.ownerDocument.‸')`)
  assert.ok(names.includes('parentElement.firstChild.ownerDocument.title'))
  assert.deepEqual(completionsAt(`${HEAD}root.at(json, 'a.b.‸')`), [])
})

const DB = '{ host: string; port: number; }'
shows('({ db: config.db })._merge({ db: { port: 1 } })', `{ db: ${DB}; }`)
shows('({ a: { b: { x: 1 } } })._assignDeep({ a: { b: { y: 1 } } })', '{ a: { b: { x: number; y: number; }; }; }')
shows('({ db: { port: 1 } })._extendDeep({ db: config.db })', '{ db: { port: number; host: string; }; }')
shows('({} as { db?: typeof config.db })._merge({ db: { host: "", port: 1 } })', `{ db: ${DB}; }`)
shows('({ n: 1 as number | null })._extend({ n: "none" })', '{ n: string | number; }')
shows('account._assign({ id: 1 })', 'Account & { id: number; }')
shows("user._pick(['id'], { z: 1 })", '{ z: number; id: number; }')
shows("user._omit(['id'])", '{ name: string; email?: string; }')
shows('stock._map(String)', '{ nails: string; bolts: string; }')
shows("users._groupBy('name')", 'Record<string, User[]>')
shows("({ pool: config.pool })._withAt('pool.max', 1)", '{ pool: { min?: number; max: number; }; }')
shows('({ db: config.db })._freeze(-1)', '{ readonly db: { readonly host: string; readonly port: number; }; }')
shows("({ a: 'x' } as const)._invert()", '{ x: "a"; }')
shows('users._toArray()', 'User[]')
shows('({ db: config.db })._merge({} as { db?: typeof config.db })', `{ db: ${DB}; }`)
shows('({ db: config.db })._merge({} as { db?: Partial<typeof config.db> })', `{ db: ${DB}; }`)
shows('(new Date())._assign({ id: 1 })', 'Date & { id: number; }')
shows('index._freeze(-1)', 'ReadonlyMap<string, User>')
shows("({ a: [1] })._mergeBy({ arrays: 'concat' }, { a: ['x'] })", '{ a: (string | number)[]; }')
shows('({ a: [1] })._mergeBy({} as root.MergeOptions, { a: [true] })', '{ a: boolean[] | (number | boolean)[]; }')
shows('({ db: config.db })._mapDeep(String)', '{ db: { host: string; port: string; }; }')
shows("({ db: config.db })._withoutAt('db.port')", '{ db: { host: string; }; }')
shows('({ a: { b: 1 } })._toPaths()', '{ [x: string]: number; "a.b": number; }')
shows("({ 'a.b[0]': 1 })._fromPaths()", '{ a: { b: number[]; }; }')
shows('user._withPatch([])', 'User')

test('names a misspelt key in a short message', () => {
  const calls = ["user._pick(['nmae'])", "user._omit(['nmae'])", "user._partition(['nmae'])", "user._delete('nmae')"]
  const messages = messagesIn(HEAD + calls.flatMap(bothStyles).join('\n'))
  assert.equal(messages.length, 2 * calls.length)
  for (const message of messages) {
    assert.match(message, /"nmae"/)
    assert.ok(message.length <= 400, message)
  }
})

test('lists no method after a dot, but gives its hover', () => {
  assert.deepEqual(completionsAt(`${HEAD}user.‸`), ['email', 'id', 'name'])
  assert.match(hoverAt(`${HEAD}user._‸keys()`), /^\(method\) _keys<User>/)
})

test.run()
