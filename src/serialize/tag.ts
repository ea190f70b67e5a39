// The parts of the format that the writer and the reader share.
import type { AnyObject } from '../internal/value.js'
import type { Settings } from './options.js'
import { isPlatformType } from './platform.js'

/** The key that makes a JSON object a tag. It holds the version. */
export const MARK = '$dotscore'

/** The newest version. Each tag is marked with the version that introduced its type. */
export const VERSION = 2

export const versionOf = (type: string): number => (type === 'encoded' || isPlatformType(type) ? 2 : 1)

export const MAX_ARRAY_LENGTH = 4294967295

/** Engines take more than linear time over decimal digits, so a longer BigInt is written in hexadecimal. */
export const DECIMAL_DIGITS = 1000

export interface Tag {
  type: string
  id?: number
  to?: number
  class?: string | null
  value?: unknown
  source?: string
  flags?: string
  lastIndex?: number
  base?: string
  bytes?: string
  buffer?: Tag
  offset?: number
  length?: number
  content?: unknown[]
  items?: unknown[]
  hidden?: AnyObject
  props?: AnyObject
}

export const newTag = (type: string, fields?: Partial<Tag>): Tag =>
  ({ [MARK]: versionOf(type), type, ...fields }) as Tag

export const isTag = (node: object): node is Tag => Object.hasOwn(node, MARK)

/** Whether the flags allow a type of tag. A `number` is told apart by its text. */
export function isAllowed(settings: Settings, type: string, text?: unknown): boolean {
  if (type === 'number') return text === '-0' || (text === 'NaN' ? settings.nan : settings.infinity)
  if (type === 'RegExp') return settings.regexs
  if (type === 'function') return settings.functions
  return settings.builtins || ['Object', 'Array', 'undefined', 'bigint', 'symbol', 'encoded'].includes(type)
}

// A reviver knows the root only by its empty key, so no tag may be below any other empty key.
export const escapeKey = (key: string): string => (/^~*$/.test(key) ? `~${key}` : key)

export const unescapeKey = (key: string): string => (/^~+$/.test(key) ? key.slice(1) : key)

export const isIndex = (key: string, length: number): boolean => /^(0|[1-9]\d*)$/.test(key) && Number(key) < length
