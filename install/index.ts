import { functions } from './all.js'
import { installOnLoad } from './installer.js'

export { install, type MethodName } from './all.js'
export { type InstallOptions, type InstallReport, uninstall } from './installer.js'

installOnLoad(functions)
