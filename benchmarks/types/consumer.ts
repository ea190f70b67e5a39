// A small application that never calls dotscore, so that any change in its check time comes from the global types.
import { readFile } from 'node:fs/promises'
import { createServer, type IncomingMessage, type Server } from 'node:http'
import { json } from 'node:stream/consumers'
import { type ComponentProps, createElement, type ReactNode, useMemo, useReducer, useState } from 'react'
import { z } from 'zod'

const User = z.object({ id: z.number().int(), login: z.string().min(1), email: z.email().optional() })
const Label = z.object({ name: z.string(), colour: z.string().regex(/^#[\da-f]{6}$/) })
const Issue = z.object({
  number: z.number(),
  title: z.string().trim(),
  state: z.enum(['open', 'closed']),
  author: User,
  labels: z.array(Label).default([]),
  opened: z.iso.datetime().transform(text => new Date(text)),
})
const Change = z.discriminatedUnion('action', [
  z.object({ action: z.literal('opened'), issue: Issue }),
  z.object({
    action: z.literal('edited'),
    number: z.number(),
    fields: Issue.pick({ title: true, state: true }).partial(),
  }),
  z.object({ action: z.literal('deleted'), number: z.number(), by: User.extend({ reason: z.string().nullable() }) }),
])

type Issues = z.infer<typeof Issue>[]

function apply(issues: Issues, change: z.infer<typeof Change>): Issues {
  if (change.action === 'opened') return [...issues, change.issue]
  if (change.action === 'deleted') return issues.filter(issue => issue.number !== change.number)
  return issues.map(issue => (issue.number === change.number ? { ...issue, ...change.fields } : issue))
}

export async function serve(file: string): Promise<Server> {
  let issues = z.array(Issue).parse(JSON.parse(await readFile(file, 'utf8')))
  const changeIn = async (request: IncomingMessage) => Change.safeParse(await json(request))
  return createServer(async (request, response) => {
    const { data, error } = await changeIn(request)
    if (data) issues = apply(issues, data)
    response.writeHead(error ? 400 : 200, { 'content-type': 'application/json' })
    response.end(JSON.stringify(error ? z.treeifyError(error) : issues))
  })
}

function Button({ tone, ...props }: ComponentProps<'button'> & { tone: 'plain' | 'danger' }): ReactNode {
  return createElement('button', {
    ...props,
    type: 'button',
    style: { color: tone === 'danger' ? 'red' : 'inherit', padding: 4 },
  })
}

export function IssueList({ initial, user }: { initial: Issues; user: z.infer<typeof User> }): ReactNode {
  const [issues, dispatch] = useReducer(apply, initial)
  const [query, setQuery] = useState('')
  const shown = useMemo(() => issues.filter(issue => issue.title.includes(query)), [issues, query])
  const itemOf = ({ number, title }: Issues[number]): ReactNode => {
    const onClick = () => dispatch({ action: 'deleted', number, by: { ...user, reason: null } })
    return createElement('li', { key: number }, title, createElement(Button, { tone: 'danger', onClick }, 'Delete'))
  }
  return createElement(
    'section',
    null,
    createElement('input', { value: query, onChange: event => setQuery(event.target.value) }),
    createElement('ul', null, shown.map(itemOf)),
  )
}
