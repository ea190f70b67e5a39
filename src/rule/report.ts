import type { Check, KeyStack } from './checks.js'
import type { Failure } from './types.js'

type WrapCheck = (rule: string, expected: unknown, check: Check) => Check

/** Receives each check as it is compiled, and may wrap it to record its failures. */
export interface Reporter {
  /** Wraps the check of a named rule. */
  wrap: WrapCheck
  /** Wraps the check of an array or an object of rules. The group is reported only if nothing inside it is. */
  wrapGroup: WrapCheck
  trail?: KeyStack
  /** Records a failure whose path starts at the value being checked. */
  add?(failure: Failure): void
}

const unwrapped: WrapCheck = (_rule, _expected, check) => check

export const NO_REPORTER: Reporter = { wrap: unwrapped, wrapGroup: unwrapped }

/** Rules that are reported as one failure, because a failure inside them does not mean that the value is wrong. */
const OPAQUE_RULES = ['any', 'not', 'key']

/** Returns a reporter that adds to `failures`. */
export function reporterInto(failures: Failure[]): Reporter {
  const trail: KeyStack = []
  const add = (failure: Failure): void => {
    failures.push({ ...failure, path: [...trail, failure.path].flat() })
  }
  const wrapperFor =
    (opaqueRules: string[]): WrapCheck =>
    (rule, expected, check) =>
    (value, key, subject) => {
      const before = failures.length
      let passed: boolean | undefined = false
      try {
        passed = check(value, key, subject)
      } catch (error) {
        // `validate` stops at the first failure, so it would never have made this call. Ignore the error in that case.
        if (!before) throw error
      }
      if (passed !== false || opaqueRules.includes(rule)) failures.length = before
      if (passed === false && failures.length === before) add({ path: [], rule, expected, value })
      return passed
    }
  return { wrap: wrapperFor(OPAQUE_RULES), wrapGroup: wrapperFor([]), trail, add }
}
