/**
 * Marks a function whose result is only a verdict, so that `extract` keeps the value that passed and not `true`.
 * It holds `true`, or the name of the group that captures the value. Registered, so that every copy of the
 * package can ask.
 */
export const VERDICT = /* @__PURE__ */ Symbol.for('dotscore.verdict')

export const markAsVerdict = <F extends object>(test: F, group?: string): F =>
  Object.defineProperty(test, VERDICT, { value: group ?? true })
