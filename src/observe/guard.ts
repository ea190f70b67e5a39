// The Proxy of one trap, and how traps and observers stack: the traps always stand outside.
import { dataOf, LAYER, layerOf } from '../internal/layer.js'
import { isEntry } from '../internal/lookup.js'
import { type Bag, type Callback, isFunction } from '../internal/value.js'
import { fallbackFor, isHeir, isPinned, proxyOf } from './disguise.js'
import { type Forwarder, forwardAssignment, methodOf } from './forward.js'
import { hasSetter, type Key, needsData } from './members.js'

/** `unshift` and `splice` move the items before they write the new ones, so a refusal has to come in a rehearsal. */
function rehearsed({ proxy, target, check }: Forwarder, key: Key, method: Callback): Callback {
  if (key !== 'unshift' && key !== 'splice') return method
  const writesNothing: ProxyHandler<object> = {
    set(_, index, value) {
      check?.(value, index, target, true)
      return true
    },
    deleteProperty: () => true,
  }
  return (...args) => {
    // The native method, since that of an earlier trap would write to its own target.
    Reflect.apply([][key], new Proxy(target, writesNothing), args)
    const result = method.apply(target, args)
    return result === target ? proxy : result
  }
}

/**
 * A Proxy of `target` that calls `check(value, key, target, isImplied?)` before each assignment. `isImplied` says that
 * an array's `length`, if that is the key, only follows from other writes.
 */
export function guard<T extends object>(target: T, check: Callback): T {
  const data = dataOf(target) as Bag
  const proxy: T = proxyOf(target, {
    get(_, key, receiver) {
      if (key === LAYER) return layer
      // A getter only reads, so it can always have the object that holds the private fields and internal slots.
      const value: unknown = Reflect.get(target, key, isHeir(receiver, data) ? receiver : target)
      if (!isFunction(value)) return value === undefined ? fallbackFor(data, key, receiver) : value
      return isPinned(target, key) ? value : methodOf(layer, key, value, receiver, rehearsed)
    },
    set(_, key, value, receiver) {
      // An heir has its own traps, or wants none.
      if (isHeir(receiver, data)) return Reflect.set(target, key, value, receiver)
      const isSetter = hasSetter(data, key)
      if (isSetter && needsData(data, key, 'set')) return forwardAssignment(layer, key, value)
      check(value, key, target)
      // A plain value goes to the target directly, or it would come back as a definition and be checked twice.
      return Reflect.set(target, key, value, isSetter ? receiver : target)
    },
    defineProperty(_, key, descriptor) {
      const wasEntry = isEntry(data, key, 'Object')
      // A change of attributes alone, as `Object.freeze` makes, assigns nothing.
      if ('value' in descriptor || descriptor.get) {
        if (descriptor.enumerable || wasEntry)
          check(descriptor.get ? descriptor.get.call(target) : descriptor.value, key, target)
      } else if (descriptor.enumerable && !wasEntry) check(data[key], key, target)
      return Reflect.defineProperty(target, key, descriptor)
    },
  })
  const layer: Forwarder = { proxy, target, check, data, methods: undefined }
  return proxy
}

/** Wraps `inner` in the traps of `model`, the earliest innermost. */
export function withTrapsOf(model: object, inner: object): object {
  const layer = layerOf(model)
  if (!layer) return inner
  const wrapped = withTrapsOf(layer.target, inner)
  return layer.check ? guard(wrapped, layer.check) : wrapped
}

/** The value without its observers. Its traps are part of what the user stores, so they stay. */
export function withoutObservers(value: unknown): unknown {
  const layer = layerOf(value)
  if (!layer) return value
  const inner = withoutObservers(layer.target) as object
  return !layer.check ? inner : inner === layer.target ? value : guard(inner, layer.check)
}

/** Puts an observer below the outer traps of a value, where it also sees what they write to their `target`. */
export function belowTraps(value: object, observe: (target: object) => object): object {
  const layer = layerOf(value)
  return layer?.check ? guard(belowTraps(layer.target, observe), layer.check) : observe(value)
}
