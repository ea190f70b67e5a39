const WELCOME = {
  id: 'welcome',
  title: 'Try dotscore',
  topic: 'Playground',
  description:
    'Safe, exactly typed and fast functions for JavaScript objects. Import them, or install them as `_methods` that every object has. Edit this example and run it, or pick a function from the list.',
  example: `const stock = { nails: 40, bolts: 0, nuts: 12 }

// As functions, or as methods that chain
pick(stock, n => n > 0)
stock._pick(n => n > 0)._map(n => n * 2)

// Maps, Sets and lists work too
new Map([['a', 1], ['b', 2]])._map(n => -n)

// Refuse a bad assignment
const safe = stock._trap(n => n >= 0, 'Too few')
safe.nuts = -1 // throws
safe._log('In stock')._len()`,
  tables: [],
}

function startPage() {
  const items = TOPICS.flatMap(topic => topic.items.map(item => ({ ...item, title: item.id, topic: topic.title })))
  const pages = [WELCOME, ...items]
  // Edits last while the reader looks at other functions.
  const drafts = new Map()
  const editor = createEditor(code => drafts.set(current, code))
  const output = createOutput()
  const list = createList(() => byId('name').focus())
  const run = () => output.run(editor.read())
  let current

  function formsOf({ id, entry, calls, methodCalls, aliases }) {
    if (!entry) return []
    const [namespace, helper] = id.split('.')
    const forms = [
      [calls[0] === id ? 'Constant' : 'Function', calls],
      ['Method', methodCalls],
      ['Import', [`import ${helper ? `* as ${namespace}` : `{ ${id} }`} from '${entry}'`]],
      ['Alias', aliases],
    ]
    return forms
      .filter(([, lines]) => lines.length)
      .flatMap(([label, lines]) => [
        element('dt', {}, label),
        element('dd', {}, ...lines.map(line => element('code', {}, ...paint(line)))),
      ])
  }

  function tableOf({ name, members }) {
    const rows = members.flatMap(member => [
      element('dt', {}, element('code', {}, member.name)),
      element('dd', {}, ...prose(member.description)),
    ])
    return element('section', {}, element('h2', {}, name), element('dl', {}, ...rows))
  }

  function neighboursOf(page) {
    const index = pages.indexOf(page)
    const link = (other, rel, text) => (other ? [element('a', { href: `#${other.id}`, rel }, text(other.title))] : [])
    return [
      ...link(pages[index - 1], 'prev', title => `← ${title}`),
      ...link(pages[index + 1], 'next', title => `${title} →`),
    ]
  }

  function show() {
    const wanted = location.hash.slice(1)
    const found = pages.find(({ id, method, aliases = [] }) => [id, method, ...aliases].includes(wanted))
    current = found ?? WELCOME
    document.title = `${current === WELCOME ? '' : `${current.title} · `}dotscore playground`
    byId('topic').textContent = found || !wanted ? current.topic : `There is no function named ${wanted}`
    byId('name').textContent = current.title
    byId('description').replaceChildren(
      ...current.description.split('\n\n').map(text => element('p', {}, ...prose(text))),
    )
    byId('forms').replaceChildren(...formsOf(current))
    byId('tables').replaceChildren(...current.tables.map(tableOf))
    byId('neighbours').replaceChildren(...neighboursOf(current))
    list.select(current.id)
    editor.write(drafts.get(current) ?? current.example)
    run()
  }

  addEventListener('hashchange', () => {
    show()
    byId('name').focus({ preventScroll: true })
    scrollTo(0, 0)
  })
  addEventListener('keydown', event => {
    const hasModifier = event.ctrlKey || event.metaKey
    if (event.key === 'Enter' && hasModifier && !event.target.closest('a')) run()
    else if (event.key === '/' && !hasModifier && !event.target.closest('input, textarea')) list.focusSearch()
    else return
    event.preventDefault()
  })
  byId('skip').addEventListener('click', editor.focus)
  byId('run').addEventListener('click', run)
  byId('reset').addEventListener('click', () => {
    drafts.delete(current)
    editor.write(current.example)
    run()
  })
  show()
}

startPage()
