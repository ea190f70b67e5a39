/** Calls to listeners that wait for the write, or the listener, that is under way. */
export interface Dispatcher {
  /** The function that its errors name. */
  name: string
  calls: (() => unknown)[]
  isBusy: boolean
}

/** How many writes may follow one another, each made by a listener on hearing the one before. */
const CHAIN_LIMIT = 100_000

/**
 * A chain that branches runs out of memory long before it is long, so the calls are counted too. That starts once a
 * listener hears its own writes, with one call to spare for each of those.
 */
const CALL_LIMIT = 1_000_000

export const newDispatcher = (name: string): Dispatcher => ({ name, calls: [], isBusy: false })

/**
 * Runs `act`, and then the calls that it queued, in order. What a listener queues in turn goes to the back.
 * No error stops a later call: the first is thrown at the end.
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
  for (let links = 1, room = Infinity; dispatcher.calls.length; links++) {
    const { calls } = dispatcher
    dispatcher.calls = []
    if (links === 2) room = CALL_LIMIT + calls.length
    for (const call of calls) {
      try {
        call()
      } catch (error) {
        errors ??= [error]
      }
      const { length } = dispatcher.calls
      if (length && (links >= CHAIN_LIMIT || length > room)) {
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
