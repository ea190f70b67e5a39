import { isBasePrototype } from '../internal/class.js'
import { isKeyed, shapeOf, symbolsOf, valuesOf } from '../internal/entries.js'
import type { Bag } from '../internal/value.js'
import { builtinOf } from './category.js'
import { holdsItsEntries } from './keyed.js'

/**
 * What tells two carried objects apart, where that is not their identity: all that a React element was made from,
 * without its notes on who made it, and the text of raw JSON.
 */
export const contentOfHandle = (value: Bag): unknown[] | undefined =>
  isBasePrototype(Object.getPrototypeOf(value)) && (value.props ?? value.rawJSON)
    ? valuesOf(value, (_, key) => (key as string)[0] !== '_')
    : undefined

/** The symbol keys that hold data, and not the machinery of a host or of what only acts as a Map or a Set. */
export function dataSymbolsOf(value: Bag): symbol[] {
  const symbols = symbolsOf(value)
  const shape = shapeOf(value)
  return symbols.length && (isKeyed(shape) ? !holdsItsEntries(value, shape) : builtinOf(value)?.isText) ? [] : symbols
}
