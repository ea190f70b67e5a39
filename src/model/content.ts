import { isKeyed, shapeOf, symbolsOf } from '../internal/entries.js'
import type { Bag } from '../internal/value.js'
import { builtinOf } from './category.js'
import { holdsItsEntries } from './keyed.js'

/**
 * The content of the two handles that are not compared by identity: raw JSON and a React element. React's own notes
 * on an element, under keys that start with `_`, are left out.
 */
export const contentOfHandle = (value: Bag): unknown[] | undefined =>
  (Object.getPrototypeOf(value) ? value.$$typeof && value.props : value.rawJSON)
    ? Object.keys(value)
        .filter(key => key[0] !== '_')
        .map(key => value[key])
    : undefined

/** The symbol keys that hold data. Those of a host's object, or of what only acts as a Map or a Set, are internals. */
export function dataSymbolsOf(value: Bag): symbol[] {
  const symbols = symbolsOf(value)
  const shape = shapeOf(value)
  return symbols.length && (isKeyed(shape) ? !holdsItsEntries(value, shape) : builtinOf(value)?.isHosted) ? [] : symbols
}
