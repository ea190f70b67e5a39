import { search } from '../internal/entries.js'
import { type Callback, isFunction } from '../internal/value.js'
import { ABSENT } from '../rule/child.js'
import { failAt, type Place, placeOf, readPart } from '../rule/place.js'
import { applyRegExp } from './leaf.js'
import type { PatternRun } from './run.js'

/** The prefix of the keys that `keyed` makes. They are strings, because symbols would lose their order in a pattern. */
export const KEYED = '\0keyed'

/** A test for keys, and the pattern for the values under those that pass. */
export interface KeyedPart {
  test: RegExp | Callback
  part: unknown
}

interface ChosenEntry {
  key: unknown
  value: unknown
  newKey: unknown
}

/** A quick test that rules out nearly all ordinary keys. */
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

/** Returns the key test for a key that came from `keyed`, a RegExp or a function, and undefined for any other key. */
export function readKey(run: PatternRun, parent: Place, key: string, part: unknown): KeyedPart | undefined {
  if (!MAYBE_COMPUTED.test(key)) return undefined
  if (key.startsWith(KEYED)) return part as KeyedPart
  const test = key[0] === '/' ? regExpOf(key) : FUNCTION_SOURCE.test(key) && compileKey(run, placeOf(key, key, parent))
  return test ? { test, part } : undefined
}

function compileKey(run: PatternRun, place: Place): Callback {
  if (!run.compilesKeys) failAt(place, '...keyed(test, pattern) for a function key')
  return readPart(place, 'the source of a function', source => new Function(`return (${source}\n)`)())
}

/** Returns the entries whose keys pass a test. `newKey` is the key in the result, or ABSENT to leave the entry out. */
export function chooseEntries(run: PatternRun, { test }: KeyedPart, subject: unknown): ChosenEntry[] {
  const chosen: ChosenEntry[] = []
  search(subject, (value, key) => {
    run.steps++
    const answer = isFunction(test) ? test(key, value, subject) : applyRegExp(run, test, key)
    if (!answer) return
    run.found = true
    chosen.push({ key, value, newKey: answer === 'anonymous' ? ABSENT : typeof answer === 'string' ? answer : key })
  })
  return chosen
}
