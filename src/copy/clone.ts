import { obtain } from '../internal/cache.js'
import { fail } from '../internal/check.js'
import { type Depth, readDepth } from '../internal/depth.js'
import { HASH_TABLE_SIZE } from '../internal/entries.js'
import { dataOf } from '../internal/layer.js'
import { type Bag, isObject } from '../internal/value.js'
import { isLocalPlainObject } from '../model/category.js'
import { type Coder, codecOf } from '../model/codecs.js'
import { shallowCopy } from '../model/shallow.js'
import { fillCopy, replaceChildren, startCopy } from './children.js'

/** The copy of each object that has been met. */
type Copies = Map<unknown, unknown>

/** Gives what takes the place of a value with a codec, when that many levels below it are still to be copied. */
type CopyCoded = (value: object, levels: number) => unknown

/** A copy whose children are still to be copied. With an `original`, it is yet to be filled from that. */
interface Unfinished {
  copy: Bag
  original: Bag | undefined
}

/** Level by level, so that no nesting can overflow the stack, and a shared object is met where it is nearest. */
function copyLevels(root: unknown, levels: number, copies: Copies, copyCoded: CopyCoded): unknown {
  let unfinished: Unfinished[] = []
  let decoded: unknown
  const decode = (coded: object): unknown => {
    decoded = copyCoded(coded, levels)
    return decoded
  }
  const copyOf = (value: object): unknown => {
    let copy = copies.get(value) as Bag | undefined
    if (copy) return copy
    const started = levels ? startCopy(value) : undefined
    copy = started ?? shallowCopy(value, copyOf, decode)
    copies.set(value, copy)
    if (copy !== value && copy !== decoded) unfinished.push({ copy, original: started && (value as Bag) })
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

/** Decodes a copy of the data of each coded value, inner ones first, and gives all the copies made on the way. */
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

function copyTop(value: object): object {
  // Spreading is slow on what V8 keeps as a hash table.
  if (!isLocalPlainObject(value) || Object.keys(value).length < HASH_TABLE_SIZE)
    return shallowCopy(value, undefined, recode)
  const copy = {}
  fillCopy(copy, value, child => child)
  return copy
}

function recode(value: object, levels = 0): unknown {
  const codec = codecOf(value)
  return codec?.decode(clone(codec.encode(value), levels))
}

/**
 * Copies a value to a depth: shallowly by default, and wholly with `-1`. It keeps prototypes without running
 * constructors, and keeps cycles and shared references. Functions, and objects that work only as themselves, such as a
 * Promise, a DOM node or an instance whose state is all private, are carried by reference.
 *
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
