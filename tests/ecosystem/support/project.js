import { join } from 'node:path'
import { root } from '../../../scripts/project.js'

export { root }

export const ecosystem = join(root, 'tests/ecosystem')

/** A path inside the packages that these tests install. */
export const installed = (...path) => join(ecosystem, 'node_modules', ...path)

/** What `npm pack` made for this run. */
export const tarball = installed('.cache/dotscore.tgz')
