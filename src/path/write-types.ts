// What may be written at a path, and what the subject is afterwards.
import type { AnyFunction, Empty, Gives, List, Primitive, Simplify, Takes, ValueOf } from '../internal/types.js'
import type { Absent, Child, Found, NamedKeys, Steps } from './types.js'

/** Like `Child`, for a write: an item of an array, a Map or a record is assumed to exist. */
type Declared<T, K> = T extends null | undefined
  ? Absent
  : T extends ReadonlyMap<unknown, infer Value>
    ? [Value]
    : T extends List
      ? K extends number | `${number}`
        ? `${K}` extends keyof T
          ? [T[`${K}`]]
          : [ValueOf<T>]
        : [Found<Child<T, K>, undefined>]
      : K extends keyof T
        ? [T[K]]
        : Child<T, K>

type Slot<T, L> = L extends readonly [infer K, ...infer Rest]
  ? unknown extends T
    ? unknown
    : Slot<Found<Declared<T, K>, never>, Rest>
  : L extends readonly []
    ? T
    : unknown

type ExactSettable<T, P> = string extends P
  ? unknown
  : (P extends unknown ? (value: Slot<T, Steps<T, P>>) => void : never) extends (value: infer V) => void
    ? V
    : never

type PlainSlot<T, L> = L extends readonly [infer K, ...infer Rest] ? PlainSlot<T[K & keyof T], Rest> : T

/**
 * What may be written at a path: its declared type, or anything where the type has no such path.
 * For a union of paths, the value has to fit them all.
 *
 *     Settable<{ id: number; name: string }, 'id'> // number
 *     Settable<{ id: number; name: string }, 'id' | 'name'> // never
 */
export type Settable<T, P> = KeepingLiterals<Writable<T, P>>

/** The second member adds no value. It stops the compiler from widening the argument `'square'` to `string`. */
type KeepingLiterals<V> = V | (V & string)

type Writable<T, P> = Takes<
  T | P,
  ExactSettable<T, P>,
  ExactSettable<T, P> | T[P & keyof T] | PlainSlot<T, Steps<Empty, P>>
>

/**
 * What a write makes where there is nothing.
 *
 *     Build<['tags', 0], string> // { tags: string[] }
 */
type Build<L, V> = L extends readonly [infer K, ...infer Rest]
  ? K extends number
    ? Build<Rest, V>[]
    : { [P in K & PropertyKey]: Build<Rest, V> }
  : V

/**
 * `T` with a path that it does not declare.
 *
 *     Extend<{ a: { x: 1 } }, ['a', 'y'], string> // { a: { x: 1; y: string } }
 */
type Extend<T, L, V> = L extends readonly [infer K, ...infer Rest]
  ? T extends Primitive | AnyFunction
    ? Build<L, V>
    : T extends List | ReadonlyMap<unknown, unknown>
      ? T
      : K extends keyof T
        ? { [P in keyof T]: P extends K ? Extend<T[P], Rest, V> : T[P] }
        : Simplify<T & { [P in K & PropertyKey]: Build<Rest, V> }>
  : L extends readonly []
    ? V
    : T

/** A new property may be written again, so it is not held to its first literal. */
type Widened<V> = V extends string
  ? string
  : V extends number
    ? number
    : V extends boolean
      ? boolean
      : V extends bigint
        ? bigint
        : V

/** Whether a path continues inside an item of an array. The array is then assumed to exist. */
type EntersItem<L> = L extends readonly [number | `${number}`, unknown, ...unknown[]]
  ? true
  : L extends readonly [unknown, ...infer Rest]
    ? EntersItem<Rest>
    : false

/** Whether `T` may be missing, so that a write at `L` inside it makes an object that lacks some of its keys. */
type IsMadeShort<T, L> = [Extract<T, Primitive>] extends [never]
  ? false
  : EntersItem<L> extends true
    ? false
    : Build<L, never> extends T
      ? false
      : true

/** Whether the members of a union declare different types at `L`, as they do for their discriminant. */
type Disagrees<T, L, All = T> = T extends unknown ? ([Slot<All, L>] extends [Slot<T, L>] ? never : true) : never

/**
 * Whether a write at a declared path may leave something that is no longer a `T`.
 *
 *     MayBreak<Circle | Square, ['kind']> // true
 *     MayBreak<{ pool?: { min: number; max: number } }, ['pool', 'max']> // true
 *     MayBreak<{ log?: { level: string } }, ['log', 'level']> // false
 */
type MayBreak<T, L> = L extends readonly [infer K, ...infer Rest]
  ? true extends IsMadeShort<T, L> | Disagrees<T, L>
    ? true
    : MayBreak<Found<Declared<T, K>, never>, Rest>
  : false

/**
 * `T` after writing a `V` at a declared path. Below a step that may be missing, only the keys on the path are sure.
 *
 *     Rebuilt<{ pool?: { min: number; max: number } }, ['pool', 'max'], 3> // { pool: { min?: number; max: number } }
 */
type Rebuilt<T, L, V, IsNew = false> = L extends readonly [infer K, ...infer Rest]
  ? RebuiltEach<Exclude<T, Primitive>, K, Rest, V, IsNew extends true ? true : IsMadeShort<T, L>>
  : [V] extends [T]
    ? T
    : V

type RebuiltEach<T, K, Rest extends unknown[], V, IsNew> =
  T extends ReadonlyMap<infer Key, infer Value>
    ?
        | Map<Key, Value | Rebuilt<Value, Rest, V, IsNew>>
        | (IsNew extends true ? Build<[K, ...Rest], Slot<Value, Rest>> : never)
    : T extends readonly unknown[]
      ? { [I in keyof T]: T[I] | Rebuilt<T[I], Rest, V, IsNew> }
      : K extends NamedKeys<T>
        ? Simplify<
            (IsNew extends true ? Partial<Omit<T, K & keyof T>> : Omit<T, K & keyof T>) & {
              [P in K & keyof T]: Rebuilt<T[P], Rest, V, IsNew>
            }
          >
        : K extends keyof T
          ? { [P in keyof T]: T[P] | Rebuilt<T[P], Rest, V, IsNew> }
          : T

type Written<T, P, V> =
  unknown extends ExactSettable<T, P>
    ? Extend<T, Steps<T, P>, Widened<V>>
    : P extends unknown
      ? MayBreak<T, Steps<T, P>> extends true
        ? Rebuilt<T, Steps<T, P>, V>
        : T
      : never

/** The subject after a write at a path: the same type, unless the path is new or `MayBreak` holds. */
export type WithPath<T, P, V> = Gives<ExactSettable<T, P>, Written<T, P, V>, T>
