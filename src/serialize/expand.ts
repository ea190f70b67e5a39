// Writes what one object holds: its entries, its members and the fields of its tag.

import { obtain } from '../internal/cache.js'
import { checkNesting } from '../internal/depth.js'
import { propertiesUnder } from '../internal/entries.js'
import { type AnyObject, hasOwn, isFunction } from '../internal/value.js'
import { builtinOf } from '../model/category.js'
import { classInfoOf } from '../model/class-info.js'
import { codecOf } from '../model/codecs.js'
import { holdsItsEntries } from '../model/keyed.js'
import { COSTLY_ESCAPE_LIMIT, costlyEscapesIn, TOO_COSTLY } from './costly-escapes.js'
import { classNameOf, classNamesOf, describe, hiddenKeysOf } from './describe.js'
import { type LocationStep, reasonOf } from './location.js'
import { isIndex, MARK } from './tag.js'
import { cannotWrite, isJsonPrimitive, isKept, type Node, place, type Writer, writable } from './writer.js'

function writeTable(writer: Writer, node: Node, keys: string[]): AnyObject {
  const table = {}
  for (const key of keys) {
    const value = node.source[key]
    if (isKept(writer, value)) place(writer, value, node, table, key, stepOf(node, key))
  }
  return table
}

/** Writes all the entries of a node whose `items` or `props` already has them. Only those that are not JSON change. */
function writeEntries(writer: Writer, node: Node, holder: object, values: unknown[], keys?: string[]): void {
  for (let index = 0; index < values.length; index++) {
    const value = values[index]
    if (isJsonPrimitive(value)) continue
    if (isKept(writer, value)) place(writer, value, node, holder, keys ? keys[index] : index)
    else if (keys) delete (writable(node, holder) as AnyObject)[keys[index]]
    else place(writer, null, node, holder, index)
  }
  if (values.length) checkNesting(writer.settings.caller, node.level + 1)
}

function writeObject(writer: Writer, node: Node, props: AnyObject): void {
  const keys = Object.keys(props)
  if (keys.length) node.props = props
  writeEntries(writer, node, props, propertiesUnder(props, keys), keys)
}

/** The fast path for an ordinary object or array, which it does not copy. Returns false for anything else. */
function writePlain(writer: Writer, node: Node): boolean {
  const { source, type } = node
  const prototype = Object.getPrototypeOf(source)
  if (isFunction(source.toJSON)) return false
  if (type === 'Object' && prototype === Object.prototype && !hasOwn(source, MARK)) {
    writeObject(writer, node, source)
    return true
  }
  if (type !== 'Array' || prototype !== Array.prototype || !Array.isArray(source)) return false
  // `includes` finds holes too.
  if (Array.prototype.includes.call(source, undefined)) return false
  const values = Object.values(source)
  // Named keys make the count larger.
  if (values.length !== source.length) return false
  node.items = source
  writeEntries(writer, node, source, values)
  return true
}

const stepOf = ({ type, source }: Node, key: string): LocationStep =>
  type === 'Array' && isIndex(key, source.length as number) ? Number(key) : key

/** Writes the elements of an array without holes, and returns the keys that are left. */
function writeElements(writer: Writer, node: Node, keys: string[]): string[] {
  const array = node.source as unknown as unknown[]
  const { length } = array
  // Indexes come first and in order, so the last one is in its place only if none is missing.
  if (length && keys[length - 1] !== String(length - 1)) {
    node.fields = { ...node.fields, length }
    return keys
  }
  node.items = []
  for (let index = 0; index < length; index++) {
    const value = array[index]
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
    const step = node.type === 'Map' && /string|number/.test(typeof parts[0]) ? (parts[0] as LocationStep) : index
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
export function expand(writer: Writer, node: Node): void {
  if (writePlain(writer, node)) return
  const { source, type } = node
  let members: unknown[] | undefined
  try {
    node.fields = describe(source, type)
    if (type === 'Map' || type === 'Set') members = [...(source as unknown as Iterable<unknown>)]
    else if (type === 'encoded') members = [codecOf(source)?.encode(source)]
  } catch (error) {
    const name = /Object|encoded/.test(type) ? classNamesOf(Object.getPrototypeOf(source))[0] : undefined
    cannotWrite(writer, (name as string) || type, node.parent, node.step, reasonOf(error), error)
  }
  writer.costlyEscapes += costlyEscapesIn(type, node.fields)
  if (writer.costlyEscapes > COSTLY_ESCAPE_LIMIT) cannotWrite(writer, type, node.parent, node.step, TOO_COSTLY)
  // For an object that only acts as a Map or a Set, the class and the keys are internal details.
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
    writeObject(writer, node, { ...source })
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
