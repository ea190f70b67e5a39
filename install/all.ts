import * as core from '../src/core.js'
import * as more from '../src/methods.js'
import { type InstallOptions, type InstallReport, installMethods } from './installer.js'

/** The function behind each method, by the method's name without its `_`. */
export const functions: object = { ...core, ...more }

/** The name of a method. */
export type MethodName = `_${keyof typeof core | keyof typeof more}`

/**
 * Makes the methods on `Object.prototype` match the options. Loading the entry has already added them all, so this
 * is for going without some. A name that something else defined is left alone and listed in `skipped`.
 *
 * @example
 * install({ except: ['_map'] }).skipped // => []
 * '_map' in {} // => false
 * install()
 */
export function install(options?: InstallOptions<MethodName>): InstallReport {
  return installMethods(functions, options)
}
