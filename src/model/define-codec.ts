import { fail } from '../internal/check.js'
import type { AnyClass } from '../internal/types.js'
import { isFunction } from '../internal/value.js'
import { CODECS, type Codecs, type Coder } from './codecs.js'
import { checkClass, globalTable } from './declarations.js'
import { innermostFirst } from './dependencies.js'

/** How the instances of a class turn into data and back. */
export interface Codec<Instance, Data> {
  /** Returns data that represents the instance. */
  encode: (instance: Instance) => Data
  /** Makes an instance from that data. */
  decode: (data: Data) => Instance
}

/**
 * Teaches `clone`, the comparing functions, `memo`, `format` and `serialize` about a class that keeps its state where
 * no key shows it. The codec covers that exact class, not its subclasses, and every copy of the package sees it.
 * `deserialize` still needs the class in its `constructors`.
 *
 * @param {Class} Class - Any class but `Object` and `Array`.
 * @param {Codec} codec - The two conversions.
 * @param {(instance) => data} codec.encode - Returns data that represents the instance.
 * @param {(data) => instance} codec.decode - Makes an instance from that data.
 * @returns {() => void} A function that undoes the declaration.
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
  checkClass('defineCodec', Class)
  const { name, prototype } = Class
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
  const codecs = globalTable<Codecs>(CODECS)
  codecs.set(prototype, [coder, ...(codecs.get(prototype) ?? [])])
  return () => {
    codecs.set(prototype, codecs.get(prototype)?.filter(other => other !== coder) ?? [])
  }
}
