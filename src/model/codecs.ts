import type { Bag } from '../internal/value.js'
import type { innermostFirst } from './dependencies.js'

/** The row that `defineCodec` makes for a class: what an instance holds, and how to make one. */
export interface Coder {
  /** The name of the class. */
  name: string
  encode(instance: object): unknown
  decode(data: unknown): unknown
  /** It comes with the codec, so that a program which defines none does not bundle it. */
  innermostFirst: typeof innermostFirst
}

/** Registered and global, so that every copy of the package sees one table. */
export const CODECS = /* @__PURE__ */ Symbol.for('dotscore.codecs')

/** The codecs of each prototype. The one that was defined last comes first, and counts. */
export type Codecs = WeakMap<object, Coder[]>

export const codecFor = (prototype: object): Coder | undefined =>
  ((globalThis as Bag)[CODECS] as Codecs | undefined)?.get(prototype)?.[0]

/** The codec of a value's very class. */
export const codecOf = (value: object): Coder | undefined => codecFor(Object.getPrototypeOf(value))
