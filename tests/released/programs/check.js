// Compiles ordinary programs twice: against the release that they were written for, and against the build under test.
import { readdirSync } from 'node:fs'
import { join } from 'node:path'
import { fileURLToPath } from 'node:url'
import { besideBuild, buildOf } from '../builds.js'
import { applyExcuses, excusedIn } from '../excuses.js'
import { typeErrors } from '../type-errors.js'
import { EXCUSED } from './excused.js'

const here = name => fileURLToPath(new URL(name, import.meta.url))

export function check(job) {
  const names = readdirSync(here(job.release)).filter(name => job.only.test(name))
  const errorsAgainst = build =>
    besideBuild(build, { programs: here(job.release), 'app.ts': here('app.ts') }, folder => {
      const programs = join(folder, 'programs')
      // The installed methods change the type of every object, so the other programs are compiled without them.
      const groups = [names.filter(name => name !== 'methods.ts'), names.filter(name => name === 'methods.ts')]
      return groups.flatMap(group =>
        typeErrors(
          programs,
          group.map(name => join(programs, name)),
        ),
      )
    })

  const invalid = errorsAgainst(buildOf(job.release))
  const errors = errorsAgainst(job.build)
  const broken = errors.map(({ file, code, message }) => ({ name: `${file}: ${code}`, details: message }))
  const { excused, failures } = applyExcuses(broken, excusedIn(EXCUSED, job.release), job)
  for (const { file, line, code, message } of invalid) {
    failures.push(`${file}:${line} does not compile against its own release: ${code}\n${message}`)
  }
  return { passed: names.length - new Set([...invalid, ...errors].map(({ file }) => file)).size, excused, failures }
}
