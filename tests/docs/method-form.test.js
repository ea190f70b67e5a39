import assert from 'node:assert/strict'
import { suite } from 'uvu'
import { withMethodForm } from '../../scripts/docs/method-form.js'

const test = suite('the method form of an example')
const rewrite = example => withMethodForm(example, { id: 'format', method: '_$', parameter: 'subject' })

test('changes the first statement that calls the function, and keeps the claims', () => {
  assert.equal(
    rewrite("const a = 'format(b)'\nformat(a, '$&') // => '$&'\nformat(a)"),
    "const a = 'format(b)'\na._$('$&') // => '$&'\nformat(a)",
  )
})

test('declares a literal that would start the line, under a name that is free', () => {
  assert.equal(rewrite('format({ a: 1 }).length'), 'const subject = { a: 1 }\nsubject._$().length')
  assert.equal(rewrite('format([subject])'), 'const theSubject = [subject]\ntheSubject._$()')
  assert.equal(rewrite('const text = format({})'), 'const text = {}._$()')
})

test('brackets a receiver that a dot would bind to wrongly', () => {
  assert.equal(
    rewrite('use(format(1), format(a + b), format(a?.b), format(new A), format(() => 1))'),
    'use((1)._$(), (a + b)._$(), (a?.b)._$(), (new A)._$(), (() => 1)._$())',
  )
})

test('leaves a call whose subject can have no method', () => {
  const example = 'format(null)\nformat(undefined)\nformat(...list)\nformat()\nother.format(a)'
  assert.equal(rewrite(example), example)
})

test.run()
