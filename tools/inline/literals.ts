// Reads the arguments that are written out in the source, and writes their keys back as code.
import type { Node } from '@babel/types'
import { stepsOf } from '../../src/path/parse.js'
import { keyOf, textOf, unwrapped } from '../syntax/nodes.js'

export type Key = string | number

/** An expression without the parentheses and type syntax around it. */
export const bare = (node: Node): Node => unwrapped({ node }).node

function keyIn(node: Node | null): Key | undefined {
  const inner = node && bare(node)
  if (inner?.type === 'NumericLiteral') return Number.isFinite(inner.value) ? inner.value : undefined
  return textOf(inner ?? undefined)
}

/** The keys of an array such as `['id', 0]`. */
export function keysIn(node: Node | undefined): Key[] | undefined {
  const inner = node && bare(node)
  const keys = inner?.type === 'ArrayExpression' ? inner.elements.map(keyIn) : []
  return keys.length && !keys.includes(undefined) ? (keys as Key[]) : undefined
}

export interface LiteralPath {
  steps: Key[]
  /** The whole text, if it is not the only step. An object that has it as a key is read by that key instead. */
  wholeText?: string
}

/** The steps of a path. A malformed path has none, so that the call throws at run time as it does without the option. */
export function pathIn(node: Node | undefined): LiteralPath | undefined {
  const path = node && (keysIn(node) ?? keyIn(node))
  if (path === undefined) return undefined
  try {
    const steps = stepsOf('', undefined, path) as Key[]
    return { steps, wholeText: typeof path === 'string' && path !== steps[0] ? path : undefined }
  } catch {
    return undefined
  }
}

const PRIMITIVES = new Set(['NumericLiteral', 'BigIntLiteral', 'BooleanLiteral', 'NullLiteral', 'RegExpLiteral'])

/** Whether an expression is made only of literals, and so has the same content each time that it runs. */
export function isConstant(node: Node | null): boolean {
  const inner = node && bare(node)
  if (!inner) return false
  if (inner.type === 'ArrayExpression') return inner.elements.every(isConstant)
  if (inner.type === 'UnaryExpression') return inner.operator === '-' && isConstant(inner.argument)
  if (inner.type !== 'ObjectExpression') return PRIMITIVES.has(inner.type) || textOf(inner) !== undefined
  return inner.properties.every(
    property =>
      property.type === 'ObjectProperty' && (!property.computed || keyOf(property)) && isConstant(property.value),
  )
}

const escapeUnit = (unit: string): string => `\\u${unit.charCodeAt(0).toString(16).padStart(4, '0')}`

/** A key or an array of keys, as code. With the escapes, no key can end a line or the `<script>` around the file. */
export const quoted = (keys: Key | Key[]): string => JSON.stringify(keys).replace(/[^ -~]|</g, escapeUnit)
