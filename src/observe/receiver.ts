import { obtain } from '../internal/cache.js'
import { isBasePrototype, prototypesOf } from '../internal/class.js'
import type { Bag } from '../internal/value.js'
import { builtinNameOf } from '../model/nature.js'

/** A private field, as written or as compilers and older code spell it with a WeakMap. */
const PRIVATE_USE = /\.#|#\w+ in\b|(\.get|[Pp]rivate\w+)\(this[,)]/

export const sourceOf = (method: unknown): string => Function.prototype.toString.call(method)

const usesPrivateField = /* @__PURE__ */ new WeakMap<object, boolean>()

/**
 * Whether the method or accessor under a key would fail with a Proxy as `this`: a built-in's, or one that uses a
 * private field. All others get the Proxy, so that what they assign is seen.
 */
export function needsData(data: object, key: PropertyKey, role: 'value' | 'get' | 'set'): boolean {
  const isBuiltin = builtinNameOf(data)
  // Every version of the method counts, since an override may call the inherited one through `super`.
  return (
    key !== 'constructor' &&
    prototypesOf(data).some(holder => {
      const method = (Object.getOwnPropertyDescriptor(holder, key) as Bag | undefined)?.[role]
      return (
        typeof method === 'function' &&
        !isBasePrototype(holder) &&
        (isBuiltin || obtain(usesPrivateField, method, () => PRIVATE_USE.test(sourceOf(method))))
      )
    })
  )
}

/** Whether an assignment to that key would call a setter. */
export const hasSetter = (data: object, key: PropertyKey): boolean =>
  !!(Object.prototype as unknown as Record<string, (this: object, key: PropertyKey) => Bag>).__lookupSetter__.call(
    data,
    key,
  )
