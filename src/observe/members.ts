// Finds the methods and accessors of an object, and decides which of them must run on the real object.
import { obtain } from '../internal/cache.js'
import { isBasePrototype, prototypesOf } from '../internal/class.js'
import { type AnyObject, type Callback, hasGetter, hasOwn, isFunction } from '../internal/value.js'
import { builtinNameOf, hasNoData } from '../model/category.js'
import { codecOf } from '../model/codecs.js'
import { isDeclaredHandle } from '../model/handles.js'
import { overrides } from '../model/keyed.js'
import { hasPrivateState, needsRealObject } from '../model/private-state.js'

export type Key = string | symbol

/** The field of a property descriptor that holds a method, a getter or a setter. */
type Role = 'value' | 'get' | 'set'

/** Whether the member under a key is the built-in class's own, and not one that a subclass added or overrode. */
export const isPlatformMember = (data: object, key: Key): boolean => ArrayBuffer.isView(data) || !overrides(data, key)

/** The functions under a key, along the whole prototype chain, because an override may call the inherited one. */
function versionsOf(data: object, key: Key, role: Role): Callback[] {
  return [data as AnyObject, ...prototypesOf(data)]
    .map(holder => !isBasePrototype(holder) && (Object.getOwnPropertyDescriptor(holder, key) as AnyObject)?.[role])
    .filter(isFunction)
}

/** The answers for each method and each codec. */
const answers = /* @__PURE__ */ new WeakMap<object, boolean>()

/** Whether a codec reveals private state that has no sign: there are no keys, or `encode` throws for a Proxy. */
function hasCodedPrivateState(data: object): boolean {
  const codec = codecOf(data)
  if (!codec) return false
  if (hasNoData(data)) return true
  return obtain(answers, codec, () => {
    try {
      codec.encode(new Proxy(data, {}))
      return false
    } catch {
      return true
    }
  })
}

/**
 * Whether a method or an accessor must be forwarded: it needs internal slots or private state, which a Proxy lacks.
 * Any other runs with the Proxy as `this`, so its writes are seen as they happen.
 */
export function isForwarded(data: AnyObject, key: Key, role: Role): boolean {
  if (key === 'constructor') return false
  const isOwnFunction = role === 'value' && hasOwn(data, key)
  // An object that only acts as a Map or a Set may have its methods as own properties.
  if (builtinNameOf(data) && (!isOwnFunction || key in Map.prototype || key in Set.prototype)) {
    return versionsOf(data, key, role).length > 0
  }
  if (!hasPrivateState(data)) {
    const isDeclared = isDeclaredHandle(data) || hasCodedPrivateState(data)
    return isDeclared && !isOwnFunction && versionsOf(data, key, role).length > 0
  }
  // An arrow or bound function has the real object already. Wrapping it changes its identity, so that is done only
  // if there is public data to compare. A stored class is never wrapped.
  if (isOwnFunction && (hasOwn(data[key], 'prototype') || !hasPublicData(data))) return false
  return versionsOf(data, key, role).some(method => obtain(answers, method, () => needsRealObject(method)))
}

const hasPublicData = (data: AnyObject): boolean =>
  Object.keys(data).some(key => hasGetter(data, key) || !isFunction(data[key]))

/** The names of the standard methods that change a built-in object. */
const PLATFORM_WRITE =
  /^(set|add$|append|delete|clear|getOrInsert|sort|reverse|fill|copyWithin|swap|resize|transfer)|[Ww]rite/

/**
 * Whether a derived object may call a forwarded method of its prototype. If not, the method gets the derived object
 * as `this`. A standard method that writes then throws, and a subclass's method can still read through `this`.
 */
export const isSharedWithDerived = (data: AnyObject, key: Key): boolean =>
  !builtinNameOf(data) ||
  (!PLATFORM_WRITE.test(String(key)) && (isPlatformMember(data, key) || needsRealObject(data[key])))
