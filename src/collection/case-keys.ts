import { fail } from '../internal/check.js'
import type { Depth } from '../internal/depth.js'
import { isKeyed, search } from '../internal/entries.js'
import { quote } from '../internal/location.js'
import { isListed } from '../internal/select.js'
import { hasOwn } from '../internal/value.js'
import { converterTo, type KeyStyle, STYLES } from './case-text.js'
import type { CasedKeys } from './case-types.js'
import { readKeyOptions } from './key-options.js'
import { rebuild } from './rebuild.js'

/** The options of `caseKeys`. */
export interface CaseKeysOptions<D extends Depth = Depth, Skip extends readonly unknown[] = readonly unknown[]> {
  /** How many levels below the subject are renamed too: none by default, and all with `-1`. */
  depth?: D | undefined
  /** Keys, spelled as in the subject, whose values are kept by reference. These keys are still renamed. */
  skip?: Skip | undefined
}

/**
 * Returns a copy with its string keys in another naming style. A leading `_` or `$` stays. It throws if two keys would
 * become one.
 *
 * @param {Collection} subject - The collection to copy.
 * @param {'camel' | 'pascal' | 'snake' | 'kebab' | 'constant'} style - The new style.
 * @param {Depth | object} [options] - A depth, or these options.
 * @param {Depth} [options.depth] - How many levels below the subject to rename too. `-1` is all.
 * @param {string[]} [options.skip] - Keys, spelled as in the subject, whose values are not entered.
 * @returns {Collection} The copy with the new keys.
 * @example
 * caseKeys({ first_name: 'Ada', _id: 1 }, 'camel') // => { firstName: 'Ada', _id: 1 }
 * caseKeys([{ userID: 1, homeTown: { zipCode: 2 } }], 'snake', -1) // => [{ user_id: 1, home_town: { zip_code: 2 } }]
 */
export function caseKeys<
  T,
  Style extends KeyStyle,
  const D extends Depth = 0,
  const Skip extends readonly unknown[] = [],
>(subject: T, style: Style, options?: D | CaseKeysOptions<D, Skip>): CasedKeys<T, Style, D, Skip>
export function caseKeys(subject: unknown, style: unknown, options?: unknown): unknown {
  if (typeof style !== 'string' || !hasOwn(STYLES, style))
    fail('caseKeys', `one of the styles ${Object.keys(STYLES).join(', ')}`)
  const { depth, skip } = readKeyOptions('caseKeys', options, 'skip')
  if (skip != null && !Array.isArray(skip)) fail('caseKeys', 'skip to be an array of keys')
  const convert = converterTo(style as KeyStyle)
  const rename = (key: unknown): unknown => (typeof key === 'string' ? convert(key) : key)
  const skipsProperty = skip && isListed(skip, 'Object')

  /** URLSearchParams and FormData can repeat one name, which is no clash. */
  const checkClash = (holder: unknown, key: unknown, newKey: unknown): void => {
    const first = search(holder, (_, other) => rename(other) === newKey)?.[0] as string
    if (first !== key) {
      fail(
        'caseKeys',
        `distinct keys, but ${quote(first)} and ${quote(key as string)} both become ${quote(newKey as string)}`,
      )
    }
  }

  return rebuild('caseKeys', subject, depth, {
    rename(_, key, holder, shape, result) {
      if (shape === 'Array') return key
      const newKey = rename(key)
      const isTaken = isKeyed(shape) ? (result as Set<unknown>).has(newKey) : hasOwn(result, newKey as string)
      if (isTaken) checkClash(holder, key, newKey)
      return newKey
    },
    skips: (key, shape) =>
      shape === 'Object' ? skipsProperty?.(undefined, key, undefined) : shape !== 'Array' && skip?.includes(key),
  })
}
