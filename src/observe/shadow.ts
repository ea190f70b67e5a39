// A Proxy of a frozen target must return the target's own values, so it could not wrap them. An observer's target is
// therefore a shadow: an empty object that gets only the properties that the engine checks.
import { obtain } from '../internal/cache.js'
import { dataOf } from '../internal/layer.js'
import type { AnyObject } from '../internal/value.js'
import { define } from '../internal/write.js'
import type { Key } from './members.js'
import { INSPECT } from './transparency.js'

const DATA = /* @__PURE__ */ Symbol()

/** Consoles and `assert` print a Proxy's target and skip its handler. These let a shadow print as its data. */
const printing = (): PropertyDescriptorMap & ThisType<AnyObject> => ({
  [INSPECT]: {
    value() {
      return dataOf(this)
    },
  },
  // `assert` calls no inspect function, but it reads the tag before the keys, so fill the shadow now.
  [Symbol.toStringTag]: {
    get() {
      const data = this[DATA] as AnyObject
      for (const key of Object.keys(this)) Reflect.deleteProperty(this, key)
      for (const key of Reflect.ownKeys(data)) {
        const found = Object.getOwnPropertyDescriptor(data, key)
        if (!Object.hasOwn(this, key)) Reflect.defineProperty(this, key, { ...found, configurable: true })
      }
      if (Array.isArray(this)) Reflect.set(this, 'length', data.length)
      define(this, DATA, data, false)
      return data[Symbol.toStringTag]
    },
  },
})

/** What a shadow inherits from, for each prototype of data. */
const printers = /* @__PURE__ */ new WeakMap<object, object>()

export function newShadow(data: object): AnyObject {
  const prototype = Object.getPrototypeOf(data) ?? Object.prototype
  const printer = obtain(printers, prototype, () => Object.create(prototype, printing()))
  const shadow = Array.isArray(data) ? Object.setPrototypeOf([], printer) : Object.create(printer)
  shadow[DATA] = data
  return shadow
}

/** The part of a Proxy handler that answers from the data, and keeps the shadow consistent with the answers. */
export abstract class ShadowHandler implements ProxyHandler<AnyObject> {
  abstract readonly data: AnyObject
  abstract readonly target: AnyObject

  /** Returns what the Proxy shows for an own property with that value. */
  abstract show(key: Key, value: unknown): unknown

  describe(key: Key): PropertyDescriptor | undefined {
    const descriptor = Reflect.getOwnPropertyDescriptor(this.target, key)
    // Listing the keys asks for every descriptor, and should not wrap every value.
    if (descriptor?.value && !descriptor.configurable) descriptor.value = this.show(key, descriptor.value)
    return descriptor
  }

  /** After a definition, the engine checks that the shadow has the very value that was given. */
  noteDefinition(shadow: AnyObject, key: Key, given: PropertyDescriptor): void {
    if (shadow !== this.data && (given.configurable === false || Object.hasOwn(shadow, key))) {
      Reflect.defineProperty(shadow, key, { ...this.describe(key), ...given })
    }
  }

  getOwnPropertyDescriptor(shadow: AnyObject, key: Key): PropertyDescriptor | undefined {
    if (shadow === this.data) return Reflect.getOwnPropertyDescriptor(shadow, key)
    const descriptor = this.describe(key)
    if (descriptor?.configurable && Object.isExtensible(shadow)) return descriptor
    if (descriptor) Reflect.defineProperty(shadow, key, descriptor)
    else delete shadow[key]
    return Reflect.getOwnPropertyDescriptor(shadow, key)
  }

  isExtensible(shadow: AnyObject): boolean {
    if (Object.isExtensible(shadow) && !Object.isExtensible(this.data)) {
      for (const key of Reflect.ownKeys(this.data)) Reflect.defineProperty(shadow, key, this.describe(key) as AnyObject)
      Object.preventExtensions(Object.setPrototypeOf(shadow, this.getPrototypeOf()))
      this.ownKeys(shadow)
    }
    return Object.isExtensible(shadow)
  }

  preventExtensions(shadow: AnyObject): boolean {
    return Reflect.preventExtensions(this.data) && !this.isExtensible(shadow)
  }

  /** The data can lose a key without a `delete` on this proxy, as by a shorter `length`. The shadow must follow. */
  forgetIfGone(shadow: AnyObject, key: Key): void {
    if (Object.hasOwn(shadow, key) && !Object.hasOwn(this.data, key)) delete shadow[key]
  }

  has(shadow: AnyObject, key: Key): boolean {
    this.forgetIfGone(shadow, key)
    return key in this.data
  }

  ownKeys(shadow: AnyObject): Key[] {
    if (!Object.isExtensible(shadow)) for (const key of Reflect.ownKeys(shadow)) this.forgetIfGone(shadow, key)
    return Reflect.ownKeys(this.data)
  }

  getPrototypeOf(): object | null {
    return Object.getPrototypeOf(this.data)
  }

  setPrototypeOf(_: AnyObject, prototype: object | null): boolean {
    return Reflect.setPrototypeOf(this.data, prototype)
  }
}
