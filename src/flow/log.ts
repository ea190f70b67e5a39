import { checkOptionalFunction, fail } from '../internal/check.js'
import { oneLine } from '../internal/location.js'
import { hasKey } from '../internal/lookup.js'
import { isFunction } from '../internal/value.js'
import { toText } from '../value/text.js'

export type LogLevel = 'log' | 'info' | 'warn' | 'error' | 'debug' | 'trace'

/**
 * Writes one line to the console: a timestamp, a message and `format(subject)`. Control characters are escaped.
 *
 * @param {unknown} subject - The value to show.
 * @param {string} [message] - Text to show before the value.
 * @param {(subject) => boolean} [test] - Writes the line only if this passes.
 * @param {'log' | 'info' | 'warn' | 'error' | 'debug' | 'trace'} [level] - The console method. By default, `'log'`.
 * @returns {unknown} The subject, so that the call fits in a chain.
 * @example
 * log({ a: 1 }, 'before saving') // => { a: 1 }
 * log({ a: 1 }, 'too big', o => o.a > 9, 'warn') // => { a: 1 }
 */
export function log<T>(
  subject: T,
  message?: string,
  test?: ((subject: T) => unknown) | null,
  level: LogLevel = 'log',
): T {
  checkOptionalFunction('log', test)
  if (!hasKey(console, level) || !isFunction(console[level])) fail('log', 'a console method as the level')
  if (!test || test(subject)) {
    // The timestamp goes first, so that the console does not treat a `%s` in the message as a format.
    console[level](
      new Date().toISOString(),
      ...(message == null || message === '' ? [] : [typeof message === 'string' ? oneLine(message) : message]),
      toText('log', subject),
    )
  }
  return subject
}
