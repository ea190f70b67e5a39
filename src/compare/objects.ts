// What makes two objects equal, for every category. Each part is a question for `settle`.

import { classIdOf } from '../internal/class.js'
import { entriesOf, isKeyed, type Shape, shapeOf, sizeOf } from '../internal/entries.js'
import { isEntry, lookup, valueAt } from '../internal/lookup.js'
import { type Bag, isEnumerable, isObject } from '../internal/value.js'
import { builtinOf, categoryOf } from '../model/category.js'
import { classInfoOf } from '../model/class-info.js'
import { codecOf } from '../model/codecs.js'
import { contentOfHandle, dataSymbolsOf } from '../model/content.js'
import { holdsItsEntries } from '../model/keyed.js'
import { isKeyless } from '../model/private.js'
import { newPartners, type Partners, seekPartner } from './partners.js'
import { compareShown } from './shown.js'
import { areInStep, isSimple } from './simple.js'
import type { Comparison, Run } from './verdicts.js'

/** What only acts as a Map or a Set counts as a plain one, which is what its copy is. */
const identifyClass = (value: Bag, shape: Shape): unknown =>
  isKeyed(shape) && !holdsItsEntries(value, shape) ? shape : classIdOf(Object.getPrototypeOf(value))

function* compareItems(run: Run, a: ArrayLike<unknown>, b: ArrayLike<unknown>, depth: number): Comparison {
  if (a.length !== b.length) return false
  run.steps += a.length
  for (let index = 0; index < a.length; index++) {
    if (a[index] !== b[index] && !(yield [a[index], b[index], depth])) return false
  }
  return true
}

function* compareEntries(a: Bag, b: Bag, shape: Shape, depth: number): Comparison {
  if (sizeOf(a) !== sizeOf(b)) return false
  const needsPartner = (other: Bag, key: unknown, value: unknown): boolean =>
    isObject(key) && !(isEntry(other, key, shape) && lookup(other, key, shape) === value)
  let partners: Partners | undefined
  for (const entry of entriesOf(a)) {
    const [key, value] = entry
    if (needsPartner(b, key, value)) {
      partners ??= newPartners(entriesOf(b, (held, otherKey) => needsPartner(a, otherKey, held)))
      if (!(yield* seekPartner(partners, entry, depth, (bucket, index) => bucket.splice(index, 1)))) return false
    } else if (!(isEntry(b, key, shape) && (yield [value, valueAt(b, key, shape), depth]))) return false
  }
  return true
}

function* compareAny(run: Run, a: Bag, b: Bag, depth: number): Comparison {
  const category = categoryOf(a)
  const shape = shapeOf(a)
  if (category !== categoryOf(b) || identifyClass(a, shape) !== identifyClass(b, shape)) return false
  if (category === 'coded') return yield [codecOf(a)?.encode(a), codecOf(b)?.encode(b), depth]
  if (category === 'handle') {
    const content = contentOfHandle(a)
    return !!content && (yield [content, contentOfHandle(b), depth])
  }

  const builtin = category === 'builtin' && builtinOf(a)
  if (builtin && !(yield* compareItems(run, builtin.read(a), builtin.read(b), depth - 1))) return false

  const symbols = dataSymbolsOf(a)
  if (symbols.length !== dataSymbolsOf(b).length) return false
  for (const symbol of symbols)
    if (!(isEnumerable(b, symbol) && (yield [a[symbol], b[symbol], depth - 1]))) return false

  const areEntriesEqual = yield* shape === 'Array'
    ? compareItems(run, a as unknown as unknown[], b as unknown as unknown[], depth - 1)
    : compareEntries(a, b, shape, depth - 1)
  // A subclass of a built-in can have private fields too.
  const isPrivate = category === 'private' || (classInfoOf(a).hasPrivateFields && classInfoOf(a) === classInfoOf(b))
  return (
    areEntriesEqual && (!isPrivate || (yield* compareShown(run, a, b, depth, category === 'private' && isKeyless(a))))
  )
}

/** The comparison of two objects. A long chain keeps one waiting for each link, so that of simple ones is kept small. */
export function compareObjects(run: Run, a: Bag, b: Bag, depth: number): Comparison {
  const isList = Array.isArray(a)
  if (isSimple(a, isList) && isSimple(b, isList)) {
    if (isList) return compareItems(run, a, b as unknown as unknown[], depth - 1)
    if (areInStep(Object.keys(a), Object.keys(b)))
      return compareItems(run, Object.values(a), Object.values(b), depth - 1)
  }
  return compareAny(run, a, b, depth)
}
