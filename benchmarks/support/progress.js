// Progress goes to stderr, so that stdout is the report alone.
const { stderr } = process

export function showProgress(text) {
  if (stderr.isTTY) stderr.write(`\r\x1b[K${text}`)
}
