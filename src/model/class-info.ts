import { obtain } from '../internal/cache.js'
import { classIdOf, isPrototype, prototypesOf } from '../internal/class.js'
import { type AnyObject, hasOwn } from '../internal/value.js'
import { type Builtin, builtinFor } from './builtins.js'

/** The facts that hold for every object with one prototype. */
export interface ClassInfo {
  /** The prototypes of the user's classes: those that come before any built-in's. */
  classes: AnyObject[]
  /** The row of the nearest built-in that it inherits from. */
  builtin?: Builtin
  /** The tag of the nearest class of the language or the host, such as `Promise` or `Blob`. */
  platform?: string
  /** The name of a class that may wrap an object of a host: a native addon's, or one with a tag like jsdom's. */
  wrapper?: string | undefined
  /** Whether it has the interface of a DOM node or of a timer, in any implementation. */
  isNodeOrTimer?: boolean
  /** The answer of `hasPrivateState`, once it has been asked. */
  hasPrivateState?: boolean
}

/** A prototype's own tag, if it is defined the way that the language and Web IDL do: read-only and configurable. */
function standardTagOf(prototype: AnyObject): string | undefined {
  const found = Object.getOwnPropertyDescriptor(prototype, Symbol.toStringTag)
  return found?.configurable && found.writable === false ? String(found.value) : undefined
}

function readClassInfo(value: object): ClassInfo {
  const info: ClassInfo = { classes: [] }
  for (const prototype of prototypesOf(value)) {
    const Class = isPrototype(prototype) ? prototype.constructor : undefined
    const id = classIdOf(prototype)
    const isNative = id !== prototype
    const tag = standardTagOf(prototype)
    // Node writes some global classes in JavaScript, and an iterator has no class.
    if (tag && (isNative || !Class || (globalThis as AnyObject)[tag] === Class)) info.platform ??= tag
    const builtin = Class && builtinFor(tag ?? (isNative ? `${id}` : ''), Class)
    if (builtin && (isNative || builtin.isHosted)) {
      info.builtin = builtin
      // The tag of a typed array is a getter.
      if (prototype.BYTES_PER_ELEMENT) info.platform ??= builtin.name
      break
    }
    info.wrapper ??= isNative && id !== 'Object' && id !== 'Array' ? 'Object' : tag
    if (isNative || info.platform) continue
    info.classes.push(prototype)
    info.isNodeOrTimer ||=
      (hasOwn(prototype, 'cloneNode') && 'nodeType' in prototype) ||
      (hasOwn(prototype, 'hasRef') && 'unref' in prototype)
  }
  return info
}

const infos = /* @__PURE__ */ new WeakMap<object, ClassInfo>()

export const classInfoOf = (value: object): ClassInfo =>
  obtain(infos, Object.getPrototypeOf(value) ?? Object.prototype, () => readClassInfo(value))
