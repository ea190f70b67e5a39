import { join } from 'node:path'
import { inFolder } from '../../support/folder.js'
import { installed } from '../support/project.js'

/**
 * Lends `use` an application's folder outside the checkout, with these files and all of the packages here. A name
 * that starts with `../` lies beside the application, out of the packages' reach.
 */
export function inProject(files, use) {
  const all = { 'package.json': '{ "type": "module" }', node_modules: { link: installed() }, ...files }
  const placed = Object.entries(all).map(([name, content]) => [join('app', name), content])
  return inFolder(Object.fromEntries(placed), folder => use(join(folder, 'app')))
}
