import { fail } from '../internal/check.js'
import type { AnyClass } from '../internal/types.js'
import { type AnyObject, isFunction, isObject } from '../internal/value.js'
import { isPlainObject } from '../model/category.js'

/** Classes, by their names in the text. No constructor is called, so it may be private. */
export type Constructors = Readonly<Record<string, AnyClass>>

/** What is written and read. With a flag off, the writer leaves such values out and the reader leaves their tags. */
export interface SerializeOptions {
  /** RegExps. On by default. */
  regexs?: boolean | undefined
  /** `Infinity` and `-Infinity`. On by default. */
  infinity?: boolean | undefined
  /** `NaN`. On by default. */
  nan?: boolean | undefined
  /** Dates, Errors, Maps, Sets, binary data, boxed primitives and the platform's values, such as URLs. On by default. */
  builtins?: boolean | undefined
  /** Functions, as source text. Off by default: reading them runs code, so the text must be trusted. */
  functions?: boolean | undefined
  /** Whether an instance of an unlisted class gets a new empty class of that name. Off by default. */
  autocreate?: boolean | undefined
  /** The classes whose instances get their prototype back. A writer names a listed class by its key. */
  constructors?: Constructors | undefined
}

export type Flag = Exclude<keyof SerializeOptions, 'constructors'>

export interface Settings extends Record<Flag, boolean> {
  /** The public function that errors name. */
  caller: string
  /** The prototype of each listed class. */
  prototypes: Map<string, AnyObject>
}

const FLAGS = ['regexs', 'infinity', 'nan', 'builtins', 'functions', 'autocreate']

function addClasses({ caller, prototypes }: Settings, constructors: unknown): void {
  if (constructors == null) return
  if (!isPlainObject(constructors)) fail(caller, 'constructors to be an object of classes by name')
  for (const [name, Class] of Object.entries(constructors)) {
    if (!isFunction(Class) || !isObject(Class.prototype)) fail(caller, `the constructor ${name} to be a class`)
    prototypes.set(name, Class.prototype)
  }
}

export function readOptions(caller: string, options: unknown, constructors?: unknown): Settings {
  const usual = options !== false
  const unusual = options === true
  const settings: Settings = {
    caller,
    prototypes: new Map(),
    regexs: usual,
    infinity: usual,
    nan: usual,
    builtins: usual,
    functions: unusual,
    autocreate: unusual,
  }
  if (options != null && typeof options !== 'boolean') {
    if (!isObject(options) || Array.isArray(options)) fail(caller, 'options to be an object, true or false')
    // Own keys only, so that a polluted `Object.prototype` cannot turn `functions` on.
    for (const [name, value] of Object.entries(options)) {
      if (name === 'constructors') addClasses(settings, value)
      else if (!FLAGS.includes(name)) fail(caller, `one of the options ${FLAGS.join(', ')}, constructors, not ${name}`)
      else if (typeof value === 'boolean') settings[name as Flag] = value
      else if (value != null) fail(caller, `the option ${name} to be true or false`)
    }
  }
  addClasses(settings, constructors)
  return settings
}
