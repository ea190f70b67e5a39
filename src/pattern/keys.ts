import type { Callback } from '../internal/value.js'
import { type Place, placeOf, readPart, refuse } from '../rule/place.js'

/** How the keys that `keyed` makes begin. They are text, so that they keep their order among a pattern's keys. */
export const KEYED = '\0keyed'

/** A test for keys, and the pattern for the values under those that pass. */
export type KeyedPart = [test: RegExp | Callback, pattern: unknown]

/** One quick test that clears nearly all ordinary keys. */
const MAYBE_COMPUTED = /[\0/(>]/
const REGEXP_SOURCE = /^\/(.+)\/([a-z]*)$/s
const FUNCTION_SOURCE = /^(async\s*)?(function\b[^(]*\(.*}$|([\w$]+|\(.*\))\s*=>)/s

function regExpOf(key: string): RegExp | undefined {
  const [, source, flags] = REGEXP_SOURCE.exec(key) ?? []
  try {
    const regExp = source && new RegExp(source, flags)
    // No RegExp is written as `/a/b/`, so that is an ordinary key.
    if (`${regExp}` === key) return regExp as RegExp
  } catch {}
  return undefined
}

/** What a pattern's key stands for if it came from `keyed`, a RegExp or a function. An ordinary key gives nothing. */
export function readKey(parent: Place, key: string, part: unknown, functions?: boolean): KeyedPart | undefined {
  if (!MAYBE_COMPUTED.test(key)) return undefined
  if (key.startsWith(KEYED)) return part as KeyedPart
  const test =
    key[0] === '/' ? regExpOf(key) : FUNCTION_SOURCE.test(key) && compileKey(placeOf(key, key, parent), functions)
  return test ? [test, part] : undefined
}

function compileKey(place: Place, functions?: boolean): Callback {
  if (!functions) refuse(place, '...keyed(test, pattern) for a function key')
  return readPart(place, 'the source of a function', source => new Function(`return (${source}\n)`)())
}
