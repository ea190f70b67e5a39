import type * as ts from 'typescript'
import { withMethods } from './editor/service.js'

/**
 * A plugin for TypeScript's language service that offers the names of the methods after a dot. Name it in
 * tsconfig.json: `"plugins": [{ "name": "dotscore/editor" }]`.
 *
 * @param {object} modules - Holds the copy of TypeScript that the editor runs.
 * @returns {object} The plugin, in the form that tsserver expects.
 */
export default function editor(modules: { typescript: object }): { create(info: { languageService: object }): object } {
  return { create: info => withMethods(modules.typescript as typeof ts, info.languageService as ts.LanguageService) }
}
