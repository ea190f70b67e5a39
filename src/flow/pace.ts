import { checkDuration, checkFunction, checkOptions, fail } from '../internal/check.js'
import { isFunction } from '../internal/value.js'
import { isPlainObject } from '../model/category.js'
import type { PaceOptions } from './pace-types.js'
import { atEdges, type Pacer, type Schedule } from './schedules.js'
import { LONGEST_TIMER } from './wait.js'

/** What sets `debounce` and `throttle` apart. */
export interface Pacing {
  name: string
  /** For a wrapper without `leading`, `trailing` or `maxWait`. */
  schedule(pacer: Pacer): Schedule
  leading: boolean
  /** Stands in for the option. */
  maxWait?: number
}

/** The promise that the calls since the last run have been given. */
interface Outcome {
  promise: Promise<unknown>
  resolve(result: unknown): void
  reject(error: unknown): void
}

function newOutcome(): Outcome {
  const outcome = {} as Outcome
  outcome.promise = new Promise((resolve, reject) => Object.assign(outcome, { resolve, reject }))
  return outcome
}

function readOptions(name: string, options: unknown): PaceOptions {
  // `functions.map(debounce)` passes a list here.
  if (!isPlainObject(options)) return {}
  checkOptions(name, options, ['leading', 'trailing', 'maxWait', 'signal', 'promise'])
  for (const flag of ['leading', 'trailing', 'promise']) {
    if (typeof (options[flag] ?? true) !== 'boolean') fail(name, `true or false for ${flag}`)
  }
  const { maxWait, signal } = options as PaceOptions
  checkDuration(name, maxWait ?? 0, 'milliseconds for maxWait')
  if (signal != null && !isFunction(signal.addEventListener)) fail(name, 'an AbortSignal for signal')
  return options
}

/** The wrapper that `debounce` and `throttle` share. It holds the timer, the call that is waiting, and its promise. */
export function pace(pacing: Pacing, fn: unknown, delay: unknown, options: unknown): unknown {
  const { name } = pacing
  checkFunction(name, fn)
  checkDuration(name, delay, 'milliseconds')
  const { leading, trailing, maxWait, signal, promise } = readOptions(name, options)
  let timer: ReturnType<typeof setTimeout> | undefined
  let waiting: (() => unknown) | undefined
  let outcome: Outcome | undefined
  let lastRun: Promise<unknown> | undefined

  const abandon = (): void => {
    // Whoever cancels knows, so a caller that ignores its promise is not at fault.
    outcome?.promise.catch(() => {})
    outcome?.reject(
      Object.assign(new Error(`${name}: the call was cancelled`, { cause: signal?.reason }), { name: 'AbortError' }),
    )
    waiting = outcome = undefined
  }
  const cancel = (): void => {
    pacer.stop()
    abandon()
    schedule = newSchedule()
  }

  const pacer: Pacer = {
    delay: () => paced.delay,
    isTiming: () => timer !== undefined,
    isWaiting: () => waiting !== undefined,
    start(onEnd, milliseconds = paced.delay) {
      clearTimeout(timer)
      // Only while the timer runs, so that a long-lived signal does not keep the wrapper alive.
      signal?.addEventListener('abort', cancel)
      timer = setTimeout(
        () => {
          pacer.stop()
          onEnd()
        },
        Math.min(milliseconds, LONGEST_TIMER),
      )
    },
    stop() {
      clearTimeout(timer)
      timer = undefined
      signal?.removeEventListener('abort', cancel)
    },
    run() {
      // An earlier listener of the signal may flush before `cancel` has heard.
      if (signal?.aborted) cancel()
      const call = waiting
      const covered = outcome
      waiting = outcome = undefined
      if (!covered) return call?.()
      lastRun = covered.promise
      let result: unknown
      try {
        result = call?.()
        covered.resolve(result)
      } catch (error) {
        covered.reject(error)
      }
      return result
    },
    skip() {
      if (lastRun) {
        outcome?.resolve(lastRun)
        outcome = undefined
      }
      abandon()
    },
  }
  const newSchedule = (): Schedule =>
    (leading ?? trailing ?? maxWait) == null
      ? pacing.schedule(pacer)
      : atEdges(pacer, {
          leading: leading ?? pacing.leading,
          trailing: trailing ?? true,
          maxWait: pacing.maxWait ?? maxWait,
        })
  let schedule = newSchedule()

  function paced(this: unknown, ...args: unknown[]): unknown {
    waiting = () => Reflect.apply(fn as () => unknown, this, args)
    if (promise) outcome ??= newOutcome()
    const result = outcome?.promise
    if (signal?.aborted) cancel()
    else schedule.call()
    return result
  }
  paced.delay = delay
  return Object.assign(paced, { cancel, flush: () => schedule.flush(), pending: pacer.isWaiting })
}
