// The state of one call of `serialize`, and `place`, through which every value is written.

import { obtain } from '../internal/cache.js'
import { checkNesting } from '../internal/depth.js'
import { dataOf } from '../internal/layer.js'
import { oneLine, pathText } from '../internal/location.js'
import { type AnyObject, invoke, isFunction, isObject } from '../internal/value.js'
import { put } from '../internal/write.js'
import { copyItems } from '../model/shallow.js'
import { bigintText, hidesAllState, numberText, tagTypeOf } from './describe.js'
import { type LocationStep, reasonOf } from './location.js'
import type { Settings } from './options.js'
import { isAllowed, newTag, type Tag } from './tag.js'

/** One object of the input, at the one place where it is written in full. */
export interface Node {
  source: AnyObject
  type: string
  parent: Node | undefined
  /** The key that leads here from the parent, for errors. */
  step: LocationStep
  level: number
  /** Its JSON goes to `holder[key]`. */
  holder: object
  key: LocationStep
  /** Set once a reference points to it. */
  id: number | undefined
  /** The fields of its tag that hold no other value. A plain object or array has none. */
  fields: Partial<Tag> | undefined
  /** `items` or `props` is `source` itself for as long as all the entries are JSON already. Most data is never copied. */
  items: unknown[] | undefined
  props: AnyObject | undefined
  hidden: AnyObject | undefined
  holdsTag: boolean
}

export interface Writer {
  settings: Settings
  /** By source. It is also the queue of work. */
  nodes: Map<unknown, Node>
  /** The typed arrays and DataViews over each buffer. */
  views: Map<object, Node[]>
  classNames: Map<object, string | undefined>
  /** What `toJSON` returned for each instance that has no keys to write. */
  jsonResults: Map<unknown, unknown>
  hasEncoded: boolean
  nextId: number
  costlyEscapes: number
}

export const isJsonPrimitive = (value: unknown): boolean =>
  typeof value === 'string' ||
  typeof value === 'boolean' ||
  value === null ||
  (Number.isFinite(value) && !Object.is(value, -0))

export function cannotWrite(
  { settings }: Writer,
  type: string,
  parent: Node | undefined,
  step: LocationStep,
  reason: string,
  cause?: unknown,
): never {
  const steps: LocationStep[] = parent ? [step] : []
  for (let node = parent; node?.parent; node = node.parent) steps.push(node.step)
  throw new TypeError(
    `${settings.caller}: cannot write the ${oneLine(type)} at ${pathText(steps.reverse())}: ${reason}`,
    cause ? { cause } : undefined,
  )
}

/** Whether the options let a value be written. */
export function isKept({ settings }: Writer, value: unknown): boolean {
  if (isJsonPrimitive(value) || (isObject(value) && settings.builtins && settings.regexs)) return true
  return isAllowed(settings, tagTypeOf(settings, dataOf(value)), typeof value === 'number' && numberText(value))
}

/** Returns the value itself, or the result of `toJSON` for an instance that has no keys to write. */
function valueToWrite(writer: Writer, given: unknown, parent: Node | undefined, step: LocationStep): unknown {
  const value = dataOf(given)
  if (!isObject(value) || !isFunction(value.toJSON) || !hidesAllState(value)) return value
  try {
    const json = obtain(writer.jsonResults, value, () => invoke(value, 'toJSON'))
    return isKept(writer, json) ? dataOf(json) : null
  } catch (error) {
    return cannotWrite(writer, 'Object', parent, step, reasonOf(error), error)
  }
}

/** Returns a holder that may be changed. If it is the user's own object, that is the node's copy of it. */
export function writable(node: Node | undefined, holder: object): object {
  if (holder !== node?.source) return holder
  if (node.items === holder) node.items = copyItems(node.items)
  else if (node.props === holder) node.props = { ...holder }
  return node.items ?? (node.props as AnyObject)
}

/** Writes a value to `holder[key]`. An object that is met for the first time joins the queue, and is written later. */
export function place(
  writer: Writer,
  given: unknown,
  parent: Node | undefined,
  holder: object,
  key: LocationStep,
  step = key,
): void {
  const level = parent ? parent.level + 1 : 0
  checkNesting(writer.settings.caller, level)
  const value = valueToWrite(writer, given, parent, step)
  let tag: Tag | undefined
  if (isObject(value) || isFunction(value)) {
    const known = writer.nodes.get(value)
    if (known) {
      known.id ??= writer.nextId++
      tag = newTag('ref', { to: known.id })
    } else {
      writer.nodes.set(value, {
        source: value as AnyObject,
        type: tagTypeOf(writer.settings, value),
        parent,
        step,
        level,
        holder,
        key,
        id: undefined,
        fields: undefined,
        items: undefined,
        props: undefined,
        hidden: undefined,
        holdsTag: false,
      })
      if (holder === parent?.source && value === given) return
    }
  } else if (value === undefined) tag = newTag('undefined')
  else if (typeof value === 'bigint') tag = newTag('bigint', { value: bigintText(value) })
  else if (typeof value === 'symbol')
    cannotWrite(writer, 'symbol', parent, step, 'a symbol has no meaning outside its program')
  else if (!isJsonPrimitive(value)) tag = newTag('number', { value: numberText(value) })
  if (parent && tag) parent.holdsTag = true
  put(writable(parent, holder), key, tag ?? value)
}
