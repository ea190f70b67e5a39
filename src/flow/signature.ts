import { obtain } from '../internal/cache.js'
import { classIdOf } from '../internal/class.js'
import { checkNesting } from '../internal/depth.js'
import { type Bag, isPrimitive } from '../internal/value.js'
import { isLiteral } from '../model/nature.js'

const objectIds = /* @__PURE__ */ new WeakMap<object, number>()
/** An ES2022 WeakMap takes no symbols. Ids are never reused, so emptying this table costs only cache misses. */
const symbolIds = /* @__PURE__ */ new Map<unknown, number>()
const SYMBOL_LIMIT = 10_000
let lastId = 0

/** Text that two lists of arguments share only if their plain data is equal and all else in them is identical. */
export function signatureOf(args: unknown[]): string {
  // Each distinct content is written once and then named by number, so shared objects cannot blow up the text.
  const contents = new Map<string, number>()
  const names = new Map<unknown, string>()
  let isCyclic = false
  if (symbolIds.size > SYMBOL_LIMIT) symbolIds.clear()

  function nameOf(value: unknown, level: number): string {
    if (typeof value === 'string') return JSON.stringify(value)
    if (typeof value === 'symbol') return `#${obtain(symbolIds, value, () => ++lastId)}`
    if (isPrimitive(value)) return (typeof value === 'bigint' ? 'n' : Object.is(value, -0) ? '-' : '') + value
    const isList = Array.isArray(value) && classIdOf(Object.getPrototypeOf(value)) === 'Array'
    if (!isList && !isLiteral(value)) return `#${obtain(objectIds, value as object, () => ++lastId)}`
    let name = names.get(value)
    if (name) isCyclic ||= name[0] === '^'
    else {
      checkNesting('memo', level)
      const visit = `^${names.size}`
      names.set(value, visit)
      // Keys are sorted before their values are visited, so that the numbers do not depend on key order.
      const keys = new Map(Reflect.ownKeys(value).map(key => [nameOf(key, 0), key]))
      const parts = [...keys.keys()]
        .sort()
        .map(key => `${key}:${nameOf((value as Bag)[keys.get(key) as string], level + 1)}`)
      // A cycle points back by visit number, so from then on each content says which visit it was.
      name = `@${obtain(contents, `${isList}${isCyclic ? visit : ''}{${parts}}`, () => contents.size)}`
      names.set(value, name)
    }
    return name
  }

  return `${args.map(arg => nameOf(arg, 0))};${[...contents.keys()]}`
}
