// What can be told of a method or an accessor without running it: from where it stands, its name and its source.
import { obtain } from '../internal/cache.js'
import { isBasePrototype, prototypesOf, sourceOf } from '../internal/class.js'
import { type Bag, type Callback, hasOwn, isFunction } from '../internal/value.js'
import { builtinNameOf } from '../model/category.js'
import { classInfoOf, usesPrivateFields } from '../model/class-info.js'

export type Key = string | symbol

const ROLES = ['value', 'get', 'set'] as const
type Role = (typeof ROLES)[number]

type Lookups = Record<string, (this: object, key: PropertyKey) => unknown>

/** Whether reading that key would call a getter. */
export const hasGetter = (data: object, key: PropertyKey): boolean =>
  !!(Object.prototype as Lookups).__lookupGetter__.call(data, key)

/** Whether an assignment to that key would call a setter. */
export const hasSetter = (data: object, key: PropertyKey): boolean =>
  !!(Object.prototype as Lookups).__lookupSetter__.call(data, key)

const isNative = (method: Callback): boolean => sourceOf(method).includes('[native code]')

/** The functions under a key, nearest first. All count, since an override may call the inherited one. */
function versionsOf(data: object, key: Key, role: Role): Callback[] {
  return [data as Bag, ...prototypesOf(data)]
    .map(holder => !isBasePrototype(holder) && (Object.getOwnPropertyDescriptor(holder, key) as Bag)?.[role])
    .filter(isFunction)
}

/** Whether a key leads to a member of the language's or the platform's own class, which no subclass overrides. */
export const isPlatformMember = (data: object, key: Key): boolean =>
  ArrayBuffer.isView(data) || ![data, ...classInfoOf(data).classes].some(holder => hasOwn(holder, key))

/** An assignment to a public property, in a source that is not a class's. */
const PUBLIC_WRITE = /^(?!class\b).*((\+\+|--)this\.\w|this\.[\w$]+ ?(\+\+|--|[-+*/|&?]*=[^=]))/s

/** A member that is reached past the Proxy, as in `super.pay()` or `Account.prototype.pay.call(this)`. */
const INHERITED_USE = /(?:super|prototype)\.([\w$]+)/g

const privateUsers = /* @__PURE__ */ new WeakMap<Callback, boolean>()

function reachesPrivateField(data: object, method: Callback): boolean {
  return obtain(privateUsers, method, () => {
    // The answer for now, which ends a round of calls.
    privateUsers.set(method, false)
    const uses = [...sourceOf(method).matchAll(INHERITED_USE)]
    return usesPrivateFields(method) || uses.some(([, key]) => ROLES.some(role => needsData(data, key, role)))
  })
}

/**
 * Whether the method or accessor under a key would fail with a Proxy as `this`, for want of internal slots or private
 * fields. Any other gets the Proxy, so that what it assigns is seen.
 */
export function needsData(data: object, key: Key, role: Role): boolean {
  const versions = key === 'constructor' ? [] : versionsOf(data, key, role)
  const isStored = role === 'value' && hasOwn(data, key)
  // What acts as a Map or a Set may have its methods as its own properties.
  if (builtinNameOf(data) && (!isStored || key in Map.prototype || key in Set.prototype)) return versions.length > 0
  // A stored or bound function brings its own `this`. It keeps its identity unless it has a write to be looked at.
  const bringsThis = isStored && (versions.length < 2 || isNative(versions[0]))
  if (bringsThis && !versions.some(method => PUBLIC_WRITE.test(sourceOf(method)))) return false
  return versions.some(method => reachesPrivateField(data, method))
}

/** What a method may write: nothing, the entry that its first argument names, or anything. */
export const NOTHING = 0
export const ONE_ENTRY = 1
export const ANYTHING = 2

export const KEYED_READ = /^(get|has|keys|values|entries|forEach|Symbol\(Symbol.iterator\))$/
export const KEYED_WRITE = /^(set|add|delete|getOrInsert\w*)$/
export const SET_ALGEBRA = /^(union|intersection|(symmetricD|d)ifference|is(Subset|Superset)Of|isDisjointFrom)$/

/** A use of `this` or `super`, but not as the result: with the member, the call, and a first argument that is a name. */
const SELF_USE = /\b(?:this|super)\b(?!\s*}|(?<=return this)\s*[^\s.?[])(?:\.([#\w$]+)(\(\s*([\w$]+(?=[,)]))?)?)?/g

/** A call on what `set` or `add` gives, which is `this` again. */
const CHAINED_CALL = /\.(set|add)\(([^()]|\([^()]*\))*\)\s*\./

/** The name of a function's first parameter, unless that name is assigned or declared again. */
function steadyParameterOf(source: string): string | undefined {
  const name = /\(\s*(\w*)/.exec(source)?.[1]
  const rebinding = `(\\+\\+|--)${name}\\b|\\b${name}\\b(,[\\w\\s,]*)?[ \\])}]*([-+*/%|&?]*=[^=]|\\+\\+|--|of |in )`
  return new RegExp(rebinding).test(source) ? undefined : name
}

/**
 * What a method of a Map or a Set may write. Comparing every entry at every call would make a loop quadratic, and
 * `super.set` cannot be intercepted, so a subclass's method is judged by its source. In doubt, it may write anything.
 */
export function reachOf(data: object, key: Key, callers: Key[] = []): number {
  const name = String(key)
  const versions = versionsOf(data, key, 'value')
  const isStandard = KEYED_READ.test(name) || KEYED_WRITE.test(name) || SET_ALGEBRA.test(name)
  if (name === 'clear' || !versions.length || (!isStandard && versions.some(isNative))) return ANYTHING
  let reach = KEYED_WRITE.test(name) ? ONE_ENTRY : NOTHING
  const isInherited = data instanceof Map || data instanceof Set
  // A class with a `size` of its own keeps its entries in fields, so any use of a field may be a write.
  const usesFields = !isInherited || versionsOf(data, 'size', 'get').length > 1
  // Its standard reads are taken at their name. So are the writes of what only acts as a Map or a Set.
  if (callers.includes(key) || (isStandard && usesFields && (!isInherited || reach === NOTHING))) return reach

  for (const source of versions.map(sourceOf)) {
    if (CHAINED_CALL.test(source)) return ANYTHING
    for (const [, member, call, argument] of source.matchAll(SELF_USE)) {
      if (!member) return ANYTHING
      if (call || versionsOf(data, member, 'value').length) {
        const called = reachOf(data, member, [...callers, key])
        if (called === ONE_ENTRY && (!argument || argument !== steadyParameterOf(source))) return ANYTHING
        reach = Math.max(reach, called)
      } else if (usesFields || hasSetter(data, member)) return ANYTHING
    }
  }
  return reach
}
