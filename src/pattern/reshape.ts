import { symbolsOf } from '../internal/entries.js'
import { type Bag, isFunction } from '../internal/value.js'
import { isPlainObject } from '../model/category.js'
import { stepsOf } from '../path/parse.js'
import { ABSENT, descendantOf } from '../rule/child.js'
import { enter, type Place, placeOf, readPart, refuse } from '../rule/place.js'
import { isCostly, keep, recall, type Work } from '../rule/work.js'
import { type Draft, mergeIn, release, write } from './draft.js'
import type { Reshaped, StepsIn, StepWith } from './reshape-types.js'
import { holdsSteps, type Repeats, stepsIn } from './steps.js'

/** The state of one call. */
type Job = Work & Draft & Repeats

function keysOfPath(place: Place, subject?: unknown): readonly unknown[] {
  const keys = readPart(place, 'a path', path => stepsOf('', subject, path))
  return keys.length ? keys : refuse(place, 'a path')
}

/** Applies a map, or a list of steps. */
function applySteps(job: Job, place: Place, subject: unknown, result: Bag): void {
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

/** The keys of the source path that a map's entry stands under. */
const sourceOf = (place: Place, subject: unknown): readonly unknown[] =>
  keysOfPath({ ...place, part: place.key }, subject)

/** An entry of a map that is a new path or a function. */
function applyTarget(job: Job, place: Place, subject: unknown, result: Bag): void {
  const keys = sourceOf(place, subject)
  const value = descendantOf(subject, keys)
  if (!isFunction(place.part)) write(job, result, keysOfPath(place), value)
  else if (value !== ABSENT) {
    const { part: convert, key } = place
    const made = convert(value, key, subject, result)
    // The function has seen the result, and may give a part of it back.
    if (made !== value) release(job, made)
    if (isPlainObject(made)) mergeIn(job, result, made)
    else if (made !== undefined) write(job, result, keys, made)
  }
}

/** An entry of a map that holds steps of its own. They add to what the result has at that path. */
function applyNested(job: Job, place: Place, subject: unknown, result: Bag): void {
  const keys = sourceOf(place, subject)
  const value = descendantOf(subject, keys)
  const held = value === ABSENT ? value : descendantOf(result, keys)
  let nested = job.results && (recall(job, place.part, value, held) as Bag | undefined)
  if (!nested) {
    const since = job.steps
    nested = isPlainObject(held) ? (job.owned.has(held) ? held : { ...held }) : {}
    job.owned.add(nested)
    applySteps(job, place, value, nested)
    if (isCostly(job, since)) keepNested(job, place.part, value, held, nested)
  }
  if (value !== ABSENT && nested !== held && (Object.keys(nested).length || symbolsOf(nested).length)) {
    write(job, result, keys, nested)
  }
}

function keepNested(job: Job, steps: unknown, value: unknown, held: unknown, nested: Bag): void {
  release(job, nested)
  keep(job, nested, steps, value, held)
  // The same steps have nothing to add to their own result.
  keep(job, nested, steps, value, nested)
}

/**
 * Builds a new object, step by step. A step is a path to keep, a list of steps, or a map from source paths to a new
 * path, nested steps or `fn(value, key, subject, result)`. A plain object from `fn` is merged into the result, and
 * any other value is stored under the same key. What is absent is left out, and no step changes the subject.
 *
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
  const job: Job = { steps: 0, results: undefined, repeats: 0, owned: new Set(), searched: new Set() }
  // The list of the arguments is no level of the user's.
  applySteps(job, { ...placeOf(steps, 'reshape'), level: -1 }, subject, result)
  return result
}
