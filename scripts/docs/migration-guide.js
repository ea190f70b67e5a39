// Reads docs/migration.md, whose tables are both the cases of a test and the source of other libraries' names.
import { readFileSync } from 'node:fs'
import { join } from 'node:path'
import { root } from '../project.js'

const text = readFileSync(join(root, 'docs/migration.md'), 'utf8')

/** The declarations that each call starts from. */
export const setup = /^```js\n(.*?)^```/ms.exec(text)[1]

const cellsOf = line =>
  line
    .slice(2, -2)
    .split(' | ')
    .map(cell => cell.replaceAll('\\|', '|'))

/** Each section of the guide, with its tables as `{ columns, rows }`. */
export const sections = text
  .split(/^## /m)
  .slice(1)
  .map(section => ({
    title: section.slice(0, section.indexOf('\n')),
    tables: section.match(/(?:^\|.*\n)+/gm).map(table => {
      const [columns, , ...rows] = table.trim().split('\n').map(cellsOf)
      return { columns, rows }
    }),
  }))
