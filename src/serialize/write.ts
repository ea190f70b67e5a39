// From any value to a tree of plain JSON data.

import { obtain } from '../internal/cache.js'
import { checkNesting } from '../internal/depth.js'
import { dataOf } from '../internal/layer.js'
import { oneLine, pathText } from '../internal/location.js'
import { type Bag, invoke, isFunction, isObject } from '../internal/value.js'
import { put } from '../internal/write.js'
import { bytesOf } from '../model/builtins.js'
import { builtinOf } from '../model/category.js'
import { classInfoOf } from '../model/class-info.js'
import { codecOf } from '../model/codecs.js'
import { holdsItsEntries } from '../model/keyed.js'
import { toBase64 } from './base64.js'
import { COSTLY_ESCAPE_LIMIT, costlyEscapesIn, TOO_COSTLY } from './costly-escapes.js'
import {
  bigintText,
  classNameOf,
  classNamesOf,
  describe,
  hiddenKeysOf,
  isUnwritten,
  numberText,
  tagTypeOf,
} from './describe.js'
import { encodedInOrder } from './encoded.js'
import { reasonOf, type Step } from './location.js'
import type { Settings } from './options.js'
import { isJsonPrimitive, isPlainJson } from './plain.js'
import { surveyOf } from './survey.js'
import { escapeKey, isAllowed, isIndex, MARK, newTag, type Tag } from './tag.js'

/** One object of the input, at the one place where it is written in full. */
interface Node {
  source: Bag
  type: string
  parent: Node | undefined
  /** How the parent leads here, for errors. */
  step: Step
  level: number
  /** Where its JSON goes. */
  holder: object
  key: Step
  id: number | undefined
  /** The fields that hold no other value. A plain object or array has none. */
  fields: Partial<Tag> | undefined
  items: unknown[] | undefined
  hidden: Bag | undefined
  props: Bag | undefined
  holdsTag: boolean
}

interface Writer {
  settings: Settings
  /** By source. It is also the queue of work. */
  nodes: Map<unknown, Node>
  /** The typed arrays and DataViews over each buffer. */
  views: Map<object, Node[]>
  classNames: Map<object, string | undefined>
  /** What `toJSON` gave for each instance that has no keys to write. */
  standIns: Map<unknown, unknown>
  hasEncoded: boolean
  nextId: number
  costlyEscapes: number
}

function refuse(
  { settings }: Writer,
  type: string,
  parent: Node | undefined,
  step: Step,
  reason: string,
  cause?: unknown,
): never {
  const steps: Step[] = parent ? [step] : []
  for (let node = parent; node?.parent; node = node.parent) steps.push(node.step)
  throw new TypeError(
    `${settings.caller}: cannot write the ${oneLine(type)} at ${pathText(steps.reverse())}: ${reason}`,
    cause ? { cause } : undefined,
  )
}

function isKept({ settings }: Writer, value: unknown): boolean {
  if (isJsonPrimitive(value) || (isObject(value) && settings.builtins && settings.regexs)) return true
  return isAllowed(settings, tagTypeOf(settings, dataOf(value)), typeof value === 'number' && numberText(value))
}

/** What `toJSON` gives for an instance that has no keys to write, and any other value as it is. */
function standInFor(writer: Writer, given: unknown, parent: Node | undefined, step: Step): unknown {
  const value = dataOf(given)
  if (!isObject(value) || !isFunction(value.toJSON) || !isUnwritten(value)) return value
  try {
    const json = obtain(writer.standIns, value, () => invoke(value, 'toJSON'))
    return isKept(writer, json) ? json : null
  } catch (error) {
    return refuse(writer, 'Object', parent, step, reasonOf(error), error)
  }
}

