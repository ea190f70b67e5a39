import { fail } from '../internal/check.js'
import { classIdOf } from '../internal/class.js'
import type { AnyClass } from '../internal/types.js'
import { type Bag, isFunction, isObject } from '../internal/value.js'
import { define } from '../internal/write.js'
import { CODECS, type Codecs, type Coder } from './codecs.js'
import { innermostFirst } from './dependencies.js'

/** How the instances of a class turn into data and back. */
export interface Codec<Instance, Data> {
  /** Gives data that stands for the instance. */
  encode: (instance: Instance) => Data
  /** Makes an instance of that data. */
  decode: (data: Data) => Instance
}

/**
 * Teaches `clone`, the comparing functions, `memo`, `format` and `serialize` about a class that keeps its state where
 * no key shows it, and returns a function that undoes this. It covers that very class and not its subclasses, for
 * every copy of the package. `deserialize` finds the class only in its `constructors`.
 *
 * @example
 * class Price { #cents; constructor(cents) { this.#cents = cents } text() { return `${this.#cents}c` } }
 * const undo = defineCodec(Price, { encode: price => parseInt(price.text()), decode: cents => new Price(cents) })
 * clone(new Price(5)).text() // => '5c'
 * eq(new Price(5), new Price(5)) // => true
 * undo()
 */
export function defineCodec<Instance extends object, Data>(
  Class: AnyClass & { prototype: Instance },
  codec: Codec<NoInfer<Instance>, Data>,
): () => void
export function defineCodec(Class: unknown, codec: unknown): () => void {
  if (!isFunction(Class) || !isObject(Class.prototype)) fail('defineCodec', 'a class')
  const { name, prototype } = Class
  const id = classIdOf(prototype)
  if (id === 'Object' || id === 'Array') fail('defineCodec', `a class other than ${id}, whose instances are plain data`)
  const { encode, decode } = Object(codec)
  if (!isFunction(encode) || !isFunction(decode)) fail('defineCodec', 'the functions encode and decode')

  const coder: Coder = {
    name,
    encode(instance) {
      const data = encode.call(codec, instance)
      return data === instance ? fail('defineCodec', `encode to give data for a ${name}, not a cycle`) : data
    },
    decode: data => decode.call(codec, data),
    innermostFirst,
  }
  if (!(CODECS in globalThis)) define(globalThis, CODECS, new WeakMap(), false)
  const codecs = (globalThis as Bag)[CODECS] as Codecs
  codecs.set(prototype, [coder, ...(codecs.get(prototype) ?? [])])
  return () => {
    codecs.set(prototype, codecs.get(prototype)?.filter(other => other !== coder) ?? [])
  }
}
