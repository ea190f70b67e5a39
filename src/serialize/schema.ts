// Which fields each type of tag has, and what they may hold.

import { quote } from '../internal/location.js'
import { type AnyObject, isObject } from '../internal/value.js'
import { isBase64 } from './base64.js'
import { errorClassOf, isViewType } from './builtins.js'
import { isPlatformType } from './platform.js'
import { DECIMAL_DIGITS, isTag, MARK, MAX_ARRAY_LENGTH, type Tag, versionOf } from './tag.js'

type FieldCheck = (value: unknown) => unknown
type Fields = Record<string, FieldCheck>

const isText: FieldCheck = value => typeof value === 'string'
const isCount: FieldCheck = value => Number.isSafeInteger(value) && (value as number) >= 0
const isTable: FieldCheck = value => isObject(value) && !Array.isArray(value)
const isSpecialNumber: FieldCheck = value => ['NaN', 'Infinity', '-Infinity', '-0'].includes(value as string)
const isNumber: FieldCheck = value =>
  isSpecialNumber(value) || (isText(value) && /^-?\d+(\.\d+)?([eE][+-]?\d+)?$/.test(value as string))
const isBigint: FieldCheck = value =>
  typeof value === 'string' &&
  (/^-?0x[\da-f]+$/.test(value) || (/^-?\d+$/.test(value) && value.replace('-', '').length <= DECIMAL_DIGITS))
// Only the form of `toISOString`: engines read the others differently.
const isDate: FieldCheck = value =>
  value === null || (isText(value) && /^(\d{4}|[+-]\d{6})-\d\d-\d\dT\d\d:\d\d:\d\d\.\d{3}Z$/.test(value as string))

const IDENTITY: Fields = { id: isCount, class: isText }
const OBJECT: Fields = { id: isCount, class: isText, props: isTable }
const DATA: Fields = { id: isCount, class: value => value === null || isText(value), props: isTable }

function schemaOf(tag: Tag): [required: Fields, optional: Fields] | undefined {
  switch (tag.type) {
    case 'undefined':
      return [{}, {}]
    case 'number':
      return [{ value: isSpecialNumber }, {}]
    case 'bigint':
      return [{ value: isBigint }, {}]
    case 'ref':
      return [{ to: isCount }, {}]
    case 'function':
      return [{ source: isText }, { id: isCount, props: isTable }]
    case 'Object':
      return [{}, DATA]
    case 'Array':
      return Object.hasOwn(tag, 'length')
        ? [{ length: value => isCount(value) && (value as number) <= MAX_ARRAY_LENGTH }, DATA]
        : [{ items: Array.isArray }, DATA]
    case 'Set':
      return [{ items: Array.isArray }, OBJECT]
    case 'Map':
      return [{ items: value => Array.isArray(value) && value.length % 2 === 0 }, OBJECT]
    case 'Date':
      return [{ value: isDate }, OBJECT]
    case 'RegExp':
      return [
        { source: isText, flags: isText },
        { ...OBJECT, lastIndex: isCount },
      ]
    case 'Error':
      return [{ base: errorClassOf }, { ...OBJECT, hidden: isTable }]
    case 'URL':
    case 'String':
      return [{ value: isText }, OBJECT]
    case 'Boolean':
      return [{ value: value => typeof value === 'boolean' }, OBJECT]
    case 'Number':
      return [{ value: isNumber }, OBJECT]
    case 'BigInt':
      return [{ value: isBigint }, OBJECT]
    case 'ArrayBuffer':
    case 'Buffer':
      return [{ bytes: isBase64 }, IDENTITY]
    case 'encoded':
      return [{ items: value => Array.isArray(value) && value.length === 1 }, IDENTITY]
  }
  if (isPlatformType(tag.type)) {
    return [{ content: value => Array.isArray(value) && value.every(isText) }, { ...OBJECT, hidden: isTable }]
  }
  if (!isViewType(tag.type)) return undefined
  return Object.hasOwn(tag, 'buffer')
    ? [{ buffer: value => isObject(value) && isTag(value), offset: isCount, length: isCount }, IDENTITY]
    : [{ bytes: isBase64 }, IDENTITY]
}

/** What is wrong with the fields of a tag, if anything. */
export function problemWith(tag: Tag): string | undefined {
  if (!isText(tag.type)) return '"type" is missing or invalid'
  const schema = schemaOf(tag)
  if (!schema) return 'no such type'
  if (((tag as unknown as AnyObject)[MARK] as number) < versionOf(tag.type)) return 'no such type in that version'
  const [required, optional] = schema
  for (const key of Object.keys(required)) if (!Object.hasOwn(tag, key)) return `${quote(key)} is missing`
  for (const key of Object.keys(tag)) {
    if (key === MARK || key === 'type') continue
    const fields = Object.hasOwn(required, key) ? required : optional
    if (!Object.hasOwn(fields, key)) return `${quote(key)} does not belong in it`
    const value = (tag as unknown as AnyObject)[key]
    if (fields[key](value)) continue
    const hint = fields[key] === isDate ? '; write it in UTC, as in "2024-01-31T23:59:00.000Z"' : ''
    return `${quote(key)} is invalid${isText(value) ? `: ${quote(value as string)}` : ''}${hint}`
  }
  return undefined
}
