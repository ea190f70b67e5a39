import {
  cast,
  contains,
  eq,
  explain,
  extract,
  type Failure,
  is,
  type Kind,
  keyed,
  type MatchResult,
  match,
  matchSequence,
  type Pattern,
  type Predicate,
  patterns,
  pick,
  type Rule,
  type RuleOptions,
  reshape,
  type Step,
  trap,
  typeOf,
  validate,
  where,
} from 'dotscore'
import {
  Account,
  bag,
  config,
  flag,
  input,
  label,
  parsed,
  save,
  scores,
  shapes,
  text,
  type User,
  user,
  users,
} from '../app.js'

if (is(input, 'string')) input.trim()
if (is(input, Account)) input.deposit(1)
if (is(input, Account, true)) input.deposit(1)
if (is(user.born, Date)) user.born.getTime()
if (validate(input, 'number')) input.toFixed()
export const ofKind = (value: unknown, kind: Kind): boolean => is(value, kind)
export const described: string = typeOf(input)
export const port: number = cast(text, 'integer')
export const equal: boolean = eq(user, input, -1) || contains(users, { id: 1 }, 1)

const adult: Rule = { type: 'object', match: { age: { type: 'integer', gte: 18 } } }
const named: Rule<User> = { has: 'name', match: { name: /\S/ } }
const options: RuleOptions = { matchAll: false }
export const failures: Failure[] = explain(input, adult, options)
export const messages: string[] = explain(user, named).map(failure => `${failure.path.join('.')}: ${failure.rule}`)
if (validate(user, named)) save(user)
else save(user)
if (!validate(user, { match: { email: /@/ } })) console.log(user.email)
if (!validate(text, { startsWith: 'a' })) text.trim()
if (validate(text, /^a/)) text.trim()
if (validate(bag, { has: 'id' })) bag.other = 1
if (validate(parsed, adult)) parsed.age.toFixed()
if (validate(parsed, { type: 'object', has: 'id' })) parsed.name.trim()
if (validate(user, { match: { id: { gt: 0 } } })) user.id = 0
export const custom: boolean = validate(user, { isOwner: each => each.id === 1 })
export const check = <T>(value: T, rule: Rule<T>): boolean => validate(value, rule)
export const checkAll = (rules: Record<string, Rule>) => Object.values(rules).every(rule => validate(input, rule))
export const compile = (rule: Rule, settings?: RuleOptions): Predicate => where(rule, settings)
export const isAdult: Predicate = where(adult)
export const isNamed: (each: User) => boolean = where<User>({ match: { name: 'string' } })
export const tests: Predicate[] = [where(/a/), where({ gt: 1 }), where('string')]
export const admins: User[] = users.filter(where({ match: { role: { eqs: 'admin' } } }))
export const high: Record<string, number> = pick(scores, where({ gte: 5 }))
export const words: string[] = [1, 'a'].filter(where('string'))
export const chosen: boolean = where(flag ? { gt: 1 } : { lt: 1 })(5)
trap(user, where({ type: 'integer', gte: 0 }), 'Bad id', 'id').id = 2

export const result: MatchResult = match(user, { name: /(?<first>\w+)/, address: { city: patterns.any('city') } })
export const first: unknown = result.groups.first
const found = match(config, { db: { url: /^postgres/ } })
if (found.match) found.matches.db.url.trim()
const pattern: Pattern<User> = { role: 'admin' }
export const isAdmin: boolean = match(user, pattern).match
export const starts: number[] = matchSequence(shapes, [{ kind: 'circle' }, { kind: 'square' }]).map(run => run.index)
export const upper: string | undefined = extract(user, { name: name => name.toUpperCase() })?.name
export const prefixed = extract(scores, { ...keyed(/^a/, value => value) })

export const card: { id: number; city: string } = reshape(user, 'id', { 'address.city': 'city' })
export const converted: { id: string } = reshape(user, { id: id => String(id) })
export const spread: string = reshape(user, { name: name => ({ first: name.split(' ')[0] }) }).first
export const labelled: string = reshape({ title: 't' }, { title: value => label(value) }).text
reshape(user, ['id', 'name']).name = 'changed'
export const shaped = (steps: Step<User>[]): object => reshape(user, ...steps)
