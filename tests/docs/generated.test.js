import assert from 'node:assert/strict'
import { appendFileSync, cpSync, mkdirSync, mkdtempSync, readFileSync, rmSync, writeFileSync } from 'node:fs'
import { tmpdir } from 'node:os'
import { join } from 'node:path'
import * as functions from 'dotscore'
import * as array from 'dotscore/array'
import * as events from 'dotscore/events'
import * as number from 'dotscore/number'
import ts from 'typescript'
import { suite } from 'uvu'
import { generate, staleFiles } from '../../scripts/docs/generate.js'
import { splitStatements } from '../../scripts/docs/statements.js'
import { readSurface } from '../../scripts/docs/surface.js'
import { declareMethods } from '../../scripts/method-types.js'
import { root } from '../../scripts/project.js'
import { examplesIn } from './support/markdown.js'

const test = suite('generated docs')
let surface
let files

test.before(() => {
  surface = readSurface()
  files = generate(surface)
})

/** Generates from a copy of the declarations, after `change(path)` has edited it. This is slow, so tests share a call. */
function generatedAfter(change) {
  const folder = mkdtempSync(join(tmpdir(), 'dotscore-docs-'))
  try {
    cpSync(join(root, 'dist/types'), join(folder, 'dist/types'), { recursive: true })
    change(join(folder, 'dist/types'))
    return generate(readSurface(folder))
  } finally {
    rmSync(folder, { recursive: true })
  }
}

function replaceIn(types, file, before, after) {
  const text = readFileSync(join(types, file), 'utf8')
  assert.ok(text.includes(before), `${file} has no ${before}`)
  writeFileSync(join(types, file), text.replace(before, after))
}

const changedFiles = edited => Object.keys(files).filter(name => edited[name] !== files[name])

const FRESH_COMMENT = `/**
 * Is new.
 *
 * @param {object} subject - The object, described
 *   on two lines.
 * @param {number | { of: number }} count - How many.
 * @returns {number} The count.
 * @example
 * fresh({}, 1) // => 1
 */`

/** Adds a function with its own file in `folder`, and one line of export. */
function addFunction(types, folder) {
  mkdirSync(join(types, 'src', folder), { recursive: true })
  writeFileSync(
    join(types, 'src', folder, 'fresh.d.ts'),
    `export type Count = number;\n${FRESH_COMMENT}\nexport declare function fresh(subject: object, count: Count): Count;`,
  )
  appendFileSync(join(types, 'src/methods.d.ts'), `export { type Count, fresh } from './${folder}/fresh.js';`)
}

test('give a new function its method, its type, its topic and its playground entry', () => {
  const added = generatedAfter(types => {
    addFunction(types, 'path')
    writeFileSync(join(types, 'install/method-types.d.ts'), declareMethods(join(types, 'install')))
  })
  assert.ok(added['docs/api.txt'].includes('_fresh(this: object, count: Count): Count;'))
  assert.match(added['docs/reference.md'], /^\| \[Paths\].*\[`fresh`\]/m)
  assert.ok(added['docs/reference.md'].includes('`subject._fresh(count)`'))
  assert.ok(added['docs/reference.md'].includes('| `count` | `number \\| { of: number }` | How many. |'))
  assert.ok(added['docs/reference.md'].includes('**Returns** `number`: The count.'))
  assert.ok(added['docs/playground/data.js'].includes('"id": "fresh"'))
})

