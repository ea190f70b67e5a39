import * as functions from '../src/core.js'
import { type InstallOptions, type InstallReport, installMethods, installOnLoad } from './installer.js'

export { type InstallOptions, type InstallReport, uninstall } from './installer.js'

/** The name of a Core method. */
export type MethodName = `_${keyof typeof functions}`

/**
 * Chooses which Core methods are on `Object.prototype`. Importing this entry already adds them all.
 *
 * @param {object} [options] - `only`, `except` and `iterator`, as for `install` of `dotscore/install`.
 * @returns {{ installed, skipped }} The names now installed, and the names that other code had defined.
 */
export function install(options?: InstallOptions<MethodName>): InstallReport {
  return installMethods(functions, options)
}

installOnLoad(functions)
