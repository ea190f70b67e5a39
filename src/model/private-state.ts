// The only file that judges source text. It answers one question: does this code keep state where no key shows it?
// There are three signs: a `#name` that a class both declares and uses, a compiler's helper for private fields, and
// a WeakMap that is both written and read with `this` as the key. Comments and strings are not removed first.
import { sourceOf } from '../internal/class.js'
import { type AnyObject, isFunction } from '../internal/value.js'
import { classInfoOf } from './class-info.js'

/** `#name` where a field or a method is declared. A static one is no state of an instance. */
const DECLARATION = /#(?<!\.#|static[\w *]*#)[\p{IDC}$]+(?=\s*[=;(}/\n])/gu

/** A call on `this` of a helper that TypeScript, esbuild, Babel or SWC writes in place of a private field. */
const COMPILER_HELPER = /_(_private[A-Z]|class_?[Pp]rivate)[\w$.]*\)?\(([\w$]+, ?)?this[,)]/

/** Half of a sign, which is enough inside a class that has private state, or a direct call of a parent's method. */
const PRIVATE_USE =
  /\.#|#\S+ in\b|_(_private[A-Z]|class_?[Pp]rivate)|assertClassBrand|\.(get|set|has)\(\s*this\s*[,)]|\bsuper[.[]|\.prototype\b.*\.(call|apply)\(this\b/

function showsPrivateState(prototype: AnyObject): boolean {
  // The methods of a class that is written as a function are not in its constructor's source.
  const members = Reflect.ownKeys(prototype).flatMap(key =>
    Object.values(Object.getOwnPropertyDescriptor(prototype, key) as PropertyDescriptor),
  )
  const source = members.filter(isFunction).map(sourceOf).join()
  const has = (text: string): boolean => source.includes(text)
  return (
    source.match(DECLARATION)?.some(name => has(`.${name}`) || has(`${name} in `)) ||
    COMPILER_HELPER.test(source) ||
    (/\.set\(\s*this,/.test(source) && /\.get\(\s*this\s*\)/.test(source))
  )
}

/** Whether one of the object's classes keeps state where no key shows it. Built-in classes do not count. */
export function hasPrivateState(value: object): boolean {
  const info = classInfoOf(value)
  info.hasPrivateState ??= info.classes.some(showsPrivateState)
  return info.hasPrivateState
}

/**
 * Whether a method or an accessor of a class with private state fails on anything but the real object, such as a
 * Proxy of it. Ask `hasPrivateState` first. The answer is not cached.
 */
export const needsRealObject = (method: unknown): boolean => isFunction(method) && PRIVATE_USE.test(sourceOf(method))
