import { readFileSync } from 'node:fs'
import { join } from 'node:path'
import { root } from '../project.js'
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

/** The pages of the manual, as the README's table lists them. */
function readGuides() {
  const rows = readFileSync(join(root, 'README.md'), 'utf8').matchAll(/^\| \[(.+?)\]\(docs\/(\S+\.md)\) \| (.*) \|$/gm)
  const guides = [...rows].map(([, title, file, covers]) => ({ title, file, covers }))
  if (!guides.length) throw new Error('README.md has no table of the pages under docs/, for the playground to link to')
  return guides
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
    declare('GUIDES', readGuides()),
  ].join('')
}
