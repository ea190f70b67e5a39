import { merge } from '../copy/merge.js'
import { entriesOf, sizeOf } from '../internal/entries.js'
import { lookup } from '../internal/lookup.js'
import { type Bag, isFunction, isObject, toKey } from '../internal/value.js'
import { put } from '../internal/write.js'
import { isLiteral } from '../model/nature.js'
import { stepsOf } from '../path/parse.js'
import { readPath } from '../path/read.js'
import { withAt } from '../path/with-at.js'
import { ABSENT, childOf } from '../rule/child.js'
import { enter, type Place, placeOf, readPart, refuse } from '../rule/place.js'
import { isCostly, keep, recall, type Work } from '../rule/work.js'
import type { Reshaped, Step } from './reshape-types.js'

function keysOfPath(place: Place, subject?: unknown): readonly unknown[] {
  const keys = readPart(place, 'a path', path => stepsOf('', subject, path))
  return keys.length ? keys : refuse(place, 'a path')
}

const follow = (subject: unknown, keys: readonly unknown[]): unknown =>
  keys.reduce((holder, key) => childOf(holder, key), subject)

/** Only `result` itself changes: what it already holds may be part of the subject, and is copied before a write. */
function write(result: Bag, [first, ...rest]: readonly unknown[], value: unknown): void {
  if (value === ABSENT) return
  const held = lookup(result, first)
  try {
    put(
      result,
      toKey(first),
      rest.length ? withAt((isObject(held) ? held : null) as never, rest, value as never) : value,
    )
  } catch (error) {
    // The user called `reshape`, and has no `withAt` to look for.
    if (error instanceof Error) error.message = error.message.replace(/^withAt/, 'reshape')
    throw error
  }
}

function applyMap(work: Work, place: Place, subject: unknown, result: Bag): void {
  enter(place)
  for (const [path, part] of entriesOf(place.part)) {
    work.steps++
    const inner = placeOf(part, path, place)
    const keys = keysOfPath({ ...inner, part: path }, subject)
    const value = follow(subject, keys)
    if (isLiteral(part)) {
      const held = readPath('reshape', result, keys)
      let nested = work.results && (recall(work.results, part, value, held) as Bag | undefined)
      if (!nested) {
        const since = work.steps
        nested = isLiteral(held) ? { ...held } : {}
        applyMap(work, inner, value, nested)
        if (isCostly(work, since)) keep(work, nested, part, value, held)
      }
      if (value !== ABSENT && sizeOf(nested)) write(result, keys, nested)
    } else if (!isFunction(part)) write(result, keysOfPath(inner), value)
    else if (value !== ABSENT) {
      const made = part(value, path, subject, result)
      if (isLiteral(made)) mergeIn(result, made)
      else if (made !== undefined) write(result, keys, made)
    }
  }
}

function mergeIn(result: Bag, source: Bag): void {
  for (const [key, value] of entriesOf(source)) {
    const held = lookup(result, key)
    put(result, key as string, held !== value && isLiteral(held) && isLiteral(value) ? merge(held, value) : value)
  }
}

function applyStep(work: Work, place: Place, subject: unknown, result: Bag): void {
  if (Array.isArray(place.part)) {
    enter(place)
    for (const [index, step] of entriesOf(place.part)) applyStep(work, placeOf(step, index, place), subject, result)
  } else if (isLiteral(place.part)) applyMap(work, place, subject, result)
  else {
    const keys = keysOfPath(place, subject)
    write(result, keys, follow(subject, keys))
  }
}

/**
 * Builds a new object, step by step. A step is a path to keep, a list of steps, or a map from source paths to a new
 * path, a nested map or `fn(value, key, subject, result)`. A plain object from `fn` is merged into the result, and
 * any other value is stored under the same key. What is absent is left out, and no step changes the subject.
 *
 * @example
 * reshape({ id: '7', junk: 1 }, { id: Number }) // => { id: 7 }
 * reshape({ id: 7, geo: { lat_deg: 0 } }, 'id', { 'geo.lat_deg': 'place.lat' }) // => { id: 7, place: { lat: 0 } }
 */
export function reshape<T, const S extends readonly Step<T>[]>(subject: T, ...steps: S): Reshaped<T, S>
export function reshape(subject: unknown, ...steps: unknown[]): unknown {
  const result = {}
  applyStep({ steps: 0 }, placeOf(steps, 'reshape'), subject, result)
  return result
}
