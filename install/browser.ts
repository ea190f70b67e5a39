// The entry of the script-tag bundle.
import * as array from '../src/array/index.js'
import * as events from '../src/events/index.js'
import * as root from '../src/index.js'
import * as number from '../src/number/index.js'
import { functions, install } from './all.js'
import { installOnLoad, uninstall } from './installer.js'

// The global comes first, so that the functions are there even if a frozen `Object.prototype` refuses the methods.
Object.assign(globalThis, { dotscore: { ...root, install, uninstall, array, number, events } })
installOnLoad(functions)
