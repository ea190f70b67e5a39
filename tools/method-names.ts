// The build runs this file and keeps only its result, so the tools do not have to load the library.
import { functions } from '../install/all.js'

/** The name of every method, such as `_map`. Without its underscore, each is an export of `dotscore`. */
export const methodNames: readonly string[] = Object.keys(functions).map(name => `_${name}`)
