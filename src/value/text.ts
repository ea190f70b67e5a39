import { isBasePrototype } from '../internal/class.js'
import { checkNesting } from '../internal/depth.js'
import { entriesOf, type Shape, shapeOf } from '../internal/entries.js'
import { dataOf } from '../internal/layer.js'
import { oneLine } from '../internal/location.js'
import { type AnyObject, convert, isFunction, isObject } from '../internal/value.js'
import { builtinNameOf, builtinOf, categoryOf } from '../model/category.js'
import { classInfoOf } from '../model/class-info.js'
import { codecOf } from '../model/codecs.js'

/** Shared objects are written out each time they occur until this many characters are repeats. */
const REPEAT_LIMIT = 1e6

/** The text for an object whose getter, `toJSON` or Proxy throws. */
const UNREADABLE = '[Unreadable]'

/** Returns compact text on one line for any value, like JSON without quotes on simple keys. */
export function toText(name: string, root: unknown): string {
  const texts = new Map<unknown, string>()
  let repeated = 0
  let deepest = 0

  function writeEntries(value: AnyObject, shape: Shape, level: number): string {
    // Not an array and `join`, which would copy the whole text again at every level.
    let parts = ''
    for (const [key, child] of entriesOf(value)) {
      if (parts) parts += ','
      if (shape !== 'Array' && shape !== 'Set') {
        const isSimple = shape === 'Object' && /^([a-z_$][\w$]*|\d+)$/i.test(key as string)
        parts += `${isSimple ? key : write(key, level)}:`
      }
      parts += write(child, level)
    }
    return parts
  }

  function writeObject(value: AnyObject, level: number): string {
    const codec = codecOf(value)
    if (codec) return `${codec.name}(${write(codec.encode(value), level)})`
    const shape = shapeOf(value)
    const json = (shape === 'Object' || shape === 'Pairs') && isFunction(value.toJSON) ? value.toJSON() : value
    if (json !== value) return write(json, level)
    // The keys of a DOM node or a timer are internals. Those of a React element say what it is.
    const isOpaque =
      categoryOf(value) === 'handle' && !isBasePrototype(Object.getPrototypeOf(value)) && !classInfoOf(value).platform
    if (isOpaque) return `${builtinNameOf(value) ?? Object.getPrototypeOf(value).constructor.name}{}`
    const builtin = builtinOf(value)
    const parts = builtin && shape === 'Pairs' ? '' : writeEntries(value, shape, level)
    if (shape === 'Array') return `[${parts}]`
    if (!builtin) return `${builtinNameOf(value) ?? ''}{${parts}}`
    if (builtin.name === 'RegExp') return convert(value, String)
    if (builtin.isError) return `${convert(value.name, String)}(${write(value.message, level)})${parts && `{${parts}}`}`
    return `${builtin.name}(${Array.from(builtin.read(value), part => write(part, level))})`
  }

  function write(given: unknown, level: number): string {
    if (typeof given === 'string') return JSON.stringify(given)
    if (isFunction(given)) return '[Function]'
    if (!isObject(given)) return String(given) + (typeof given === 'bigint' ? 'n' : '')
    deepest = level
    checkNesting(name, level)
    let value = given
    let text: string | undefined
    try {
      value = dataOf(given)
      text = texts.get(value)
      if (text) {
        repeated += text.length
        return repeated > REPEAT_LIMIT ? '[Shared]' : text
      }
      texts.set(value, '[Circular]')
      text = writeObject(value, level + 1)
    } catch {
      // Going past the nesting limit must still throw.
      checkNesting(name, deepest)
      text = UNREADABLE
    }
    texts.set(value, text)
    return text
  }

  return oneLine(write(root, 0))
}
