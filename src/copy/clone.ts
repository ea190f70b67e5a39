import { obtain } from '../internal/cache.js'
import { fail } from '../internal/check.js'
import { type Depth, readDepth } from '../internal/depth.js'
import { HASH_TABLE_SIZE } from '../internal/entries.js'
import { dataOf } from '../internal/layer.js'
import { type AnyObject, isObject } from '../internal/value.js'
import { isLocalPlainObject } from '../model/category.js'
import { type Coder, codecOf } from '../model/codecs.js'
import { shallowCopy } from '../model/shallow.js'
import { fillCopy, replaceChildren, startCopy } from './children.js'

/** The copy of each object that has been seen. */
type Copies = Map<unknown, unknown>

/** Returns the copy of a value that has a codec, when that many levels below it are still to be copied. */
type CopyCoded = (value: object, levels: number) => unknown

/** A copy whose children are still to be copied. With an `original`, it has not been filled yet. */
interface UnfinishedCopy {
  copy: AnyObject
  original: AnyObject | undefined
}

/** Copies level by level. So no nesting can overflow the stack, and a shared object is first seen nearest to the root. */
function copyLevels(root: unknown, levels: number, copies: Copies, copyCoded: CopyCoded): unknown {
  let unfinished: UnfinishedCopy[] = []
  let decoded: unknown
  const decode = (coded: object): unknown => {
    decoded = copyCoded(coded, levels)
    return decoded
  }
  const copyOf = (value: object): unknown => {
    let copy = copies.get(value) as AnyObject | undefined
    if (copy) return copy
    const started = levels ? startCopy(value) : undefined
    copy = started ?? shallowCopy(value, copyOf, decode)
    copies.set(value, copy)
    if (copy !== value && copy !== decoded) unfinished.push({ copy, original: started && (value as AnyObject) })
    return copy
  }
  const result = isObject(root) ? copyOf(root) : root
  while (unfinished.length && levels--) {
    const level = unfinished
    unfinished = []
    for (let index = 0; index < level.length; index++) {
      const { copy, original } = level[index]
      if (original) fillCopy(copy, original, copyOf)
      else replaceChildren(copy, copyOf)
    }
  }
  return result
}

/** The objects that a copy of this one would hold. */
function childrenOf(value: object): object[] {
  const children: object[] = []
  const copy = shallowCopy(value)
  if (copy !== value) replaceChildren(copy, child => children.push(child) && child)
  return children
}

/** Decodes a copy of the data of each coded value, inner ones first, and returns all the copies made on the way. */
function decodeAll(coded: object[]): Copies {
  const copies: Copies = new Map()
  const encoded = new Map<object, unknown>()
  const { innermostFirst } = codecOf(coded[0]) as Coder
  const below = (value: object): object[] =>
    codecOf(value)
      ? [obtain(encoded, value, () => codecOf(value)?.encode(dataOf(value)))].filter(isObject)
      : childrenOf(value)
  for (const value of innermostFirst(coded, codecOf, below, () => fail('clone', 'no cycle through encoded data'))) {
    copies.set(value, codecOf(value)?.decode(copyLevels(encoded.get(value), Infinity, copies, recode)))
  }
  return copies
}

/** Makes a shallow copy. */
function copyTop(value: object): object {
  if (!isLocalPlainObject(value)) return shallowCopy(value, undefined, recode)
  // Spreading is slow on what V8 keeps as a hash table.
  if (Object.keys(value).length < HASH_TABLE_SIZE) return { ...value }
  const copy = {}
  fillCopy(copy, value, child => child)
  return copy
}

/** Copies a value that has a codec, by decoding a copy of its data. */
function recode(value: object, levels = 0): unknown {
  const codec = codecOf(value)
  return codec?.decode(clone(codec.encode(value), levels))
}

/**
 * Returns a shallow copy of a value, or a deep copy with the depth `-1`. It keeps prototypes without running
 * constructors, and keeps cycles and shared references. Functions, handles such as promises and DOM nodes, and instances
 * whose state is all private are kept by reference.
 *
 * @param {*} subject - The value to copy.
 * @param {Depth} [depth] - How many levels below the subject to copy too: none by default, and all with `-1`.
 * @returns {*} The copy.
 * @example
 * const tree = { kid: { born: new Date(0) } }
 * clone(tree).kid === tree.kid // => true
 * clone(tree, -1).kid.born === tree.kid.born // => false
 */
export function clone<T>(subject: T, depth?: Depth): T {
  const levels = readDepth('clone', depth)
  const root = dataOf(subject)
  if (!isObject(root)) return root
  if (!levels) return copyTop(root) as T
  if (levels < Infinity) return copyLevels(root, levels, new Map(), recode) as T
  // `decode` needs its data whole. So a first copy only notes the coded values, and is redone if there were any.
  const coded: object[] = []
  const copy = copyLevels(root, levels, new Map(), value => coded.push(value) && value)
  return (coded.length ? copyLevels(root, levels, decodeAll(coded), recode) : copy) as T
}
