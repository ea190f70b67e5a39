// Measures dotscore beside its peers. A section has:
//   name, rows
//   measure(rows, options)   returns a result for each row
//   figuresOf(results)       returns its part of docs/figures.json, if it has one
//   report(figures)          returns Markdown for those figures, or else for the results
//   details(results)         returns Markdown for --cells, if there is more to show
//   isExtra                  true if it runs only when chosen, and is not on the page
import { cpus, totalmem } from 'node:os'
import { parseArgs } from 'node:util'
import { linkPackage } from './support/link.js'
import { paragraphs } from './support/markdown.js'
import { writePage } from './support/page.js'
import { showProgress } from './support/progress.js'

const USAGE = `Usage: npm run bench -- [REGEXP] [OPTIONS]

  REGEXP         chooses rows by their label, such as '^speed: (map|pick)' or '^growth'; '.' is all of them.
                 Without it, the sections of docs/performance.md run: speed, inline, growth and size
  --list         prints the labels, and runs nothing
  --smoke        checks the results of every row, and reports no figure
  --tune         leaves out the set of data that is kept for final figures
  --tidy         calls nothing with awkward data first, so V8 can specialize the functions for plain data
  --busy         times by CPU time, in one thread, for a machine that is not idle
  --node NAME    times speed on one Node alone: 20, 24 or current
  --style NAME   times one calling style alone: function or method
  --rounds N     times every cell for this many rounds, for steadier figures
  --cells        also prints each Node, style, set and size, and every row of growth
  --json         prints all that was measured, as JSON
  --write        saves docs/figures.json and rewrites the tables of docs/performance.md from it.
                 A section in which a row failed keeps its old figures`

const FLAGS = ['list', 'smoke', 'tune', 'tidy', 'busy', 'cells', 'json', 'write', 'help']
const SETTINGS = ['node', 'style', 'rounds']
const SECTIONS = [
  'speed/section',
  'inline/section',
  'growth/section',
  'size/section',
  'rewritten/section',
  'memory/clone-heap',
  'memory/long-run',
  'load/section',
  'types/section',
]

function readArguments() {
  const typed = (names, type) => names.map(name => [name, { type }])
  const { values, positionals } = parseArgs({
    options: Object.fromEntries([...typed(FLAGS, 'boolean'), ...typed(SETTINGS, 'string')]),
    allowPositionals: true,
  })
  const { style, rounds, write, ...others } = values
  if (style && !['function', 'method'].includes(style)) throw new Error('--style is function or method.')
  if (rounds && !/^[1-9]\d*$/.test(rounds)) throw new Error('--rounds is a whole number above 0.')
  if (write && (style || Object.keys(others).some(name => name !== 'json' && name !== 'busy'))) {
    throw new Error(
      '--write takes whole sections as they run by default, and no option but --rounds, --busy and --json.',
    )
  }
  return { pattern: positionals.join(' '), options: { ...values, rounds: rounds && Number(rounds) } }
}

function describeMachine() {
  const hardware = `${cpus().length} cores of ${cpus()[0]?.model.trim()} and ${Math.round(totalmem() / 2 ** 30)} GiB`
  return `Measured on ${process.platform} ${process.arch} with ${hardware}.`
}

function run(chosen, options) {
  const measured = {}
  const saved = { machine: describeMachine() }
  const print = text => options.json || console.log(`${text}\n`)
  print(saved.machine)
  for (const { section, rows } of chosen) {
    const results = section.measure(rows, options)
    showProgress('')
    const sound = results.filter(result => !result.failure)
    for (const { name, failure } of results.filter(result => result.failure)) {
      console.error(`Failed: ${section.name}: ${name}. ${failure}`)
      process.exitCode = 1
    }
    measured[section.name] = results
    if (options.smoke || !sound.length) {
      print(paragraphs(`## ${section.name}`, `${sound.length} rows ran.`))
      continue
    }
    const figures = section.figuresOf?.(sound)
    print(paragraphs(`## ${section.name}`, options.cells && section.details?.(sound), section.report(figures ?? sound)))
    if (sound.length === rows.length) Object.assign(saved, figures)
  }
  if (options.json) console.log(JSON.stringify(measured))
  if (options.write)
    writePage(
      saved,
      chosen.map(({ section }) => section),
    )
}

async function main() {
  const { pattern, options } = readArguments()
  const filter = new RegExp(pattern)
  if (options.help) return console.log(USAGE)
  linkPackage()
  // Imported late, because they import the package through that link.
  const sections = await Promise.all(SECTIONS.map(file => import(`./${file}.js`)))
  const labelOf = (section, row) => `${section.name}: ${row.name}`
  const chosen = sections
    .filter(section => pattern || options.list || options.smoke || !section.isExtra)
    .map(section => ({ section, rows: section.rows.filter(row => filter.test(labelOf(section, row))) }))
    .filter(({ rows }) => rows.length)
  if (!chosen.length) throw new Error(`No row matches ${filter}. --list prints their labels.`)
  if (options.write && chosen.some(({ section, rows }) => rows.length < section.rows.length)) {
    throw new Error(`--write takes whole sections, and ${filter} chooses part of one.`)
  }
  if (!options.list) return run(chosen, options)
  for (const { section, rows } of chosen) for (const row of rows) console.log(labelOf(section, row))
}

await main().catch(error => {
  console.error(error.message)
  process.exitCode = 1
})
