// What makes two objects equal, for every category: they have the same type, and their sections hold equal values.
import { classIdOf } from '../internal/class.js'
import { isKeyed, shapeOf, symbolsOf } from '../internal/entries.js'
import { isHugeWithGaps } from '../internal/holes.js'
import { type AnyObject, isObject } from '../internal/value.js'
import { builtinOf, categoryOf, hasNoData } from '../model/category.js'
import { codecOf } from '../model/codecs.js'
import { contentOfHandle } from '../model/handles.js'
import { holdsItsEntries } from '../model/keyed.js'
import { hasPrivateState } from '../model/private-state.js'
import { gettersOf, THREW } from './getters.js'
import type { Section } from './section.js'

export interface Parts {
  /** The class, or the object itself if it equals nothing else. It is compared by identity. */
  type: unknown
  sections: Section[]
}

/** The entries of a Map or a Set. Those with an object as their key cannot be looked up, so they are set apart. */
function keyedSections(collection: Iterable<unknown>, isMap: boolean): Section[] {
  const keys: unknown[] = []
  const values: unknown[] = []
  const unordered: unknown[] = []
  for (const item of collection) {
    const [key, value] = (isMap ? item : [item]) as unknown[]
    if (isObject(key)) unordered.push(isMap ? [key, value] : key)
    else {
      keys.push(key)
      values.push(value)
    }
  }
  return [
    { keys, values },
    { values: unordered, isUnordered: true, isSameLevel: isMap },
  ]
}

/** The items of an array. A hole equals `undefined`, so both are left out where there may be billions of them. */
function itemSection(items: unknown[]): Section {
  if (!isHugeWithGaps(items)) return { values: items }
  const indexes = Object.keys(items).filter(key => key === `${+key >>> 0}` && items[key as never] !== undefined)
  const keys = ['length', ...indexes]
  return { keys, values: keys.map(key => items[key as never]) }
}

export function partsOf(value: AnyObject): Parts {
  const category = categoryOf(value)
  const type = classIdOf(Object.getPrototypeOf(value))
  const onlyItself: Parts = { type: value, sections: [] }
  if (category === 'coded') return { type, sections: [{ values: [codecOf(value)?.encode(value)], isSameLevel: true }] }
  if (category === 'handle') {
    const values = contentOfHandle(value)
    return values ? { type: category, sections: [{ values }] } : onlyItself
  }

  // The getters come first, because a lazy one adds a key. A subclass of a built-in can have private state too.
  const showsNoData = category === 'private' && hasNoData(value)
  const getters = showsNoData || hasPrivateState(value) ? gettersOf(value, showsNoData) : []
  if (showsNoData && getters.every(getter => getter.values[0] === THREW)) return onlyItself

  const shape = shapeOf(value)
  const builtin = builtinOf(value)
  let sections: Section[] = []
  let keys: PropertyKey[] = builtin?.isHosted ? [] : symbolsOf(value)
  if (isKeyed(shape)) {
    sections = keyedSections(value as unknown as Iterable<unknown>, shape === 'Map')
    // What only acts as a Map or a Set counts as a plain one, because that is what its copy is.
    if (!holdsItsEntries(value, shape)) return { type: shape, sections: [...sections, { values: [] }] }
  } else if (shape === 'Array') sections.push(itemSection(value as unknown as unknown[]))
  else keys = [...Object.keys(value), ...keys]
  sections.push({ keys, values: keys.map(key => value[key]) })
  if (builtin) sections.push({ values: builtin.read(value) })
  sections.push(...getters)
  return { type, sections }
}
