// The wrapper that `debounce` and `throttle` share. Each key has a *lane*: a pacer (`pacer.ts`), which holds the timer
// and the waiting call, and a schedule (`schedules.ts`), which decides when to run. Without `key` there is one lane.
import { obtain } from '../internal/cache.js'
import { checkDuration, checkFunction, fail } from '../internal/check.js'
import { type Callback, isFunction } from '../internal/value.js'
import { readOptions } from '../model/options.js'
import type { PaceOptions } from './pace-types.js'
import { type CallPacer, newPacer } from './pacer.js'
import { atEdges, type Pacer, type Schedule } from './schedules.js'
import { LONGEST_TIMER } from './wait.js'

/** How `debounce` and `throttle` differ. */
export interface Pacing {
  name: string
  /** For a wrapper without `leading`, `trailing` or `maxWait`. */
  schedule(pacer: Pacer): Schedule
  leading: boolean
  /** Replaces the option. */
  maxWait?: number
}

interface Lane {
  pacer: CallPacer
  schedule: Schedule
  /** The timer that forgets an idle key. */
  expiry?: ReturnType<typeof setTimeout>
}

function readPaceOptions(name: string, given: unknown): PaceOptions {
  const known = ['leading', 'trailing', 'maxWait', 'signal', 'promise', 'key']
  const options: PaceOptions = readOptions(name, given, known, ['leading', 'trailing', 'promise'])
  const { maxWait, signal, key } = options
  checkDuration(name, maxWait ?? 0, 'milliseconds for maxWait')
  if (signal != null && !isFunction(signal.addEventListener)) fail(name, 'an AbortSignal for signal')
  if (key != null && !isFunction(key)) fail(name, 'a function for key')
  return options
}

export function pace(pacing: Pacing, fn: unknown, delay: unknown, options: unknown): unknown {
  const { name } = pacing
  checkFunction(name, fn)
  checkDuration(name, delay, 'milliseconds')
  const { leading, trailing, maxWait, signal, promise, key: keyOf } = readPaceOptions(name, options)
  const edges = (leading ?? trailing ?? maxWait) != null && {
    leading: leading ?? pacing.leading,
    trailing: trailing ?? true,
    maxWait: pacing.maxWait ?? maxWait,
  }
  const lanes = new Map<unknown, Lane>()
  let runningTimers = 0

  function newLane(key: unknown): Lane {
    const forget = (): unknown => lanes.delete(key)
    const onTimer = (isTiming: boolean): void => {
      // The signal is listened to only while a timer runs, so that it does not keep the wrapper alive.
      runningTimers += isTiming ? 1 : -1
      signal?.[runningTimers ? 'addEventListener' : 'removeEventListener']('abort', cancel)
      if (!keyOf) return
      clearTimeout(lane.expiry)
      if (isTiming) lanes.set(key, lane)
      else if (!edges) forget()
      else {
        // In lodash's timing, the last run still affects calls for one more delay.
        lane.expiry = setTimeout(forget, Math.min(paced.delay, LONGEST_TIMER))
        ;(lane.expiry as { unref?(): void }).unref?.()
      }
    }
    const pacer = newPacer(name, signal, () => paced.delay, onTimer)
    const lane: Lane = { pacer, schedule: edges ? atEdges(pacer, edges) : pacing.schedule(pacer) }
    return lane
  }

  function cancel(): void {
    for (const lane of lanes.values()) {
      lane.pacer.stop()
      lane.pacer.abandon()
      clearTimeout(lane.expiry)
    }
    lanes.clear()
  }

  function flush(): unknown {
    let result: unknown
    for (const { pacer, schedule } of [...lanes.values()]) {
      if (pacer.isWaiting()) result = schedule.flush()
      else schedule.flush()
    }
    return result
  }

  function paced(this: unknown, ...args: unknown[]): unknown {
    const key = (keyOf as Callback | undefined)?.apply(this, args)
    const { pacer, schedule } = obtain(lanes, key, () => newLane(key))
    const result = pacer.hold(() => Reflect.apply(fn as Callback, this, args), promise)
    if (signal?.aborted) cancel()
    else schedule.call()
    return result
  }
  paced.delay = delay
  return Object.assign(paced, {
    cancel,
    flush,
    pending: () => [...lanes.values()].some(lane => lane.pacer.isWaiting()),
  })
}
