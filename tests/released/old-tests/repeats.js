import { existsSync, readFileSync } from 'node:fs'
import { dirname, join } from 'node:path'

// It only chooses the calling style, and the plain functions are the same in every release.
const API = join('support', 'api.js')

function isSameModule(file, tests, laterTests, seen = new Set()) {
  if (file === API || seen.has(file)) return true
  seen.add(file)
  const source = readFileSync(join(tests, file), 'utf8')
  if (!existsSync(join(laterTests, file)) || source !== readFileSync(join(laterTests, file), 'utf8')) return false
  const imports = [...source.matchAll(/(?:from|import) '(\.[^']+)'$/gm)].map(([, path]) => join(dirname(file), path))
  return imports.every(path => isSameModule(path, tests, laterTests, seen))
}

/** Whether the tests folder of a later release has this very test file, with the same helpers. */
export function isRepeatedIn(laterTests, tests, file) {
  // Such a test reads or starts other files, which may have changed.
  if (readFileSync(join(tests, file), 'utf8').includes('import.meta.url')) return false
  return isSameModule(file, tests, laterTests)
}
