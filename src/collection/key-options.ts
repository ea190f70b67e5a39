import { checkOptions } from '../internal/check.js'
import { type AnyObject, isObject } from '../internal/value.js'

/** Reads the last argument of `caseKeys` and `sortKeys`: a depth, or options with `depth` and one other option. */
export function readKeyOptions(name: string, depthOrOptions: unknown, otherOption: string): AnyObject {
  if (!isObject(depthOrOptions)) return { depth: depthOrOptions }
  checkOptions(name, depthOrOptions, ['depth', otherOption])
  return depthOrOptions
}
