import { carriedBy } from '../copy/assign.js'
import type { Overwritten } from '../copy/types.js'
import { checkObject } from '../internal/check.js'
import type { Gives, Takes } from '../internal/types.js'
import { type Bag, toKey } from '../internal/value.js'
import { define, put } from '../internal/write.js'
import { withTrapsOf } from './guard.js'
import { hasSetter } from './members.js'

/**
 * Makes an object with the subject as its prototype and with all of its traps. `props` pass through the traps.
 * An assignment to it never changes the subject. It gets no private fields, and no entries of a Map or a Set.
 * Also exported as `new`.
 *
 * @example
 * const Account = trap({ owner: 'nobody', balance: 0 }, n => n >= 0, 'Overdrawn', 'balance')
 * derive(Account, { owner: 'Ada' }).balance // => 0
 * derive(Account, { balance: -1 }) // throws /Overdrawn/
 */
export function derive<T extends object>(subject: T): T
export function derive<T extends object, P extends object>(
  subject: T,
  props: P & NoInfer<Takes<T, { [K in keyof P & keyof T]: T[K] }, unknown>>,
): Gives<T, keyof P extends keyof T ? T : Overwritten<T, Omit<P, keyof T>>, T & P>
export function derive(subject: unknown, props?: unknown): unknown {
  checkObject('derive', subject)
  checkObject('derive', props ?? {})
  const heir = withTrapsOf(subject, Object.create(subject)) as Bag
  for (const [key, value] of carriedBy(props)) {
    // Defined where no setter is due, since a frozen model refuses to be shadowed by assignment.
    if (hasSetter(heir, toKey(key))) put(heir, toKey(key), value)
    else define(heir, toKey(key), value, true)
  }
  return heir
}
