// Narrows a declared type by the type that a rule describes.
import type { AnyFunction, Collection, Empty, Primitive, ResultType } from '../internal/types.js'
import type { Marked, Tested } from '../value/kind-types.js'

export type Nil = null | undefined

/** Types with a fixed set of properties. A value of any other object type may have more than its type declares. */
type FixedType = Primitive | AnyFunction | Collection | Date | RegExp

/**
 * The values that are both an `A` and a `B`. Unlike `A & B`, it drops the members that cannot be both.
 *
 *     Both<string | User | User[], { name: string }> // User
 *     Both<readonly (string | number)[], string[]> // readonly string[]
 */
export type Both<A, B> = unknown extends B ? A : unknown extends A ? B : BothMembers<A, B>

/** `Both`, for each pair of union members. There are four cases, since either member may be a `FixedType`. */
type BothMembers<A, B> = A extends FixedType
  ? B extends FixedType
    ? BothFixed<A, B>
    : WithProps<A, B>
  : B extends FixedType
    ? FixedAs<A, B>
    : BothObjects<A, B>

/** Two arrays or two Maps narrow their values. Of two other types, the result is the narrower one, if there is one. */
type BothFixed<A, B> = [A, B] extends [readonly unknown[], readonly (infer Item)[]]
  ? unknown extends Item
    ? A
    : { [I in keyof A]: Both<A[I], Item> }
  : A extends B
    ? A
    : [A, B] extends [ReadonlyMap<infer Key, infer Value>, ReadonlyMap<unknown, infer Other>]
      ? A & ReadonlyMap<Key, Both<Value, Other>>
      : B extends A
        ? B
        : [A, B] extends
              | [Primitive, Primitive]
              | [ReadonlySet<unknown>, ReadonlySet<unknown>]
              | [AnyFunction, AnyFunction]
          ? A & B
          : never

/**
 * The fixed type `C`, if it can have the properties of `Props`. A Map can, since a rule reads its entries as such.
 *
 *     WithProps<string, { length: 2 }> // string & { length: 2 }
 *     WithProps<string, { name: string }> // never
 */
type WithProps<C, Shape> = C extends Nil
  ? never
  : [keyof Shape] extends [never]
    ? string extends Shape
      ? C
      : Exclude<C, Primitive | AnyFunction>
    : symbol extends keyof Shape
      ? never
      : C extends ReadonlyMap<unknown, unknown>
        ? C
        : string extends keyof Shape
          ? Exclude<C, Primitive | AnyFunction>
          : RequiredKeys<Shape> extends keyof C | (C extends Collection ? `${number}` : never)
            ? C extends Shape
              ? C
              : C & Shape
            : never

type RequiredKeys<T> = keyof { [K in keyof T as Empty extends Pick<T, K> ? never : K]: 0 }

/** The fixed type `C`, if a value that is declared as `Props` can be one. */
type FixedAs<Shape, C> = C extends Nil
  ? never
  : [keyof Shape] extends [never]
    ? C extends Shape
      ? C
      : never
    : RequiredKeys<Shape> extends keyof C
      ? Shape & C
      : never

/** Two object types. The result is their intersection, or just one of them where the other adds nothing. */
type BothObjects<A, B> = [keyof B] extends [never]
  ? A extends B
    ? string extends A
      ? B
      : A
    : A & B
  : [keyof A] extends [never]
    ? B
    : [A, keyof B] extends [B, keyof A]
      ? A
      : A & B

/** `Both`, for the declared type `T`. If that is `never`, the declaration may be wrong, so `T & V` is used. */
type Narrowed<T, V> = 0 extends 1 & T ? T : [Both<T, V>] extends [never] ? T & V : Both<T, V>

/** The parameter type of a callback in a rule about a `T`, after earlier rules have let only a `V` through. */
export type Checked<T, V> = unknown extends V ? T : ResultType<T, Narrowed<T, V>, T & V>

/**
 * What a `T` is once it has passed a rule that describes a `V`. A `V` may fail too, so the result is marked.
 *
 *     Passed<unknown, string> // string
 *     Passed<string | number, string> // string & Tested
 */
export type Passed<T, V> = Extract<
  ResultType<T, unknown extends T ? (0 extends 1 & T ? T : Unmarked<V>) : Marked<Narrowed<T, V>>, T & V & Tested>,
  T
>

/**
 * `unknown` stays `unknown` in the `else` branch without a mark. The exception is narrowing to `{}`, which needs one.
 */
type Unmarked<V> = V extends unknown ? (Primitive extends V | Nil ? Marked<V> : V) : never
