import type { Collection, Gives, IsOpen, IsUnion, OptionalKeys, Simplify } from '../internal/types.js'
import type { Steps } from '../path/types.js'
import type { Hollow, IsEntered, Met } from './leaf-types.js'

interface Pair<Path = unknown, Value = unknown> {
  path: Path
  value: Value
}

/** The keys that are sure to be there, and that need no quotes. */
type PlainKeys<T> = Exclude<keyof T & (string | number), OptionalKeys<T> | '' | `${string}${'.' | '[' | ']'}${string}`>

/** The paths that every value of a type has: `'a.b'` for `{ a: { b: 1 }; c?: 2; d: 3[] }`. */
type SurePairs<T, Start extends string, Above extends unknown[]> = true extends
  | IsUnion<T>
  | IsOpen<T>
  | (T extends Collection ? true : false)
  | (Above['length'] extends 8 ? true : false)
  ? never
  : {
      [K in PlainKeys<T>]: unknown extends T[K]
        ? never
        : IsEntered<T[K], never> extends false
          ? Pair<`${Start}${K}`, T[K]>
          : IsEntered<T[K], never> extends true
            ? SurePairs<T[K], `${Start}${K}.`, [...Above, 0]>
            : never
    }[PlainKeys<T>]

type Listed<Pairs, Taken> = {
  [P in Pairs as P extends Pair<infer Path extends string> ? Exclude<Path, Taken> : never]: P extends Pair
    ? P['value']
    : never
}

/**
 * What `toPaths` gives: any leaf under any text, and its own type under each path that is sure to be there.
 *
 * `FlatPaths<{ a: { b: 1 }; c: 2[] }>` is `{ [path: string]: 1 | 2 | []; 'a.b': 1 }`.
 */
export type FlatPaths<T> = Gives<T, Flattened<T>, Record<string, unknown>>

type Flattened<T> = Simplify<
  Record<string, Met<T, never, -1>['leaf'] | Hollow<Met<T, never, -1>['holder']>> &
    Listed<SurePairs<T, '', []>, Exclude<keyof T, PlainKeys<T>>>
>

type FirstStep<Pairs> = Pairs extends Pair<[infer Step, ...unknown[]]> ? Step : never

/** The pairs that start with a step, without that step. */
type Under<Pairs, Step> = Pairs extends Pair<[Step, ...infer Rest], infer Value> ? Pair<Rest, Value> : never

type Items<Pairs, Index> = Index extends unknown ? Built<Under<Pairs, Index>> : never

/** Where paths disagree on what a place holds, their order decides, and a type has none. */
type Built<Pairs extends Pair, Step = FirstStep<Pairs>> = [Step] extends [never]
  ? Pairs['value']
  : [] extends Pairs['path']
    ? unknown
    : [Step] extends [number]
      ? Items<Pairs, Step>[]
      : [Step] extends [string]
        ? // The compiler joins the pairs that are mapped to one name.
          { [P in Pairs as FirstStep<P> & string]: Built<Under<P, unknown>> }
        : unknown

type PairsOf<T> = { [K in keyof T]: Pair<Steps<unknown, `${K & (string | number)}`>, T[K]> }[keyof T &
  (string | number)]

/**
 * What `fromPaths` gives. Unless each path is known and sure to be there, that is anything under any key.
 *
 * `Unflattened<{ 'a.b[0]': number }>` is `{ a: { b: number[] } }`.
 */
export type Unflattened<T> = Gives<T, Rebuilt<T>, Record<string, unknown>>

type Rebuilt<T> = T extends Collection
  ? Record<string, unknown>
  : [keyof T] extends [never]
    ? Record<string, unknown>
    : [OptionalKeys<T> | (IsOpen<T> extends true ? string : never)] extends [never]
      ? Built<PairsOf<T>>
      : Record<string, unknown>