/** Writes a value to `holder[key]`. An object met for the first time only reserves that place, and joins the queue. */
function place(writer: Writer, given: unknown, parent: Node | undefined, holder: object, key: Step, step = key): void {
  const level = parent ? parent.level + 1 : 0
  checkNesting(writer.settings.caller, level)
  const value = standInFor(writer, given, parent, step)
  let json: unknown = null
  if (isJsonPrimitive(value)) json = value
  else if (isObject(value) || isFunction(value)) {
    const source = dataOf(value) as Bag
    const known = writer.nodes.get(source)
    if (known) {
      known.id ??= writer.nextId++
      json = newTag('ref', { to: known.id })
    } else {
      writer.nodes.set(source, {
        source,
        type: tagTypeOf(writer.settings, source),
        parent,
        step,
        level,
        holder,
        key,
        id: undefined,
        fields: undefined,
        items: undefined,
        hidden: undefined,
        props: undefined,
        holdsTag: false,
      })
    }
  } else if (typeof value === 'number') json = newTag('number', { value: numberText(value) })
  else if (typeof value === 'bigint') json = newTag('bigint', { value: bigintText(value) })
  else if (value === undefined) json = newTag('undefined')
  else refuse(writer, 'symbol', parent, step, 'a symbol has no meaning outside its program')
  if (parent && isObject(json)) parent.holdsTag = true
  put(holder, key, json)
}

function writeTable(writer: Writer, node: Node, keys: string[]): Bag {
  const table = {}
  for (const key of keys) {
    const value = node.source[key]
    if (isKept(writer, value)) place(writer, value, node, table, key, stepOf(node, key))
  }
  return table
}

/** As `writeTable` for all the entries. One spread avoids adding each key by name, and keeps the object's layout. */
function writeEntries(writer: Writer, node: Node): Bag | undefined {
  const table = { ...node.source }
  const keys = Object.keys(table)
  const values = Object.values(table)
  for (let index = 0; index < keys.length; index++) {
    const value = values[index]
    if (isJsonPrimitive(value)) continue
    if (isKept(writer, value)) place(writer, value, node, table, keys[index])
    else delete table[keys[index]]
  }
  if (!keys.length) return undefined
  checkNesting(writer.settings.caller, node.level + 1)
  return table
}

const stepOf = ({ type, source }: Node, key: string): Step =>
  type === 'Array' && isIndex(key, source.length as number) ? Number(key) : key

/** Writes the elements of an array without holes, and gives the keys that are left. */
function writeElements(writer: Writer, node: Node, keys: string[]): string[] {
  const list = node.source as unknown as unknown[]
  const { length } = list
  // Indexes come first and in order, so the last one is in its place only if none is missing.
  if (length && keys[length - 1] !== String(length - 1)) {
    node.fields = { ...node.fields, length }
    return keys
  }
  node.items = []
  for (let index = 0; index < length; index++) {
    const value = list[index]
    place(writer, isKept(writer, value) ? value : null, node, node.items, index)
  }
  return keys.slice(length)
}

function writeMembers(writer: Writer, node: Node, members: unknown[]): void {
  const items: unknown[] = []
  node.items = items
  members.forEach((member, index) => {
    const parts = node.type === 'Map' ? (member as unknown[]) : [member]
    if (!parts.every(part => isKept(writer, part))) return
    const step = node.type === 'Map' && /string|number/.test(typeof parts[0]) ? (parts[0] as Step) : index
    for (const part of parts) place(writer, part, node, items, items.length, step)
  })
}

function writeClass(writer: Writer, node: Node): void {
  const prototype = Object.getPrototypeOf(node.source)
  if (prototype === Object.prototype || prototype === Array.prototype || node.type === 'function') return
  // A polyfill's class need not have the name of its type.
  if (node.fields?.content && !classInfoOf(node.source).classes.length) return
  const base = node.fields?.base ?? node.type
  const name = prototype && obtain(writer.classNames, prototype, () => classNameOf(writer.settings, prototype, base))
  if (name !== undefined) node.fields = { class: name, ...node.fields }
}

