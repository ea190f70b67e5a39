import type { AnyFunction } from '../internal/types.js'

/** A function whose calls are spaced out. `debounce` and `throttle` give a `PacedFunction`, which is one of these. */
export interface Paced<F extends AnyFunction> {
  (this: ThisParameterType<F>, ...args: Parameters<F>): void
  /** In milliseconds. A change counts from the next timer that starts. */
  delay: number
  /** Drops the call that is waiting, and starts afresh. */
  cancel(): void
  /** Makes the call that is waiting now, and gives its result. */
  flush(): ReturnType<F> | undefined
}

/** What `debounce` and `throttle` give. With `promise: true`, a call returns a promise of the function's result. */
export interface PacedFunction<F extends AnyFunction, Promises extends boolean = false>
  extends Pick<Paced<F>, 'delay' | 'cancel' | 'flush'> {
  (this: ThisParameterType<F>, ...args: Parameters<F>): Promises extends true ? Promise<Awaited<ReturnType<F>>> : void
  /** Whether a call is waiting to run. */
  pending(): boolean
}

/** An `AbortSignal`, spelt out so that the types need neither the DOM's nor Node's. */
export interface Signal {
  readonly aborted: boolean
  readonly reason?: unknown
  addEventListener(type: 'abort', listener: () => void): void
  removeEventListener(type: 'abort', listener: () => void): void
}

/** The options of `debounce` and `throttle`. With any of the first three, the runs fall exactly as lodash's do. */
export interface PaceOptions<Promises extends boolean = boolean, F extends AnyFunction = AnyFunction> {
  /** Runs at the start of a burst. By default `throttle` does, and `debounce` does not. */
  leading?: boolean | undefined
  /** Runs at the end of a burst, as both do by default. */
  trailing?: boolean | undefined
  /** The milliseconds after which `debounce` runs although calls keep coming. For `throttle` it is always the delay. */
  maxWait?: number | undefined
  /** Cancels for good when it is aborted. */
  signal?: Signal | undefined
  /** Makes each call return a promise of the run that covers it. A cancelled call rejects with an AbortError. */
  promise?: Promises | undefined
  /** Returns a key for a call. Calls with different keys are paced separately. Keys are compared as in a Map. */
  key?: ((this: ThisParameterType<F>, ...args: Parameters<F>) => unknown) | undefined
}
