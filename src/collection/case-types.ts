// The result type of `caseKeys`. It splits words by the same rules as `case-text.ts`, so change the two together.
import type { Collection, Empty, Mapped, Primitive, ResultType, SureKeys } from '../internal/types.js'
import type { IsAtDepth, IsEntered, IsRuntimeDepth } from '../nested/leaf-types.js'
import type { KeyStyle } from './case-text.js'
import type { NextLevel, RebuiltCollection } from './rebuild-types.js'

type Separator = '_' | '-' | ' ' | '\t' | '\n' | '\r' | '\v' | '\f' | '\u00a0' | '\u3000'

type Digit = '0' | '1' | '2' | '3' | '4' | '5' | '6' | '7' | '8' | '9'

type IsCapital<Char extends string> = Char extends Lowercase<Char> ? false : true

type IsSmall<Char extends string> = Char extends Uppercase<Char> ? false : true

/** Whether a new word starts at `Char`, which comes after `Previous` and before the text `Rest`. */
type StartsWord<Previous extends string, Char extends string, Rest extends string> =
  IsCapital<Char> extends false
    ? false
    : Previous extends Digit
      ? true
      : IsSmall<Previous> extends true
        ? true
        : [IsCapital<Previous>, Rest] extends [true, `${infer Next}${string}`]
          ? IsSmall<Next>
          : false

type WithWord<Words extends string[], Word extends string> = Word extends '' ? Words : [...Words, Word]

/** `WordsOf<'HTTPServer_id'>` is `['HTTP', 'Server', 'id']`. */
type WordsOf<
  Text extends string,
  Words extends string[] = [],
  Word extends string = '',
  Previous extends string = '',
> = Text extends `${infer Char}${infer Rest}`
  ? Char extends Separator
    ? WordsOf<Rest, WithWord<Words, Word>>
    : StartsWord<Previous, Char, Rest> extends true
      ? WordsOf<Rest, [...Words, Word], Char, Char>
      : WordsOf<Rest, Words, `${Word}${Char}`, Char>
  : WithWord<Words, Word>

interface FirstWord<Word extends string> {
  camel: Lowercase<Word>
  pascal: Capitalize<Lowercase<Word>>
  snake: Lowercase<Word>
  kebab: Lowercase<Word>
  constant: Uppercase<Word>
}

interface LaterWord<Word extends string> {
  camel: Capitalize<Lowercase<Word>>
  pascal: Capitalize<Lowercase<Word>>
  snake: `_${Lowercase<Word>}`
  kebab: `-${Lowercase<Word>}`
  constant: `_${Uppercase<Word>}`
}

type JoinedWords<Text extends string, Words, Style extends KeyStyle> = Words extends [
  infer Word extends string,
  ...infer Rest,
]
  ? JoinedWords<`${Text}${LaterWord<Word>[Style]}`, Rest, Style>
  : Text

type CasedText<
  Text extends string,
  Style extends KeyStyle,
> = Text extends `${infer Mark extends '_' | '$'}${infer Rest}`
  ? `${Mark}${CasedText<Rest, Style>}`
  : WordsOf<Text> extends [infer First extends string, ...infer Others]
    ? JoinedWords<FirstWord<First>[Style], Others, Style>
    : Text

/** `CasedKey<'user_id', 'camel'>` is `'userId'`. A key such as `data-${string}` could become any string. */
type CasedKey<Key, Style extends KeyStyle> = Key extends string
  ? Empty extends Record<Key, 0>
    ? string
    : CasedText<Key, Style>
  : Key extends number
    ? `${Key}` extends `${string}-${string}`
      ? CasedText<`${Key}`, Style>
      : Key
    : Key

/** What a call asks for. `Skipped` are the keys that are sure to be skipped, and `MaybeSkipped` all that could be. */
interface Casing<Style extends KeyStyle = KeyStyle, D = unknown, Skipped = unknown, MaybeSkipped = unknown> {
  style: Style
  depth: D
  skipped: Skipped
  maybeSkipped: MaybeSkipped
}

type CasedValue<V, C extends Casing, Above extends unknown[]> = unknown extends V
  ? V
  : IsAtDepth<Above, C['depth']> extends true
    ? V
    : V extends unknown
      ?
          | (true extends IsEntered<V, RebuiltCollection> ? CasedEntries<V, C, NextLevel<Above, C['depth']>> : never)
          | (false extends IsEntered<V, RebuiltCollection> ? V : never)
      : never

type CasedUnder<Key, V, C extends Casing, Above extends unknown[]> = [Key] extends [C['skipped']]
  ? V
  : CasedValue<V, C, Above> | ([Key & C['maybeSkipped']] extends [never] ? never : V)

type CasedEntries<T, C extends Casing, Above extends unknown[]> = T extends readonly unknown[]
  ? T[number][] extends T
    ? CasedValue<T[number], C, Above>[]
    : { -readonly [K in keyof T]: CasedValue<T[K], C, Above> }
  : T extends ReadonlyMap<infer K, infer V>
    ? Map<CasedKey<K, C['style']>, CasedUnder<K, V, C, Above>>
    : T extends ReadonlySet<infer V>
      ? Set<CasedValue<V, C, Above>>
      : { -readonly [K in keyof T as CasedKey<K, C['style']>]: CasedUnder<K, T[K], C, Above> }

type CasedSubject<T, C extends Casing> = T extends readonly unknown[] | ReadonlyMap<unknown, unknown>
  ? CasedEntries<T, C, []>
  : T extends ReadonlySet<infer V>
    ? Set<CasedValue<CasedKey<V, C['style']>, C, []>>
    : T extends Collection
      ? Mapped<T, T[number & keyof T]>
      : T extends Primitive
        ? Empty
        : CasedEntries<T, C, []>

/** With a depth that is known only at run time, the keys below the top are unknown. */
type CasedTop<T, Style extends KeyStyle> =
  CasedSubject<T, Casing<Style, 0>> extends infer Top ? Mapped<Top, unknown> : never

/**
 * What `caseKeys` returns.
 *
 *     CasedKeys<{ user_id: 1; home_town: { zip_code: 2 } }, 'camel', -1> // { userId: 1; homeTown: { zipCode: 2 } }
 */
export type CasedKeys<T, Style extends KeyStyle, D = 0, Skip extends readonly unknown[] = []> = ResultType<
  T,
  unknown extends T
    ? unknown
    : Style extends unknown
      ? true extends IsRuntimeDepth<D>
        ? CasedTop<T, Style>
        : CasedSubject<T, Casing<Style, D, SureKeys<Skip>, Skip[number]>>
      : never,
  object
>
