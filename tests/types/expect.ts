type Equal<A, B> = (<T>() => T extends A ? 1 : 2) extends <T>() => T extends B ? 1 : 2 ? true : false

/** `typeOfValue(x).is<T>()` compiles only when the type of `x` is exactly `T`. */
export declare function typeOfValue<Actual>(value: Actual): {
  is<Expected>(...mismatch: Equal<Actual, Expected> extends true ? [] : [actual: Actual, isNot: Expected]): void
}
