import type * as ts from 'typescript'
import { detailsOf, entryOf, methodsAt, type TypeScript } from './completions.js'

const NO_COMPLETIONS = {
  isGlobalCompletion: false,
  isMemberCompletion: true,
  isNewIdentifierLocation: false,
  entries: [],
}

/** Returns a language service that also offers the methods after a dot. An object's own member of that name wins. */
export function withMethods(typescript: TypeScript, service: ts.LanguageService): ts.LanguageService {
  return {
    ...service,
    getCompletionsAtPosition(file, position, ...options) {
      const own = service.getCompletionsAtPosition(file, position, ...options)
      const program = service.getProgram()
      const methods = program ? methodsAt(typescript, program, file, position) : []
      if (!methods.length) return own
      const found = own ?? NO_COMPLETIONS
      // In a JavaScript file, TypeScript also offers every word of the file, as a guess marked `warning`.
      const isGuess = (entry: ts.CompletionEntry): boolean => entry.kind === typescript.ScriptElementKind.warning
      const members = new Set(found.entries.filter(entry => !isGuess(entry)).map(entry => entry.name))
      const added = methods.filter(({ name }) => !members.has(name)).map(method => entryOf(typescript, method))
      const kept = found.entries.filter(entry => !added.some(({ name }) => name === entry.name))
      return { ...found, entries: [...kept, ...added] }
    },
    getCompletionEntryDetails(file, position, name, ...options) {
      const own = service.getCompletionEntryDetails(file, position, name, ...options)
      const program = service.getProgram()
      if (!program || (own && own.kind !== typescript.ScriptElementKind.warning)) return own
      const method = methodsAt(typescript, program, file, position).find(each => each.name === name)
      return method ? detailsOf(typescript, program, method) : own
    },
  }
}
