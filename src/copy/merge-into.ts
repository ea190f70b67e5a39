import { checkObject } from '../internal/check.js'
import { isPrototype } from '../internal/class.js'
import { checkNesting } from '../internal/depth.js'
import type { Entry } from '../internal/entries.js'
import { dataOf } from '../internal/layer.js'
import { isEntry, lookup } from '../internal/lookup.js'
import { reach } from '../internal/reach.js'
import type { Bag } from '../internal/value.js'
import { checkWritable, storeAll } from '../internal/write.js'
import { checkSources, combiner, gather, type Memory, memoryOf, type Parts } from './combine.js'
import type { Folded } from './types.js'

/** Plans every write before it makes the first, so that a limit or a frozen branch leaves the subject as it was. */
function mergeInto(name: string, subject: unknown, sources: unknown[], fillsOnly: boolean): unknown {
  checkObject(name, subject)
  checkSources(name, sources)
  const combine = combiner(name, fillsOnly)
  const planned: Memory = new Map()
  const writes: [target: unknown, entries: Entry[]][] = []
  let inSources: Set<unknown> | undefined

  // What is inherited, or is part of a source too, must not change: a merged copy takes its place.
  const isOwned = (target: unknown, key: unknown, child: unknown): boolean => {
    inSources ??= new Set([...reach(sources, Infinity)].map(dataOf))
    return isEntry(target, key) && !isPrototype(child as Bag) && !inSources.has(dataOf(child))
  }

  const plan = (all: Parts, level: number): void => {
    const memory = memoryOf(planned, all)
    if (memory.has(undefined)) return
    memory.set(undefined, memory)
    checkNesting(name, level)
    const [target, ...rest] = all
    const held = new Set<Parts>()
    const partsHeld = (key: unknown): Parts => {
      const parts = [lookup(target, key)]
      held.add(parts)
      return parts
    }
    const entries: Entry[] = []
    for (const [key, parts] of gather(rest, fillsOnly, partsHeld)) {
      if (held.has(parts) && parts.length === 1) continue
      if (held.has(parts) && isOwned(target, key, parts[0])) plan(parts, level + 1)
      else entries.push([key, combine(parts, level + 1)])
    }
    checkWritable(name, target, entries)
    writes.push([target, entries])
  }

  plan([subject, ...sources], 0)
  for (const [target, entries] of writes) storeAll(name, target, entries)
  return subject
}

/**
 * Merges the sources into the subject deeply, in place. Later sources win, and only two plain objects are merged.
 * Plain objects and arrays are copied in, so no source changes, then or later.
 *
 * @example
 * assignDeep({ db: { host: 'h', port: 1 } }, { db: { port: 2 } }) // => { db: { host: 'h', port: 2 } }
 */
export function assignDeep<T extends object, S extends readonly unknown[]>(
  subject: T,
  ...sources: S
): Folded<T, S, 'assignDeep'>
export function assignDeep(subject: unknown, ...sources: unknown[]): unknown {
  return mergeInto('assignDeep', subject, sources, false)
}

/**
 * Fills what is null or undefined in the subject, at any depth of plain objects, in place. Earlier sources win.
 * Plain objects and arrays are copied in, so no source changes, then or later.
 *
 * @example
 * extendDeep({ db: { port: 9 } }, { db: { port: 1, host: 'h' } }) // => { db: { port: 9, host: 'h' } }
 */
export function extendDeep<T extends object, S extends readonly unknown[]>(
  subject: T,
  ...sources: S
): Folded<T, S, 'extendDeep'>
export function extendDeep(subject: unknown, ...sources: unknown[]): unknown {
  return mergeInto('extendDeep', subject, sources, true)
}
