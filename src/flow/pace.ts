import { checkDuration, checkFunction } from '../internal/check.js'
import type { AnyFunction } from '../internal/types.js'
import { LONGEST_TIMER } from './wait.js'

/** A function whose calls are spaced out. */
export interface Paced<F extends AnyFunction> {
  (this: ThisParameterType<F>, ...args: Parameters<F>): void
  /** In milliseconds. A change counts from the next timer that starts. */
  delay: number
  /** Drops the call that is waiting. */
  cancel(): void
  /** Makes the call that is waiting now, and gives its result. */
  flush(): ReturnType<F> | undefined
}

/** What `debounce` and `throttle` share. A throttle calls at once when idle, and never moves a running timer. */
export function pace<F extends AnyFunction>(name: string, fn: F, delay: number, isThrottle: boolean): Paced<F> {
  checkFunction(name, fn)
  checkDuration(name, delay, 'milliseconds')
  let timer: ReturnType<typeof setTimeout> | undefined
  let waiting: (() => unknown) | undefined

  const cancel = (): void => {
    clearTimeout(timer)
    timer = waiting = undefined
  }
  const restart = (): void => {
    clearTimeout(timer)
    timer = setTimeout(flush, Math.min(paced.delay, LONGEST_TIMER))
  }
  // The state is settled before `fn` runs, since it may throw or call the wrapper again.
  const flush = (): unknown => {
    const call = waiting
    cancel()
    if (call && isThrottle) restart()
    return call?.()
  }
  function paced(this: unknown, ...args: unknown[]): void {
    waiting = () => Reflect.apply(fn, this, args)
    if (!isThrottle) restart()
    else if (timer === undefined) flush()
  }
  paced.delay = delay
  return Object.assign(paced, { cancel, flush }) as Paced<F>
}
