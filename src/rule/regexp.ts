import { isObject } from '../internal/value.js'
import { builtinNameOf } from '../model/category.js'

export const isRegExp = (value: unknown): value is RegExp =>
  value instanceof RegExp || (isObject(value) && builtinNameOf(value) === 'RegExp')

/** Runs a RegExp on a string, a number or a boolean. One that has a `lastIndex` to move is run as a fresh copy. */
export const execute = (regExp: RegExp, value: unknown): RegExpExecArray | null =>
  typeof value === 'string' || typeof value === 'number' || typeof value === 'boolean'
    ? (regExp.global || regExp.sticky ? new RegExp(regExp) : regExp).exec(value as string)
    : null
