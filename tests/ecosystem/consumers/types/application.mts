import 'dotscore/install'
import { readFile } from 'node:fs/promises'
import { createServer } from 'node:http'
import { at, pick, validate, withoutAt } from 'dotscore'
import { sort } from 'dotscore/array'
import { emitter } from 'dotscore/events'
import { abbreviate } from 'dotscore/number'
import { type CSSProperties, createElement, type FC, useState } from 'react'
import { z } from 'zod'

const User = z.object({ name: z.string(), home: z.object({ city: z.string() }), scores: z.array(z.number()) })
const user = User.parse(JSON.parse(await readFile('user.json', 'utf8')))

export const city: string = user._at('home.city')
export const named: { name: string } = pick(user, ['name'])
export const scores: string[] = sort(user.scores).map(score => abbreviate(score))
export const moved: typeof user = user._mergeBy({ arrays: 'concat' }, { home: { city: 'Oslo' }, scores: [1] })
export const columns: string = user._toPaths()['home.city']
export const cityOf = (body: unknown): string => (validate(body, { match: { user: User } }) ? body.user.home.city : '')
// @ts-expect-error: the city is gone
export const whole: typeof user = withoutAt(user, 'home.city')
// @ts-expect-error: a city is text
export const wrong: number = at(user, 'home.city')
// @ts-expect-error: the key is misspelt
user._pick(['nmae'])
// @ts-expect-error: objects are not iterable without the opt-in
export const values = [...user]

export const Card: FC<{ user: z.infer<typeof User> }> = props => {
  const [margins] = useState({ marginTop: 1, marginLeft: 2 })
  const style: CSSProperties = margins._map(n => n * 8)
  return createElement('p', { style }, props.user.name)
}

const requests = emitter<[path: string]>()
createServer((request, response) => {
  requests.emit(request.url ?? '/')
  response.writeHead(200, { 'x-headers': request.headers._len() }).end()
})
export const headers = new Headers({ a: 1 }._map(String))
