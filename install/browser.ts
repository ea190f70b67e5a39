// The entry of the bundle for a script tag.
import * as array from '../src/array/index.js'
import * as events from '../src/events/index.js'
import * as root from '../src/index.js'
import * as number from '../src/number/index.js'
import { functions, install } from './all.js'
import { installOnLoad, uninstall } from './installer.js'

// The global comes first, so that the functions are available even if installing throws on a frozen `Object.prototype`.
Object.assign(globalThis, { dotscore: { ...root, install, uninstall, array, number, events } })
installOnLoad(functions)
