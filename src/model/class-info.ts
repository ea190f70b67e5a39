import { obtain } from '../internal/cache.js'
import { classIdOf, isPrototype, prototypesOf, sourceOf } from '../internal/class.js'
import { type Bag, hasOwn, isFunction } from '../internal/value.js'
import { type Builtin, builtinFor } from './builtins.js'

/** What holds for every object with one prototype. */
export interface ClassInfo {
  /** The row of the nearest built-in that it inherits from. */
  builtin?: Builtin | undefined
  /** The name of the nearest class of the language or the host that has a tag, such as `Promise` or `Blob`. */
  platform?: string | undefined
  /** Whether it is a DOM node or a timer, of any implementation. */
  isHandle?: boolean
  /** Whether one of the user's classes has private fields. */
  hasPrivateFields?: boolean
  /** The name of a class that may wrap a host's object: it is native, or is tagged as Web IDL has it. */
  wrapper?: string | undefined
  /** The prototypes that come before any built-in's: the user's classes. */
  classes: Bag[]
}

/** A template or a RegExp literal is matched, and kept, only so that no comment or string seems to start inside it. */
const COMMENT_OR_STRING =
  /(`[^`]*`|(?:[(,=:!&|?>[]|return)\s*\/(?![*/])(?:\\.|\[(?:\\.|[^\\\]\n])*]|[^\\[/\n])+\/)|\/\*[\s\S]*?\*\/|\/\/.*|(["'])(?:\\.|(?!\2)[^\\\n])*\2/g

/** A private field, as written, or as compilers and older code spell it with a WeakMap. */
const PRIVATE_FIELD =
  /\.#|#[\w$]+ in\b|[{;}\n]\s*#[\w$]+ *[;=}\n]|((?<!\bReflect|\b_)\.[gs]et\(|[Pp]rivate\w+\((\w+, ?)?)this[,)]/

/** Whether the source of a class or a method uses a private field. Nothing else can tell without running it. */
export function usesPrivateFields(fn: unknown): boolean {
  const source = isFunction(fn) ? sourceOf(fn).replace(COMMENT_OR_STRING, '$1') : ''
  // A static one is state of the class, and not of an instance.
  const statics = new Set(Array.from(source.matchAll(/\bstatic\b[\w *]*(#[\w$]+)/g), found => found[1]))
  return PRIVATE_FIELD.test(source.replace(/#[\w$]+/g, name => (statics.has(name) ? '' : name)))
}

function trace(value: object): ClassInfo {
  const lineage: ClassInfo = { classes: [] }
  for (const link of prototypesOf(value)) {
    const Class = isPrototype(link) ? link.constructor : undefined
    const id = classIdOf(link)
    const found = Object.getOwnPropertyDescriptor(link, Symbol.toStringTag)
    // The language and Web IDL make their tags read-only values that can be redefined.
    const tag = found?.configurable && found.writable === false ? String(found.value) : undefined
    // Node writes some of its classes in JavaScript, and an iterator has none.
    if (tag && (id !== link || !Class || (globalThis as Bag)[tag] === Class)) lineage.platform ??= tag
    const builtin = Class && builtinFor(tag ?? (id !== link && id), Class)
    // Only the host's classes can be written in JavaScript. The language's are native.
    if (builtin && (id !== link || builtin.isText)) {
      return { platform: link.BYTES_PER_ELEMENT ? builtin.name : undefined, ...lineage, builtin }
    }
    lineage.wrapper ??= id === link || id === 'Object' || id === 'Array' ? tag : 'Object'
    if (id !== link || lineage.platform) continue
    lineage.classes.push(link)
    lineage.hasPrivateFields ||= usesPrivateFields(Class)
    lineage.isHandle ||= hasOwn(link, 'cloneNode') ? 'nodeType' in link : hasOwn(link, 'hasRef') && 'unref' in link
  }
  return lineage
}

const lineages = /* @__PURE__ */ new WeakMap<object, ClassInfo>()

export const classInfoOf = (value: object): ClassInfo =>
  obtain(lineages, Object.getPrototypeOf(value) ?? Object.prototype, () => trace(value))
