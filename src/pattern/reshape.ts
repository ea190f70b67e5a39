import { type AnyObject, isFunction, isObject, toKey } from '../internal/value.js'
import { put } from '../internal/write.js'
import { categoryOf, hasNoData, isPlainObject } from '../model/category.js'
import { adopt, type Editor, mergeInto, newEditor, ownChild, release } from '../nested/editor.js'
import { putChild } from '../path/copy-holder.js'
import { stepsOf } from '../path/parse.js'
import { holdersOf } from '../path/write.js'
import { ABSENT, descendantOf } from '../rule/child.js'
import { enter, failAt, type Place, placeOf, readPart } from '../rule/place.js'
import { isWorthCaching, readCache, type Work, writeCache } from '../rule/work.js'
import type { Reshaped, StepsIn, StepWith } from './reshape-types.js'
import { holdsSteps, type Repeats, stepsIn } from './steps.js'

/** The state of one call. */
interface Job extends Work, Editor, Repeats {
  /** The objects that `share` has already looked into. */
  shared: Set<unknown>
}

/** Sets a value at a path of `result`. The result holds parts of the subject, so the objects on the way are copied. */
function write(job: Job, result: AnyObject, keys: readonly unknown[], value: unknown): void {
  if (value === ABSENT) return
  if (keys.length === 1) {
    put(result, toKey(keys[0]), value)
    return
  }
  const existing = holdersOf(result, keys)
  let holder = result
  for (let index = 1; index < keys.length; index++) {
    if (index < existing.length) holder = ownChild(job, holder, keys[index - 1], existing[index])
    else {
      const child = adopt(job, typeof keys[index] === 'number' ? [] : {})
      putChild('reshape', holder, keys[index - 1], child)
      holder = child
    }
  }
  putChild('reshape', holder, keys[keys.length - 1], value)
}

/** Makes sure that no later step changes a value, or any part of the result that a callback has put inside it. */
function share(job: Job, root: unknown): void {
  const isNewContainer = (value: unknown): boolean =>
    isObject(value) && !job.shared.has(value) && /plain|array|Map/.test(categoryOf(value))
  release(job, root, value => (job.owned.has(value) || isNewContainer(value)) && !!job.shared.add(value))
}

function keysOfPath(place: Place, subject?: unknown): readonly unknown[] {
  const keys = readPart(place, 'a path', path => stepsOf('', subject, path))
  return keys.length ? keys : failAt(place, 'a path')
}

/** Applies a map, or an array of steps. */
function applySteps(job: Job, place: Place, subject: unknown, result: AnyObject): void {
  const steps = Array.isArray(place.part) ? stepsIn(job, place) : [place]
  for (let index = 0; index < steps.length; index++) {
    const step = steps[index]
    job.steps++
    if (isPlainObject(step.part)) {
      enter(step)
      const paths = Object.keys(step.part)
      for (let entry = 0; entry < paths.length; entry++) {
        const place = placeOf(step.part[paths[entry]], paths[entry], step)
        job.steps++
        if (isNested(place.part)) applyNested(job, place, subject, result)
        else applyTarget(job, place, subject, result)
      }
    } else {
      const keys = keysOfPath(step, subject)
      write(job, result, keys, descendantOf(subject, keys))
    }
  }
}

const isNested = (target: unknown): boolean => (Array.isArray(target) ? target.some(holdsSteps) : isPlainObject(target))

/** The source path of a map's entry, which is its key. */
const sourceOf = (place: Place, subject: unknown): readonly unknown[] =>
  keysOfPath({ ...place, part: place.key }, subject)

/** Applies a map's entry whose value is a new path or a callback. */
function applyTarget(job: Job, place: Place, subject: unknown, result: AnyObject): void {
  const keys = sourceOf(place, subject)
  const value = descendantOf(subject, keys)
  if (!isFunction(place.part)) write(job, result, keysOfPath(place), value)
  else if (value !== ABSENT) {
    const { part: convert, key } = place
    const made = convert(value, key, subject, result)
    // The callback has seen the result, and may return a part of it.
    if (made !== value) share(job, made)
    if (isPlainObject(made)) mergeInto(job, result, made)
    else if (made !== undefined) write(job, result, keys, made)
  }
}

/** Applies a map's entry whose value is more steps. They add to what the result already has at that path. */
function applyNested(job: Job, place: Place, subject: unknown, result: AnyObject): void {
  const keys = sourceOf(place, subject)
  const value = descendantOf(subject, keys)
  const held = value === ABSENT ? value : descendantOf(result, keys)
  let nested = job.results && (readCache(job, place.part, value, held) as AnyObject | undefined)
  if (!nested) {
    const since = job.steps
    nested = job.owned.has(held) && isPlainObject(held) ? held : adopt(job, isPlainObject(held) ? { ...held } : {})
    applySteps(job, place, value, nested)
    if (isWorthCaching(job, since)) keepNested(job, place.part, value, held, nested)
  }
  if (value !== ABSENT && nested !== held && !hasNoData(nested)) {
    write(job, result, keys, nested)
  }
}

function keepNested(job: Job, steps: unknown, value: unknown, held: unknown, nested: AnyObject): void {
  share(job, nested)
  writeCache(job, nested, steps, value, held)
  // The same steps have nothing to add to their own result.
  writeCache(job, nested, steps, value, nested)
}

/**
 * Builds a new object from parts of the subject, step by step. A missing value is left out, a later step wins, and the
 * subject is not changed. A plain object that a callback returns is merged into the result. Any other value that it
 * returns is stored under the same key.
 *
 * @param {object} subject - The data to read.
 * @param {...Step} steps - Each is a path to keep, an array of steps, or an object that maps a source path to a new path, to nested steps or to a callback `(value, key, subject, result)`.
 * @returns {object} The new object.
 * @example
 * reshape({ id: '7', junk: 1 }, { id: Number }) // => { id: 7 }
 * reshape({ id: 7, geo: { lat_deg: 0 } }, 'id', { 'geo.lat_deg': 'place.lat' }) // => { id: 7, place: { lat: 0 } }
 */
export function reshape<T, const S extends readonly StepWith<T, P>[], P extends string = never>(
  subject: T,
  ...steps: StepsIn<T, S, P>
): Reshaped<T, S>
export function reshape(subject: unknown, ...steps: readonly unknown[]): unknown {
  const result = {}
  const job: Job = Object.assign(newEditor('reshape'), { steps: 0, results: undefined, repeats: 0, shared: new Set() })
  // The array of arguments does not count as a level of nesting.
  applySteps(job, { ...placeOf(steps, 'reshape'), level: -1 }, subject, result)
  return result
}
