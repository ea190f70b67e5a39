import { obtain } from '../internal/cache.js'
import { checkObject } from '../internal/check.js'
import { isPrototype } from '../internal/class.js'
import { checkNesting } from '../internal/depth.js'
import { isKeyed, shapeOf, visitData } from '../internal/entries.js'
import { dataOf } from '../internal/layer.js'
import { accessorOf, isEntry, lookup } from '../internal/lookup.js'
import { reach } from '../internal/reach.js'
import { type Bag, isObject, toKey } from '../internal/value.js'
import { checkWritable, store } from '../internal/write.js'
import { categoryOf, isPlainObject } from '../model/category.js'
import { classInfoOf } from '../model/class-info.js'
import { type Choose, checkSources, chooseUnder, copyOf, earlierWins, laterWins, newMerge } from './combine.js'
import type { Layered, Sources } from './literal-types.js'
import type { Folded } from './types.js'

/** Whether an instance takes writes through its getters and setters, as a nested part of a document does. */
function isModelPart(value: Bag): boolean {
  const data = dataOf(value)
  const hasField = (holder: Bag): boolean => Object.keys(holder).some(key => accessorOf(data, key)?.set)
  return /instance|private/.test(categoryOf(data)) && [data, ...classInfoOf(data).classes].some(hasField)
}

/** Whether a literal may be merged into what a target holds under a key, and need not replace it. */
function isOpen(target: Bag, key: unknown, child: unknown): child is Bag {
  if (!isObject(child) || isPrototype(child)) return false
  const accessor = isKeyed(shapeOf(target)) ? undefined : accessorOf(target, toKey(key))
  if (!isPlainObject(child)) return !!accessor && isModelPart(child)
  // A class's setter is given the merged literal, so that a model sees the change. So is one whose getter gives a copy.
  return (isEntry(target, key) || (!!accessor && !accessor.set)) && (!accessor || child === lookup(target, key))
}

function openData(holder: unknown, meet: (value: unknown) => void): void {
  if (isObject(holder) && categoryOf(dataOf(holder)) !== 'handle') visitData(holder, meet)
}

/** Plans every write before it makes the first, so that a limit or a frozen branch leaves the subject as it was. */
function mergeInto(name: string, subject: unknown, sources: unknown[], choose: Choose): unknown {
  checkObject(name, subject)
  checkSources(name, sources)
  const merge = newMerge(name, choose)
  /** What is to be written into each of the user's objects. Each value is the merge's own. */
  const plans = new Map<Bag, Map<unknown, unknown>>()
  /** For each of the user's objects, those of the current source that were folded in, so that a cycle ends. */
  const folded = new Map<Bag, Set<unknown>>()
  let inSources: Set<unknown> | undefined

  // What is part of a source too must not change: a merged copy takes its place.
  const isInSources = (child: Bag): boolean => {
    inSources ??= new Set([...reach(sources, Infinity, openData)].map(dataOf))
    return inSources.has(dataOf(child))
  }

  const plan = (target: Bag, source: unknown): void => {
    const done = obtain(folded, target, () => new Set())
    if (done.has(source)) return
    done.add(source)
    checkNesting(name, merge.path.length)
    const writes = obtain(plans, target, () => new Map())
    const shape = shapeOf(target)
    visitData(source, (value, given) => {
      const key = isKeyed(shape) ? given : toKey(given)
      // Nothing has to be looked up where a primitive simply wins.
      if (choose === laterWins && !isObject(value)) return void writes.set(key, value)
      const held = lookup(target, key, shape)
      if (writes.has(key)) writes.set(key, chooseUnder(merge, key, writes.get(key), value))
      else if (isPlainObject(value) && isOpen(target, key, held) && !isInSources(held)) {
        merge.path.push(key)
        plan(held, value)
        merge.path.pop()
      } else if (isPlainObject(value) && isPlainObject(held))
        writes.set(key, chooseUnder(merge, key, copyOf(merge, held), value))
      else if (choose === laterWins || held == null) writes.set(key, copyOf(merge, value))
    })
  }

  for (const source of sources) {
    plan(subject, source || undefined)
    folded.clear()
  }
  for (const [target, writes] of plans) checkWritable(name, target, writes)
  for (const [target, writes] of plans) {
    const shape = shapeOf(target)
    for (const [key, value] of writes) store(target, key, value, shape)
  }
  return subject
}

/**
 * Merges the sources into the subject deeply, in place. Later sources win, and only two plain objects are merged.
 * Plain objects and arrays are copied in, so no source changes, then or later.
 *
 * @example
 * assignDeep({ db: { host: 'h', port: 1 } }, { db: { port: 2 } }) // => { db: { host: 'h', port: 2 } }
 */
export function assignDeep<T extends object, S extends readonly unknown[], Wanted = unknown>(
  subject: T,
  ...sources: Sources<T, S, Wanted>
): Layered<T, S, 'assignDeep', Wanted>
// For sources that do not fit the subject's literal types.
export function assignDeep<T extends object, S extends readonly unknown[]>(
  subject: T,
  ...sources: S
): Folded<T, S, 'assignDeep'>
export function assignDeep(subject: unknown, ...sources: unknown[]): unknown {
  return mergeInto('assignDeep', subject, sources, laterWins)
}

/**
 * Fills what is null or undefined in the subject, at any depth of plain objects, in place. Earlier sources win.
 * Plain objects and arrays are copied in, so no source changes, then or later.
 *
 * @example
 * extendDeep({ db: { port: 9 } }, { db: { port: 1, host: 'h' } }) // => { db: { port: 9, host: 'h' } }
 */
export function extendDeep<T extends object, S extends readonly unknown[], Wanted = unknown>(
  subject: T,
  ...sources: Sources<T, S, Wanted>
): Layered<T, S, 'extendDeep', Wanted>
// For sources that do not fit the subject's literal types.
export function extendDeep<T extends object, S extends readonly unknown[]>(
  subject: T,
  ...sources: S
): Folded<T, S, 'extendDeep'>
export function extendDeep(subject: unknown, ...sources: unknown[]): unknown {
  return mergeInto('extendDeep', subject, sources, earlierWins)
}
