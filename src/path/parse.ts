import { checkKey, fail } from '../internal/check.js'
import { shapeOf } from '../internal/entries.js'
import { hasKey } from '../internal/lookup.js'
import { isUntagged } from '../internal/value.js'

/** One step: `["quoted"]`, `[digits]`, `[bare]` or `.name`. */
const STEP = /\.?\[(?:(["'])((?:\\.|(?!\1)[^\\])*)\1|(0|[1-9]\d{0,14})|([^[\]"']+))]|\.([^.[\]]*)/sy

const CACHED_PATHS = 1000
const CACHED_LENGTH = 300
const cache = /* @__PURE__ */ new Map<string, unknown[]>()

function parseBrackets(name: string, text: string): unknown[] {
  const keys: unknown[] = []
  // With a dot in front, the first step is written like the others.
  const dotted = `.${text}`
  for (let position = 0; position < dotted.length; position = STEP.lastIndex) {
    STEP.lastIndex = position
    const [, , quoted, index, bare, plain] =
      STEP.exec(dotted) ?? fail(name, `a path, but ${JSON.stringify(text)} is malformed at index ${position - 1}`)
    keys.push(index ? Number(index) : (plain ?? bare ?? quoted.replace(/\\(.)/gs, '$1')))
  }
  return keys
}

function parse(name: string, text: string): unknown[] {
  const keys = /[[\]]/.test(text) ? parseBrackets(name, text) : text.split('.')
  if (cache.size >= CACHED_PATHS) cache.clear()
  if (text.length <= CACHED_LENGTH) cache.set(text, keys)
  return keys
}

/** Parses a path into its keys. The array may be cached, so never change it. */
export const stepsIn = (name: string, text: string): readonly unknown[] => cache.get(text) ?? parse(name, text)

/** Returns the keys that a path means in a subject. The array may be cached or the user's own, so never change it. */
export function stepsOf(name: string, subject: unknown, path: unknown): readonly unknown[] {
  if (typeof path === 'string') {
    // `in` is the quickest way to learn that the whole text is not a key, which is usual.
    const mayBeKey = !isUntagged(subject) || path in subject
    return mayBeKey && hasKey(subject, path) ? [path] : stepsIn(name, path)
  }
  if (Array.isArray(path)) return path
  if (shapeOf(subject) !== 'Map') checkKey(name, path)
  return [path]
}
