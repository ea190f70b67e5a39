import * as functions from '../src/core.js'
import { type InstallOptions, type InstallReport, installMethods, installOnLoad } from './installer.js'

export { type InstallOptions, type InstallReport, uninstall } from './installer.js'

/** The name of a Core method. */
export type MethodName = `_${keyof typeof functions}`

/** Makes the Core methods match the options. Loading this entry has already added them all. */
export function install(options?: InstallOptions<MethodName>): InstallReport {
  return installMethods(functions, options)
}

installOnLoad(functions)
