// What the page says about a function, around its example.

const vocabulariesOf = item => VOCABULARIES.filter(({ title }) => item.vocabularies.includes(title))

/** A description, in which the name of another function is a link to it. */
function linkedProse(text, ownId) {
  const isOther = name => name !== ownId && TOPICS.some(({ items }) => items.some(({ id }) => id === name))
  return prose(text).map(part => {
    const name = part.textContent
    return isOther(name) ? element('a', { href: `#${name}`, className: 'chip' }, part) : part
  })
}

const section = (title, ...content) => element('section', {}, element('h2', {}, title), ...content)

/** A definition list, from `{ term, meaning }` whose parts are lists of nodes. */
const definitions = rows =>
  element('dl', {}, ...rows.flatMap(({ term, meaning }) => [element('dt', {}, ...term), element('dd', {}, ...meaning)]))

const memberList = members =>
  definitions(
    members.map(({ name, description }) => ({ term: [element('code', {}, name)], meaning: prose(description) })),
  )

function formsOf({ id, entry, calls, methodCalls, guide }) {
  const [namespace, helper] = id.split('.')
  const forms = {
    Method: methodCalls,
    [calls[0] === id ? 'Constant' : 'Function']: calls,
    Import: [`import ${helper ? `* as ${namespace}` : `{ ${id} }`} from '${entry}'`],
  }
  const rows = Object.entries(forms)
    .filter(([, lines]) => lines.length)
    .map(([label, lines]) => ({ term: [label], meaning: lines.map(line => element('code', {}, ...paint(line))) }))
  if (guide) rows.push({ term: ['Guide'], meaning: [manualLink(guide.file, guide.title)] })
  return definitions(rows)
}

function otherNamesOf({ otherNames }) {
  if (!otherNames.length) return []
  const rows = otherNames.map(({ library, names }) => ({
    term: [library],
    meaning: prose(names.map(name => `\`${name}\``).join(' ')),
  }))
  const guide = manualLink('migration.md', 'Migrating')
  const list = Object.assign(definitions(rows), { className: 'short' })
  return [section('Replaces', list, element('p', {}, 'The arguments may differ: see ', guide, '.'))]
}

const typed = ({ type, description }) => [element('code', { className: 'type' }, type), ' ', ...prose(description)]

function parametersOf({ parameters, result }) {
  const rows = parameters.map(parameter => {
    const { name, isRest, isOptional, byDefault } = parameter
    return {
      term: [element('code', {}, isRest ? `...${name}` : `${name}${isOptional ? '?' : ''}`)],
      meaning: [...typed(parameter), ...prose(byDefault ? ` Default: \`${byDefault}\`.` : '')],
    }
  })
  if (result) rows.push({ term: ['Returns'], meaning: typed(result) })
  return rows.length ? [section('Parameters and result', definitions(rows))] : []
}

const detailsOf = item => [
  ...parametersOf(item),
  ...item.tables
    .filter(({ members }) => members.length)
    .map(({ name, isExported, members }) => section(isExported ? name : 'Fields', memberList(members))),
  ...vocabulariesOf(item)
    .reverse()
    .map(({ title, introduction, members }) =>
      section(title, element('p', {}, ...prose(introduction)), memberList(members)),
    ),
  ...otherNamesOf(item),
  element(
    'details',
    {},
    element('summary', {}, 'Exact TypeScript signature'),
    element(
      'ul',
      { id: 'signatures' },
      ...item.signatures.map(line => element('li', { className: 'signature' }, element('code', {}, ...paint(line)))),
    ),
  ),
]

/** The guides and every function, for the opening page. */
function overview() {
  const guides = GUIDES.map(({ title, file, covers }) =>
    element('li', {}, manualLink(file, title), element('small', { className: 'gist' }, covers.replaceAll('`', ''))),
  )
  const topics = TOPICS.map(({ title, items }) => ({
    term: [title],
    meaning: items.flatMap(({ id }) => [
      element('a', { href: `#${id}`, className: 'chip' }, ...prose(`\`${id.split('.').at(-1)}\``)),
      ' ',
    ]),
  }))
  return [section('Guides', element('ul', { id: 'guides' }, ...guides)), section('Every function', definitions(topics))]
}

/** Fills in the text of a function's page, or of the opening page, which has no `entry`. */
function showArticle(page) {
  const { summary, rest } = splitSummary(page.description)
  byId('name').textContent = page.title
  byId('topic').textContent = page.topic
  byId('summary').replaceChildren(...linkedProse(summary, page.id))
  byId('description').replaceChildren(
    ...rest
      .split('\n\n')
      .filter(Boolean)
      .map(text => element('p', {}, ...linkedProse(text, page.id))),
  )
  byId('forms').replaceChildren(...(page.entry ? [formsOf(page)] : []))
  byId('details').replaceChildren(...(page.entry ? detailsOf(page) : overview()))
}
