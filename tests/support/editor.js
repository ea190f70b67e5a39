// Asks TypeScript's language service what an editor would show for a snippet, against the built package.
// A snippet stands in tests/types, so it can import './fixtures.js', and marks the cursor with ‸.
import assert from 'node:assert/strict'
import { fileURLToPath } from 'node:url'
import ts from 'typescript'
import { OPTIONS } from './compile.js'

const CURSOR = '‸'
const FILE = fileURLToPath(new URL('../types/snippet.ts', import.meta.url)).replaceAll('\\', '/')

let text = ''
let version = 0

const read = file => (file === FILE ? text : ts.sys.readFile(file))

// One service for all snippets, so that the declarations are parsed once.
const service = ts.createLanguageService({
  getCompilationSettings: () => OPTIONS,
  getCurrentDirectory: ts.sys.getCurrentDirectory,
  getDefaultLibFileName: ts.getDefaultLibFilePath,
  getScriptFileNames: () => [FILE],
  getScriptVersion: file => `${file === FILE ? version : 0}`,
  getScriptSnapshot: file => (read(file) === undefined ? undefined : ts.ScriptSnapshot.fromString(read(file))),
  fileExists: file => file === FILE || ts.sys.fileExists(file),
  readFile: read,
})

function open(snippet) {
  text = snippet.replace(CURSOR, '')
  version++
}

function openAtCursor(snippet) {
  assert.ok(snippet.includes(CURSOR), `no ${CURSOR} in the snippet`)
  open(snippet)
  return snippet.indexOf(CURSOR)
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
