// Takes a real GitHub webhook through validate, match, reshape and serialize, and prints the record to store.
// Usage: node examples/webhook/main.js [PAYLOAD.json]
import { createRequire } from 'node:module'
import { attempt, explain, format, match, patterns, reshape, serialize, validate } from 'dotscore'
import { readJson } from '../read-json.js'

/** What the steps below rely on. */
const PULL_REQUEST = {
  match: {
    number: ['integer', 'positive'],
    'repository.full_name': 'string',
    'pull_request.title': 'string',
    'pull_request.user.login': 'string',
    'pull_request.created_at': patterns.isoDate(),
    'pull_request.labels': { type: 'array', each: { match: { name: 'string' } } },
  },
}

/** The events worth storing. */
const READY_FOR_REVIEW = {
  action: /^(opened|reopened|ready_for_review)$/,
  pull_request: { draft: false, html_url: patterns.url('link') },
  repository: { full_name: /^(?<owner>[^/]+)\/(?<repository>.+)$/ },
}

const RECORD = [
  'number',
  {
    'pull_request.title': 'title',
    'pull_request.user.login': 'author',
    'pull_request.created_at': text => ({ opened: new Date(text) }),
    'pull_request.labels': labels => ({ labels: new Set(labels.map(label => label.name)) }),
  },
]

function samplePayload() {
  const events = createRequire(import.meta.url)('@octokit/webhooks-examples')
  return events.find(event => event.name === 'pull_request').examples.find(example => example.action === 'opened')
}

const [file] = process.argv.slice(2)

function quit(error) {
  console.error(`${file}: ${error.message}`)
  process.exit(1)
}

const payload = file ? attempt(file, readJson, quit) : samplePayload()

if (validate(payload, PULL_REQUEST)) {
  const { match: isReady, groups } = match(payload, READY_FOR_REVIEW)
  if (isReady) console.log(serialize({ ...groups, ...reshape(payload, RECORD) }))
  else console.error('Skipped: the pull request is not newly ready for review')
} else {
  for (const { path, rule, value } of explain(payload, PULL_REQUEST)) {
    console.error(`${path.join('.')}: ${format(value)} fails the rule ${rule}`)
  }
  process.exitCode = 1
}
