import { type Bag, isFunction } from '../internal/value.js'
import { ABSENT } from '../rule/child.js'
import { execute, isRegExp } from '../rule/regexp.js'
import { isEqual } from '../rule/value-tests.js'
import { VERDICT } from '../rule/verdict.js'
import type { Run } from './run.js'

export function applyRegExp(run: Run, regExp: RegExp, value: unknown): boolean {
  const found = execute(regExp, value)
  if (found?.groups) {
    for (const name of Object.keys(found.groups)) {
      const text = found.groups[name]
      run.captures.push([name, text === found.input ? value : text])
    }
  }
  return found !== null
}

/** What a literal, a RegExp or a function keeps of a value, or ABSENT if it does not fit. */
export function applyLeaf(run: Run, leaf: unknown, value: unknown, key: unknown, subject: unknown): unknown {
  if (!isFunction(leaf)) return (isRegExp(leaf) ? applyRegExp(run, leaf, value) : isEqual(value, leaf)) ? value : ABSENT
  const result = leaf(value, key, subject)
  const mark = (leaf as unknown as Bag)[VERDICT]
  if (run.extracting && !mark) return result === undefined ? ABSENT : result
  if (result && typeof mark === 'string') run.captures.push([mark, value])
  return result ? value : ABSENT
}
