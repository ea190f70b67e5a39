// Reads docs/migration.md: its first `js` block, and the tables under each `##` heading. The migration tests run every
// row. The reference reads the same tables to say which functions of other libraries each function replaces.
//
// A row says "same job" when its table starts with the columns `LIBRARY | dotscore`, and each cell calls one
// function: `_.cloneDeep(config)` beside `clone(config, -1)`. A cell may also list names, paired in order.
// A third column, `differences`, names the inputs for which the results differ.
// A table of differences makes no such claim. Neither does a table whose second column is `recipe`: put a row there when
// a dotscore function only helps to do the job, as `keys` does for lodash's `functions`.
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
