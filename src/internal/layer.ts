import { type AnyObject, type Callback, isPrimitive } from './value.js'

/** A Proxy made by `trap`, `derive` or `observe`. */
export interface Layer {
  proxy: object
  target: object
  /** A trap's test of one assignment. An observer has none. */
  check?: Callback
  /**
   * An observer's part in a call that runs on the data itself: it makes the call with `next`, and returns the result.
   * An observer from an earlier copy of the package has none, and is called as the data would be.
   */
  around?(key: string | symbol, args: unknown[], next: (args: unknown[]) => unknown): unknown
}

/** A proxy returns its Layer under this key. The symbol is registered, so that every copy of the package can read it. */
export const LAYER = /* @__PURE__ */ Symbol.for('dotscore.layer')

export function layerOf(value: unknown): Layer | undefined {
  const layer = isPrimitive(value) ? undefined : ((value as AnyObject)[LAYER] as Layer | undefined)
  // An object that inherits from a proxy reads the same Layer.
  return layer && layer.proxy === value ? layer : undefined
}

/** The value under all the layers. */
export function dataOf<T>(value: T): T {
  const layer = layerOf(value)
  return layer ? dataOf(layer.target as T) : value
}
