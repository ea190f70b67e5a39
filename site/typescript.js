// The playground's support for TypeScript. This is bundled, and runs in the playground's worker.
import { parse } from '@babel/parser'
import { transform } from 'sucrase'

/** Removes the types without checking them. Throws on bad syntax. */
export const stripTypes = code =>
  transform(code, { transforms: ['typescript'], disableESTransforms: true, keepUnusedImports: true }).code

/**
 * Returns the first syntax error as `{ error, line, column }`, counted from 1, or undefined.
 * This uses Babel's parser, because Sucrase blames the `=>` for any error in the body of an arrow function.
 */
export function locateError(code) {
  try {
    parse(code, { sourceType: 'module', plugins: ['typescript'] })
  } catch ({ message, loc }) {
    return (
      loc && { error: new SyntaxError(message.replace(/\.? \(\d+:\d+\)$/, '')), line: loc.line, column: loc.column + 1 }
    )
  }
}
