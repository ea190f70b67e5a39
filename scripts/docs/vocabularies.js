import { readDocComment } from './doc-comment.js'

/** The lists of words that functions take: the interface that holds each, and the types or parameters that take it. */
const VOCABULARIES = [
  {
    title: 'Kinds',
    column: 'kind',
    source: 'KindTypes',
    takenAs: ['Kind', 'rule'],
    introduction:
      "`is` and rules take these names. A leading `!` negates a kind, as in `'!nil'`. A name with a capital letter, such as `'URL'`, is the name of a class.",
  },
  {
    title: 'Named rules',
    column: 'rule',
    source: 'NamedRules',
    takenAs: ['rule'],
    introduction:
      "A rule is a kind, a RegExp, a function, a Standard Schema, an array of rules, or an object with the keys below, such as `{ type: 'integer', gte: 0 }`.",
  },
]

/** Each list of words, with the meaning of each from its doc comment. */
export function readVocabularies({ membersOf }) {
  return VOCABULARIES.map(({ title, column, source, introduction }) => ({
    title,
    column,
    introduction,
    members: membersOf(source).map(member => ({
      name: member.name.text,
      description: readDocComment(member).description,
    })),
  }))
}

/** Whether an interface is one of the lists, and so is shown apart from any one function. */
export const isVocabulary = ({ name }) => VOCABULARIES.some(({ source }) => source === name.text)

/** The titles of the lists that a function takes words from. */
export function vocabulariesOf(symbol, { namedBy }) {
  const named = symbol.declarations
    .flatMap(declaration => [...namedBy(declaration), ...(declaration.parameters ?? [])])
    .map(({ name }) => name?.text)
  return VOCABULARIES.filter(({ takenAs }) => takenAs.some(type => named.includes(type))).map(({ title }) => title)
}
