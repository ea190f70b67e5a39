import type { Check, Trail } from './checks.js'
import type { Failure } from './types.js'

type Watch = (rule: string, expected: unknown, check: Check) => Check

/** Receives each check as it is compiled, and may wrap it to record its failures. */
export interface Reporter {
  /** Wraps the check of a named rule. */
  watch: Watch
  /** Wraps the check of an array or an object of rules. The group is reported only if nothing inside it is. */
  watchGroup: Watch
  trail?: Trail
  /** Records a failure whose path starts at the value being checked. */
  add?(failure: Failure): void
}

const unwatched: Watch = (_rule, _expected, check) => check

export const SILENT: Reporter = { watch: unwatched, watchGroup: unwatched }

/** Rules that are reported as one failure, because a failure inside them does not mean that the value is wrong. */
const OPAQUE_RULES = ['any', 'not', 'key']

/** Returns a reporter that adds to `failures`. */
export function reporterInto(failures: Failure[]): Reporter {
  const trail: Trail = []
  const add = (failure: Failure): void => {
    failures.push({ ...failure, path: [...trail, failure.path].flat() })
  }
  const watcher =
    (opaqueRules: string[]): Watch =>
    (rule, expected, check) =>
    (value, key, subject) => {
      const before = failures.length
      let verdict: boolean | undefined = false
      try {
        verdict = check(value, key, subject)
      } catch (error) {
        // `validate` stops at the first failure, so it would never have made this call. Ignore the error in that case.
        if (!before) throw error
      }
      if (verdict !== false || opaqueRules.includes(rule)) failures.length = before
      if (verdict === false && failures.length === before) add({ path: [], rule, expected, value })
      return verdict
    }
  return { watch: watcher(OPAQUE_RULES), watchGroup: watcher([]), trail, add }
}
