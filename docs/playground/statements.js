/**
 * Splits an example into `{ kind, code, line, lastLine, comment }`, one for each statement. The tests of the manual
 * use it too, so what they accept can be pasted into the playground.
 *
 * Examples are not quite JavaScript: a line that starts with `{`, `[` or `(` starts a new expression. The engine's
 * own parser says where each statement ends, so the page needs to ship none.
 *
 * `kind` is 'expression', 'statement' or 'invalid' (with an `error`). An import becomes a call of `__import`.
 * With `stripTypes`, the example can be TypeScript. The `code` of each valid statement is then JavaScript.
 * The function uses nothing outside itself, since its text is sent to the worker.
 */
function splitStatements(source, stripTypes = code => code) {
  const AsyncFunction = (async () => {}).constructor
  const CONTINUATION = /^\s*(?:\.(?![\d.])|[?:,*%&|^<>=]|[-+/]\s|!=|(?:else|catch|finally|instanceof|in)\b)/
  const DECLARATION = /^(?:class|(?:async\s+)?function)\b/
  const IMPORT = /^import\s*(?:(?:\*\s*as\s+([\w$]+)|(\{[^}]*\}))\s*from\s*)?('[^']*'|"[^"]*")$/
  const isBlank = line => /^\s*(?:\/\/.*)?$/.test(line)

  function syntaxErrorOf(code) {
    try {
      new AsyncFunction(`'use strict'; ${stripTypes(code)}`)
    } catch (error) {
      return error
    }
  }

  function readImport(code) {
    try {
      const [, namespace, names, entry] = IMPORT.exec(stripTypes(code).trim())
      const binding = namespace ?? names?.replace(/\s+as\s+/g, ': ')
      return { kind: 'statement', code: `${binding ? `const ${binding} = ` : ''}await __import(${entry})` }
    } catch {
      // It is not a whole import yet, or it imports only types.
      return undefined
    }
  }

  function classify(text) {
    const code = text.trim().replace(/^;|;$/g, '')
    const imported = code.startsWith('import') && readImport(code)
    if (imported) return imported
    // An expression must parse in both kinds of bracket: `a) + (b` parses in `()` alone, and `...a` in `[]` alone.
    if (!DECLARATION.test(code) && !syntaxErrorOf(`(${code}\n); [${code}\n]`)) {
      return { kind: 'expression', code: stripTypes(`(${code}\n)`).slice('('.length, -'\n)'.length) }
    }
    return syntaxErrorOf(text) ? undefined : { kind: 'statement', code: stripTypes(text).trim() }
  }

  // The comment starts at the first `//` that has a whole statement before it. Any earlier one is in a string.
  function read(text) {
    const lastLineStart = text.lastIndexOf('\n') + 1
    for (let at = text.indexOf('//', lastLineStart); at >= 0; at = text.indexOf('//', at + 1)) {
      const statement = classify(text.slice(0, at))
      if (statement) return { ...statement, comment: text.slice(at + 2).trim() }
    }
    return classify(text)
  }

  const lines = source.split(/\r?\n/)
  const statements = []
  let start = 0
  for (let end = 0; end < lines.length; end++) {
    if (isBlank(lines[end])) {
      if (start === end) start++
      continue
    }
    const text = lines.slice(start, end + 1).join('\n')
    const next = lines.slice(end + 1).find(line => !isBlank(line)) ?? ''
    const statement = !CONTINUATION.test(next) && read(text)
    if (!statement) continue
    statements.push({ ...statement, line: start + 1, lastLine: end + 1 })
    start = end + 1
  }
  if (start < lines.length) {
    const code = lines.slice(start).join('\n')
    statements.push({ kind: 'invalid', code, error: syntaxErrorOf(code), line: start + 1, lastLine: lines.length })
  }
  return statements
}
