// When a paced function runs. A schedule only decides. The timer and the waiting call belong to the pacer.
import { LONGEST_TIMER } from './wait.js'

/** What a schedule controls. */
export interface Pacer {
  delay(): number
  isTiming(): boolean
  isWaiting(): boolean
  /** Restarts the one timer. By default it runs for the delay. */
  start(onEnd: () => unknown, milliseconds?: number): void
  stop(): void
  /** Makes the waiting call, if there is one. Call this last, because the function may throw or call its wrapper. */
  run(): unknown
  /** Drops the waiting call. Its promise gets the result of the previous run. */
  skip(): void
}

export interface Schedule {
  /** Is told that a new call is waiting. */
  call(): unknown
  /** Makes the waiting call now. */
  flush(): unknown
}

export interface Edges {
  leading: boolean
  trailing: boolean
  maxWait: number | undefined
}

/** Runs once the calls have stopped for the delay. */
export function afterQuiet(pacer: Pacer): Schedule {
  const flush = (): unknown => {
    pacer.stop()
    return pacer.run()
  }
  return { call: () => pacer.start(flush), flush }
}

/** Runs at once when idle, and then rests for the delay after each run. */
export function atIntervals(pacer: Pacer): Schedule {
  let restsUntil = 0
  const flush = (): unknown => {
    if (pacer.isWaiting()) {
      // No timer is shorter than a millisecond.
      restsUntil = Date.now() + Math.max(pacer.delay(), 1)
      pacer.start(flush)
    }
    return pacer.run()
  }
  // The clock is read too, because no timer can fire during a long loop.
  return { call: () => (pacer.isTiming() && Date.now() < restsUntil) || flush(), flush }
}

/** Runs when lodash would. It reads the clock, so that `maxWait` holds during a long loop, when no timer can fire. */
export function atEdges(pacer: Pacer, { leading, trailing, maxWait }: Edges): Schedule {
  const hasDeadline = maxWait != null
  let calledAt = -Infinity
  // The last run, or the start of the burst if that is later.
  let ranAt = 0
  // How far `Date` is behind the timers. It can be set back, or stopped by a test, and calls must still run.
  let lag = 0
  let wasCalledDuringTimer = false
  const clock = (): number => Date.now() + lag

  const timeLeft = (now: number): number => {
    const delay = pacer.delay()
    if (now < calledAt || calledAt === -Infinity) return 0
    return Math.min(calledAt + delay, ranAt + Math.max(maxWait ?? Infinity, delay)) - now
  }
  const flush = (): unknown => {
    if (!hasDeadline) pacer.stop()
    if (pacer.isWaiting()) ranAt = clock()
    return pacer.run()
  }
  const startTimer = (milliseconds: number): void => {
    const endsAt = clock() + Math.min(milliseconds, LONGEST_TIMER)
    wasCalledDuringTimer = false
    pacer.start(() => {
      const missed = Math.max(endsAt - clock(), 0)
      lag += missed
      // The last call may have come at the end of the missed time, and a debounce must not run early.
      if (wasCalledDuringTimer) calledAt += missed
      const left = timeLeft(clock())
      if (left > 0) startTimer(left)
      else flush()
    }, milliseconds)
  }
  const call = (): void => {
    const now = clock()
    const isTiming = pacer.isTiming()
    const isEdge = timeLeft(now) <= 0 && (hasDeadline || !isTiming)
    calledAt = now
    wasCalledDuringTimer = true
    if (isEdge) ranAt = now
    if (isEdge || !isTiming) startTimer(pacer.delay())
    if (isEdge && (leading || isTiming)) pacer.run()
    else if (!trailing) pacer.skip()
  }
  return { call, flush }
}
