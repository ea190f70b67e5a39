import { anchorOf } from './anchor.js'

const OPENING = `<!-- Written by \`npm run docs\` from the doc comments. Edit those, not this file. -->

# Reference

Import a function from \`dotscore\`, unless its topic names another entry. To call it as a method, use [the plugin](plugin.md) or \`dotscore/install\`. A method is called on the function's first parameter, and takes the others.

In the examples, \`// =>\` shows the result of a line, and \`// throws\` shows its error. You can edit and run them in the [playground](playground/index.html).`

const NOTATION = `The types on this page are simplified. [api.txt](api.txt) has the exact TypeScript signatures.

| word | meaning |
| --- | --- |
| \`name?\` | an optional parameter |
| \`Collection\` | an object, an array, a Map, a Set or a string: see [Entries](ground-rules.md#entries) |
| \`Path\` | a key, an array of keys, or a string such as \`'a.b[0]'\`: see [Paths](ground-rules.md#paths) |
| \`Depth\` | how many levels to enter, or \`-1\` for all: see [Depth](ground-rules.md#depth) |
| \`Rule\` | a description of valid values: see [Rules](rules-and-patterns.md#rules) |
| \`Pattern\` | a description of data to recognise: see [Patterns](rules-and-patterns.md#patterns) |
| Replaces | functions of other libraries that do the same job. Their arguments can differ: see [Migrating](migration.md) |`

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
  if (!members.length) return undefined
  if (id !== firstId)
    return `For ${name.endsWith('Options') ? 'the options' : code(name)}, see ${link(code(firstId), firstId)}.`
  return meanings(isExported ? code(name) : 'field', members)
}

function parameterRow({ name, type, isOptional, isRest, byDefault, description }) {
  const label = isRest ? `...${name}` : `${name}${isOptional ? '?' : ''}`
  return [code(label), code(type), byDefault ? `${description} Default: ${code(byDefault)}.` : description]
}

/** The parameters and the result. A constant has neither, so its declaration is shown. */
function typesOf({ parameters, result, signatures }) {
  if (!parameters.length && !result) return [`\`\`\`ts\n${signatures.join('\n')}\n\`\`\``]
  return [
    parameters.length && table(['parameter', 'type', 'meaning'], parameters.map(parameterRow)),
    result && `**Returns** ${code(result.type)}${result.description && `: ${result.description}`}`,
  ]
}

const replaced = ({ library, names }) =>
  names.join() === library ? code(library) : `${library} ${names.map(code).join(', ')}`

function itemSection(item, firstUser) {
  const { id, calls, methodCalls, otherNames, vocabularies, description, example, tables } = item
  const forms = [
    `- ${calls[0] === id ? 'Constant' : 'Function'}: ${calls.map(code).join(' or ')}`,
    methodCalls.length ? `- Method: ${methodCalls.map(code).join(' or ')}` : '- No method',
    vocabularies.length && `- Takes: ${vocabularies.map(title => link(title.toLowerCase(), title)).join(' and ')}`,
    otherNames.length && `- Replaces: ${otherNames.map(replaced).join('; ')}`,
  ]
  return [
    `### ${id}`,
    description,
    forms.filter(Boolean).join('\n'),
    ...typesOf(item),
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
    '## How to read this page',
    NOTATION,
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
