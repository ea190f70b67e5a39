import { obtain } from '../internal/cache.js'
import { dataOf, LAYER, type Layer } from '../internal/layer.js'
import { isEntry } from '../internal/lookup.js'
import { type Callback, isFunction } from '../internal/value.js'
import { hasSetter, needsData } from './receiver.js'

/** A Proxy of `target` that calls `check(value, key, target, isRehearsal?)` before each assignment. */
export function guard<T extends object>(target: T, check: Callback): T {
  const data = dataOf(target)
  const methods = new WeakMap<Callback, Callback>()
  // The receiver is another object when this one is its prototype. That one has its own traps, or wants none.
  const isMine = (receiver: unknown): boolean => dataOf(receiver) === data
  const checkOnly = (_: T, key: PropertyKey, value: unknown): true => {
    check(value, key, target, true)
    return true
  }

  const proxy: T = new Proxy(target, {
    get(_, key, receiver) {
      if (key === LAYER) return layer
      // A getter only reads, so it can always have the object that holds the private fields and internal slots.
      const value: unknown = Reflect.get(target, key, isMine(receiver) ? target : receiver)
      const inserts = Array.isArray(data) && (key === 'unshift' || key === 'splice')
      if (!isFunction(value) || !(inserts || needsData(data, key, 'value'))) return value
      return obtain(methods, value, () => (...args) => {
        // These move the items before they write the new ones, so a refusal has to come in a rehearsal that writes nothing.
        // It runs the native method, since that of an earlier trap would write to its own target.
        if (inserts) Reflect.apply([][key], new Proxy(target, { set: checkOnly, deleteProperty: () => true }), args)
        const result = value.apply(target, args)
        return result === target ? proxy : result
      })
    },
    set(_, key, value, receiver) {
      if (!isMine(receiver)) return Reflect.set(target, key, value, receiver)
      check(value, key, target)
      // A plain value goes to the target directly, or it would come back as a definition and be checked twice.
      return Reflect.set(target, key, value, hasSetter(data, key) && !needsData(data, key, 'set') ? receiver : target)
    },
    defineProperty(_, key, descriptor) {
      const wasEntry = isEntry(data, key, 'Object')
      // A change of attributes alone, as `Object.freeze` makes, assigns nothing.
      if (
        'value' in descriptor || descriptor.get ? descriptor.enumerable || wasEntry : descriptor.enumerable && !wasEntry
      ) {
        check(
          'value' in descriptor
            ? descriptor.value
            : descriptor.get
              ? descriptor.get.call(target)
              : Reflect.get(data, key),
          key,
          target,
        )
      }
      return Reflect.defineProperty(target, key, descriptor)
    },
  })
  const layer: Layer = { proxy, target, check }
  return proxy
}
