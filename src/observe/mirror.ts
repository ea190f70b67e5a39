import { dataOf } from '../internal/layer.js'
import type { Bag } from '../internal/value.js'

const INSPECT = /* @__PURE__ */ Symbol.for('nodejs.util.inspect.custom')

function inspect(this: unknown): unknown {
  return dataOf(this)
}

/**
 * A Proxy handler that shows its data through an empty shadow. The language makes a Proxy give a frozen target's very
 * values, so with the data as its target it could not wrap them. The shadow takes on only what the language checks.
 */
export abstract class Mirror implements ProxyHandler<Bag> {
  readonly data: Bag
  declare target: Bag
  declare proxy: object

  constructor(data: Bag) {
    this.data = data
  }

  /** What reading an own property with that value gives. */
  abstract shown(key: string | symbol, value: unknown): unknown

  /** Makes the Proxy, in front of the data or of another proxy of it. */
  cover(target: Bag): object {
    const shadow = (Array.isArray(target) ? [] : {}) as Bag
    // Node prints a Proxy's target.
    shadow[INSPECT] = inspect
    this.target = target
    this.proxy = new Proxy(shadow, this)
    return this.proxy
  }

  /** Whether the shadow has a value that the Proxy is bound to give. */
  isPinned(shadow: Bag, key: string | symbol): boolean {
    const pinned = Object.hasOwn(shadow, key) && Object.getOwnPropertyDescriptor(shadow, key)
    return !!pinned && pinned.writable === false && !pinned.configurable
  }

  /** After a definition, the language wants to find on the shadow the very value that was given. */
  mirrorDefinition(shadow: Bag, key: string | symbol, given: PropertyDescriptor): void {
    if (given.configurable === false || Object.hasOwn(shadow, key)) {
      Reflect.defineProperty(shadow, key, { ...this.describe(key), ...given })
    }
  }

  describe(key: string | symbol): PropertyDescriptor | undefined {
    const descriptor = Reflect.getOwnPropertyDescriptor(this.target, key)
    // Listing the keys asks for every descriptor, and should not wrap every value.
    if (descriptor?.value && !descriptor.configurable) descriptor.value = this.shown(key, descriptor.value)
    return descriptor
  }

  getOwnPropertyDescriptor(shadow: Bag, key: string | symbol): PropertyDescriptor | undefined {
    const descriptor = this.describe(key)
    if (!descriptor || descriptor.configurable) return descriptor
    Reflect.defineProperty(shadow, key, descriptor)
    return Reflect.getOwnPropertyDescriptor(shadow, key)
  }

  isExtensible(shadow: Bag): boolean {
    if (Object.isExtensible(shadow) && !Object.isExtensible(this.data)) {
      delete shadow[INSPECT]
      for (const key of Reflect.ownKeys(this.data)) Reflect.defineProperty(shadow, key, this.describe(key) as Bag)
      Object.preventExtensions(Object.setPrototypeOf(shadow, this.getPrototypeOf()))
    }
    return Object.isExtensible(shadow)
  }

  preventExtensions(shadow: Bag): boolean {
    return Reflect.preventExtensions(this.data) && !this.isExtensible(shadow)
  }

  has(_: Bag, key: string | symbol): boolean {
    return key in this.data
  }

  ownKeys(): (string | symbol)[] {
    return Reflect.ownKeys(this.data)
  }

  getPrototypeOf(): object | null {
    return Object.getPrototypeOf(this.data)
  }

  setPrototypeOf(_: Bag, prototype: object | null): boolean {
    return Reflect.setPrototypeOf(this.data, prototype)
  }
}
