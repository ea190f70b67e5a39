import { splitStatements } from './statements.js'

/** The playground shows each line's real result, and a written one would be wrong after the first edit. */
function withoutResults(example) {
  const lines = example.split('\n')
  for (const { comment = '', lastLine } of splitStatements(example)) {
    if (!/^(?:=>|throws) /.test(comment)) continue
    const code = lines[lastLine - 1].slice(0, -comment.length).replace(/\s*\/\/\s*$/, '')
    lines[lastLine - 1] = comment.startsWith('throws') ? `${code} // throws` : code
  }
  return lines.join('\n')
}

/** The text of docs/playground/data.js: a script, since a page opened from a file cannot fetch JSON. */
export function playgroundData({ topics }) {
  const data = topics.map(({ title, items }) => ({
    title,
    items: items.map(item => ({ ...item, example: withoutResults(item.example) })),
  }))
  return `// Written by \`npm run docs\` from the doc comments. Edit those, not this file.
const TOPICS = ${JSON.stringify(data, null, 2)}
`
}
