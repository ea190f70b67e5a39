// When a paced function runs. A schedule only decides: the timer and the call that is waiting belong to the pacer.

/** What a schedule drives. */
export interface Pacer {
  delay(): number
  isTiming(): boolean
  isWaiting(): boolean
  /** Starts the one timer afresh, for the delay unless told otherwise. */
  start(onEnd: () => unknown, milliseconds?: number): void
  stop(): void
  /** Makes the call that is waiting, if any. It comes last, since the function may throw or call its wrapper. */
  run(): unknown
  /** Gives up the call that is waiting, in favour of the run before it. */
  skip(): void
}

export interface Schedule {
  /** Hears that a new call is waiting. */
  call(): unknown
  /** Makes the call that is waiting ahead of its time. */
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
  const flush = (): unknown => {
    if (pacer.isWaiting()) pacer.start(flush)
    return pacer.run()
  }
  return { call: () => pacer.isTiming() || flush(), flush }
}

/** Runs when lodash would. It reads the clock, so that `maxWait` holds in a loop that gives timers no turn. */
export function atEdges(pacer: Pacer, { leading, trailing, maxWait }: Edges): Schedule {
  const hasDeadline = maxWait != null
  let calledAt = -Infinity
  // The last run, or the start of the burst if that is later.
  let ranAt = 0

  const timeLeft = (now: number): number => {
    const delay = pacer.delay()
    // A clock that was set back must not hold a call for as long.
    if (now < calledAt || calledAt === -Infinity) return 0
    return Math.min(calledAt + delay, ranAt + Math.max(maxWait ?? Infinity, delay)) - now
  }
  const flush = (): unknown => {
    if (!hasDeadline) pacer.stop()
    if (pacer.isWaiting()) ranAt = Date.now()
    return pacer.run()
  }
  const check = (): void => {
    const left = timeLeft(Date.now())
    if (left > 0) pacer.start(check, left)
    else flush()
  }
  const call = (): void => {
    const now = Date.now()
    const isTiming = pacer.isTiming()
    const isEdge = timeLeft(now) <= 0 && (hasDeadline || !isTiming)
    calledAt = now
    if (isEdge) ranAt = now
    if (isEdge || !isTiming) pacer.start(check)
    if (isEdge && (leading || isTiming)) pacer.run()
    else if (!trailing) pacer.skip()
  }
  return { call, flush }
}
