// Compiles the type tests of a release, unchanged, against the declarations of the build under test.
import { readdirSync } from 'node:fs'
import { join } from 'node:path'
import { besideBuild, buildOf } from '../builds.js'
import { applyExcuses, excusedIn } from '../excuses.js'
import { typeErrors } from '../type-errors.js'
import { EXCUSED } from './excused.js'

export function check(job) {
  return besideBuild(job.build, { types: join(buildOf(job.release), 'tests/types') }, folder => {
    const filesIn = path =>
      readdirSync(join(folder, path))
        .filter(name => /\.[cm]?ts$/.test(name) && job.only.test(name))
        .map(name => join(folder, path, name))
    // Each file in alone/ declares other global types, so it needs a program to itself.
    const programs = [filesIn('types'), ...filesIn('types/alone').map(file => [file])]
    const errors = programs.flatMap(files => typeErrors(join(folder, 'types'), files))

    const failures = errors.map(({ file, line, code, message }) => ({
      name: `${file}:${line}`,
      details: `${code}\n${message}`,
    }))
    const passed = programs.flat().length - new Set(errors.map(({ file }) => file)).size
    return { passed, ...applyExcuses(failures, excusedIn(EXCUSED, job.release), job) }
  })
}
