import { existsSync, readFileSync, writeFileSync } from 'node:fs'
import { paragraphs } from './markdown.js'

const FIGURES = new URL('../../docs/figures.json', import.meta.url)
const PAGE = new URL('../../docs/performance.md', import.meta.url)

/** Adds new figures to the saved ones, and rewrites what the page has between `<!-- section -->` and `<!-- end -->`. */
export function writePage(newFigures, sections) {
  const figures = { ...(existsSync(FIGURES) && JSON.parse(readFileSync(FIGURES, 'utf8'))), ...newFigures }
  writeFileSync(FIGURES, `${JSON.stringify(figures, null, 2)}\n`)

  const parts = { machine: figures.machine }
  for (const { name, report } of sections) if (figures[name]) parts[name] = report(figures)
  const fill = (whole, name) => (name in parts ? paragraphs(`<!-- ${name} -->`, parts[name], '<!-- end -->') : whole)
  writeFileSync(PAGE, readFileSync(PAGE, 'utf8').replace(/<!-- ([\w -]+) -->.*?<!-- end -->/gs, fill))
}
