// The Proxy of one trap, and the order of the layers: traps are always outside observers.
import { dataOf, LAYER, layerOf } from '../internal/layer.js'
import { isEntry } from '../internal/lookup.js'
import { type AnyObject, type Callback, hasGetter, hasSetter, isFunction } from '../internal/value.js'
import { type Forwarder, forwardAssignment, methodOf } from './forward.js'
import { isForwarded, type Key } from './members.js'
import { fallbackFor, isConstant, isDerived, proxyOf } from './transparency.js'

/** `unshift` and `splice` move the items before they write the new ones, so the traps first check a dry run. */
function withDryRun({ proxy, target, check }: Forwarder, key: Key, method: Callback): Callback {
  if (key !== 'unshift' && key !== 'splice') return method
  const writesNothing: ProxyHandler<object> = {
    set(_, index, value) {
      check?.(value, index, target, true)
      return true
    },
    deleteProperty: () => true,
  }
  return (...args) => {
    // Use the native method here. `method` may be an earlier trap's wrapper, which would really write.
    Reflect.apply([][key], new Proxy(target, writesNothing), args)
    const result = method.apply(target, args)
    return result === target ? proxy : result
  }
}

/**
 * A Proxy of `target` that calls `check(value, key, target, isImplied?)` before each assignment. `isImplied` is true
 * when a write to an array's `length` is only the result of other writes.
 */
export function trapProxy<T extends object>(target: T, check: Callback): T {
  const data = dataOf(target) as AnyObject
  const proxy: T = proxyOf(target, {
    get(_, key, receiver) {
      if (key === LAYER) return layer
      // A getter only reads, so it can run on the real object, which has the private fields and internal slots.
      // For a derived object it gets that object instead, unless it cannot run there.
      const usesReceiver = isDerived(receiver, data) && !(hasGetter(data, key) && isForwarded(data, key, 'get'))
      const value: unknown = Reflect.get(target, key, usesReceiver ? receiver : target)
      if (!isFunction(value)) return value === undefined ? fallbackFor(data, key, receiver) : value
      return isConstant(target, key) ? value : methodOf(layer, key, value, receiver, withDryRun)
    },
    set(_, key, value, receiver) {
      // A derived object has its own copy of the traps.
      if (isDerived(receiver, data)) return Reflect.set(target, key, value, receiver)
      const isSetter = hasSetter(data, key)
      if (isSetter && isForwarded(data, key, 'set')) return forwardAssignment(layer, key, value)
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
      // After a definition that is not configurable, the engine checks that the target shows the very value given. An
      // observer does so only if `configurable: false` is spelled out. Otherwise it would show a Proxy of the value.
      const configurable = !!Object.getOwnPropertyDescriptor(data, key)?.configurable
      return Reflect.defineProperty(target, key, 'value' in descriptor ? { configurable, ...descriptor } : descriptor)
    },
  })
  const layer: Forwarder = { proxy, target, check, data, methods: undefined }
  return proxy
}

/** Wraps `inner` in the traps of `source`, the earliest innermost. */
export function withTrapsOf(source: object, inner: object): object {
  const layer = layerOf(source)
  if (!layer) return inner
  const wrapped = withTrapsOf(layer.target, inner)
  return layer.check ? trapProxy(wrapped, layer.check) : wrapped
}

/** Returns the value without its observers. Its traps are part of what the user stores, so they stay. */
export function withoutObservers(value: unknown): unknown {
  const layer = layerOf(value)
  if (!layer) return value
  const inner = withoutObservers(layer.target) as object
  return !layer.check ? inner : inner === layer.target ? value : trapProxy(inner, layer.check)
}

/** Puts an observer inside the traps of a value. There it also sees what the traps write to their `target`. */
export function belowTraps(value: object, observe: (target: object) => object): object {
  const layer = layerOf(value)
  return layer?.check ? trapProxy(belowTraps(layer.target, observe), layer.check) : observe(value)
}
