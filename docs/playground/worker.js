/**
 * The worker's program: runs one example, and posts `{ kind, line, column, text }` for each result, log and error, then
 * `{ kind: 'done' }` or `{ kind: 'flood' }`. It uses nothing outside itself, because its text is sent to the worker.
 * `typescript` is undefined in a clone, where the code must be JavaScript.
 */
function serveExample(splitStatements, findSyntaxError, showValue, typescript) {
  const MOST_ROWS = 500
  const MOST_CHARACTERS = 100_000
  const LONGEST_ROW = 6000
  const AsyncFunction = (async () => {}).constructor
  const post = self.postMessage.bind(self)
  const later = self.setTimeout.bind(self)
  const timers = new Set()
  let rows = 0
  let characters = 0
  let isFlooded = false
  let currentLine
  let hasReturned = false

  // Counted here, because a loop posts faster than the page can draw or stop it.
  function write(kind, text, line = currentLine, column = undefined) {
    if (isFlooded) return
    const shown = text.length > LONGEST_ROW ? `${text.slice(0, LONGEST_ROW)}…` : text
    rows++
    characters += shown.length
    isFlooded = rows > MOST_ROWS || characters > MOST_CHARACTERS
    post(isFlooded ? { kind: 'flood' } : { kind, line, column, text: shown })
  }

  const describeError = error =>
    error instanceof Error ? `${error.name}: ${error.message}` : `Thrown: ${showValue(error)}`

  const writeError = (error, line) => write('error', describeError(error), line)

  /** `claim` is the line's comment, `throws` or `throws /pattern/`. An error that matches it is shown as expected. */
  function writeThrown(error, claim) {
    const [, pattern = '', flags] = /^throws\s*\/(.*)\/(\w*)$/.exec(claim) ?? []
    const text = describeError(error)
    write(new RegExp(pattern, flags).test(text) ? 'expected' : 'error', text)
  }

  // Waits briefly, so that the browser can report the rejections that nothing handled.
  const finishIfIdle = () => later(() => hasReturned && !timers.size && post({ kind: 'done' }), 20)

  function captureConsole() {
    const showAll = values => values.map(value => (typeof value === 'string' ? value : showValue(value))).join(' ')
    for (const level of ['log', 'info', 'debug', 'trace', 'dir', 'table', 'warn', 'error']) {
      const kind = level === 'warn' || level === 'error' ? 'warning' : 'log'
      console[level] = (...values) => write(kind, showAll(values))
    }
  }

  // An example is not over while a timer is pending, as that of `debounce` may be.
  function trackTimers() {
    const { setTimeout, setInterval, clearTimeout } = self
    const forget = timer => {
      timers.delete(timer)
      finishIfIdle()
    }
    const track = timer => {
      timers.add(timer)
      return timer
    }
    self.setInterval = (...args) => track(setInterval(...args))
    self.setTimeout = (callback, delay, ...args) => {
      const timer = setTimeout(() => {
        forget(timer)
        callback(...args)
      }, delay)
      return track(timer)
    }
    self.clearTimeout = timer => {
      clearTimeout(timer)
      forget(timer)
    }
    self.clearInterval = self.clearTimeout
  }

  function importEntry(entry) {
    const [name, helper] = entry.split('/')
    const exports = [undefined, 'install', 'methods'].includes(helper) ? dotscore : dotscore[helper]
    if (name !== 'dotscore' || typeof exports !== 'object')
      throw new Error(`Only dotscore's entries can be imported here, not ${entry}`)
    return exports
  }

  // An expression that throws does not end the run, since examples show errors among their results.
  function compile({ kind, code, line, comment = '' }) {
    const isExpected = /^throws\b/.test(comment)
    // Inside `try`, what a statement declares would be lost to the lines after it.
    if (kind !== 'expression' && !isExpected) return `__reach(${line}); ${code}\n;`
    const action = kind === 'expression' ? `__result((${code}\n))` : code
    const report = isExpected ? `__thrown(__error, ${JSON.stringify(comment)})` : '__fail(__error)'
    return `__reach(${line}); try { ${action}\n} catch (__error) { ${report} }`
  }

  // `at<Row>(data, 'a')` is also valid JavaScript: two comparisons. Without a note, its result would be confusing.
  const hasTypeArguments = ({ code }) => /\w<[\w\s,.:;?|&[\]{}<>]+>\(/.test(code.replace(/(['"`]).*?\1|\/\/.*/g, ''))

  function noteTypeScript(line) {
    if (typescript) return
    write(
      'note',
      'From a clone, the editor takes JavaScript. For TypeScript, start the site with "npm run site".',
      line,
    )
  }

  async function writeSyntaxError(statement) {
    const found = (await findSyntaxError(statement.code, typescript?.locateError)) ?? {
      error: statement.error,
      line: 1,
    }
    const line = statement.line + found.line - 1
    const place = found.column ? ` (line ${line}, column ${found.column})` : ''
    write('error', describeError(found.error) + place, line, found.column)
    noteTypeScript(line)
  }

  function compileAll(statements, names) {
    // The inner block lets an example declare a name that the library has too.
    const compileFirst = count =>
      new AsyncFunction(...names, `'use strict'; {\n${statements.slice(0, count).map(compile).join('\n')}\n}`)
    try {
      return compileFirst(statements.length)
    } catch (error) {
      // Each statement is valid alone, so two of them conflict, as when a name is declared twice. Find the second.
      for (const [index, { line }] of statements.entries()) {
        currentLine = line
        compileFirst(index + 1)
      }
      throw error
    }
  }

  async function run(source) {
    const statements = splitStatements(source, typescript?.stripTypes)
    const invalid = statements.find(({ kind }) => kind === 'invalid')
    if (invalid) return writeSyntaxError(invalid)
    const suspect = statements.find(hasTypeArguments)
    if (suspect) noteTypeScript(suspect.line)
    const { delete: _remove, try: _attempt, new: _derive, ...library } = dotscore
    const scope = {
      ...library,
      require: importEntry,
      __import: importEntry,
      __result: value => write('result', showValue(value)),
      __fail: writeError,
      __thrown: writeThrown,
      __reach(line) {
        currentLine = line
      },
    }
    await compileAll(statements, Object.keys(scope))(...Object.values(scope))
  }

  captureConsole()
  trackTimers()
  // Otherwise an example could call `postMessage` itself, and avoid the limit on output.
  self.postMessage = console.log
  // Not `addEventListener`, so that `findSyntaxError` can replace the handler. `true` keeps the console quiet.
  self.onerror = (_message, _file, _line, _column, error) => {
    writeError(error)
    return true
  }
  self.addEventListener('unhandledrejection', event => {
    event.preventDefault()
    writeError(event.reason)
  })
  self.addEventListener('message', async ({ data }) => {
    await run(data).catch(writeError)
    currentLine = undefined
    hasReturned = true
    finishIfIdle()
  })
}
