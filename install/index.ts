// This folder has the only code that changes `Object.prototype`, and that code is all in installer.ts.
// This file installs every method, core.ts only the Core ones, and browser.ts is the entry for a script tag.
// methods.ts and iterator.ts only bring types.
import { functions } from './all.js'
import { installOnLoad } from './installer.js'

export { install, type MethodName } from './all.js'
export { type InstallOptions, type InstallReport, uninstall } from './installer.js'

installOnLoad(functions)
