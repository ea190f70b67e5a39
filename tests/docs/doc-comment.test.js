import assert from 'node:assert/strict'
import { suite } from 'uvu'
import { parseDocComment } from '../../scripts/docs/doc-comment.js'

const test = suite('the reader of doc comments')
const parse = (...lines) => parseDocComment(`/**\n${lines.map(line => ` * ${line}\n`).join('')} */`)

test('keeps the description, the parameters, the result and the example apart', () => {
  const comment = parse(
    'Counts',
    'things.',
    '',
    '@param {{ a: { b: number } }} subject - The thing',
    '  to count.',
    '@returns {number} The count.',
    '@example',
    "count('a@b')",
  )
  assert.equal(comment.description, 'Counts things.')
  assert.deepEqual(
    comment.parameters.map(({ name, type, description }) => [name, type, description]),
    [['subject', '{ a: { b: number } }', 'The thing to count.']],
  )
  assert.deepEqual(comment.result, { type: 'number', description: 'The count.' })
  assert.equal(comment.example, "count('a@b')")
})

test('reads optional parameters, defaults, options and rest parameters', () => {
  const { parameters } = parse(
    '@param {Depth} [depth=1] - See [the guide](a.md).',
    '@param {string[]} [options.keys=[]] - Keys.',
    '@param {...object} sources - Sources.',
  )
  assert.deepEqual(
    parameters.map(({ name, type, isOptional, isRest, byDefault }) => [name, type, isOptional, isRest, byDefault]),
    [
      ['depth', 'Depth', true, false, '1'],
      ['options.keys', 'string[]', true, false, '[]'],
      ['sources', 'object', false, true, undefined],
    ],
  )
})

test('throws on a tag without a type', () => {
  assert.throws(() => parse('@param subject - The thing.'), /@param needs a type in braces: @param subject/)
})

test.run()
