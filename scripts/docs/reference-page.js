import { anchorOf } from './anchor.js'

const OPENING = `<!-- Written by \`npm run docs\` from the doc comments. Edit those, not this file. -->

# Reference

Import a function from \`dotscore\`, unless its topic names another entry. Its method needs \`dotscore/install\` or [the plugin](plugin.md), and each example makes its first call that way. \`// =>\` shows a line's result and \`// throws\` its error. The [playground](playground/index.html) runs the examples, and [api.txt](api.txt) has the exact TypeScript signatures.

"Elsewhere" names the functions of other libraries that this one replaces, perhaps with other arguments. [Migrating](migration.md) has the exact calls.`

const code = text => `\`${text}\``
const link = (text, heading) => `[${text}](#${anchorOf(heading)})`
const row = cells => `| ${cells.map(cell => cell.replaceAll('|', '\\|').replace(/\n+/g, ' ')).join(' | ')} |`
const table = (head, rows) => [head, head.map(() => '---'), ...rows].map(row).join('\n')

const meanings = (column, members) =>
  table(
    [column, 'meaning'],
    members.map(({ name, description }) => [code(name), description]),
  )

/** An interface that several functions share is written out under the first of them. */
function memberTable({ name, isExported, members }, id, firstId) {
  if (id !== firstId) return `For ${code(name)}, see ${link(code(firstId), firstId)}.`
  return meanings(isExported ? code(name) : 'field', members)
}

const elsewhere = ({ library, names }) =>
  names.join() === library ? code(library) : `${library} ${names.map(code).join(', ')}`

function itemSection(item, firstUser) {
  const { id, calls, methodCalls, otherNames, vocabularies, description, example, tables } = item
  const forms = [
    `- ${calls[0] === id ? 'Constant' : 'Function'}: ${calls.map(code).join(' or ')}`,
    methodCalls.length ? `- Method: ${methodCalls.map(code).join(' or ')}` : '- No method',
    vocabularies.length && `- Takes: ${vocabularies.map(title => link(title.toLowerCase(), title)).join(' and ')}`,
    otherNames.length && `- Elsewhere: ${otherNames.map(elsewhere).join('; ')}`,
  ]
  return [
    `### ${id}`,
    forms.filter(Boolean).join('\n'),
    description,
    ...tables.map(shared => memberTable(shared, id, firstUser(shared.name))),
    `\`\`\`js\n${example}\n\`\`\``,
  ]
}

/** The text of docs/reference.md. */
export function referencePage({ topics, vocabularies, types }) {
  const allItems = topics.flatMap(topic => topic.items)
  const firstUser = type => allItems.find(({ tables }) => tables.some(({ name }) => name === type))?.id
  const seeUser = type => (firstUser(type) ? `See ${link(code(firstUser(type)), firstUser(type))}.` : '')
  const contents = topics.map(({ title, items }) => [
    link(title, title),
    items.map(({ id }) => link(code(id.split('.').at(-1)), id)).join(' '),
  ])
  const lists = [...vocabularies.map(({ title }) => title), 'Types']
  const blocks = [
    OPENING,
    table(['topic', 'names'], [...contents, ['Lists', lists.map(title => link(title, title)).join(', ')]]),
    ...topics.flatMap(({ title, introduction, guide, items }) => [
      `## ${title}`,
      introduction,
      guide && `Guide: [${guide.title}](${guide.file}).`,
      ...items.flatMap(item => itemSection(item, firstUser)),
    ]),
    ...vocabularies.flatMap(({ title, introduction, column, members }) => [
      `## ${title}`,
      introduction,
      meanings(column, members),
    ]),
    '## Types',
    table(
      ['type', 'entry', 'note'],
      types.map(({ name, entries, description }) => [
        code(name),
        entries.map(code).join(', '),
        description || seeUser(name),
      ]),
    ),
  ]
  return `${blocks.filter(Boolean).join('\n\n')}\n`
}
