import assert from 'node:assert/strict'
import { suite } from 'uvu'
import { completionsAt, hoverAt, messagesIn } from '../support/editor.js'

const test = suite('rules and steps in an editor')

const HEAD = `
import 'dotscore/install'
import { explain, type Infer, is, reshape, type Rule, validate, where } from 'dotscore'
import { config } from './fixtures.js'
`

const callsOf = rule => [
  `where(${rule})`,
  `validate(config, ${rule})`,
  `config._validate(${rule})`,
  `explain(config, ${rule})`,
  `config._explain(${rule})`,
]

const FIELDS = Array.from({ length: 30 }, (_, index) => `field${index}: 'string'`).join(', ')

const TYPOS = [
  ['intger', "'intger'"],
  ['intger', "['number', 'intger', n => n > 0]"],
  ['intger', "{ type: 'intger' }"],
  ['intger', "{ type: ['string', 'intger'] }"],
  ['intger', `{ type: 'object', match: { ${FIELDS}, a: { each: { any: ['nil', 'intger'] } } } }`],
  ['gtee', '{ gtee: 0 }'],
  ['gtee', "{ match: { age: { type: 'integer', gtee: 18, isOdd: n => n % 2 } } }"],
  ['mtach', `{ type: 'object', mtach: { ${FIELDS} } }`],
]

/** Each call has one error, which is short and names the typo. */
function nameTypo(calls, typo) {
  const messages = messagesIn(HEAD + calls.join(';\n'))
  assert.equal(messages.filter(message => message.includes(typo)).length, calls.length, messages.join('\n'))
  for (const message of messages) assert.ok(message.length <= 400, message)
}

for (const [typo, rule] of TYPOS) test(`names ${typo} in ${rule.slice(0, 40)}`, () => nameTypo(callsOf(rule), typo))

test('names a misspelt kind in is, and a misspelt option', () => {
  nameTypo(["is(config, 'intger')", "config._is('intger')"], 'intger')
  nameTypo(callsOf("{ type: 'object' }, { matchall: false }"), 'matchall')
})

test('names a typo in a rule that is declared as one', () => {
  nameTypo(["const a: Rule = { type: 'intger' }"], 'intger')
  nameTypo(['const c: Rule = { gtee: 0 }', 'const d = { lt: 5, gtee: 0 } satisfies Rule'], 'gtee')
})

function offers(code, name) {
  assert.ok(completionsAt(HEAD + code).includes(name), `${code} does not offer ${name}`)
}

test('offers kinds and the names of rules', () => {
  offers("where({ match: { a: { type: '‸' } } })", 'integer')
  offers("config._validate(['number', '‸'])", 'integer')
  offers("explain(config, { type: 'number', ‸ })", 'gte')
})

test('offers the names of rules in an empty object', () => {
  for (const call of callsOf('{ ‸ }')) offers(call, 'gte')
})

test("offers the subject's keys and paths in a rule", () => {
  offers('validate(config, { match: { ‸ } })', 'db')
  offers('config._explain({ match: { db: { match: { ‸ } } } })', 'port')
  offers("validate(config, { has: 'db.‸' })", 'db.port')
})

test("offers the subject's keys and paths in reshape", () => {
  offers("reshape(config, '‸')", 'db')
  offers("config._reshape('env', 'db.‸')", 'db.port')
  offers('reshape(config, { ‸ })', 'db')
})

test('shows what a rule describes as a plain type', () => {
  const code = `const isUser = where({ type: 'object', match: { id: 'integer', tags: { type: 'array', each: 'string' } } })
type ‸User = Infer<typeof isUser>`
  assert.equal(hoverAt(HEAD + code), 'type User = { id: number; tags: string[]; }')
})

test.run()
