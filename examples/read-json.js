import { readFileSync } from 'node:fs'
import { attempt } from 'dotscore'

const READ_ERRORS = { ENOENT: 'no such file', EISDIR: 'a folder, not a file', EACCES: 'no permission to read it' }

// JSON starts with an ASCII character, so UTF-16 without a byte-order mark shows itself by a zero byte.
function encodingOf([first, second]) {
  if (first === 0xfe || first === 0) return 'utf-16be'
  return first === 0xff || second === 0 ? 'utf-16le' : 'utf-8'
}

const decode = bytes => new TextDecoder(encodingOf(bytes), { fatal: true }).decode(bytes)

function fail(reason) {
  throw new Error(reason)
}

/** Reads a JSON file in UTF-8 or UTF-16, with or without a byte-order mark. */
export function readJson(file) {
  const bytes = attempt(file, readFileSync, error => fail(READ_ERRORS[error.code] ?? error.message))
  const text = attempt(bytes, decode, () => fail('not UTF-8 or UTF-16 text; save it as UTF-8'))
  if (!text.trim()) fail('the file is empty')
  return attempt(text, JSON.parse, error => fail(`not valid JSON (${error.message.replace(/\s+/g, ' ')})`))
}
