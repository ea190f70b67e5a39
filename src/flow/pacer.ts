// The timer, the waiting call and its promise. A paced function has one pacer, or one for each key.
import type { Signal } from './pace-types.js'
import type { Pacer } from './schedules.js'
import { LONGEST_TIMER } from './wait.js'

export interface CallPacer extends Pacer {
  /** Replaces the waiting call. If asked, it returns a promise of the run that will cover this call. */
  hold(call: () => unknown, wantsPromise: boolean | undefined): Promise<unknown> | undefined
  /** Drops the waiting call, and rejects its promise. */
  abandon(): void
}

/** The promise that the calls since the last run have returned. */
interface Deferred {
  promise: Promise<unknown>
  resolve(result: unknown): void
  reject(error: unknown): void
}

function newDeferred(): Deferred {
  const deferred = {} as Deferred
  deferred.promise = new Promise((resolve, reject) => Object.assign(deferred, { resolve, reject }))
  return deferred
}

export function newPacer(
  name: string,
  signal: Signal | undefined,
  delay: () => number,
  onTimer: (isTiming: boolean) => void,
): CallPacer {
  let timer: ReturnType<typeof setTimeout> | undefined
  let waiting: (() => unknown) | undefined
  let deferred: Deferred | undefined
  let lastRun: Promise<unknown> | undefined

  const pacer: CallPacer = {
    delay,
    isTiming: () => timer !== undefined,
    isWaiting: () => waiting !== undefined,
    hold(call, wantsPromise) {
      waiting = call
      if (wantsPromise) deferred ??= newDeferred()
      return deferred?.promise
    },
    start(onEnd, milliseconds = delay()) {
      if (timer === undefined) onTimer(true)
      clearTimeout(timer)
      timer = setTimeout(
        () => {
          pacer.stop()
          onEnd()
        },
        Math.min(milliseconds, LONGEST_TIMER),
      )
    },
    stop() {
      if (timer === undefined) return
      clearTimeout(timer)
      timer = undefined
      onTimer(false)
    },
    run() {
      // An earlier listener of the signal may flush before our own listener has run.
      if (signal?.aborted) pacer.abandon()
      const call = waiting
      const covered = deferred
      waiting = deferred = undefined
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
        deferred?.resolve(lastRun)
        deferred = undefined
      }
      pacer.abandon()
    },
    abandon() {
      // Cancelling is deliberate, so a caller that ignores its promise gets no unhandled rejection.
      deferred?.promise.catch(() => {})
      deferred?.reject(
        Object.assign(new Error(`${name}: the call was cancelled`, { cause: signal?.reason }), { name: 'AbortError' }),
      )
      waiting = deferred = undefined
    },
  }
  return pacer
}
