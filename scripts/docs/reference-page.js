import { anchorOf } from './anchor.js'

const OPENING = `<!-- Written by \`npm run docs\` from the doc comments. Edit those, not this file. -->

# Reference

Import a function from \`dotscore\`, unless its topic names another entry. Its method form works once \`dotscore/install\` is loaded. In the examples, \`// =>\` shows a line's result and \`// throws\` its error, and each can be edited and run in the [playground](playground/index.html). The exact TypeScript signatures are in [api.txt](api.txt).`

const code = text => `\`${text}\``
const link = (text, heading) => `[${text}](#${anchorOf(heading)})`
const row = cells => `| ${cells.map(cell => cell.replaceAll('|', '\\|').replace(/\n+/g, ' ')).join(' | ')} |`
const table = (head, rows) => [head, head.map(() => '---'), ...rows].map(row).join('\n')

/** An interface that several functions share is written out under the first of them. */
function memberTable({ name, members }, id, firstId) {
  if (id !== firstId) return `For ${code(name)}, see ${link(code(firstId), firstId)}.`
  return table(
    [code(name), 'meaning'],
    members.map(member => [code(member.name), member.description]),
  )
}

function itemSection({ id, aliases, calls, methodCalls, description, example, tables }, firstUser) {
  const forms = [
    `- ${calls[0] === id ? 'Constant' : 'Function'}: ${calls.map(code).join(' or ')}`,
    methodCalls.length ? `- Method: ${methodCalls.map(code).join(' or ')}` : '- No method',
    ...aliases.map(alias => `- Also exported as ${code(alias)}`),
  ]
  return [
    `### ${id}`,
    forms.join('\n'),
    description,
    ...tables.map(shared => memberTable(shared, id, firstUser(shared.name))),
    `\`\`\`js\n${example}\n\`\`\``,
  ]
}

/** The text of docs/reference.md. */
export function referencePage({ topics, types }) {
  const allItems = topics.flatMap(topic => topic.items)
  const firstUser = type => allItems.find(({ tables }) => tables.some(({ name }) => name === type))?.id
  const seeUser = type => (firstUser(type) ? `See ${link(code(firstUser(type)), firstUser(type))}.` : '')
  const contents = topics.map(({ title, items }) => [
    link(title, title),
    items.map(({ id }) => link(code(id.split('.').at(-1)), id)).join(' '),
  ])
  const blocks = [
    OPENING,
    table(['topic', 'names'], [...contents, [link('Types', 'Types'), 'for TypeScript']]),
    ...topics.flatMap(({ title, introduction, items }) => [
      `## ${title}`,
      introduction,
      ...items.flatMap(item => itemSection(item, firstUser)),
    ]),
    '## Types',
    table(
      ['type', 'entry', 'note'],
      types.map(({ name, entry, description }) => [code(name), code(entry), description || seeUser(name)]),
    ),
  ]
  return `${blocks.filter(Boolean).join('\n\n')}\n`
}
