export { explain } from './explain.js'
export type { Failure, Predicate, Rule, RuleOptions } from './types.js'
export { validate } from './validate.js'
export { where } from './where.js'
