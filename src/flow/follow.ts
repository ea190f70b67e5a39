// How `memo` learns that a promise has settled, without hiding a rejection and without starting a lazy query.
import { tagNameOf } from '../internal/class.js'
import { type AnyObject, type Callback, invoke, isFunction } from '../internal/value.js'

/** What has happened to a promise. It is `'pending'` from the time that someone starts to wait for it. */
export type PromiseState = 'pending' | 'fulfilled' | 'rejected'

/**
 * Returns the value for callers to use in place of a result.
 *
 * A handler marks a promise as handled. So callers get a new promise, whose rejection is reported if they ignore it.
 * Calling `then` on any other thenable may start its work, as it does for a query builder. So callers get a Proxy,
 * which listens only when they call `then` themselves.
 */
export function follow(result: unknown, onState: (state: PromiseState) => void): unknown {
  const thenable = result as Record<PropertyKey, Callback>
  if (!isFunction(thenable?.then)) return result

  const then = (onFulfilled?: unknown, onRejected?: unknown): AnyObject => {
    onState('pending')
    return thenable.then(
      (value: unknown) => {
        onState('fulfilled')
        return isFunction(onFulfilled) ? onFulfilled(value) : value
      },
      (error: unknown) => {
        onState('rejected')
        if (!isFunction(onRejected)) throw error
        return onRejected(error)
      },
    ) as AnyObject
  }
  if (tagNameOf(result) === 'Promise') {
    const followed = then()
    // Libraries add members such as `cancel` to their promises.
    for (const key of Object.getOwnPropertyNames(result)) {
      if (key !== 'then') Reflect.defineProperty(followed, key, Object.getOwnPropertyDescriptor(result, key) ?? {})
    }
    return followed
  }
  // A Proxy may not replace a member of a frozen target.
  return new Proxy(Object.isFrozen(result) ? Object.create(thenable) : thenable, {
    get(_, key) {
      const member = thenable[key]
      if (key === 'then') return then
      if (!isFunction(member) || key === 'constructor') return member
      if (key === 'catch' || key === 'finally') return (...args: unknown[]) => invoke(then(), key, ...args)
      return member.bind(result)
    },
  })
}
