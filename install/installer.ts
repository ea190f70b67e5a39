import { fail } from '../src/internal/check.js'
import { valuesOf } from '../src/internal/entries.js'
import type { Bag, Callback } from '../src/internal/value.js'
import { define } from '../src/internal/write.js'
import { isPlainObject } from '../src/model/category.js'

export interface InstallOptions<Name extends string = string> {
  /** The methods to have, such as `'_map'`. All of the entry's by default. */
  only?: readonly Name[]
  /** The methods to go without. */
  except?: readonly Name[]
  /** Also makes every object iterable, over its values. This breaks `new Headers({...})` and much else. */
  iterator?: boolean
}

export interface InstallReport {
  /** The methods of this entry that are now in place. */
  installed: string[]
  /** The names that something else had already defined, which were left alone. */
  skipped: string[]
}

/**
 * Marks a method as dotscore's, and holds the names that its entry has decided on.
 * Registered, so that every copy of the package knows the methods of the others.
 */
const MARK = Symbol.for('dotscore.method')

const prototype = Object.prototype as unknown as Bag

// Through the descriptor, so that no getter of another library runs.
const markOf = (key: PropertyKey): string[] | undefined =>
  Object.getOwnPropertyDescriptor(prototype, key)?.value?.[MARK]

const iterate = (subject: unknown): unknown => valuesOf(subject).values()

/**
 * A class's method, because that is strict code even where a bundler drops strict mode, and in strict code a
 * primitive receiver stays primitive. The key names it for stack traces.
 */
function methodFor(key: string, fn: Callback): Callback {
  class Holder {
    [key](...args: unknown[]): unknown {
      return fn(this, ...args)
    }
  }
  return (Holder.prototype as unknown as Bag)[key] as Callback
}

function checkUnlocked(name: string): void {
  if (!Object.isExtensible(prototype)) {
    throw new TypeError(`${name}: Object.prototype is frozen or sealed; import the plain functions from 'dotscore'`)
  }
}

/** Makes the methods for a table of functions match the options. */
export function installMethods(functions: object, options?: InstallOptions, decided: string[] = []): InstallReport {
  if (!isPlainObject(options ?? {})) fail('install', 'an object of options')
  const names = Object.keys(functions).map(name => `_${name}`)
  const { only = names, except = [], iterator } = options ?? {}
  for (const list of [only, except]) {
    if (!Array.isArray(list)) fail('install', 'a list of method names')
    for (const name of list) if (!names.includes(name)) fail('install', `a method of this entry, not ${String(name)}`)
  }
  checkUnlocked('install')

  const report: InstallReport = { installed: [], skipped: [] }
  const methods = new Map<PropertyKey, Callback>()
  const settle = (key: PropertyKey, fn: Callback, isWanted: unknown): void => {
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
    const fn = (functions as Bag)[name.slice(1)] as Callback
    if (!decided.includes(name)) settle(name, fn, only.includes(name) && !except.includes(name))
  }
  if (!decided.length) settle(Symbol.iterator, iterate, iterator)
  // All in a row: V8 lays a changed prototype out anew at the next lookup through it, which would be once a method.
  for (const key of methods.keys()) define(prototype, key, methods.get(key), false)
  return report
}

/** What loading an entry does: it adds its methods, but undoes no choice made through an earlier copy. */
export function installOnLoad(functions: object): void {
  const decided = Reflect.ownKeys(prototype).flatMap(key => markOf(key) ?? [])
  if (Object.keys(functions).some(name => !decided.includes(`_${name}`))) installMethods(functions, {}, decided)
}

/**
 * Removes every method that dotscore added, through any entry, and the iterator.
 *
 * @example
 * uninstall()
 * '_pick' in {} // => false
 * install()
 */
export function uninstall(): void {
  for (const key of Reflect.ownKeys(prototype).filter(markOf)) {
    checkUnlocked('uninstall')
    delete prototype[key]
  }
}
