// Collects what the reference and the playground both show: each export with its topic and its doc comment.
import { readFileSync } from 'node:fs'
import { join } from 'node:path'
import { root } from '../project.js'
import { callForms } from './call-forms.js'
import { readDocComment } from './doc-comment.js'
import { tablesOf } from './member-tables.js'
import { withMethodForm } from './method-form.js'
import { readOtherNames } from './other-names.js'
import { printLine } from './signature-list.js'
import { topics } from './topics.js'
import { readVocabularies, vocabulariesOf } from './vocabularies.js'

/** The helpers' names would clash with the root's, so they are written as `array.push`. */
function idOf(entry, name) {
  const [, folder] = entry.name.split('/')
  return folder && folder !== 'install' ? `${folder}.${name}` : name
}

function describeValue(entry, { name, symbol }, surface) {
  const id = idOf(entry, name)
  const forms = callForms(surface.signaturesOf(symbol))
  const method = surface.methodNames.get(symbol)
  const { description, parameters, result, example } = readDocComment(symbol.declarations[0])
  return {
    id,
    entry: entry.name,
    folder: surface.folderOf(symbol),
    aliases: entry.exports.filter(other => other.symbol === symbol && other.name !== name).map(other => other.name),
    method,
    calls: forms.length ? forms.map(form => `${id}(${form.join(', ')})`) : [id],
    methodCalls: method ? forms.map(([subject, ...rest]) => `${subject}.${method}(${rest.join(', ')})`) : [],
    signatures: symbol.declarations.map(printLine),
    description,
    parameters,
    result,
    example: method ? withMethodForm(example, { id, method, parameter: forms[0][0].replace('?', '') }) : example,
    tables: tablesOf(symbol, surface, parameters),
    vocabularies: vocabulariesOf(symbol, surface),
  }
}

function describeValues(surface) {
  const values = new Map()
  for (const entry of surface.entries) {
    for (const exported of entry.exports.filter(({ isValue }) => isValue)) {
      const { name, symbol } = exported
      const isAlias =
        name !== symbol.name && entry.exports.some(other => other.symbol === symbol && other.name === symbol.name)
      // The two install entries export the same names, and the first is used for both.
      if (!isAlias && !values.has(idOf(entry, name)))
        values.set(idOf(entry, name), describeValue(entry, exported, surface))
    }
  }
  for (const [id, otherNames] of readOtherNames(new Set(values.keys()))) values.get(id).otherNames = otherNames
  return values
}

const topicOf = ({ id, folder }) =>
  topics.find(topic => topic.first.includes(id)) ?? topics.find(topic => topic.folders.includes(folder))

function itemsOf(topic, values) {
  const others = [...values.values()].filter(value => topicOf(value) === topic && !topic.first.includes(value.id))
  return [...topic.first.map(id => values.get(id)), ...others]
}

function checkComplete(values) {
  const listed = topics.flatMap(topic => topic.first)
  const problems = []
  for (const { id, folder, description, example } of values.values()) {
    if (!topicOf({ id, folder })) problems.push(`${id} is in ${folder}, which has no topic in scripts/docs/topics.js`)
    if (!description) problems.push(`${id} has no doc comment`)
    if (!example) problems.push(`${id} has no @example`)
  }
  for (const [index, id] of listed.entries()) {
    if (!values.has(id)) problems.push(`${id} is in scripts/docs/topics.js, but is not exported`)
    if (listed.indexOf(id) < index) problems.push(`${id} is in scripts/docs/topics.js twice`)
  }
  if (problems.length) throw new Error(`The reference is incomplete:\n${problems.join('\n')}`)
}

/** The exported types. If several entries export a type, the first one's comment is used. */
function describeTypes({ entries }) {
  const types = new Map()
  for (const entry of entries) {
    for (const { name, symbol } of entry.exports.filter(({ isValue }) => !isValue)) {
      // What follows the first paragraph is for an editor's tooltip, and would not fit in a table.
      const [description] = readDocComment(symbol.declarations[0]).description.split('\n\n')
      if (!types.has(name)) types.set(name, { name, entries: [], description })
      types.get(name).entries.push(entry.name)
    }
  }
  return [...types.values()]
}

const titleOf = page => /^# (.*)/m.exec(readFileSync(join(root, 'docs', page), 'utf8'))[1]

/** The topics with their functions, the kinds and rules, and the exported types. Throws unless every exported value is documented. */
export function readManual(whole) {
  // The tools have a page of their own, since their examples need a bundler.
  const surface = { ...whole, entries: whole.entries.filter(({ isTool }) => !isTool) }
  const values = describeValues(surface)
  checkComplete(values)
  return {
    topics: topics
      .map(topic => ({
        title: topic.title,
        introduction: topic.introduction,
        guide: topic.guide && { file: topic.guide, title: titleOf(topic.guide) },
        items: itemsOf(topic, values),
      }))
      .filter(({ items }) => items.length),
    vocabularies: readVocabularies(surface),
    types: describeTypes(surface),
  }
}
