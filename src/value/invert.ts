import { search, shapeOf, valuesOf, valuesUnder } from '../internal/entries.js'
import { dataOf } from '../internal/layer.js'
import type {
  Collection,
  Empty,
  IsLeaf,
  KeyOf,
  KeyText,
  Leaf,
  List,
  ObjectOf,
  ResultType,
  SingleLiteral,
  ValueOf,
  WithKeys,
} from '../internal/types.js'
import { type AnyObject, isObject, toKey } from '../internal/value.js'
import { emptyOf, put, store } from '../internal/write.js'
import { categoryOf, isPlainObject } from '../model/category.js'

/**
 * What `invert` returns.
 *
 *     Inverted<{ a: 'x'; b: 'y' | 'z' }> // { x: 'a'; y?: 'b'; z?: 'b' }
 */
export type Inverted<T> = ResultType<T, InvertedEach<T>, GenericInverted<T>>

type GenericInverted<T, Self = T> = T extends Collection | Leaf
  ? ResultType<T, InvertedEach<T>, never>
  : ObjectOf<ValueOf<Self>, KeyOf<Self>>

type InvertedEach<T> = T extends string
  ? string
  : T extends number
    ? number
    : T extends boolean
      ? boolean
      : T extends List
        ? ValueOf<T>[]
        : T extends ReadonlyMap<infer K, infer V>
          ? Map<V, K>
          : T extends ReadonlySet<infer V>
            ? Set<V>
            : IsLeaf<T> extends true
              ? T
              : T extends object
                ? ResultType<ValueOf<T>, Swapped<T, ValueOf<T>>, ObjectOf<ValueOf<T>, KeyOf<T>>>
                : T

/**
 * The inverse of an object whose values are `V`. A new key is required if some old key always holds that value.
 *
 *     Swapped<{ a: 'x'; b?: 'y' }, 'x' | 'y'> // { x: 'a'; y?: 'b' }
 */
type Swapped<T, V> = [V] extends [PropertyKey]
  ? Empty extends Record<V, 0>
    ? ObjectOf<V, KeyOf<T>>
    : RequiredAt<KeysByValue<T>, SureValues<T>>
  : ObjectOf<V, KeyOf<T>>

type SureValues<T> = keyof {
  [K in keyof T as Empty extends Pick<T, K> ? never : K extends symbol ? never : SingleLiteral<T[K]> & PropertyKey]: 0
}

/** For each value, the keys that may hold it. The compiler makes a union of keys that map to one name. */
type KeysByValue<T> = {
  -readonly [K in keyof T as K extends symbol ? never : T[K] & PropertyKey]-?: KeyText<K>
}

type RequiredAt<T, Sure> = WithKeys<T, Sure, Exclude<keyof T, Sure>>

/** V8 copies the whole text for each segment, so a long text is read this many code units at a time. */
const CHUNK_SIZE = 200

/** Splits text into visible characters. A flag, or a letter with its accents, is one character. */
function charactersOf(text: string): string[] {
  const segmenter = new Intl.Segmenter()
  const characters: string[] = []
  for (let start = 0, size = CHUNK_SIZE; start < text.length; ) {
    const found = Array.from(segmenter.segment(text.slice(start, start + size)), part => part.segment)
    // The window may have cut the last character, and by cutting a surrogate pair the one before it too.
    if (start + size < text.length) found.splice(-2)
    size = found.length ? CHUNK_SIZE : size * 2
    for (const character of found) {
      characters.push(character)
      start += character.length
    }
  }
  return characters
}

/** The usual case, in its own loop, which saves a call for each entry. */
function swapProperties(subject: AnyObject): object {
  const keys = Object.keys(subject)
  const values = valuesUnder(subject, keys)
  const result = {}
  for (let index = 0; index < keys.length; index++) {
    put(result, toKey(values ? values[index] : subject[keys[index]]), keys[index])
  }
  return result
}

/**
 * Swaps the keys and values of an object or a Map, reverses an array or a string, and negates a number or a boolean. It
 * never mutates, and returns any other value unchanged.
 *
 * @param {any} value - The value to invert.
 * @returns {any} The inverted value.
 * @example
 * invert({ a: 'x' }) // => { x: 'a' }
 * invert([1, 2]) // => [2, 1]
 * invert('ab') // => 'ba'
 * invert(4) // => -4
 */
export function invert<T>(value: T): Inverted<T>
export function invert(value: unknown): unknown {
  if (typeof value === 'string') return charactersOf(value).reverse().join('')
  // Not `-value`, which would turn 0 into -0.
  if (typeof value === 'number') return 0 - value
  if (typeof value === 'boolean') return !value
  const shape = shapeOf(value)
  if (shape === 'Array') return valuesOf(value).reverse()
  if (
    !isObject(value) ||
    (shape === 'Object' && !isPlainObject(value) && /builtin|handle/.test(categoryOf(dataOf(value))))
  )
    return value
  if (shape === 'Object') return swapProperties(value)
  const result = emptyOf(shape)
  search(value, (held, key) => store(result, held, key, shape))
  return result
}
