import { isObject } from '../internal/value.js'
import { builtinNameOf } from '../model/category.js'

export const isRegExp = (value: unknown): value is RegExp =>
  value instanceof RegExp || (isObject(value) && builtinNameOf(value) === 'RegExp')

/**
 * Runs a RegExp on a string, number or boolean. With the `g` or `y` flag it runs a copy, to leave `lastIndex` alone.
 */
export const execute = (regExp: RegExp, value: unknown): RegExpExecArray | null =>
  typeof value === 'string' || typeof value === 'number' || typeof value === 'boolean'
    ? (regExp.global || regExp.sticky ? new RegExp(regExp) : regExp).exec(value as string)
    : null
