// Where the two releases cannot both be kept. Each case is followed by its workaround from docs/upgrading.md.
import {
  debounce,
  invert,
  type Memoized,
  memo,
  type Paced,
  type Predicate,
  toArray,
  type ValueOf,
  validate,
  where,
} from 'dotscore'
import { save, user } from '../app.js'

if (validate(user, { match: { role: { eqs: 'admin' } } })) user.role = 'user'
if (validate(user, { match: { born: 'date' } })) user.born = null
if (validate(user, { match: { role: { eqs: 'admin' } } }) as boolean) user.role = 'user'

export const inferred = [where(/a/)].push(where({ gt: 1 }))
export const declared: Predicate[] = [where(/a/)]
declared.push(where({ gt: 1 }))

const codes = { ok: 'a', bad: 'b' } as const
export let names = invert(codes)
names = {}
export let someNames: Partial<typeof names> = invert(codes)
someNames = {}

declare const paced: Paced<typeof save>, memoized: Memoized<typeof save>
export let soon = debounce(save)
soon = paced
export let declaredSoon: Paced<typeof save> = debounce(save)
declaredSoon = paced

export let once = memo(save)
once = memoized
export let declaredOnce: Memoized<typeof save> = memo(save)
declaredOnce = memoized

export const listOf = <T, R>(subject: T, fn?: (value: ValueOf<T>) => R): R[] => toArray(subject, fn)
export const convert = <T, R>(subject: T, fn: (value: ValueOf<T>) => R): R[] => toArray(subject, fn)
