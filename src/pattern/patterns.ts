import { fail } from '../internal/check.js'
import { markAsTest } from '../rule/test-mark.js'
import type { ReadyLeaf, ReadyPatterns } from './types.js'

// In these RegExps, two repeats in a row never accept the same character. That keeps backtracking linear.
const NUMBER = /^[+-]?(\d+(\.\d*)?|\.\d+)(e[+-]?\d+)?$/i
const INTEGER = /^[+-]?\d+$/
const URL_WITH_HOST = /^[a-z][a-z\d+.-]*:\/\/([^\s/?#@]+@)?([^\s/?#@:[\]<>\\^|]+|\[[\da-f:.]+])(:\d{1,5})?([/?#]\S*)?$/i
const EMAIL = /^[^\s@.,;:<>()"\\]+(\.[^\s@.,;:<>()"\\]+)*@[\p{L}\p{M}\d-]+(\.[\p{L}\p{M}\d-]+)+$/u
const UUID = /^[\da-f]{8}(-[\da-f]{4}){3}-[\da-f]{12}$/i
const ISO_DATE =
  /^(\d{4})-(\d\d)-(\d\d)(T([01]\d|2[0-3]):[0-5]\d(:([0-5]\d|60)([.,]\d+)?)?(Z|[+-]([01]\d|2[0-3])(:?[0-5]\d)?)?)?$/

/** The longest address that mail can be sent to. */
const EMAIL_LENGTH = 254

const isTextLike = (regExp: RegExp, value: unknown): boolean => typeof value === 'string' && regExp.test(value)

function isIsoDate(value: unknown): boolean {
  const found = typeof value === 'string' && ISO_DATE.exec(value)
  if (!found) return false
  const [, year, month, day] = found.map(Number)
  // A day or a month that does not exist rolls over into another month.
  const date = new Date(0)
  date.setUTCFullYear(year, month - 1, day)
  return date.getUTCMonth() === month - 1
}

function readyLeaf<V>(name: string, test: (value: unknown) => boolean): ReadyLeaf<V> {
  return markAsTest((...args: unknown[]) => {
    // A user may write `patterns.url` for `patterns.url()`. It is then called with `(value, key, subject)`, and must
    // test.
    if (args.length > 1) return test(args[0])
    const [group] = args
    if (group !== undefined && typeof group !== 'string') fail(`patterns.${name}`, 'text as the name of a group')
    // The computed key names the function, and Standard Schema messages show that name.
    return markAsTest({ [name]: (value: unknown) => test(value) }[name], group)
  }) as unknown as ReadyLeaf<V>
}

/**
 * Ready-made tests for patterns and rules: `any`, `anyNumber`, `integer`, `url`, `email`, `uuid` and `isoDate`. Each
 * tests the whole value in linear time. Pass a group name to capture the value. Numbers may be written as text.
 *
 * @example
 * match({ id: 7, at: '2024-02-29' }, { id: patterns.integer('id'), at: patterns.isoDate() }).groups // => { id: 7 }
 * validate('2023-02-29', patterns.isoDate()) // => false
 */
export const patterns: ReadyPatterns = {
  any: /* @__PURE__ */ readyLeaf('any', () => true),
  anyNumber: /* @__PURE__ */ readyLeaf(
    'anyNumber',
    value => typeof value === 'bigint' || Number.isFinite(value) || isTextLike(NUMBER, value),
  ),
  integer: /* @__PURE__ */ readyLeaf(
    'integer',
    value => typeof value === 'bigint' || Number.isInteger(value) || isTextLike(INTEGER, value),
  ),
  url: /* @__PURE__ */ readyLeaf('url', value => isTextLike(URL_WITH_HOST, value)),
  email: /* @__PURE__ */ readyLeaf(
    'email',
    value => typeof value === 'string' && value.length <= EMAIL_LENGTH && EMAIL.test(value),
  ),
  uuid: /* @__PURE__ */ readyLeaf('uuid', value => isTextLike(UUID, value)),
  isoDate: /* @__PURE__ */ readyLeaf('isoDate', isIsoDate),
}
