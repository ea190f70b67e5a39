// The manual's table of packages that clash comes from the list that `dotscore check` reads.
import { readFileSync } from 'node:fs'
import { join } from 'node:path'
import { root } from './project.js'

const read = file => readFileSync(join(root, file), 'utf8')

export const knownClashes = JSON.parse(read('tools/check/known-clashes.json'))

const HEADER = '| package | leave out | what you see |\n| --- | --- | --- |\n'

const rowOf = ({ package: title, majors, name, when, symptom }) =>
  `| ${title} ${majors.join(', ')} | \`${name}\` | ${when}: \`${symptom}\` |\n`

/** The text of docs/coexistence.md, with the table as it should be. */
export function pageWithClashes() {
  const [before, after] = read('docs/coexistence.md').split(HEADER)
  if (after === undefined) throw new Error('docs/coexistence.md has lost the header of its table of packages')
  return before + HEADER + knownClashes.map(rowOf).join('') + after.replace(/^(?:\|.*\n)*/, '')
}
