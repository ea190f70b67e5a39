// Three unrelated sets of real data. A set's `load()` returns:
//   roots      everything, in which the records of each size are looked for
//   documents  nested objects
//   items      records of one type, and `fields`, the keys that identify, group and rank them
import { readdirSync, readFileSync } from 'node:fs'
import { leafPaths, valueAt } from './objects.js'

const installed = path => new URL(`../node_modules/${path}`, import.meta.url)
const parse = path => JSON.parse(readFileSync(installed(path), 'utf8'))

/** GitHub's example payloads for every kind of webhook. */
export const payloads = () =>
  parse('@octokit/webhooks-examples/api.github.com/index.json').flatMap(event => event.examples)

function gitHub() {
  const events = payloads()
  // No object in a payload has 100 keys, but a payload has as one row of a table, with a column for each leaf.
  const asRow = payload => Object.fromEntries(leafPaths(payload).map(path => [path.join('_'), valueAt(payload, path)]))
  return {
    roots: [events, events.map(asRow).filter(row => Object.keys(row).length > 100)],
    documents: events,
    items: events.map(payload => payload.sender).filter(Boolean),
    fields: { id: 'login', group: 'type', rank: 'id' },
  }
}

function mdn() {
  const { api, css, html, browsers } = parse('@mdn/browser-compat-data/data.json')
  return {
    roots: [api, css, html, browsers],
    documents: [css.properties, html.elements].flatMap(Object.values),
    items: Object.values(browsers)
      .flatMap(browser => Object.values(browser.releases))
      .filter(release => release.release_date && release.engine),
    fields: { id: 'release_date', group: 'engine', rank: 'index' },
  }
}

function cldr() {
  const files = readdirSync(installed('cldr-core/supplemental')).sort()
  const tables = files.map(file => parse(`cldr-core/supplemental/${file}`))
  const { territoryInfo } = parse('cldr-core/supplemental/territoryInfo.json').supplemental
  return {
    roots: tables,
    documents: Object.values(territoryInfo),
    items: Object.entries(territoryInfo).map(([code, info]) => ({ code, ...info, people: Number(info._population) })),
    fields: { id: 'code', group: '_literacyPercent', rank: 'people' },
  }
}

export const TUNING_SETS = [
  { name: 'GitHub', load: gitHub },
  { name: 'MDN', load: mdn },
]

/** Only for final figures: code that was tuned on it would look faster than it is on a user's data. */
export const HELD_OUT_SET = { name: 'CLDR', load: cldr }
