import { explain, type Failure, pick, type Rule, trap, validate, values, where } from 'dotscore'
import 'dotscore/install'
import { typeOfValue } from './expect.js'

declare const anything: unknown
declare const either: string | number
declare const user: { name: string; age: number; tags: string[] }

// A kind narrows, in a condition and as a test.
if (where('string')(anything)) typeOfValue(anything).is<string>()
const isText = where('string')
if (isText(either)) typeOfValue(either).is<string>()
else typeOfValue(either).is<number>()
if (validate(anything, 'date')) typeOfValue(anything).is<Date>()
typeOfValue([1, 'a'].filter(where('string'))).is<string[]>()
typeOfValue(values({ a: 1, b: 'x' }, where('string'))).is<string[]>()
typeOfValue(pick({ a: 1, b: 'x' }, where('string'))).is<{ b?: string }>()

// A value that fails a longer rule may still be of its kind.
if (where({ type: 'string', startsWith: 'a' })(either)) either.toUpperCase()
else typeOfValue(either).is<string | number>()
if (where(['number', n => n > 0])(either)) either.toFixed()
else typeOfValue(either).is<string | number>()
if (where('string', { negateMatch: true })(either)) typeOfValue(either).is<string | number>()

// Functions in a rule get the types of the data.
validate(user, { match: { age: age => age.toFixed(), tags: { each: tag => tag.trim() }, 'a.b': 'string' } })
user._validate({ has: ['name', ['tags', 0]], isAdult: ({ age }: typeof user) => age >= 18 })
validate(user, { type: 'object', isAdult: person => person.age >= 18 })
pick(
  { a: 1 },
  where(n => n > 0),
)
trap({ age: 1 }, where({ type: 'integer', gte: 0 }), 'Bad age', 'age')
where({ match: { age: (age: number) => age > 0 }, any: [/a/, '!nil', { type: [Date, 'Map'], gte: new Date() }] })
typeOfValue(user._explain('object')).is<Failure[]>()

const adult: Rule = { type: 'object', match: { age: { gte: 18 } } }
explain(user, adult, { matchAll: false })

// @ts-expect-error: a misspelt kind
where('intger')
// @ts-expect-error: a misspelt kind in a list
where(['string', 'intger'])
// @ts-expect-error: a misspelt kind under type
validate(1, { type: 'intger' })
// @ts-expect-error: a misspelt kind at a path
user._validate({ match: { age: 'intger' } })
// @ts-expect-error: a misspelt kind at a path of unknown data
where({ match: { 'a.b': { not: ['intger'] } } })
// @ts-expect-error: a misspelt name
where({ gtee: 0 })
// @ts-expect-error: a misspelt name beside a right one
where({ lt: 5, gtee: 0 })
// @ts-expect-error: a wrong operand
where({ startsWith: 1 })
// @ts-expect-error: a number is no rule
where(5)
// @ts-expect-error: a misspelt option
where('string', { matchall: false })

declare const order: { owner: { id: number } | null }
validate(order, { match: { owner: { match: { id: id => id > 0 } } } })
validate([1], { each: n => n > 0, isShort: list => list.length < 3 })
declare const visit: { at: Date; values: number[] }
validate(visit, { match: { at: at => at.getTime(), values: list => list.length } })

// A rule of unknown data fits any data.
declare const anyRule: Rule
user._validate(anyRule)
pick(user, where(anyRule))
