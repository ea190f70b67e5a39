/** The searchable list of functions. `onChoose` is called when the reader picks one. */
function createList(onChoose) {
  const search = byId('search')
  const list = byId('list')
  const browse = byId('browse')
  const total = TOPICS.flatMap(topic => topic.items).length
  const links = () => [...list.querySelectorAll('a')]
  let currentId

  const namesOf = ({ id, method, aliases }) =>
    [id, id.split('.').at(-1), method ?? id, ...aliases].map(name => name.toLowerCase())

  /** The names from other libraries that hold the query, as `{ library, name }`. */
  const othersOf = ({ otherNames }, query) =>
    otherNames
      .flatMap(({ library, names }) => names.map(name => ({ library, name })))
      .filter(({ name }) => name.toLowerCase().includes(query))

  /** Returns the index of the first test that matches, so lower is better. Returns -1 for no match. */
  function rank(item, topic, query) {
    const names = namesOf(item)
    const others = othersOf(item, query)
    const words = [
      ...item.otherNames.flatMap(({ library, names }) => [library, ...names]),
      ...[...item.tables, ...vocabulariesOf(item)].flatMap(({ members }) => members.map(({ name }) => name)),
    ]
    const text = [...names, topic.title, item.description, ...words].join(' ').toLowerCase()
    return [
      names.includes(query),
      names.some(name => name.startsWith(query)),
      others.some(({ name }) => name.toLowerCase() === query),
      names.some(name => name.includes(query)),
      others.length > 0,
      query.split(/\s+/).every(word => text.includes(word)),
    ].indexOf(true)
  }

  function find(query) {
    const found = TOPICS.flatMap(topic => topic.items.map(item => ({ item, rank: rank(item, topic, query) })))
    return found
      .filter(({ rank }) => rank >= 0)
      .sort((a, b) => a.rank - b.rank)
      .map(({ item }) => item)
  }

  /** If a function was found by its name in another library, returns that name, to show beside it. */
  function reasonFor(item, query) {
    const others = othersOf(item, query)
    const exact = others.find(({ name }) => name.toLowerCase() === query)
    return exact ?? (namesOf(item).some(name => name.includes(query)) ? undefined : others[0])
  }

  function entry(item, query) {
    const link = element('a', { href: `#${item.id}` }, element('code', {}, item.id))
    const other = query && reasonFor(item, query)
    if (other)
      link.append(
        ' ',
        element(
          'span',
          { className: 'other' },
          other.name === other.library ? `for ${other.name}` : `${other.name} in ${other.library}`,
        ),
      )
    link.append(element('small', { className: 'gist' }, splitSummary(item.description).summary.replaceAll('`', '')))
    return element('li', {}, link)
  }

  // Only one link is a tab stop, and the arrows move among them: Tab would otherwise take a hundred presses.
  function markCurrent() {
    const all = links()
    const current = all.find(link => link.hash === `#${currentId}`)
    for (const link of all) {
      link.ariaCurrent = link === current ? 'page' : null
      link.tabIndex = link === (current ?? all[0]) ? 0 : -1
    }
    return current
  }

  function setOpen(isOpen) {
    browse.ariaExpanded = String(isOpen)
    byId('side').classList.toggle('open', isOpen)
  }

  function draw() {
    const query = search.value.trim().toLowerCase().replace(/^_?\./, '')
    const group = items => element('ul', {}, ...items.map(item => entry(item, query)))
    const found = query ? find(query) : undefined
    if (found) list.replaceChildren(group(found))
    else list.replaceChildren(...TOPICS.flatMap(({ title, items }) => [element('h2', {}, title), group(items)]))
    byId('count').textContent = found
      ? `${found.length || 'None'} of ${total} ${found.length === 1 ? 'matches' : 'match'}`
      : ''
    list.scrollTop = 0
    markCurrent()
  }

  search.addEventListener('input', () => {
    draw()
    setOpen(true)
  })
  search.addEventListener('keydown', event => {
    if (event.key === 'Enter' && !event.ctrlKey && !event.metaKey) links()[0]?.click()
    if (event.key !== 'ArrowDown') return
    event.preventDefault()
    setOpen(true)
    links()[0]?.focus()
  })
  list.addEventListener('keydown', event => {
    const all = links()
    const index = all.indexOf(event.target)
    const targets = {
      ArrowDown: all[index + 1],
      ArrowUp: all[index - 1] ?? search,
      Home: all[0],
      End: all.at(-1),
      Escape: search,
    }
    if (!Object.hasOwn(targets, event.key)) return
    event.preventDefault()
    targets[event.key]?.focus()
  })
  list.addEventListener('click', event => {
    if (!event.target.closest('a')) return
    setOpen(false)
    onChoose()
  })
  browse.addEventListener('click', () => setOpen(browse.ariaExpanded !== 'true'))
  draw()

  return {
    focusSearch() {
      search.focus()
      search.select()
    },
    select(id) {
      currentId = id
      const link = markCurrent()
      if (!link) return
      // Not `scrollIntoView`, which would also move the point that Tab starts from.
      const top = link.offsetTop - list.scrollTop
      if (top < 0 || top > list.clientHeight - link.offsetHeight)
        list.scrollTop = link.offsetTop - list.clientHeight / 3
    },
  }
}
