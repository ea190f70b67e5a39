import { dataOf } from '../internal/layer.js'
import type { AnyObject } from '../internal/value.js'
import { put } from '../internal/write.js'
import { bytesOf } from '../model/builtins.js'
import { toBase64 } from './base64.js'
import { tagTypeOf } from './describe.js'
import { encodedInOrder } from './encoded.js'
import { expand } from './expand.js'
import type { Settings } from './options.js'
import { surveyOf } from './survey.js'
import { escapeKey, MARK, newTag } from './tag.js'
import { isKept, type Node, place, type Writer, writable } from './writer.js'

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

const escapeTable = (table: AnyObject): AnyObject =>
  Object.keys(table).some(key => escapeKey(key) !== key)
    ? Object.fromEntries(Object.entries(table).map(([key, value]) => [escapeKey(key), value]))
    : table

/** The JSON of a node, which is a tag only if a plain object or array would lose something. */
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
  const writer: Writer = {
    settings,
    nodes: new Map(),
    views: new Map(),
    classNames: new Map(),
    jsonResults: new Map(),
    hasEncoded: false,
    nextId: 0,
    costlyEscapes: 0,
  }
  const result: unknown[] = []
  place(writer, isKept(writer, data) ? data : undefined, undefined, result, 0)
  // Level by level, so that a shared object is written where it is nearest the root, and the JSON stays shallow.
  for (const node of writer.nodes.values()) expand(writer, node)
  for (const [buffer, views] of writer.views) writeViews(writer, buffer, views)
  // Children first, and only now, because a later reference can still turn an object into a tag.
  for (const node of [...writer.nodes.values()].reverse()) {
    if (node.id === undefined && (node.items ?? node.props) === node.source) continue
    const [json, isTagged] = jsonOf(node)
    put(writable(node.parent, node.holder), node.key, json)
    if (node.parent && (isTagged || node.holdsTag)) node.parent.holdsTag = true
  }
  // The reader would throw for a cycle through encoded data.
  if (writer.hasEncoded && writer.nextId) encodedInOrder(surveyOf(settings, result[0]))
  return result[0]
}
