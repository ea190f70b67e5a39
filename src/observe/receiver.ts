import { obtain } from '../internal/cache.js'
import { builtinOf, isBasePrototype, prototypesOf } from '../internal/class.js'
import type { Bag } from '../internal/value.js'

const usesPrivateField = /* @__PURE__ */ new WeakMap<object, boolean>()

/**
 * Whether the method or setter under a key would fail with a Proxy as `this`: a built-in's, or one that uses a
 * private field. All others get the Proxy, so that what they assign is seen.
 */
export function needsData(data: object, key: PropertyKey): boolean {
  const isBuiltin = builtinOf(data)
  // Every version of the method counts, since an override may call the inherited one through `super`.
  return (
    key !== 'constructor' &&
    prototypesOf(data).some(holder => {
      const { value, set } = Object.getOwnPropertyDescriptor(holder, key) ?? {}
      const method = value ?? set
      return (
        typeof method === 'function' &&
        !isBasePrototype(holder) &&
        (isBuiltin ||
          obtain(usesPrivateField, method, () => /\.#|#\w+ in\b/.test(Function.prototype.toString.call(method))))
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
