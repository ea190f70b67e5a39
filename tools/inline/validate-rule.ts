// `validate` with a rule and options that are all literals. The rule is compiled at the first call, and kept.
import { isConstant } from './literals.js'
import type { Writer } from './steps.js'

export const writeValidate: Writer = ({ ownName, args, imported }) => {
  if (!args.length || !args.every(isConstant)) return undefined
  const kept = `${ownName}Kept`
  return [
    // With no initial value, so that a call from a circular import, which can come first, is not undone.
    `var ${kept};`,
    `function ${ownName}(value, rule, options) {`,
    // It is taken out while in use. If a getter makes this same call, that is a new check and not a recursive rule.
    `var test = ${kept}; ${kept} = void 0;`,
    // For a wrong rule, `validate` throws the error again under its own name.
    `if (!test) try { test = ${imported('where')}(rule, options) } catch (error) { return ${imported('validate')}(value, rule, options) }`,
    `var passes = test(value); ${kept} = test; return passes }`,
  ].join(' ')
}
