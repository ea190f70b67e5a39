import { obtain } from '../internal/cache.js'
import { classIdOf } from '../internal/class.js'
import { checkNesting } from '../internal/depth.js'
import { entriesOf, isKeyed, shapeOf } from '../internal/entries.js'
import { dataOf } from '../internal/layer.js'
import { type AnyObject, isFunction, isObject } from '../internal/value.js'
import { bytesOf } from '../model/builtins.js'
import { builtinOf, isPlainObject } from '../model/category.js'
import { codecOf } from '../model/codecs.js'
import { isDeclaredHandle } from '../model/handles.js'

const objectIds = /* @__PURE__ */ new WeakMap<object, number>()
/** An ES2022 WeakMap takes no symbols. Ids are never reused, so emptying this table costs only cache misses. */
const symbolIds = /* @__PURE__ */ new Map<unknown, number>()
const SYMBOL_LIMIT = 10_000
let lastId = 0

/** V8 hashes a longer string by its length alone, so a Map of such keys is searched from end to end. */
export const LONGEST_KEY = 16_000

const identityOf = (value: object): string => `#${obtain(objectIds, value, () => ++lastId)}`

/** For an argument that is not plain data, returns a label and the data that it holds. */
function describe(given: AnyObject): [label: string, content?: unknown] {
  const value = dataOf(given)
  const codec = codecOf(value)
  if (codec) return [identityOf(codec), codec.encode(value)]
  if (isDeclaredHandle(value)) return [identityOf(given)]
  const builtin = builtinOf(value)
  if (builtin?.isImmutable) return [identityOf(builtin), builtin.read(value)[0]]
  // A Date, a Map or a buffer that has changed is the same object, but counts as a new argument.
  if (ArrayBuffer.isView(value) || builtin?.name === 'ArrayBuffer')
    return [identityOf(given), builtin && bytesOf(value).join()]
  return [identityOf(given), isKeyed(shapeOf(value)) ? entriesOf(value) : builtin?.read(value)]
}

/** Returns a string that is the same for two calls only if their plain data is equal and everything else is identical. */
export function signatureOf(args: unknown[]): string {
  // Each distinct content is written once and then named by number, so shared objects cannot make the string huge.
  const contents = new Map<string, number>()
  const names = new Map<unknown, string>()
  let isCyclic = false
  if (symbolIds.size > SYMBOL_LIMIT) symbolIds.clear()

  function numberOf(content: string): string {
    let name = ''
    for (let start = 0; start < content.length; start += LONGEST_KEY) {
      name += `@${obtain(contents, content.slice(start, start + LONGEST_KEY), () => contents.size)}`
    }
    return name
  }

  function contentOf(value: AnyObject, level: number): string {
    const isArray = Array.isArray(value) && classIdOf(Object.getPrototypeOf(value)) === 'Array'
    if (!isArray && !isPlainObject(value)) {
      const [label, content] = describe(value)
      return `${label}(${nameOf(content, level)})`
    }
    // Keys are sorted before their values are visited, so that the numbers do not depend on key order.
    const keys = new Map(Reflect.ownKeys(value).map(key => [nameOf(key, 0), key]))
    return `${isArray}{${[...keys.keys()].sort().map(key => `${key}:${nameOf(value[keys.get(key) as string], level)}`)}}`
  }

  function nameOf(value: unknown, level: number): string {
    if (typeof value === 'string') return `${value.length}"${value}`
    if (typeof value === 'symbol') return `#${obtain(symbolIds, value, () => ++lastId)}`
    if (typeof value === 'bigint') return `n${value.toString(16)}n`
    if (isFunction(value)) return identityOf(value)
    if (!isObject(value)) return (Object.is(value, -0) ? '-' : '') + value
    let name = names.get(value)
    if (name) isCyclic ||= name[0] === '^'
    else {
      checkNesting('memo', level)
      const visit = `^${names.size}`
      names.set(value, visit)
      const content = contentOf(value, level + 1)
      // A cycle points back by visit number, so from then on each content says which visit it was.
      name = numberOf(isCyclic ? visit + content : content)
      names.set(value, name)
    }
    return name
  }

  return `${args.map(arg => nameOf(arg, 0))};${[...contents.keys()].map(content => `${content.length}:${content}`)}`
}
