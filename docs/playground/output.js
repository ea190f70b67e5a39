/** Runs code and shows its results. A new run stops the previous one. */
function createOutput() {
  const LABELS = {
    result: '→',
    log: 'log',
    warning: 'log',
    error: 'error',
    expected: 'throws',
    note: 'note',
    stopped: 'stop',
  }
  const list = byId('output')
  const status = byId('status')
  const stopButton = byId('stop')
  let stop

  /** A line of code, with a mark on the word or sign at `column`. After the end of the line, it marks a space. */
  function markColumn(code, column) {
    if (!column) return [code]
    const [, marked, after] = /^([\w$]+|.?)(.*)/u.exec(code.slice(column - 1))
    return [code.slice(0, column - 1), element('mark', {}, marked || ' '), after]
  }

  function addRow({ kind, line, column, text }, sourceLine) {
    if (sourceLine !== undefined) {
      const code = element('code', {}, ...markColumn(sourceLine, column))
      list.append(element('li', { className: 'source' }, element('span', {}, line), code))
    }
    const content = element('samp', {}, ...(kind === 'result' ? paint(text) : [text]))
    if (kind === 'expected') content.append(' ', element('small', { className: 'badge' }, 'as expected'))
    list.append(element('li', { className: kind }, element('span', {}, LABELS[kind]), content))
  }

  function run(source) {
    stop?.()
    const lines = source.split('\n')
    let lastLine
    let errors = 0
    list.replaceChildren()
    status.textContent = 'Running…'
    stopButton.hidden = false
    stop = runExample(source, {
      onRow(row) {
        if (row.kind === 'error') errors++
        if (row.line === lastLine) addRow(row)
        else addRow({ ...row, line: row.line ?? '' }, lines[row.line - 1] ?? 'later')
        lastLine = row.line
      },
      onEnd(reason) {
        if (reason) addRow({ kind: 'stopped', text: reason })
        if (document.activeElement === stopButton) byId('run').focus()
        stopButton.hidden = true
        const outcome = errors ? `Done, with ${errors} ${errors === 1 ? 'error' : 'errors'}` : 'Done'
        status.textContent = reason ? 'Stopped' : outcome
        list.scrollTop = reason ? list.scrollHeight : 0
      },
    })
  }

  /** Shows why the code has not run yet, in place of results. */
  function hold(reason) {
    stop?.()
    list.replaceChildren(element('li', { className: 'held' }, reason))
    status.textContent = 'Not run'
  }

  stopButton.addEventListener('click', () => stop('Stopped at your request.'))
  return { run, hold }
}
