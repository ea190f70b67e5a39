// The tags of version 2 for platform values. The content of each is an array of strings.

import { type AnyObject, isFunction } from '../internal/value.js'
import { type Builtin, builtinFor } from '../model/builtins.js'
import { builtinOf } from '../model/category.js'
import { classInfoOf } from '../model/class-info.js'
import { makeBuiltin } from '../model/make.js'
import type { Settings } from './options.js'

export const isPlatformType = (type: string): boolean =>
  /^(URLSearchParams|Headers|DOMException|Temporal\.(Instant|Duration|ZonedDateTime|Plain(Date|Time|DateTime|YearMonth|MonthDay)))$/.test(
    type,
  )

/** The rows of the values that were written, since a polyfill need not make its classes global. */
const written = /* @__PURE__ */ new Map<string, Builtin>()

export function contentToWrite(value: AnyObject): unknown[] {
  const builtin = builtinOf(value) as Builtin
  written.set(builtin.name, builtin)
  return Array.from(builtin.read(value))
}

/** The type has passed `isPlatformType`, so a text cannot ask for any other global. */
function rowToRead({ prototypes }: Settings, type: string): Builtin | undefined {
  const listed = [...prototypes.values()].map(prototype => classInfoOf(Object.create(prototype)).builtin)
  const Class = type.split('.').reduce<unknown>((holder, name) => (holder as AnyObject | undefined)?.[name], globalThis)
  return (
    listed.find(builtin => builtin?.name === type) ?? (isFunction(Class) ? builtinFor(type, Class) : written.get(type))
  )
}

/** Throws the reason if the content does not make a value. */
export function buildPlatformValue(settings: Settings, type: string, content: unknown[]): object {
  const builtin = rowToRead(settings, type)
  if (!builtin) throw new Error('this engine has no such class: load a polyfill, or list its class in constructors')
  const value = makeBuiltin(builtin, content)
  if (builtin.read(value).length !== content.length) throw new Error('"content" has the wrong length')
  // The reader's own stack would mislead.
  if (builtin.isError) delete value.stack
  return value
}
