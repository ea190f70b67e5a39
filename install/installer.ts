import { fail } from '../src/internal/check.js'
import { valuesOf } from '../src/internal/entries.js'
import type { AnyObject, Callback } from '../src/internal/value.js'
import { define } from '../src/internal/write.js'
import { isPlainObject } from '../src/model/category.js'

export interface InstallOptions<Name extends string = string> {
  /** The methods to keep, such as `'_map'`. By default, all methods of the entry. */
  only?: readonly Name[]
  /** The methods to remove. */
  except?: readonly Name[]
  /** Also makes every object iterable, over its values. This breaks `new Headers({...})` and much else. */
  iterator?: boolean
}

export interface InstallReport {
  /** The methods of this entry that are now installed. */
  installed: string[]
  /** The names that other code had already defined. They were left alone. */
  skipped: string[]
}

/**
 * Marks a method as dotscore's. Its value lists the names that have already been installed or removed on purpose.
 * It is a registered symbol, so that each copy of the package recognises the methods of other copies.
 */
const MARK = Symbol.for('dotscore.method')

const prototype = Object.prototype as unknown as AnyObject

// Reads the descriptor, so that it does not run another library's getter.
const markOf = (key: PropertyKey): string[] | undefined =>
  Object.getOwnPropertyDescriptor(prototype, key)?.value?.[MARK]

const iterate = (subject: unknown): unknown => valuesOf(subject).values()

/**
 * Makes the method inside a class, because a class is strict code even if a bundler drops strict mode. In strict
 * code a primitive `this` stays a primitive. The computed key gives the method its name in stack traces.
 */
function methodFor(key: string, fn: Callback): Callback {
  class Holder {
    [key](...args: unknown[]): unknown {
      return fn(this, ...args)
    }
  }
  return (Holder.prototype as unknown as AnyObject)[key] as Callback
}

function checkExtensible(name: string): void {
  if (!Object.isExtensible(prototype)) {
    throw new TypeError(`${name}: Object.prototype is frozen or sealed; import the plain functions from 'dotscore'`)
  }
}

/** Adds or removes the method of each function, as the options say. The names in `decided` are left as they are. */
export function installMethods(functions: object, options?: InstallOptions, decided: string[] = []): InstallReport {
  if (!isPlainObject(options ?? {})) fail('install', 'an object of options')
  const names = Object.keys(functions).map(name => `_${name}`)
  const { only = names, except = [], iterator } = options ?? {}
  for (const list of [only, except]) {
    if (!Array.isArray(list)) fail('install', 'a list of method names')
    for (const name of list) if (!names.includes(name)) fail('install', `a method of this entry, not ${String(name)}`)
  }
  checkExtensible('install')

  const report: InstallReport = { installed: [], skipped: [] }
  const methods = new Map<PropertyKey, Callback>()
  const addOrRemove = (key: PropertyKey, fn: Callback, isWanted: unknown): void => {
    const earlier = markOf(key)
    if (key in prototype && !earlier) {
      if (isWanted) report.skipped.push(String(key))
    } else if (isWanted) {
      const method = methodFor(key as string, fn)
      methods.set(key, define(method, MARK, earlier ? [...new Set([...names, ...earlier])] : names, false))
      if (key !== Symbol.iterator) report.installed.push(key as string)
    } else delete prototype[key]
  }
  for (const name of names) {
    const fn = (functions as AnyObject)[name.slice(1)] as Callback
    if (!decided.includes(name)) addOrRemove(name, fn, only.includes(name) && !except.includes(name))
  }
  if (!decided.length) addOrRemove(Symbol.iterator, iterate, iterator)
  // Defined together at the end. V8 rebuilds a changed prototype at the next lookup, which would happen once per method.
  for (const key of methods.keys()) define(prototype, key, methods.get(key), false)
  return report
}

/** Runs when an entry loads. It adds the entry's methods, but keeps the choices made through an earlier copy. */
export function installOnLoad(functions: object): void {
  const decided = Reflect.ownKeys(prototype).flatMap(key => markOf(key) ?? [])
  if (Object.keys(functions).some(name => !decided.includes(`_${name}`))) installMethods(functions, {}, decided)
}

/**
 * Removes every method that dotscore added, through any entry, and the iterator.
 *
 * @returns {void} Nothing.
 * @example
 * uninstall()
 * '_pick' in {} // => false
 * install()
 */
export function uninstall(): void {
  for (const key of Reflect.ownKeys(prototype).filter(markOf)) {
    checkExtensible('uninstall')
    delete prototype[key]
  }
}
