import { readContents } from './contents.js'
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
export function playgroundData({ topics, vocabularies }) {
  const data = topics.map(({ title, guide, items }) => ({
    title,
    guide,
    items: items.map(({ folder: _folder, ...item }) => ({ ...item, example: withoutResults(item.example) })),
  }))
  const declare = (name, value) => `const ${name} = ${JSON.stringify(value, null, 2)}\n`
  return [
    '// Written by `npm run docs` from the doc comments. Edit those, not this file.\n',
    declare('TOPICS', data),
    declare('VOCABULARIES', vocabularies),
    declare(
      'GUIDES',
      readContents().flatMap(({ pages }) => pages),
    ),
  ].join('')
}
