import { fail } from '../internal/check.js'
import { dataOf } from '../internal/layer.js'
import { type AnyObject, isFunction } from '../internal/value.js'
import { readPath } from '../path/read.js'
import { toText } from './text.js'

/** `$$`, `${any path}`, or `$name.name[0]`. A dot that ends a sentence is not part of the path. */
const PLACEHOLDER = /\$(?:\$|\{([^{}]*)\}|(\p{IDC}+(?:\.\p{IDC}+|\[\d+\])*))/gu

/**
 * Returns compact text for any value, like JSON without quotes on simple keys. It does not throw on a cycle or a BigInt.
 * In a template, `$path` and `${path}` insert values, and `$$` is a dollar sign. A string is inserted without quotes,
 * and a missing value as nothing. Also exported as `$`.
 *
 * @param {*} subject - The value to write.
 * @param {string | Function | { stringify }} [how] - A template, or a function or an object such as `JSON` that writes it.
 * @returns {string} The text, or whatever `how` returns.
 * @example
 * format({ a: 1, b: [2n], c: new Set(['x']) }) // => '{a:1,b:[2n],c:Set{"x"}}'
 * format({ a: 1 }, JSON) // => '{"a":1}'
 * format({ who: { name: 'Ada' }, n: 3 }, '$who.name owes $$$n.') // => 'Ada owes $3.'
 */
export function format(subject: unknown, template?: string): string
export function format<T, R>(subject: T, how: ((subject: T) => R) | { stringify(subject: T): R }): R
export function format(subject: unknown, how?: unknown): unknown {
  if (how == null) return toText('format', subject)
  if (typeof how === 'string') {
    return how.replace(PLACEHOLDER, (_, braced?: string, bare?: string) => {
      const path = braced ?? bare
      const value = path === undefined ? '$' : readPath('format', subject, path)
      return value === undefined ? '' : typeof value === 'string' ? value : toText('format', value)
    })
  }
  const writer = how as AnyObject
  if (isFunction(writer.stringify)) return writer.stringify(dataOf(subject))
  return isFunction(how) ? how(subject) : fail('format', 'a template, a function or an object with stringify')
}