/** Reads one object, and places all that it holds. */
function expand(writer: Writer, node: Node): void {
  const { source, type } = node
  let members: unknown[] | undefined
  try {
    node.fields = describe(source, type)
    if (type === 'Map' || type === 'Set') members = [...(source as unknown as Iterable<unknown>)]
    else if (type === 'encoded') members = [codecOf(source)?.encode(source)]
  } catch (error) {
    const name = /Object|encoded/.test(type) ? classNamesOf(Object.getPrototypeOf(source))[0] : undefined
    refuse(writer, (name as string) || type, node.parent, node.step, reasonOf(error), error)
  }
  writer.costlyEscapes += costlyEscapesIn(type, node.fields)
  if (writer.costlyEscapes > COSTLY_ESCAPE_LIMIT) refuse(writer, type, node.parent, node.step, TOO_COSTLY)
  // The class and the keys of what only acts as a Map or a Set are its machinery.
  if (members && (type === 'Map' || type === 'Set') && !holdsItsEntries(source, type)) {
    writeMembers(writer, node, members)
    return
  }
  writeClass(writer, node)
  if (type === 'encoded') {
    writer.hasEncoded = true
    node.items = []
    place(writer, isKept(writer, members?.[0]) ? members?.[0] : null, node, node.items, 0)
    return
  }
  if (type === 'ArrayBuffer' || type === 'Buffer') return
  if (ArrayBuffer.isView(source)) {
    obtain(writer.views, source.buffer, () => []).push(node)
    return
  }
  if (type === 'Object') {
    node.props = writeEntries(writer, node)
    return
  }
  let keys = Object.keys(source)
  if (members) writeMembers(writer, node, members)
  else if (type === 'Array') keys = writeElements(writer, node, keys)
  else if (type === 'String') keys = keys.slice(source.length as number)
  else if (type !== 'function' && builtinOf(source)?.isError)
    node.hidden = writeTable(writer, node, hiddenKeysOf(source, node.fields?.base))
  if (keys.length) node.props = writeTable(writer, node, keys)
}

/** A view takes only the bytes that it covers, unless something else in the value shares its buffer. */
function writeViews(writer: Writer, buffer: object, views: Node[]): void {
  const isWritten = writer.nodes.has(buffer)
  const isShared = isWritten || (views.length > 1 && tagTypeOf(writer.settings, buffer) === 'ArrayBuffer')
  for (const node of views) {
    const view = node.source as unknown as Uint8Array
    if (isShared) {
      node.fields = { ...node.fields, offset: view.byteOffset, length: view.length ?? view.byteLength }
      place(writer, buffer, node, node.fields, 'buffer')
    } else node.fields = { ...node.fields, bytes: toBase64(bytesOf(view)) }
  }
  if (isShared && !isWritten) expand(writer, writer.nodes.get(buffer) as Node)
}

const escapeTable = (table: Bag): Bag =>
  Object.keys(table).some(key => escapeKey(key) !== key)
    ? Object.fromEntries(Object.entries(table).map(([key, value]) => [escapeKey(key), value]))
    : table

/** The JSON of a node, as a bare object or array where that says it all. */
function jsonOf({ type, id, fields, items, hidden, props, holdsTag }: Node): [json: object, isTagged: boolean] {
  if (id === undefined && !fields) {
    if (type === 'Array' && !props) return [items as unknown[], false]
    const needsTag = props && (Object.hasOwn(props, MARK) || (holdsTag && Object.hasOwn(props, '')))
    if (type === 'Object' && !needsTag) return [props ?? {}, false]
  }
  const tag = newTag(type, id === undefined ? fields : { id, ...fields })
  if (items) tag.items = items
  if (hidden) tag.hidden = escapeTable(hidden)
  if (props) tag.props = escapeTable(props)
  return [tag, true]
}

export function write(settings: Settings, value: unknown): unknown {
  const data = dataOf(value)
  if (isPlainJson(data)) return data
  const writer: Writer = {
    settings,
    nodes: new Map(),
    views: new Map(),
    classNames: new Map(),
    standIns: new Map(),
    hasEncoded: false,
    nextId: 0,
    costlyEscapes: 0,
  }
  const result: unknown[] = []
  place(writer, isKept(writer, data) ? data : undefined, undefined, result, 0)
  // Level by level, so that each object is written where it is nearest the root: a large web stays shallow.
  for (const node of writer.nodes.values()) expand(writer, node)
  for (const [buffer, views] of writer.views) writeViews(writer, buffer, views)
  // Children first, and only now, because a later reference can still turn an object into a tag.
  for (const node of [...writer.nodes.values()].reverse()) {
    const [json, isTagged] = jsonOf(node)
    put(node.holder, node.key, json)
    if (node.parent && (isTagged || node.holdsTag)) node.parent.holdsTag = true
  }
  // The reader would refuse a cycle through encoded data.
  if (writer.hasEncoded && writer.nextId) encodedInOrder(surveyOf(settings, result[0]))
  return result[0]
}