test("leave the subject out of a method's doc comment", () => {
  const methods = readFileSync(join(root, 'dist/types/install/method-types.d.ts'), 'utf8')
  assert.match(methods, /@param .* \[?depth\b/)
  assert.doesNotMatch(methods, /@param .* subject - /)
})

test('are up to date', () => {
  const stale = staleFiles(files)
  assert.ok(!stale.length, `Stale: ${stale.join(', ')}. Run \`npm run docs\` and commit the result.`)
})

test('count as stale when they differ or are missing', () => {
  assert.deepEqual(staleFiles({ 'docs/api.txt': '', 'docs/gone.txt': '' }), ['docs/api.txt', 'docs/gone.txt'])
})

test('cover every name that the built entries export, once', () => {
  const helpers = Object.entries({ array, number, events }).flatMap(([entry, exports]) =>
    Object.keys(exports).map(name => `${entry}.${name}`),
  )
  const covered = [...files['docs/reference.md'].matchAll(/^### (.*)|[Aa]lso exported as `(.*?)`/gm)]
  assert.deepEqual(
    covered.map(([, name, alias]) => name ?? alias).sort(),
    [...Object.keys(functions), 'install', 'uninstall', ...helpers].sort(),
  )
})

test('give the method form, under the name that the method has', () => {
  const reference = files['docs/reference.md']
  assert.ok(reference.includes('- Function: `len(subject, test?)`\n- Method: `subject._len(test?)`'))
  assert.match(entryOf('attempt'), /^- Method: `subject\._try\(/m)
  assert.match(entryOf('where'), /^- No method/m)
  assert.equal(reference.match(/^- Method: /gm).length, new Set(files['docs/api.txt'].match(/^ {4}_[\w$]+/gm)).size)
})

const entryOf = id => files['docs/reference.md'].split(/^##+ /m).find(section => section.startsWith(`${id}\n`))

test('show each method at work in its example', () => {
  const entries = files['docs/reference.md'].split(/^### /m).filter(entry => /^- Method: /m.test(entry))
  assert.ok(entries.length > 50)
  for (const entry of entries) {
    const [, call] = /^- Method: `\w+(\._[\w$]+\()/m.exec(entry)
    assert.ok(entry.split('```js')[1].includes(call), call)
  }
})

test('list the kinds that `is` takes, and the named rules, with links from those who take them', () => {
  const wordsOf = title => [...entryOf(title).matchAll(/^\| `(\w+)` \|/gm)].map(([, word]) => word)
  for (const kind of ['string', 'nil', 'plainObject', 'even']) assert.ok(wordsOf('Kinds').includes(kind), kind)
  for (const kind of wordsOf('Kinds')) assert.notEqual(functions.is(1, kind), functions.is(1, `!${kind}`))
  for (const rule of ['gte', 'includesAny']) assert.ok(wordsOf('Named rules').includes(rule), rule)
  assert.match(entryOf('is'), /^- Takes: \[kinds\]\(#kinds\)$/m)
  assert.doesNotMatch(entryOf('is'), /plainObject/)
  for (const id of ['where', 'validate', 'explain']) assert.match(entryOf(id), /^- Takes: .*#kinds.*#named-rules/m)
})

test('name what a function replaces in other libraries, but not where it is only part of a recipe', () => {
  const replaced = id => /^- Replaces: (.*)/m.exec(entryOf(id))?.[1] ?? ''
  assert.match(replaced('clone'), /^lodash `cloneDeep`/)
  assert.match(replaced('eq'), /^lodash `isEqual`; mout `equals`, `deepEquals`/)
  assert.match(replaced('watch'), /xassist-object `onChange`/)
  assert.doesNotMatch(replaced('map'), /`at`|`map`/)
  assert.doesNotMatch(replaced('keys'), /`functions`|`findLastKey`/)
})

test('explain every option, and repeat or leave blank nothing', () => {
  const reference = files['docs/reference.md']
  for (const [, type] of entryOf('Types').matchAll(/^\| `(\w+Options)` \|/gm)) {
    for (const { name } of surface.membersOf(type)) {
      assert.match(
        reference,
        new RegExp(`^\\| \`(?:\\w+\\.)?${name.text}\\??\` \\|`, 'm'),
        `${type} has no ${name.text}`,
      )
    }
  }
  assert.deepEqual(reference.match(/^\|.*\| (?:`?(?:unknown|true)`?)? \|$|^\|.* {3}.*/gm), null)
  assert.equal(entryOf('remove').match(/exported as/g).length, 1)
  assert.doesNotMatch(entryOf('matchSequence'), /` \| meaning|field \| meaning/)
  assert.match(entryOf('toArray'), /`toArray\(subject, fn\?\)`/)
})

test('have examples whose statements end at the same lines when they are pasted into a program', () => {
  for (const { source } of examplesIn(files['docs/reference.md'])) {
    const file = ts.createSourceFile('example.js', source, ts.ScriptTarget.Latest, true)
    const starts = file.statements
      .filter(statement => !ts.isBlock(statement))
      .map(statement => file.getLineAndCharacterOfPosition(statement.getStart()).line + 1)
    for (const { line, code } of splitStatements(source)) assert.ok(starts.includes(line), code)
  }
})

test('change with a doc comment', () => {
  const edited = generatedAfter(types => replaceIn(types, 'src/collection/len.d.ts', '/**', '/** More.'))
  assert.deepEqual(changedFiles(edited), ['docs/reference.md', 'docs/playground/data.js'])
})

test('change with a signature, a method, or a type that is not exported', () => {
  const edits = [
    ['src/collection/len.d.ts', '): number', '): NewResult'],
    ['install/method-types.d.ts', '_len<', '_newName<'],
    ['src/flow/log.d.ts', "'trace'", "'newLevel'"],
  ]
  const edited = generatedAfter(types => {
    for (const edit of edits) replaceIn(types, ...edit)
  })
  assert.deepEqual(changedFiles(edited), ['docs/playground/data.js', 'docs/api.txt'])
  for (const [, , after] of edits) assert.ok(edited['docs/api.txt'].includes(after), after)
})

test('throw on a missing doc comment, example or topic, and on a topic that lists a name which is gone', () => {
  const change = types => {
    addFunction(types, 'unheard')
    appendFileSync(join(types, 'src/array/index.d.ts'), 'export declare function bare(): void;')
    replaceIn(types, 'src/array/index.d.ts', 'pop, ', '')
  }
  assert.throws(
    () => generatedAfter(change),
    ({ message }) => {
      assert.match(message, /fresh is in src\/unheard, which has no topic/)
      assert.match(message, /array.bare has no doc comment\narray.bare has no @example/)
      assert.match(message, /array.pop .* not exported/)
      return true
    },
  )
})

test.run()
