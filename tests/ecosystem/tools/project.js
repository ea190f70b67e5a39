import { inFolder } from '../../support/folder.js'
import { installed } from '../support/project.js'

/** Lends `use` an application's folder outside the checkout, with these files and all of the packages here. */
export const inProject = (files, use) =>
  inFolder({ 'package.json': '{ "type": "module" }', node_modules: { link: installed() }, ...files }, use)
