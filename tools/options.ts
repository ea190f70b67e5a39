import { types } from 'node:util'
import type { FilePattern, PluginOptions } from './types.js'

/** The user's options, checked and with their defaults. Every host passes all of them to the rewrite. */
export interface Options {
  include: FilePattern[]
  exclude: FilePattern[]
  inline: boolean
}

export const DEFAULT_OPTIONS: Options = { include: [], exclude: [], inline: false }

/** Checks the options. `name` is the function or entry that received them, for the error message. */
export function readOptions(name: string, given: PluginOptions = {}): Options {
  if (typeof given !== 'object' || !given || Array.isArray(given) || types.isRegExp(given)) {
    throw new TypeError(`${name}: expected an object of options`)
  }
  const { inline = false, ...patterns } = given
  if (typeof inline !== 'boolean') throw new TypeError(`${name}: expected inline to be true or false`)
  const options = { ...DEFAULT_OPTIONS, inline }
  for (const [key, value] of Object.entries(patterns)) {
    if (key !== 'include' && key !== 'exclude')
      throw new TypeError(`${name}: expected include or exclude, not ${key}. The only other option is inline`)
    options[key] = [value ?? []].flat()
    if (!options[key].every(pattern => (typeof pattern === 'string' ? pattern : types.isRegExp(pattern)))) {
      throw new TypeError(`${name}: expected ${key} to be a path, a glob, a RegExp or a list of them`)
    }
  }
  return options
}

/** For a test runner, which can replace dotscore with a mock. An inlined call would not reach the mock. */
export const withoutInline = (options: Options): Options => ({ ...options, inline: false })

/** The options as JSON text, for a cache key or for another process. JSON alone would lose each RegExp. */
export const stringifyOptions = (options: Options): string =>
  JSON.stringify(options, (_key, value) => (types.isRegExp(value) ? { regExp: [value.source, value.flags] } : value))

export const parseOptions = (text: string): Options =>
  JSON.parse(text, (_key, value) => (value?.regExp ? new RegExp(value.regExp[0], value.regExp[1]) : value))
