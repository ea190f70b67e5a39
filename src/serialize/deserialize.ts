import { fail } from '../internal/check.js'
import { isObject } from '../internal/value.js'
import { reasonOf } from './location.js'
import { type Constructors, readOptions, type SerializeOptions } from './options.js'
import { read } from './read.js'
import { surveyOf } from './survey.js'

function parse(text: string): unknown {
  try {
    return JSON.parse(text.startsWith('\uFEFF') ? text.slice(1) : text)
  } catch (cause) {
    // JSON never holds a bare NUL, and UTF-16 that was read as UTF-8 is full of them.
    const reason = text.includes('\0') ? 'it holds NUL characters, as UTF-16 read as UTF-8 does' : reasonOf(cause)
    throw new SyntaxError(`deserialize: the text is not JSON: ${reason}`, { cause })
  }
}

/**
 * Reads the text that `serialize` wrote, in this release or an earlier one. It is safe on untrusted text, unless
 * `functions` is on. An instance comes back as a plain object, unless its class is in `constructors`.
 *
 * @param {string} text - The JSON text.
 * @param {object | boolean} [options] - `true` turns all the flags on, `functions` too, and `false` turns them all off.
 * @param {object} [options.constructors] - Classes, by name. No constructor is called, but a class's codec gets the text's data.
 * @param {boolean} [options.functions=false] - Reads functions, which runs the code in the text.
 * @param {boolean} [options.autocreate=false] - Makes an empty class for each class name that is not listed.
 * @param {boolean} [options.builtins=true] - Reads Dates, Errors, Maps, Sets, binary data and the like.
 * @param {boolean} [options.regexs=true] - Reads RegExps.
 * @param {boolean} [options.infinity=true] - Reads `Infinity` and `-Infinity`.
 * @param {boolean} [options.nan=true] - Reads `NaN`.
 * @returns {any} The value. A type argument is not checked.
 * @example
 * class Point { x = 1 }
 * deserialize(serialize(new Point()), { constructors: { Point } }) instanceof Point // => true
 * deserialize(serialize(new Point())) // => { x: 1 }
 * deserialize('{"born":{"$dotscore":9}}') // throws /newer format version 9 at born/
 */
export function deserialize<T = unknown>(text: string, options?: SerializeOptions | boolean): T
export function deserialize(text: string, options?: SerializeOptions | boolean): unknown {
  if (typeof text !== 'string') fail('deserialize', 'a string')
  return read(surveyOf(readOptions('deserialize', options), parse(text)))
}

/**
 * Returns a reviver that makes `JSON.parse` read what `deserialize` reads. It can be used any number of times. It does
 * its work when it gets the root, so a function that wraps it sees the inner tags as they are written.
 *
 * @param {object | boolean} [options] - The options of `deserialize`.
 * @param {object} [constructors] - More classes, by name.
 * @returns {(key, value) => any} The reviver.
 * @example
 * JSON.parse(serialize({ at: new Date(0) }), reviver()) // => { at: new Date(0) }
 */
export function reviver(
  options?: SerializeOptions | boolean,
  constructors?: Constructors,
): (key: string, value: unknown) => unknown {
  const settings = readOptions('reviver', options, constructors)
  // An empty key in the data looks just like the root. What was read there must not be read again further up.
  const finished = new WeakMap<object, number>()
  // The costly escapes under the empty keys of the current text, and the holder of the last one if it may be the root's.
  let costlyEscapes = 0
  let lastHolder: unknown
  return function (this: unknown, key, value) {
    // The holder of any other empty key is the very next value to be revived.
    if (lastHolder && value !== lastHolder) costlyEscapes = 0
    lastHolder = undefined
    if (key !== '') return value
    const before = costlyEscapes
    costlyEscapes = 0
    const survey = surveyOf(settings, value, finished, before)
    const result = read(survey)
    if (isObject(result)) finished.set(result, survey.height)
    costlyEscapes = survey.costlyEscapes
    if (costlyEscapes && !(isObject(this) && Object.keys(this).length > 1)) lastHolder = this ?? {}
    return result
  }
}
