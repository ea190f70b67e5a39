import { checkNesting } from '../internal/depth.js'
import { entriesOf, shapeOf } from '../internal/entries.js'
import { dataOf } from '../internal/layer.js'
import { type Bag, convert, isFunction, isObject } from '../internal/value.js'
import { builtinNameOf, builtinOf } from '../model/nature.js'

/** Shared objects are written out each time they occur until this many characters are repeats. */
const REPEAT_LIMIT = 1e6

/** Compact text for any value, like JSON without quotes on simple keys. */
export function toText(name: string, root: unknown): string {
  const texts = new Map<unknown, string>()
  let repeated = 0

  function writeObject(value: Bag, level: number): string {
    const builtin = builtinNameOf(value)
    const shape = shapeOf(value)
    const json = shape === 'Object' && isFunction(value.toJSON) ? value.toJSON() : value
    if (json !== value) return write(json, level)
    // Not a list and `join`, which would copy the whole text again at every level.
    let parts = ''
    for (const [key, child] of entriesOf(value)) {
      if (parts) parts += ','
      if (shape === 'Object' || shape === 'Map') {
        const isSimple = shape === 'Object' && /^([a-z_$][\w$]*|\d+)$/i.test(key as string)
        parts += `${isSimple ? key : write(key, level)}:`
      }
      parts += write(child, level)
    }
    if (shape === 'Array') return `[${parts}]`
    if (builtin === 'RegExp') return convert(value, String)
    if (builtin === 'Error')
      return `${convert(value.name, String)}(${write(value.message, level)})${parts ? `{${parts}}` : ''}`
    const content = shape === 'Object' && builtinOf(value)?.read(value)
    return content ? `${builtin}(${Array.from(content, part => write(part, level))})` : `${builtin ?? ''}{${parts}}`
  }

  function write(given: unknown, level: number): string {
    const value = dataOf(given)
    if (typeof value === 'string') return JSON.stringify(value)
    if (isFunction(value)) return '[Function]'
    if (!isObject(value)) return String(value) + (typeof value === 'bigint' ? 'n' : '')
    let text = texts.get(value)
    if (text) {
      repeated += text.length
      return repeated > REPEAT_LIMIT ? '[Shared]' : text
    }
    checkNesting(name, level)
    texts.set(value, '[Circular]')
    text = writeObject(value, level + 1)
    texts.set(value, text)
    return text
  }

  return write(root, 0)
}
