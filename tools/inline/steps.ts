import type { Node } from '@babel/types'
import { type Key, type LiteralPath, quoted } from './literals.js'

/** One call to write a function for. */
export interface InlineCall {
  /** The name of dotscore's function, such as `at`. */
  name: string
  /** The name to declare. Other names may start with it. */
  ownName: string
  /** The arguments after the subject. */
  args: Node[]
  /** Imports one of dotscore's functions, and returns its name in the file. */
  imported(name: string): string
}

/** Returns the declarations for a call, on one line, or nothing if its arguments are not written out. */
export type Writer = (call: InlineCall) => string | undefined

/** dotscore does not read these from a function, and the generated code does not look for functions. */
const FUNCTION_INTERNALS: Key[] = ['prototype', 'caller', 'arguments']

/** Whether a key is worth generated code. A key such as `toString` or `__proto__` would always go to dotscore. */
export const isOrdinaryKey = (key: Key): boolean => !(key in Object.prototype) && !FUNCTION_INTERNALS.includes(key)

/**
 * A condition that is true if `value[key]` might differ from dotscore's lookup: for a primitive, an object of another
 * realm, a Map or any other object with a tag, and for a key that `Object.prototype` has at that moment. It is written
 * out at each use, since V8 can drop these tests only where it sees one kind of object.
 */
export const isUnusual = (keys: Key[]): string =>
  [
    'value == null',
    'value[Symbol.toStringTag] !== void 0',
    '!(value instanceof Object)',
    ...keys.map(key => `${quoted(key)} in Object.prototype`),
  ].join(' || ')

/** The expressions to return when a path is not followed to its end. */
export interface Exits {
  /** For an unusual subject. */
  wholePath: string
  /** For an unusual value on the way. It gets the steps that are left, as code, so that no getter runs twice. */
  restOfPath(steps: string): string
  /** For a key that is not there. */
  missing: string
}

/** Statements that move the variable `value` along a path, or return one of the exits. */
export function followPath({ steps, wholeText }: LiteralPath, exits: Exits): string {
  const hasWholeText = wholeText === undefined ? '' : ` || ${quoted(wholeText)} in value`
  return steps
    .flatMap((key, index) => [
      index
        ? `if (${isUnusual([key])}) return ${exits.restOfPath(quoted(steps.slice(index)))};`
        : `if (${isUnusual([key])}${hasWholeText}) return ${exits.wholePath};`,
      `if (!(${quoted(key)} in value)) return ${exits.missing};`,
      `value = value[${quoted(key)}];`,
    ])
    .join(' ')
}

/** A longer path is left to dotscore, as each step repeats the steps after it. */
const LONGEST_PATH = 12

export const isWorthFollowing = (path: LiteralPath | undefined): path is LiteralPath =>
  path !== undefined && path.steps.length <= LONGEST_PATH && path.steps.every(isOrdinaryKey)
