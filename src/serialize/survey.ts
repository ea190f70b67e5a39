// The first pass over parsed JSON: it checks the depth and the form of each tag, and builds nothing.
import { checkNesting } from '../internal/depth.js'
import { quote } from '../internal/location.js'
import { type AnyObject, isObject } from '../internal/value.js'
import { COSTLY_ESCAPE_LIMIT, costlyEscapesIn, TOO_COSTLY } from './costly-escapes.js'
import { locate } from './location.js'
import type { Settings } from './options.js'
import { problemWith } from './schema.js'
import { isTag, MARK, type Tag, VERSION } from './tag.js'

export interface Survey {
  settings: Settings
  root: unknown
  /** The tags, and the objects and arrays with a tag inside. All else can be returned as it was parsed. */
  tagged: Set<unknown>
  /** The tags that have an `id`. */
  definitions: Map<unknown, Tag>
  /** The tags that hold a codec's data. */
  encoded: Tag[]
  /** The deepest level that was met. */
  height: number
  costlyEscapes: number
  /** Parts that were read already, with their heights. */
  finished: WeakMap<object, number> | undefined
}

export function cannotRead({ settings, root }: Survey, tag: Tag, what: string, reason: string, cause?: unknown): never {
  throw new TypeError(`${settings.caller}: ${what} at ${locate(root, tag)}: ${reason}`, cause ? { cause } : undefined)
}

export function malformedTag(survey: Survey, tag: Tag, reason: string, cause?: unknown): never {
  cannotRead(
    survey,
    tag,
    typeof tag.type === 'string' ? `malformed ${quote(tag.type)} tag` : 'malformed tag',
    reason,
    cause,
  )
}

function checkTag(survey: Survey, tag: Tag): void {
  const version = (tag as unknown as AnyObject)[MARK]
  if (typeof version === 'number' && version > VERSION) {
    cannotRead(
      survey,
      tag,
      `newer format version ${version}`,
      `this release reads up to version ${VERSION}; upgrade dotscore`,
    )
  }
  const problem = version === 1 || version === VERSION ? problemWith(tag) : `${quote(MARK)} is not a version`
  if (problem) malformedTag(survey, tag, problem)
  if (survey.settings.regexs) survey.costlyEscapes += costlyEscapesIn(tag.type, tag)
  if (survey.costlyEscapes > COSTLY_ESCAPE_LIMIT) cannotRead(survey, tag, 'costly RegExp', TOO_COSTLY)
  if (tag.type === 'encoded') survey.encoded.push(tag)
  if (tag.id === undefined) return
  if (survey.definitions.has(tag.id)) malformedTag(survey, tag, `the id ${tag.id} is used twice`)
  survey.definitions.set(tag.id, tag)
}

export function definitionOf(survey: Survey, tag: Tag): Tag {
  if (tag.type !== 'ref') return tag
  return survey.definitions.get(tag.to) ?? cannotRead(survey, tag, 'dangling reference', `nothing has the id ${tag.to}`)
}

export function childrenOf({ items = [], hidden, props, buffer }: Tag): unknown[] {
  if (buffer) return [buffer]
  return hidden || props ? items.concat(Object.values(hidden ?? {}), Object.values(props ?? {})) : items
}

function noteLevel(survey: Survey, level: number): void {
  if (level <= survey.height) return
  checkNesting(survey.settings.caller, level)
  survey.height = level
}

/** Returns whether the node is a tag or holds one. */
function visit(survey: Survey, node: object, level: number): boolean {
  const height = survey.finished?.get(node)
  if (height !== undefined) {
    noteLevel(survey, level + height)
    return false
  }
  let isTagged = false
  let children: unknown[]
  if (Array.isArray(node)) children = node
  else if (isTag(node)) {
    checkTag(survey, node)
    isTagged = true
    children = childrenOf(node)
  } else children = Object.values(node)
  if (children.length) noteLevel(survey, level + 1)
  for (let index = 0; index < children.length; index++) {
    const child = children[index]
    if (isObject(child) && visit(survey, child, level + 1)) isTagged = true
  }
  if (isTagged) survey.tagged.add(node)
  return isTagged
}

export function surveyOf(
  settings: Settings,
  root: unknown,
  finished?: WeakMap<object, number>,
  costlyEscapes = 0,
): Survey {
  const survey: Survey = {
    settings,
    root,
    tagged: new Set(),
    definitions: new Map(),
    encoded: [],
    height: 0,
    costlyEscapes,
    finished,
  }
  if (isObject(root)) visit(survey, root, 0)
  return survey
}
