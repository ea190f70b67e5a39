import type {
  AnyFunction,
  Collection,
  Emptied,
  Empty,
  OptionalKeys,
  Primitive,
  PropertiesOf,
  Simplify,
} from '../internal/types.js'

/** Values that replace each other whole. A type cannot tell an instance of a user's class from a plain object. */
type Whole =
  | Primitive
  | AnyFunction
  | Collection
  | Date
  | RegExp
  | Error
  | ArrayBuffer
  | PromiseLike<unknown>
  | { readonly [Symbol.toStringTag]: string }

type Mode = 'assign' | 'extend' | 'assignDeep' | 'extendDeep'

type Winner<A, B, M extends Mode> = M extends 'assign'
  ? B
  : M extends 'assignDeep'
    ? B extends Whole
      ? B
      : A extends Whole
        ? B
        : Combined<A, B, M>
    : A extends null | undefined
      ? B
      : M extends 'extend'
        ? A
        : A extends Whole
          ? A
          : B extends Whole
            ? A
            : Combined<A, B, M>

type Shared<A, B, K extends keyof A & keyof B, M extends Mode> =
  | Winner<A[K], Required<B>[K], M>
  | (K extends OptionalKeys<B> ? Required<A>[K] : string extends keyof B ? Required<A>[K] : never)

type Combined<A, B, M extends Mode> = Simplify<
  {
    -readonly [K in keyof A as K extends keyof B ? (K extends OptionalKeys<A> ? never : K) : K]: K extends keyof B
      ? Shared<A, B, K, M>
      : A[K]
  } & {
    -readonly [K in keyof B as K extends keyof A ? (K extends OptionalKeys<A> ? K : never) : K]: K extends keyof A
      ? Shared<A, B, K, M>
      : B[K]
  }
>

type Apply<A, B, M extends Mode> = A extends Collection
  ? A
  : A extends AnyFunction
    ? A & PropertiesOf<B>
    : B extends unknown
      ? [keyof PropertiesOf<B>] extends [never]
        ? A
        : Combined<A extends Primitive ? Empty : A, PropertiesOf<B>, M> extends infer Result
          ? // An instance keeps its class, private members and all, where the sources fit it.
            Simplify<A> extends A
            ? Result
            : Result extends Simplify<A>
              ? A & Omit<Result, keyof A>
              : Result
          : never
      : never

/** A source that may be null or false, as `flag && { a: 1 }` is, may lack any of its keys. */
type Source<S> = [Extract<S, Primitive>] extends [never] ? S : Emptied<PropertiesOf<Exclude<S, Primitive>>>

/** `A` with the entries of `B` written over its own. */
export type Overwritten<A, B> = Apply<A, B, 'assign'>

/** `T` after each of the sources in turn. A list of unknown length may or may not have any. */
export type Folded<T, Sources extends readonly unknown[], M extends Mode> = Sources extends readonly []
  ? T
  : Sources extends readonly [infer First, ...infer Rest]
    ? Folded<Apply<T, Source<First>, M>, Rest, M>
    : // Not `Sources[number]`, which the compiler expands at once, and endlessly if the sources are recursive types.
      Sources extends readonly (infer Each)[]
      ? Apply<T, Partial<NonNullable<Each>>, M>
      : never
