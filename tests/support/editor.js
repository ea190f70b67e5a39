// Asks TypeScript's language service what an editor would show for a snippet, against the built package.
// A snippet stands in tests/types, so it can import './fixtures.js', and marks the cursor with ‸.
import assert from 'node:assert/strict'
import { fileURLToPath } from 'node:url'
import ts from 'typescript'
import { OPTIONS } from './compile.js'

const CURSOR = '‸'
const FILE = fileURLToPath(new URL('../types/snippet.ts', import.meta.url)).replaceAll('\\', '/')

// Each snippet gets a new checker, which the DOM's types would slow down. One that needs them starts with `DOM`.
const SETTINGS = { ...OPTIONS, lib: ['lib.es2022.d.ts'] }
export const DOM = '/// <reference lib="dom" />\n'

let text = ''
let version = 0

const read = file => (file === FILE ? text : ts.sys.readFile(file))

// One service for all snippets, so that the declarations are parsed once.
const service = ts.createLanguageService({
  getCompilationSettings: () => SETTINGS,
  getCurrentDirectory: ts.sys.getCurrentDirectory,
  getDefaultLibFileName: ts.getDefaultLibFilePath,
  getScriptFileNames: () => [FILE],
  getScriptVersion: file => `${file === FILE ? version : 0}`,
  getScriptSnapshot: file => (read(file) === undefined ? undefined : ts.ScriptSnapshot.fromString(read(file))),
  fileExists: file => file === FILE || ts.sys.fileExists(file),
  readFile: read,
})

function open(snippet) {
  const next = snippet.replace(CURSOR, '')
  if (next !== text) version++
  text = next
}

function openAtCursor(snippet) {
  assert.ok(snippet.includes(CURSOR), `no ${CURSOR} in the snippet`)
  open(snippet)
  return snippet.indexOf(CURSOR)
}

/**
 * Lets many snippets share one file, and so one checker, which is far quicker. Gives a function that adds a snippet,
 * and whose result gives the whole file with the cursor in that snippet. Add them all before asking for any.
 */
export function sharedFile(head) {
  const snippets = []
  return snippet => {
    const own = snippets.push(`{ ${snippet} }\n`) - 1
    return () => head + snippets.map((each, index) => (index === own ? each : each.replace(CURSOR, ''))).join('')
  }
}

/** The names offered at the cursor, sorted. */
export function completionsAt(snippet) {
  const entries = service.getCompletionsAtPosition(FILE, openAtCursor(snippet), {})?.entries ?? []
  return entries.map(entry => entry.name).sort()
}

/** The hover of the name at the cursor, on one line. */
export function hoverAt(snippet) {
  const info = service.getQuickInfoAtPosition(FILE, openAtCursor(snippet), 2000)
  return ts.displayPartsToString(info?.displayParts).replace(/\s+/g, ' ')
}

function errorsIn(snippet) {
  open(snippet)
  return [...service.getSyntacticDiagnostics(FILE), ...service.getSemanticDiagnostics(FILE)]
}

/** The whole text of each error in the snippet. */
export const messagesIn = snippet =>
  errorsIn(snippet).map(({ messageText }) => ts.flattenDiagnosticMessageText(messageText, '\n'))

/** The line of the snippet that each error stands in. */
export function linesWithErrors(snippet) {
  const lines = snippet.split('\n')
  return errorsIn(snippet).map(({ file, start }) => lines[file.getLineAndCharacterOfPosition(start).line])
}

/** How many types the compiler instantiates to check a snippet, which must have no error. */
export function instantiationsIn(snippet) {
  assert.deepEqual(messagesIn(snippet), [])
  return service.getProgram().getInstantiationCount()
}
