import ts from 'typescript'
import { readDocComment } from './doc-comment.js'
import { isVocabulary } from './vocabularies.js'

const isOptions = name => name.endsWith('Options')

/** The interfaces in a function's signatures, and the options interfaces that those types refer to. */
function interfacesOf(symbol, { namedBy }) {
  const found = new Set(symbol.declarations.flatMap(namedBy))
  for (const declaration of found) {
    if (!ts.isTypeAliasDeclaration(declaration) && !isOptions(declaration.name.text)) continue
    for (const named of namedBy(declaration)) if (isOptions(named.name.text)) found.add(named)
  }
  return [...found].filter(ts.isInterfaceDeclaration)
}

const membersOf = ({ members }) =>
  members
    .filter(member => member.name && !ts.isComputedPropertyName(member.name))
    .map(member => ({ name: member.name.getText(), description: readDocComment(member).description }))

/**
 * The tables under a function, as `{ name, isExported, members }`: its options, and the fields of its result.
 * The table of options is empty if the function describes them in `@param` lines. A result with one field has no table.
 */
export function tablesOf(symbol, surface, parameters) {
  const describesOptions = parameters.some(({ name }) => name.includes('.'))
  const exported = surface.entries.flatMap(entry => entry.exports).map(({ name }) => name)
  return interfacesOf(symbol, surface)
    .filter(declaration => !isVocabulary(declaration))
    .map(declaration => {
      const name = declaration.name.text
      return { name, isExported: exported.includes(name), members: membersOf(declaration) }
    })
    .filter(({ members }) => members.some(member => member.description))
    .filter(({ name, isExported, members }) => (isOptions(name) ? isExported : members.length > 1))
    .map(table => (describesOptions && isOptions(table.name) ? { ...table, members: [] } : table))
}
