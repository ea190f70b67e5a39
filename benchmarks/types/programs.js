// 200 calls on the type of GitHub's webhook for an opened pull request: ten kinds of call at each of twenty places.
// Each result is held to its right type, so a library cannot be quick by giving up.

/** An object in the event, a key of it that holds text, and one that holds a number. */
const PLACES = [
  ['sender', 'login', 'id'],
  ['pull_request', 'title', 'number'],
  ['pull_request', 'diff_url', 'additions'],
  ['pull_request', 'patch_url', 'deletions'],
  ['pull_request', 'created_at', 'commits'],
  ['pull_request', 'html_url', 'changed_files'],
  ['pull_request.user', 'avatar_url', 'id'],
  ['pull_request.head.user', 'node_id', 'id'],
  ['pull_request.base.user', 'repos_url', 'id'],
  ['pull_request.base.repo', 'name', 'size'],
  ['pull_request.base.repo', 'git_url', 'forks'],
  ['pull_request.base.repo', 'ssh_url', 'watchers'],
  ['pull_request.base.repo', 'clone_url', 'open_issues'],
  ['pull_request.base.repo.owner', 'gists_url', 'id'],
  ['repository', 'full_name', 'id'],
  ['repository', 'default_branch', 'forks_count'],
  ['repository', 'updated_at', 'stargazers_count'],
  ['repository', 'tags_url', 'watchers_count'],
  ['repository', 'issues_url', 'open_issues_count'],
  ['repository.owner', 'events_url', 'id'],
]

const quoted = keys => keys.map(key => `'${key}'`).join(', ')

/**
 * Each call as the type that its result must fit, dotscore's call, and remeda's. A call is a name, a subject, the other
 * arguments, and what is read from the result.
 */
function callsAt([path, text, number], index) {
  const one = `event.${path}`
  const many = `[${one}]`
  const steps = quoted([...path.split('.'), text])
  const both = `['${text}', '${number}']`
  const patch = `{ ${path.split('.').join(': { ')}: { ${text}: 'x' ${'} '.repeat(path.split('.').length)}}`
  const wrap = `value => ({ at${index}: value })`
  const alike = (type, name, ...rest) => [type, [name, ...rest], [name, ...rest]]
  return [
    ['string', ['at', 'event', `'${path}.${text}'`], ['prop', 'event', steps]],
    ['Event', ['withAt', 'event', `'${path}.${text}', 'x'`], ['setPath', 'event', `[${steps}], 'x'`]],
    alike(`{ ${text}: string; ${number}: number }`, 'pick', one, both),
    alike(`{ ${number}: number }`, 'omit', one, `['${text}']`),
    ['string', ['merge', 'event', patch, `.${path}.${text}`], ['mergeDeep', 'event', patch, `.${path}.${text}`]],
    [
      'number',
      ['assign', `{ ...${one} }`, `{ ${text}: 1 }`, `.${text}`],
      ['merge', `{ ...${one} }`, `{ ${text}: 1 }`, `.${text}`],
    ],
    [`{ at${index}: unknown }`, ['map', one, wrap, `.${text}`], ['mapValues', one, wrap, `.${text}`]],
    [
      `Record<string, (typeof ${one})[] | undefined>`,
      ['groupBy', many, `'${text}'`],
      ['groupByProp', many, `'${text}'`],
    ],
    [
      `Record<string, typeof ${one} | undefined>`,
      ['keyBy', many, `'${text}'`],
      ['indexBy', many, `item => item.${text}`],
    ],
    ['string[]', ['pluck', many, `'${text}'`], ['map', many, `item => item.${text}`]],
  ]
}

const asFunction = ([name, subject, rest, read = '']) => `library.${name}(${subject}, ${rest})${read}`
const asMethod = ([name, subject, rest, read = '']) => `(${subject})._${name}(${rest})${read}`

function program(head, spell) {
  const statements = PLACES.flatMap(callsAt).map(
    ([type, ...calls], index) => `export const result${index}: ${type} = ${spell(...calls)}`,
  )
  const event = "import type { PullRequestOpenedEvent as Event } from '@octokit/webhooks-types'"
  return [head, event, 'declare const event: Event', ...statements, ''].join('\n')
}

/** The text of each program that is compared. */
export const PROGRAMS = {
  functions: program("import * as library from 'dotscore'", asFunction),
  methods: program("import 'dotscore/install'", asMethod),
  remeda: program("import * as library from 'remeda'", (_, call) => asFunction(call)),
}
