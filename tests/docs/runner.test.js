import assert from 'node:assert/strict'
import { suite } from 'uvu'
import { examplesIn } from './support/markdown.js'
import { runExample, stopExamples } from './support/run-example.js'

const test = suite('the runner of examples')
test.after(stopExamples)

// Each `$` is a right value in one run and a wrong one in the next, which shows that the claim is really checked.
const NOTATION = {
  'a line that starts with a brace': ['const a = 1\n{ a }._len() // => $', '1', '2'],
  'a line that starts with a bracket': ['const a = 1\n[a, 2] // => $', '[1, 2]', "[1, '2']"],
  'a line that starts with a parenthesis': ['const a = 1\n(a + 1) // => $', '2', '1'],
  await: ['await wait({ a: 1 }, 0) // => $', '{ a: 1 }', '{ a: 1, b: undefined }'],
  'a chain over several lines': ['{ a: 1, b: 0 }\n  ._clean()\n  // why\n  ._keys() // => $', "['a']", "['a', 'b']"],
  'a declaration over several lines': ['class A {\n  n = 1\n\n}\nnew A().n // => $', '1', '2'],
  'a claim on the next line': ['1 + 1\n// => $', '2', '3'],
  'a claim over several lines': ['{ a: 1 } // => {\n//   a: $,\n// }', '1', '2'],
  'a claim in a string': ["'a // => b' // => $", "'a // => b'", "'a'"],
  'a remark after a claim': ['1 // => $ // one', '1', '2'],
  semicolons: ['let a = 1; a++;\n;[a][0]; // => $', '2', '1'],
  'a name that the library has too': ['const keys = 1\nkeys // => $', '1', '2'],
  imports: [
    "import 'dotscore/install'\nimport {\n  len as size,\n} from 'dotscore'\nimport * as lists from 'dotscore/array'\nsize(lists.push([], 1)) // => $",
    '1',
    '0',
  ],
  'an error': ['map({}, 1) // throws $', '/TypeError: map/', '/RangeError/'],
  'a rejection': ["await Promise.reject(new Error('no')) // throws $", '/no/', '/yes/'],
  'strict mode': ['Object.freeze({}).a = 1 // throws $', '/TypeError/', '/RangeError/'],
}

for (const [name, [template, right, wrong]] of Object.entries(NOTATION)) {
  test(`checks ${name}`, async () => {
    assert.deepEqual(await runExample(template.replace('$', right)), [])
    const [failure, ...others] = await runExample(template.replace('$', wrong))
    assert.match(failure.message, /^expected .*, got /)
    assert.deepEqual(others, [])
  })
}

const FAULTS = {
  'an error that is not thrown': ['1\n2 // throws /x/', 2, /nothing was thrown/],
  'an error that is not claimed': ['1\n\nnull.a', 3, /TypeError/],
  'a syntax error': ['1\nconst = 2', 2, /SyntaxError/],
  'a promise that is not awaited': ['wait(1, 0) // => 1', 1, /got Promise/],
  'a claim inside a block': ['if (true) {\n  1 // => 2\n}', 1, /never checked/],
  'a claim inside a chain': ['[1] // => [2]\n  ._len() // => 1', 1, /never checked/],
  'a claim on a declaration': ['const a = 1 // => 1', 1, /only an expression/],
  'a claim in prose': ['1 // => about one', 1, /not JavaScript/],
  'a second claim': ['1 // => 1\n// => 2', 1, /two claims/],
  'a claim before any code': ['// => 1\n1', 1, /no statement/],
  'a name that is not exported': ["import { nope } from 'dotscore'", 1, /does not export nope/],
  'an entry that does not exist': ["import 'dotscore/nope'", 1, /nope/],
  'a rejection that nothing handles': ["Promise.reject(new Error('lost'))", 1, /lost/],
}

for (const [name, [source, line, message]] of Object.entries(FAULTS)) {
  test(`fails on ${name}`, async () => {
    const failures = await runExample(source)
    assert.deepEqual(
      failures.map(failure => failure.line),
      [line],
    )
    assert.match(failures[0].message, message)
  })
}

test('fails on an example that never ends, and runs the next', async () => {
  assert.deepEqual(await runExample('while (true) {}', 200), [{ line: 1, message: 'the example never finished' }])
  assert.deepEqual(await runExample('1 // => 1'), [])
})

test('installs the methods afresh for each example', async () => {
  assert.deepEqual(await runExample('install({ only: [], iterator: true })\nObject.prototype._len = 1'), [])
  assert.deepEqual(await runExample('[{ a: 1 }._len(), Symbol.iterator in {}] // => [1, false]'), [])
})

test('takes only the js blocks of a page, indented ones too', () => {
  const page = '```ts\na\n```\n\n```javascript\nb\n```\n\n```js\nc\n```\n\n- item\n  ```js\n  d\n  ```\n'
  assert.deepEqual(examplesIn(page), [
    { line: 10, source: 'c\n' },
    { line: 15, source: 'd\n' },
  ])
})

test('joins the blocks of a page that is one program, and keeps their line numbers', () => {
  const page = '<!-- The examples on this page form one program. -->\n```js\na\n```\ntext\n```js\nb\n```\n'
  assert.deepEqual(examplesIn(page), [{ line: 1, source: '\n\na\n\n\n\nb\n' }])
})

test.run()
