// Starts the page and connects its parts. Only the manual's own examples run by themselves. Code from a link or from
// storage waits until the reader presses Run.

const WELCOME = {
  id: 'welcome',
  title: 'Try dotscore',
  topic: 'Playground',
  description:
    'Edit this example and run it. Every function is also a `_method`. Search for one by its name, or by its name in lodash.',
  example: `const box = { pins: 4, nuts: 0 }
box._map(n => n * 2)
box._pick(n => n > 0)._keys()

// Each method is a function too
pick(box, ['nuts'])

// A Set stays a Set
new Set([1, 2])._map(n => -n)`,
}

/** Fills in the parts of the page that differ between a clone and the site. */
function showHost() {
  const takesTypeScript = Boolean(HOST.loadTypeScript())
  byId('language').textContent = takesTypeScript ? 'TypeScript' : 'JavaScript'
  byId('about-types').textContent = takesTypeScript
    ? 'The editor takes TypeScript or JavaScript. Types are removed, not checked.'
    : 'From a clone, the editor takes JavaScript. On the site it takes TypeScript too.'
  byId('manual').append(
    manualLink('index.md', 'Manual'),
    manualLink('tutorial.md', 'Tutorial'),
    manualLink('reference.md', 'Reference'),
  )
}

function startPage() {
  const items = TOPICS.flatMap(({ title, guide, items }) =>
    items.map(item => ({ ...item, title: item.id, topic: title, guide })),
  )
  const pages = [WELCOME, ...items]
  const drafts = createDrafts()
  const sharing = createSharing()
  const output = createOutput()
  const list = createList(() => byId('name').focus())
  const editor = createEditor(code => {
    drafts.write(draftKey, code)
    sharing.withdraw()
  })
  let current
  let draftKey

  function run() {
    output.run(editor.read())
    byId('results').scrollIntoView({ block: 'nearest' })
  }

  function neighboursOf(page) {
    const index = pages.indexOf(page)
    const link = (other, rel, text) => (other ? [element('a', { href: `#${other.id}`, rel }, text(other.title))] : [])
    return [
      ...link(pages[index - 1], 'prev', title => `← ${title}`),
      ...link(pages[index + 1], 'next', title => `${title} →`),
    ]
  }

  function showCode(linkedCode) {
    // An edit of a link's code is kept apart, so that it does not replace the reader's own.
    draftKey = linkedCode === undefined ? current.id : location.hash
    const code = drafts.read(draftKey) ?? linkedCode ?? current.example
    editor.write(code)
    sharing.withdraw()
    if (linkedCode !== undefined) output.hold('This code came in a link. Read it, and press Run if you trust it.')
    else if (code !== current.example) output.hold('Your edit was kept. Press Run to run it, or Reset for the example.')
    else output.run(code)
  }

  function show() {
    const { name, code, isDamaged } = readAddress()
    const found = pages.find(({ id, method, aliases = [] }) => [id, method, ...aliases].includes(name))
    current = found ?? WELCOME
    document.title = `${current === WELCOME ? '' : `${current.title} · `}dotscore playground`
    byId('notice').textContent = [
      name && !found ? `There is no function named ${name}.` : '',
      isDamaged ? 'The code in this link is damaged, and was left out.' : '',
    ]
      .join(' ')
      .trim()
    showArticle(current)
    byId('neighbours').replaceChildren(...neighboursOf(current))
    list.select(current.id)
    showCode(code)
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
  byId('share').addEventListener('click', () => sharing.offer(linkTo(current.id, editor.read())))
  byId('reset').addEventListener('click', () => {
    drafts.forget(draftKey)
    showCode(readAddress().code)
  })
  show()
}

showHost()
startPage()
