// Measures dotscore beside its peers, and prints Markdown tables.
// Usage: npm run bench [-- [--quick] [--list] [FILTER]]
//   FILTER   the exact name of a row (`map`) or a section (`growth`), or else any part of `section: row` (`clone`)
//   --quick  small sizes and few samples: shows that every row runs, but its figures mean nothing
//   --list   names the rows, and runs none
import { cpus, totalmem } from 'node:os'
import { parseArgs } from 'node:util'
import { linkPackage } from './support/link.js'
import { clearProgress, showProgress } from './support/progress.js'

const { values: options, positionals } = parseArgs({
  options: { quick: { type: 'boolean', default: false }, list: { type: 'boolean' } },
  allowPositionals: true,
})

linkPackage()
// Imported late, because they import the package through that link. A section has a `name`, `rows`,
// `measure(row, options)`, and `report(results)`, which gives the Markdown for a list of `{ row, result }`.
const sections = []
for (const file of [
  'speed/section',
  'growth/section',
  'memory/clone-heap',
  'memory/long-run',
  'load/section',
  'types/section',
]) {
  sections.push(await import(`./${file}.js`))
}

function select(filter) {
  const all = sections.flatMap(section =>
    section.rows.map(row => ({ section, row, label: `${section.name}: ${row.name}` })),
  )
  const exact = all.filter(({ section, row, label }) =>
    [section.name, row.name, label].some(name => name.toLowerCase() === filter),
  )
  return exact.length ? exact : all.filter(({ label }) => label.toLowerCase().includes(filter))
}

function runAll(selected) {
  const machine = `${cpus().length} cores of ${cpus()[0]?.model}, ${Math.round(totalmem() / 2 ** 30)} GiB`
  console.log(`Node ${process.versions.node} on ${process.platform} ${process.arch}, ${machine}.`)
  if (options.quick) console.log('\nThis is a quick run: its figures mean nothing.')

  for (const section of sections) {
    const results = []
    for (const job of selected.filter(job => job.section === section)) {
      showProgress(`[${selected.indexOf(job) + 1}/${selected.length}] ${job.label}`)
      try {
        results.push({ row: job.row, result: section.measure(job.row, options) })
      } catch (error) {
        clearProgress()
        console.log(`\n**Failed: ${job.label}.** ${error.message}`)
        process.exitCode = 1
      }
    }
    clearProgress()
    if (results.length) console.log(`\n${section.report(results)}`)
  }
}

const filter = positionals.join(' ')
const selected = select(filter.toLowerCase())
if (!selected.length) {
  console.error(`No row matches "${filter}". To see their names: npm run bench -- --list`)
  process.exitCode = 1
} else if (options.list) {
  for (const { label } of selected) console.log(label)
} else {
  runAll(selected)
}
