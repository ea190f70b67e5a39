/**
 * Finds the syntax error in `code`, which starts with a statement that does not parse. Resolves to
 * `{ error, line, column }`, counted from 1 within `code`, or to undefined if the place is not known.
 * `locateError` is the site's TypeScript parser. Without it, the browser's own parser is used.
 * The function uses nothing outside itself, because its text is sent to the worker.
 */
async function findSyntaxError(code, locateError) {
  /** Only the worker's `error` event tells where a syntax error is. The `throw` makes sure that no code runs. */
  function askBrowser(script) {
    // A script cannot have `await` at its top level. Each replacement has the same length, to keep the columns.
    const parsable = script.replace(/\bfor await\b/g, 'for      ').replace(/\bawait\b/g, 'void ')
    return new Promise(resolve => {
      self.onerror = (_message, _file, line, column, error) => {
        resolve(error && { error, line, column })
        // Keeps the error out of the console.
        return true
      }
      // biome-ignore lint/security/noGlobalEval: `new Function` would add brackets of its own, and blame those
      queueMicrotask(() => globalThis.eval(`'use strict'; throw null; ${parsable}`))
    })
  }

  // The added first line makes a leading `{` start an object, as it does in every example, and not a block.
  const firstLine = /^\s*\{/.test(code) ? '0,' : ''
  const found = await (locateError ?? askBrowser)(`${firstLine}\n${code.trimEnd()}`)
  return found?.line > 1 ? { ...found, line: found.line - 1 } : undefined
}
