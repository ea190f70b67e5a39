import { fail } from '../internal/check.js'
import { search } from '../internal/entries.js'
import { type AnyObject, isObject } from '../internal/value.js'
import type { RuleOptions } from './types.js'

/** Writes the user's options into `defaults`, and returns it. An unknown option throws. */
export function withDefaults<Options extends object>(name: string, options: unknown, defaults: Options): Options {
  if (options != null && !isObject(options)) fail(name, 'an object of options')
  search(options, (value, key) => {
    if (!Object.hasOwn(defaults, key as string)) fail(name, `a known option, not ${String(key)}`)
    if (value != null) (defaults as AnyObject)[key as string] = key === 'data' ? value : Boolean(value)
  })
  return defaults
}

export const readOptions = (name: string, options: unknown): Required<RuleOptions> =>
  withDefaults(name, options, {
    matchAll: true,
    negateMatch: false,
    skipMissingProps: false,
    caseSensitive: true,
    data: undefined,
  })
