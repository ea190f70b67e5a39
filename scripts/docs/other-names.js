import { sections } from './migration-guide.js'

/** Matches another library's function: `_.get`, `deepmerge(` or a name alone. It skips constants. */
const THEIRS =
  /(?:\b(?:_|mout|amd|adam|jobj|flat|jsonpatch)|\bobject\(\w+\))\.(?![A-Z_]+\b)(\w+)|\b(deepmerge|objectron|camelcaseKeys|mapObject|omitDeep)\(|^`(\w+)`$/g

/** Matches what could be a dotscore function: `clone` or `array.push`, but not a property, a key or a string. */
const OURS = /(?<![\w.'])(?:(?:array|number|events)\.)?\w+(?![\w':])/g

/** Pairs the names in two cells. A cell that combines several functions pairs with nothing. */
function pairsIn(theirCell, ourCell, ids) {
  const idsIn = cell => (cell.match(OURS) ?? []).filter(id => ids.has(id))
  const theirs = [...theirCell.matchAll(THEIRS)].map(found => found.slice(1).find(Boolean))
  const onBothSides = idsIn(theirCell.replace(THEIRS, ''))
  const own = idsIn(ourCell).filter(id => !onBothSides.includes(id))
  // Beside another function, `where` only makes the test.
  const ours = own.length > 1 ? own.filter(id => id !== 'where') : own
  return theirs.length === ours.length ? ours.map((id, index) => ({ id, name: theirs[index] })) : []
}

/** A Map from each of the `ids` to the functions that it replaces, as an array of `{ library, names }`. */
export function readOtherNames(ids) {
  const found = new Map([...ids].map(id => [id, []]))
  const tables = sections.flatMap(section => section.tables).filter(({ columns }) => columns[1] === 'dotscore')
  for (const { columns, rows } of tables) {
    const [library] = columns
    for (const { id, name } of rows.flatMap(([theirs, ours]) => pairsIn(theirs, ours, ids))) {
      if (name === id.split('.').at(-1)) continue
      const groups = found.get(id)
      if (groups.at(-1)?.library !== library) groups.push({ library, names: [] })
      if (!groups.at(-1).names.includes(name)) groups.at(-1).names.push(name)
    }
  }
  return found
}
