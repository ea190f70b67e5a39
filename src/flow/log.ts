import { checkOptionalFunction, fail } from '../internal/check.js'
import { oneLine } from '../internal/location.js'
import { hasKey } from '../internal/lookup.js'
import { isFunction } from '../internal/value.js'
import { toText } from '../value/text.js'

export type LogLevel = 'log' | 'info' | 'warn' | 'error' | 'debug' | 'trace'

/**
 * Writes an ISO timestamp, the message and `format(subject)` to the console, unless `test(subject)` is falsy.
 * It is always one line, with control characters escaped. Returns the subject, so it fits in a chain.
 *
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
    // The timestamp goes first, so that the console reads no `%s` in the message as a directive.
    console[level](
      new Date().toISOString(),
      ...(message == null || message === '' ? [] : [typeof message === 'string' ? oneLine(message) : message]),
      toText('log', subject),
    )
  }
  return subject
}
