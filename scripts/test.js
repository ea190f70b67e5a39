// Runs the folders of tests/ side by side, each in a process of its own.
// Usage: node scripts/test.js [--styles | --slow-types] [PATH_REGEXP]
//   by default     every quick test, with each call made as a plain function
//   --styles       the behaviour tests twice more: as installed methods, and as rewritten methods
//   --slow-types   the type tests that ask TypeScript's language service
import { readdirSync } from 'node:fs'
import { join } from 'node:path'
import { parseArgs } from 'node:util'
import { root } from './project.js'
import { runSideBySide } from './side-by-side.js'

const HAVE_OWN_COMMAND = ['ecosystem', 'released', 'slow-types']

/** These start a process or a compiler, so the calling style makes no difference. They take longest, and go first. */
const NOT_BEHAVIOUR = ['tools', 'types', 'docs', 'examples', 'install']

const { values, positionals } = parseArgs({
  options: { styles: { type: 'boolean' }, 'slow-types': { type: 'boolean' } },
  allowPositionals: true,
})
const wanted = new RegExp(positionals[0] ?? '')

const filesIn = folder =>
  readdirSync(join(root, 'tests', folder)).filter(file => file.endsWith('.test.js') && wanted.test(`${folder}/${file}`))

function jobFor(folder, files, style) {
  const pattern = `^(${files.join('|')})$`
  return {
    name: style ? `${folder}, as ${style}` : folder,
    args: ['--expose-gc', join(root, 'node_modules/uvu/bin.js'), join('tests', folder), pattern],
    cwd: root,
    // The type tests run none of the library's code, and counting coverage would slow the compiler down.
    env: { CALLING_STYLE: style ?? 'functions', ...(folder === 'types' && { NODE_V8_COVERAGE: '' }) },
  }
}

const jobsFor = (folders, style) =>
  folders.filter(folder => filesIn(folder).length).map(folder => jobFor(folder, filesIn(folder), style))

function chosenJobs() {
  if (values['slow-types']) return filesIn('slow-types').map(file => jobFor('slow-types', [file]))
  const behaviour = readdirSync(join(root, 'tests'), { withFileTypes: true })
    .filter(entry => entry.isDirectory() && ![...HAVE_OWN_COMMAND, ...NOT_BEHAVIOUR].includes(entry.name))
    .map(entry => entry.name)
  if (values.styles) return ['methods', 'rewritten'].flatMap(style => jobsFor(behaviour, style))
  return jobsFor([...NOT_BEHAVIOUR, ...behaviour])
}

await runSideBySide(chosenJobs())
