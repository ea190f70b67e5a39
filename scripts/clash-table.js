// The manual's table of packages that clash comes from the list that `dotscore check` reads.
// Usage, after a change to that list: node scripts/clash-table.js
import { readFileSync, writeFileSync } from 'node:fs'
import { join } from 'node:path'
import { fileURLToPath } from 'node:url'
import { root } from './project.js'

const read = file => readFileSync(join(root, file), 'utf8')

export const knownClashes = JSON.parse(read('tools/check/known-clashes.json'))

export const PAGE = 'docs/coexistence.md'

const HEADER = '| package | leave out | what you see |\n| --- | --- | --- |\n'

const rowOf = ({ package: title, majors, name, when, symptom }) =>
  `| ${title} ${majors.join(', ')} | \`${name}\` | ${when}: \`${symptom}\` |\n`

/** The page's text, with the table as it should be. */
export function withClashTable(text) {
  const [before, after] = text.split(HEADER)
  if (after === undefined) throw new Error(`${PAGE} has lost the header of its table of packages`)
  return before + HEADER + knownClashes.map(rowOf).join('') + after.replace(/^(?:\|.*\n)*/, '')
}

if (process.argv[1] === fileURLToPath(import.meta.url)) writeFileSync(join(root, PAGE), withClashTable(read(PAGE)))
