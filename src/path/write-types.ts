// What may be written at a path, and what the subject is afterwards.
import type {
  AnyFunction,
  Empty,
  List,
  ParameterType,
  Primitive,
  ResultType,
  Simplify,
  ValueOf,
} from '../internal/types.js'
import type { Absent, Child, FoundValue, NamedKeys, Steps } from './types.js'

/** Like `Child`, for a write: an item of an array, a Map or a record is assumed to exist. */
type DeclaredChild<T, K> = T extends null | undefined
  ? Absent
  : T extends ReadonlyMap<unknown, infer Value>
    ? [Value]
    : T extends List
      ? K extends number | `${number}`
        ? `${K}` extends keyof T
          ? [T[`${K}`]]
          : [ValueOf<T>]
        : [FoundValue<Child<T, K>, undefined>]
      : K extends keyof T
        ? [T[K]]
        : Child<T, K>

type DeclaredAt<T, L> = L extends readonly [infer K, ...infer Rest]
  ? unknown extends T
    ? unknown
    : DeclaredAt<FoundValue<DeclaredChild<T, K>, never>, Rest>
  : L extends readonly []
    ? T
    : unknown

type ExactSettable<T, P> = string extends P
  ? unknown
  : (P extends unknown ? (value: DeclaredAt<T, Steps<T, P>>) => void : never) extends (value: infer V) => void
    ? V
    : never

type GenericDeclaredAt<T, L> = L extends readonly [infer K, ...infer Rest] ? GenericDeclaredAt<T[K & keyof T], Rest> : T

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

type Writable<T, P> = ParameterType<
  T | P,
  ExactSettable<T, P>,
  ExactSettable<T, P> | T[P & keyof T] | GenericDeclaredAt<T, Steps<Empty, P>>
>

/**
 * What a write makes where there is nothing.
 *
 *     NewContainers<['tags', 0], string> // { tags: string[] }
 */
type NewContainers<L, V> = L extends readonly [infer K, ...infer Rest]
  ? K extends number
    ? NewContainers<Rest, V>[]
    : { [P in K & PropertyKey]: NewContainers<Rest, V> }
  : V

/**
 * `T` with a path that it does not declare.
 *
 *     Extend<{ a: { x: 1 } }, ['a', 'y'], string> // { a: { x: 1; y: string } }
 */
type Extend<T, L, V> = L extends readonly [infer K, ...infer Rest]
  ? T extends Primitive | AnyFunction
    ? NewContainers<L, V>
    : T extends List | ReadonlyMap<unknown, unknown>
      ? T
      : K extends keyof T
        ? { [P in keyof T]: P extends K ? Extend<T[P], Rest, V> : T[P] }
        : Simplify<T & { [P in K & PropertyKey]: NewContainers<Rest, V> }>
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
type MayCreatePartial<T, L> = [Extract<T, Primitive>] extends [never]
  ? false
  : EntersItem<L> extends true
    ? false
    : NewContainers<L, never> extends T
      ? false
      : true

/** Whether the members of a union declare different types at `L`, as they do for their discriminant. */
type DiffersInUnion<T, L, All = T> = T extends unknown
  ? [DeclaredAt<All, L>] extends [DeclaredAt<T, L>]
    ? never
    : true
  : never

/**
 * Whether a write at a declared path may leave something that is no longer a `T`.
 *
 *     MayChangeType<Circle | Square, ['kind']> // true
 *     MayChangeType<{ pool?: { min: number; max: number } }, ['pool', 'max']> // true
 *     MayChangeType<{ log?: { level: string } }, ['log', 'level']> // false
 */
type MayChangeType<T, L> = L extends readonly [infer K, ...infer Rest]
  ? true extends MayCreatePartial<T, L> | DiffersInUnion<T, L>
    ? true
    : MayChangeType<FoundValue<DeclaredChild<T, K>, never>, Rest>
  : false

/**
 * `T` after writing a `V` at a declared path. Below a step that may be missing, only the keys on the path are sure.
 *
 *     AfterWrite<{ pool?: { min: number; max: number } }, ['pool', 'max'], 3> // { pool: { min?: number; max: number } }
 */
type AfterWrite<T, L, V, IsNew = false> = L extends readonly [infer K, ...infer Rest]
  ? AfterWriteEach<Exclude<T, Primitive>, K, Rest, V, IsNew extends true ? true : MayCreatePartial<T, L>>
  : [V] extends [T]
    ? T
    : V

type AfterWriteEach<T, K, Rest extends unknown[], V, IsNew> =
  T extends ReadonlyMap<infer Key, infer Value>
    ?
        | Map<Key, Value | AfterWrite<Value, Rest, V, IsNew>>
        | (IsNew extends true ? NewContainers<[K, ...Rest], DeclaredAt<Value, Rest>> : never)
    : T extends readonly unknown[]
      ? { [I in keyof T]: T[I] | AfterWrite<T[I], Rest, V, IsNew> }
      : K extends NamedKeys<T>
        ? Simplify<
            (IsNew extends true ? Partial<Omit<T, K & keyof T>> : Omit<T, K & keyof T>) & {
              [P in K & keyof T]: AfterWrite<T[P], Rest, V, IsNew>
            }
          >
        : K extends keyof T
          ? { [P in keyof T]: T[P] | AfterWrite<T[P], Rest, V, IsNew> }
          : T

type Written<T, P, V> =
  unknown extends ExactSettable<T, P>
    ? Extend<T, Steps<T, P>, Widened<V>>
    : P extends unknown
      ? MayChangeType<T, Steps<T, P>> extends true
        ? AfterWrite<T, Steps<T, P>, V>
        : T
      : never

/** The subject after a write at a path: the same type, unless the path is new or `MayChangeType` holds. */
export type WithPath<T, P, V> = ResultType<ExactSettable<T, P>, Written<T, P, V>, T>
