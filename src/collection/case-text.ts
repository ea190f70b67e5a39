// Changes the style of one key. `case-types.ts` does the same for types, so change the two together.
import { obtain } from '../internal/cache.js'

/** A naming style: `userId`, `UserId`, `user_id`, `user-id` or `USER_ID`. */
export type KeyStyle = 'camel' | 'pascal' | 'snake' | 'kebab' | 'constant'

/** A separator, the place before a capital in `userId` or `line1Text`, or the place before the S of `HTTPServer`. */
const WORD_BREAK = /[\s_-]+|(?<=[\p{Ll}\d])(?=\p{Lu})|(?<=\p{Lu})(?=\p{Lu}\p{Ll})/u

const lower = (word: string): string => word.toLowerCase()

const capitalize = (word: string): string => lower(word).replace(/./u, first => first.toUpperCase())

export const STYLES: Record<KeyStyle, (words: string[]) => string> = {
  camel: words => words.map((word, index) => (index ? capitalize(word) : lower(word))).join(''),
  pascal: words => words.map(capitalize).join(''),
  snake: words => words.map(lower).join('_'),
  kebab: words => words.map(lower).join('-'),
  constant: words => words.join('_').toUpperCase(),
}

/** Real data repeats its keys, so results are cached. These two limits bound the memory that the cache holds. */
const MOST_CACHED_KEYS = 10_000
const LONGEST_CACHED_KEY = 100

const caches = /* @__PURE__ */ new Map<KeyStyle, Map<string, string>>()

function convertKey(key: string, style: KeyStyle): string {
  const rest = key.replace(/^[_$]+/, '')
  const words = rest.split(WORD_BREAK).filter(Boolean)
  return words.length ? key.slice(0, -rest.length) + STYLES[style](words) : key
}

/** Returns a function that writes a key in the style. */
export function converterTo(style: KeyStyle): (key: string) => string {
  const cache = obtain(caches, style, () => new Map())
  return key => {
    let converted = cache.get(key)
    if (converted === undefined) {
      converted = convertKey(key, style)
      if (cache.size >= MOST_CACHED_KEYS) cache.clear()
      if (key.length <= LONGEST_CACHED_KEY) cache.set(key, converted)
    }
    return converted
  }
}
