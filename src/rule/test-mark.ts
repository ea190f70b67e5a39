/**
 * Marks a function that only answers yes or no, so that `extract` keeps the value that passed, and not `true`. The
 * property holds `true`, or the name of the group that captures the value. It is a registered symbol, so that every
 * copy of the package sees it.
 */
export const TEST_MARK = /* @__PURE__ */ Symbol.for('dotscore.verdict')

export const markAsTest = <F extends object>(test: F, group?: string): F =>
  Object.defineProperty(test, TEST_MARK, { value: group ?? true })
