import type { AnyFunction } from '../internal/types.js'

/** A function whose calls are spaced out. `debounce` and `throttle` return a `PacedFunction`, which is one of these. */
export interface Paced<F extends AnyFunction> {
  (this: ThisParameterType<F>, ...args: Parameters<F>): void
  /** In milliseconds. A change counts from the next timer that starts. */
  delay: number
  /** Drops the waiting call, and resets the timing. */
  cancel(): void
  /** Makes the waiting call now, and returns its result. With `key`, it makes them all and returns the last result. */
  flush(): ReturnType<F> | undefined
}

/** What `debounce` and `throttle` return. With `promise: true`, a call returns a promise of the function's result. */
export interface PacedFunction<F extends AnyFunction, Promises extends boolean = false>
  extends Pick<Paced<F>, 'delay' | 'cancel' | 'flush'> {
  (this: ThisParameterType<F>, ...args: Parameters<F>): Promises extends true ? Promise<Awaited<ReturnType<F>>> : void
  /** Whether a call is waiting to run. */
  pending(): boolean
}

/** An `AbortSignal`, written out so that the types need neither the DOM's nor Node's. */
export interface Signal {
  readonly aborted: boolean
  readonly reason?: unknown
  addEventListener(type: 'abort', listener: () => void): void
  removeEventListener(type: 'abort', listener: () => void): void
}

/** The options of `debounce` and `throttle`. With any of the first three, the timing is exactly lodash's. */
export interface PaceOptions<Promises extends boolean = boolean, F extends AnyFunction = AnyFunction> {
  /** Runs at the start of a burst. By default `throttle` does, and `debounce` does not. */
  leading?: boolean | undefined
  /** Runs at the end of a burst, as both do by default. */
  trailing?: boolean | undefined
  /** The milliseconds after which `debounce` runs although calls keep coming. For `throttle` it is always the delay. */
  maxWait?: number | undefined
  /** Once aborted, it cancels the waiting call and all later ones. */
  signal?: Signal | undefined
  /** Makes each call return a promise of the run that covers it. A cancelled call rejects with an AbortError. */
  promise?: Promises | undefined
  /** Returns a key for a call. Calls with different keys are paced separately. Keys are compared as in a Map. */
  key?: ((this: ThisParameterType<F>, ...args: Parameters<F>) => unknown) | undefined
}
