// A type parameter with no argument to be inferred from is inferred from the type that the caller wants, and then the
// result fits anything. So each function is called, with its optional arguments left out, where other types are wanted.
import assert from 'node:assert/strict'
import { suite } from 'uvu'
import { linesWithErrors } from '../support/editor.js'
import { CALLS } from '../types/calls.js'

const test = suite('a result fits no unrelated type')

const HEAD = `
import 'dotscore/install'
import * as root from 'dotscore'
import * as array from 'dotscore/array'
import * as number from 'dotscore/number'
import * as events from 'dotscore/events'
import { Account, config, flag, index, mystery, scores, stock, text, texts, type User, user, users } from './fixtures.js'
interface Other { other: symbol }
`

/** A result of no keys fits a record of anything, and `undefined` an optional type, so neither is among them. */
const WANTED = [
  'Other',
  'Other[]',
  '[Other, Other]',
  'Map<string, Other>',
  'Promise<Other>',
  '() => Other',
  '{ token: Other }',
  'User & Other',
]

const ENTRIES = {
  root: 'dotscore',
  array: 'dotscore/array',
  number: 'dotscore/number',
  events: 'dotscore/events',
}

const { install, uninstall } = await import('dotscore/install')
const methods = install().installed
uninstall()

const root = await import('dotscore')

/** The call as a function, and as a method under each name that the function has. */
function spellingsOf(entry, name, [subject = '', ...rest]) {
  const asMethods = methods.filter(method => entry === 'root' && root[method.slice(1)] === root[name])
  return [
    `${entry}.${name}(${[subject, ...rest].join(', ')})`,
    ...asMethods.map(method => `(${subject}).${method}(${rest.join(', ')})`),
  ]
}

for (const [entry, path] of Object.entries(ENTRIES)) {
  test(`each function of ${path} has a call here`, async () => {
    const exported = await import(path)
    const called = Object.keys(CALLS[entry]).map(name => exported[name])
    const lacking = Object.keys(exported).filter(
      name => typeof exported[name] === 'function' && !called.includes(exported[name]),
    )
    assert.deepEqual(lacking, [])
  })

  test(`the functions of ${path}`, () => {
    const calls = Object.entries(CALLS[entry]).flatMap(([name, lists]) =>
      lists.flatMap(list => spellingsOf(entry, name, list)),
    )
    assert.deepEqual(linesWithErrors(HEAD + calls.join(';\n')), [])
    // deserialize is the one function that takes the caller's word for its result.
    const checked = calls.filter(call => !call.startsWith('root.deserialize('))
    const assignments = checked.flatMap(call => WANTED.map(type => `{ const result: ${type} = ${call} }`))
    const refused = new Set(linesWithErrors(HEAD + assignments.join('\n')))
    assert.deepEqual(
      assignments.filter(line => !refused.has(line)),
      [],
    )
  })
}

test.run()
