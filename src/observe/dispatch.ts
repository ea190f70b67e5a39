/** Calls to listeners that wait for the write, or the listener, that is under way. */
export interface Dispatcher {
  calls: (() => unknown)[]
  isBusy: boolean
}

export const newDispatcher = (): Dispatcher => ({ calls: [], isBusy: false })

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
  for (const call of dispatcher.calls) {
    try {
      call()
    } catch (error) {
      errors ??= [error]
    }
  }
  dispatcher.calls = []
  dispatcher.isBusy = false
  if (errors) throw errors[0]
  return result as T
}
