import type { AnyObject } from '../internal/value.js'
import type { innermostFirst } from './dependencies.js'

/** A codec as `defineCodec` stores it. */
export interface Coder {
  /** The name of the class. */
  name: string
  encode(instance: object): unknown
  decode(data: unknown): unknown
  /** It comes with the codec, so that a program which defines none does not bundle it. */
  innermostFirst: typeof innermostFirst
}

/** The key of a global table, so that every copy of the package sees the same codecs. */
export const CODECS = /* @__PURE__ */ Symbol.for('dotscore.codecs')

/** The codecs of each prototype. The one that was defined last comes first, and is the one in use. */
export type Codecs = WeakMap<object, Coder[]>

export const codecFor = (prototype: object): Coder | undefined =>
  ((globalThis as AnyObject)[CODECS] as Codecs | undefined)?.get(prototype)?.[0]

/** The codec of a value's exact class. */
export const codecOf = (value: object): Coder | undefined => codecFor(Object.getPrototypeOf(value))
