import {
  explain,
  type Infer,
  type NarrowingPredicate,
  type Predicate,
  pick,
  type Rule,
  type SchemaPredicate,
  validate,
  where,
} from 'dotscore'
import { bag, input, parsed, save, text, type User, user, users } from '../app.js'

const person = where({ type: 'object', match: { name: 'string', age: { type: 'integer', gte: 18 } } })
export type Person = Infer<typeof person>
export const ada: Person = { name: 'Ada', age: 36 }
export const people: Person[] = [input].filter(person)
export const parse = (value: unknown): { name: string; age: number } | undefined => (person(value) ? value : undefined)
if (person(input)) input.age += 1
if (validate(input, { type: 'array', each: 'string' })) input.map(each => each.trim())
if (validate(input, { type: ['string', 'number'] })) input.toString()
if (validate(bag, { match: { id: 'number' } })) bag.id.toFixed()
if (validate(user, { match: { role: { eqs: 'admin' } } })) save(user)
else save(user)
if (!validate(text, /^a/)) text.trim()
export const admins: User[] = users.filter(where({ match: { role: { eqs: 'admin' } } }))
export const texts: Record<string, string> = pick(bag, where('string'))
export const tests: Predicate[] = [person, where(/a/)]
export const isText: NarrowingPredicate<string> = where({ type: 'string', startsWith: 'a' })
export const compile = (rule: Rule): SchemaPredicate => where(rule)
export const vendor: string = person['~standard'].vendor
const outcome = person['~standard'].validate(parsed)
if (!(outcome instanceof Promise) && outcome.issues) outcome.issues.map(issue => issue.message.trim())

declare const schema: { '~standard': { version: 1; vendor: string; validate(value: unknown): { value: number } } }
export const rule: Rule = { match: { count: schema, person } }
export const paths: unknown[][] = explain(input, schema).map(failure => failure.path)
