/** A queue of calls to listeners. They wait until the current write, or the current listener, has finished. */
export interface Dispatcher {
  /** The name of the public function, for error messages. */
  name: string
  calls: (() => unknown)[]
  isBusy: boolean
}

/** The longest chain of writes in which a listener makes each one in response to the one before. */
const CHAIN_LIMIT = 100_000

/**
 * A listener that makes two writes for each change runs out of memory while its chain is still short, so the calls are
 * counted too. Counting starts when a listener responds to its own writes, so one large update is not limited.
 */
const CALL_LIMIT = 1_000_000

export const newDispatcher = (name: string): Dispatcher => ({ name, calls: [], isBusy: false })

/**
 * Runs `act`, and then the calls that it queued, in order. Calls that a listener queues go to the back.
 * An error does not stop later calls. The first error is thrown at the end.
 */
export function batch<T>(dispatcher: Dispatcher, act: () => T): T {
  if (dispatcher.isBusy) return act()
  dispatcher.isBusy = true
  let result: T | undefined
  let errors: unknown[] | undefined
  try {
    result = act()
  } catch (error) {
    errors = [error]
  }
  for (let round = 1, room = Infinity; dispatcher.calls.length; round++) {
    const { calls } = dispatcher
    dispatcher.calls = []
    if (round === 2) room = CALL_LIMIT + calls.length
    for (const call of calls) {
      try {
        call()
      } catch (error) {
        errors ??= [error]
      }
      const { length } = dispatcher.calls
      if (length && (round >= CHAIN_LIMIT || length > room)) {
        dispatcher.calls = []
        dispatcher.isBusy = false
        throw new RangeError(
          `${dispatcher.name}: a listener keeps writing what it hears, past ${CHAIN_LIMIT} writes in a chain or ${CALL_LIMIT} in all`,
        )
      }
    }
    room -= dispatcher.calls.length
  }
  dispatcher.isBusy = false
  if (errors) throw errors[0]
  return result as T
}
