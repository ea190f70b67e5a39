import { readFileSync } from 'node:fs'
import { join } from 'node:path'
import { root } from '../project.js'

const source = readFileSync(join(root, 'docs/playground/statements.js'), 'utf8')

/** The playground's reader of examples. Its file is a classic script, because `file:` pages cannot load modules. */
export const splitStatements = new Function(`${source}\nreturn splitStatements`)()
