// The second pass over parsed JSON: it builds the value, and changes nothing that it was given.

import { obtain } from '../internal/cache.js'
import { quote } from '../internal/location.js'
import { type AnyObject, isObject } from '../internal/value.js'
import { define, put } from '../internal/write.js'
import { classInfoOf } from '../model/class-info.js'
import { build } from './build.js'
import { classNamesOf } from './describe.js'
import { decode, encodedInOrder } from './encoded.js'
import { reasonOf } from './location.js'
import { buildPlatformValue } from './platform.js'
import { cannotRead, definitionOf, malformedTag, type Survey } from './survey.js'
import { isAllowed, isIndex, isTag, MAX_ARRAY_LENGTH, type Tag, unescapeKey } from './tag.js'

interface Reader {
  survey: Survey
  /** The values of the tags that have an `id`, or hold encoded data. */
  shared: Map<Tag, unknown>
  /** Objects that exist but are not yet filled. Filling them later is what lets references point anywhere. */
  unfilled: [value: AnyObject, tag?: Tag][]
  /** The prototypes that `autocreate` made, by built-in and name. */
  created: Map<string, object>
}

function createPrototype(name: string, Base: new () => object): object {
  const Class = Base === Object ? class {} : class extends Base {}
  return Object.defineProperty(Class, 'name', { value: name }).prototype
}

/** Says why a listed class does not fit the type of a tag, if it does not. */
function mismatchOf(prototype: AnyObject, type: string): string | undefined {
  const fits = classNamesOf(prototype).includes(type) || classInfoOf(Object.create(prototype)).builtin?.name === type
  if (type !== 'Object') return fits ? undefined : `does not extend ${type}`
  // Not Error, Array or Date: a class written as a function can extend those, and its instances are ordinary objects.
  const Base = [Map, Set, URL, ArrayBuffer, DataView].find(Class => Object.create(prototype) instanceof Class)
  return Base && `extends ${Base.name}, but the text holds an ordinary object`
}

function restoreClass({ survey, created }: Reader, value: object, tag: Tag): void {
  const { class: name, type } = tag
  if (name === undefined) return
  const listed = name === null ? null : survey.settings.prototypes.get(name)
  const mismatch = listed && mismatchOf(listed, type)
  if (mismatch) cannotRead(survey, tag, `wrong class ${quote(name as string)}`, `the listed class ${mismatch}`)
  if (listed !== undefined) Object.setPrototypeOf(value, listed)
  else if (survey.settings.autocreate) {
    const create = () => createPrototype(name as string, value.constructor as new () => object)
    Object.setPrototypeOf(value, obtain(created, `${tag.base ?? type} ${name}`, create))
  }
}

function bufferOf(reader: Reader, view: Tag): ArrayBuffer | undefined {
  if (!view.buffer) return undefined
  const tag = definitionOf(reader.survey, view.buffer)
  if (tag.type !== 'ArrayBuffer') malformedTag(reader.survey, view, '"buffer" is not an ArrayBuffer')
  return readTag(reader, tag) as ArrayBuffer
}

function readTag(reader: Reader, tag: Tag): unknown {
  if (!isAllowed(reader.survey.settings, tag.type, tag.value)) return tag
  if (reader.shared.has(tag)) return reader.shared.get(tag)
  let value: unknown
  const buffer = bufferOf(reader, tag)
  try {
    value = tag.content ? buildPlatformValue(reader.survey.settings, tag.type, tag.content) : build(tag, buffer)
  } catch (error) {
    malformedTag(reader.survey, tag, reasonOf(error), error)
  }
  restoreClass(reader, value as object, tag)
  if (tag.id !== undefined) reader.shared.set(tag, value)
  if (tag.items || tag.hidden || tag.props) reader.unfilled.push([value as AnyObject, tag])
  return value
}

function readNode(reader: Reader, node: unknown): unknown {
  if (!isObject(node) || !reader.survey.tagged.has(node)) return node
  if (isTag(node)) return readTag(reader, definitionOf(reader.survey, node))
  const copy = (Array.isArray(node) ? [...node] : { ...node }) as AnyObject
  reader.unfilled.push([copy])
  return copy
}

function fillArray(reader: Reader, array: unknown[]): void {
  for (let index = 0; index < array.length; index++) array[index] = readNode(reader, array[index])
}

function fillObject(reader: Reader, copy: AnyObject): void {
  const keys = Object.keys(copy)
  const values = Object.values(copy)
  for (let index = 0; index < keys.length; index++) {
    if (isObject(values[index])) put(copy, keys[index], readNode(reader, values[index]))
  }
}

function fillTable(reader: Reader, value: AnyObject, tag: Tag, table: AnyObject, enumerable: boolean): void {
  for (const written of Object.keys(table)) {
    const key = unescapeKey(written)
    const isTaken = Object.getOwnPropertyDescriptor(value, key)?.configurable === false
    const isStray = tag.type === 'Array' && isIndex(key, MAX_ARRAY_LENGTH) && !isIndex(key, tag.length ?? 0)
    if (isTaken || isStray) malformedTag(reader.survey, tag, `it cannot have the property ${quote(key)}`)
    // Defined, not assigned, so that no setter of a class runs.
    define(value, key, readNode(reader, table[written]), enumerable)
  }
}

function fillTagged(reader: Reader, value: AnyObject, tag: Tag): void {
  const { type, items = [], hidden, props } = tag
  // The built-in's own methods: those of a subclass may need what its constructor sets up.
  if (type === 'Map') {
    for (let index = 0; index < items.length; index += 2) {
      Map.prototype.set.call(value, readNode(reader, items[index]), readNode(reader, items[index + 1]))
    }
  } else if (type === 'Set') for (const item of items) Set.prototype.add.call(value, readNode(reader, item))
  else if (items.length) fillArray(reader, value as unknown as unknown[])
  if (hidden) fillTable(reader, value, tag, hidden, false)
  if (props) fillTable(reader, value, tag, props, true)
}

/** Reads a node, and fills all the objects that were made for it. */
function readWhole(reader: Reader, node: unknown): unknown {
  const result = readNode(reader, node)
  for (const [value, tag] of reader.unfilled) {
    if (tag) fillTagged(reader, value, tag)
    else if (Array.isArray(value)) fillArray(reader, value)
    else fillObject(reader, value)
  }
  reader.unfilled = []
  return result
}

export function read(survey: Survey): unknown {
  if (!survey.tagged.size) return survey.root
  const reader: Reader = { survey, shared: new Map(), unfilled: [], created: new Map() }
  for (const tag of encodedInOrder(survey))
    reader.shared.set(tag, decode(survey, tag, readWhole(reader, tag.items?.[0])))
  return readWhole(reader, survey.root)
}
