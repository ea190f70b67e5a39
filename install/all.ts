import * as core from '../src/core.js'
import * as more from '../src/methods.js'
import { type InstallOptions, type InstallReport, installMethods } from './installer.js'

/** The function behind each method, keyed by the method's name without its `_`. */
export const functions: object = { ...core, ...more }

/** The name of a method. */
export type MethodName = `_${keyof typeof core | keyof typeof more}`

/**
 * Chooses which methods are on `Object.prototype`. Importing `dotscore/install` already adds them all, so call this
 * to remove some. A name that other code defined is left alone.
 *
 * @param {object} [options] - Without options, all methods are installed.
 * @param {string[]} [options.only] - The methods to keep, such as `'_map'`.
 * @param {string[]} [options.except] - The methods to remove.
 * @param {boolean} [options.iterator] - Also makes every object iterable. This breaks `new Headers({...})` and more.
 * @returns {{ installed, skipped }} The names now installed, and the names that other code had defined.
 * @example
 * install({ except: ['_map'] }).skipped // => []
 * '_map' in {} // => false
 * install()
 */
export function install(options?: InstallOptions<MethodName>): InstallReport {
  return installMethods(functions, options)
}
