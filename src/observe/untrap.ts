import { dataOf } from '../internal/layer.js'

/**
 * Gives the object under all `trap` and `observe` layers, and any other value as it is. Writes to that object are
 * neither checked nor reported.
 *
 * @example
 * const data = { n: 1 }
 * untrap(observe(trap(data, () => true), () => {})) === data // => true
 */
export function untrap<T>(proxy: T): T {
  return dataOf(proxy)
}
