import type { Depth } from '../internal/depth.js'
import type {
  Collection,
  HasIndexSignature,
  IsUnion,
  OptionalKeys,
  Primitive,
  ResultType,
  Simplify,
} from '../internal/types.js'
import type { Steps } from '../path/types.js'
import type { AnyArray, DeepContents, EmptyForm, IsAtDepth, IsEntered, IsRuntimeDepth } from './leaf-types.js'

/** The options of `toPaths`. */
export interface ToPathsOptions {
  /** Every value at this depth is a leaf. The default is `-1`, which enters all levels. */
  depth?: Depth | undefined
  /** A nested array is a leaf. */
  skipArrays?: boolean | undefined
  /** Writes an index as `.0`, as MongoDB wants it, and not as `[0]`. */
  dottedIndexes?: boolean | undefined
}

/** The second argument of `toPaths`. Only a plain object is checked, because any other value is ignored. */
export type FlatOptionsArgument<O> =
  | Primitive
  | (O &
      NoInfer<
        O extends Record<string, unknown>
          ? ToPathsOptions & Record<Exclude<keyof O, keyof ToPathsOptions>, never>
          : unknown
      >)

/** The type of one option, with `Default` for where it may be missing. */
type OptionIn<O, Name, Default> = O extends object
  ? Name extends keyof O
    ? NonNullable<O[Name]> | (undefined extends O[Name] ? Default : never)
    : Default
  : Default

interface PathPair<Path = unknown, Value = unknown> {
  path: Path
  value: Value
}

/** The keys that are sure to be there, and that need no quotes. */
type PlainKeys<T> = Exclude<keyof T & (string | number), OptionalKeys<T> | '' | `${string}${'.' | '[' | ']'}${string}`>

/** The paths that every value of a type has: `'a.b'` for `{ a: { b: 1 }; c?: 2; d: 3[] }`. */
type SurePairs<T, Arrays, D, Start extends string, Above extends unknown[]> = true extends
  | IsUnion<T>
  | HasIndexSignature<T>
  | (T extends Collection ? true : false)
  | (Above['length'] extends 8 ? true : false)
  ? never
  : {
      [K in PlainKeys<T>]: IsAtDepth<Above, D> extends true
        ? PathPair<`${Start}${K}`, T[K]>
        : unknown extends T[K]
          ? never
          : IsEntered<T[K], Arrays> extends false
            ? PathPair<`${Start}${K}`, T[K]>
            : IsEntered<T[K], Arrays> extends true
              ? SurePairs<T[K], Arrays, D, `${Start}${K}.`, [...Above, 0]>
              : never
    }[PlainKeys<T>]

type ValuesByPath<Pairs, Taken> = {
  [P in Pairs as P extends PathPair<infer Path extends string> ? Exclude<Path, Taken> : never]: P extends PathPair
    ? P['value']
    : never
}

/**
 * What `toPaths` returns: any leaf under any text, and its own type under each path that is sure to be there.
 *
 * `FlatPaths<{ a: { b: 1 }; c: 2[] }>` is `{ [path: string]: 1 | 2 | []; 'a.b': 1 }`.
 */
export type FlatPaths<T, O = undefined> = ResultType<
  T,
  WithOptions<T, OptionIn<O, 'depth', -1>, OptionIn<O, 'skipArrays', false>>,
  Record<string, unknown>
>

/** If the options are known only at run time, any nested value may be a leaf. */
type WithOptions<T, D, SkipsArrays> = true extends IsRuntimeDepth<D> | IsUnion<SkipsArrays>
  ? Record<string, DeepContents<T, AnyArray, -1>['leaf' | 'holder']>
  : Flattened<T, SkipsArrays extends true ? never : AnyArray, D>

type Flattened<T, Arrays, D> = Simplify<
  Record<string, DeepContents<T, Arrays, D>['leaf'] | EmptyForm<DeepContents<T, Arrays, D>['holder']>> &
    ValuesByPath<SurePairs<T, Arrays, D, '', []>, Exclude<keyof T, PlainKeys<T>>>
>

type FirstStep<Pairs> = Pairs extends PathPair<[infer Step, ...unknown[]]> ? Step : never

/** The pairs that start with a step, without that step. */
type PairsUnder<Pairs, Step> =
  Pairs extends PathPair<[Step, ...infer Rest], infer Value> ? PathPair<Rest, Value> : never

type BuiltItems<Pairs, Index> = Index extends unknown ? Built<PairsUnder<Pairs, Index>> : never

/** Where paths disagree on what a place holds, their order decides, and a type has none. */
type Built<Pairs extends PathPair, Step = FirstStep<Pairs>> = [Step] extends [never]
  ? Pairs['value']
  : [] extends Pairs['path']
    ? unknown
    : [Step] extends [number]
      ? BuiltItems<Pairs, Step>[]
      : [Step] extends [string]
        ? // The compiler joins the pairs that are mapped to one name.
          { [P in Pairs as FirstStep<P> & string]: Built<PairsUnder<P, unknown>> }
        : unknown

type PairsOf<T> = { [K in keyof T]: PathPair<Steps<unknown, `${K & (string | number)}`>, T[K]> }[keyof T &
  (string | number)]

/**
 * What `fromPaths` returns. Unless each path is known and sure to be there, that is anything under any key.
 *
 * `Unflattened<{ 'a.b[0]': number }>` is `{ a: { b: number[] } }`.
 */
export type Unflattened<T> = ResultType<T, ExactUnflattened<T>, Record<string, unknown>>

type ExactUnflattened<T> = T extends Collection
  ? Record<string, unknown>
  : [keyof T] extends [never]
    ? Record<string, unknown>
    : [OptionalKeys<T> | (HasIndexSignature<T> extends true ? string : never)] extends [never]
      ? Built<PairsOf<T>>
      : Record<string, unknown>
