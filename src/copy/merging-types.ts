import type { assign } from './assign.js'
import type { extend } from './extend.js'
import type { merge } from './merge.js'
import type { assignDeep, extendDeep } from './merge-into.js'

type Merging = typeof assign | typeof extend | typeof merge | typeof assignDeep | typeof extendDeep

/** `unknown` if `F` is exactly one of the merging functions, and `never` for any other type. */
export type IfMerging<F, Each = Merging> = Each extends unknown
  ? (<T>() => T extends F ? 1 : 2) extends <T>() => T extends Each ? 1 : 2
    ? unknown
    : never
  : never
