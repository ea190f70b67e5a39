import type { Check, Trail } from './checks.js'
import type { Failure } from './types.js'

type Watch = (rule: string, expected: unknown, check: Check) => Check

/** Is told of each check as it is compiled, and may wrap it to list its failures. */
export interface Reporter {
  /** For a rule with a name. */
  watch: Watch
  /** For a list or an object of rules, which is listed only if nothing inside it is. */
  watchGroup: Watch
  trail?: Trail
  /** Lists a failure whose path starts at the value being checked. */
  add?(failure: Failure): void
}

const unwatched: Watch = (_rule, _expected, check) => check

export const SILENT: Reporter = { watch: unwatched, watchGroup: unwatched }

/** Rules that fail as a whole: what failed inside them is no fault of the value. */
const OPAQUE_RULES = ['any', 'not', 'key']

/** A reporter that adds to a list of failures. */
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
        // `validate` stops at the first failure, so a custom rule may count on the rules before it having passed.
        if (!before) throw error
      }
      if (verdict !== false || opaqueRules.includes(rule)) failures.length = before
      if (verdict === false && failures.length === before) add({ path: [], rule, expected, value })
      return verdict
    }
  return { watch: watcher(OPAQUE_RULES), watchGroup: watcher([]), trail, add }
}
