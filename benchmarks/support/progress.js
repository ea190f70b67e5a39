// Progress goes to stderr, so that stdout is Markdown alone.
const { stderr } = process

export function clearProgress() {
  if (stderr.isTTY) stderr.write('\r\x1b[K')
}

export function showProgress(text) {
  clearProgress()
  stderr.write(`${Math.round(process.uptime())} s ${text}${stderr.isTTY ? '' : '\n'}`)
}
