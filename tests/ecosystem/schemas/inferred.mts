// Passes when it compiles: types flow from other libraries' schemas into rules, and from rules into frameworks.
import { sValidator } from '@hono/standard-validator'
import { initTRPC } from '@trpc/server'
import { type Infer, validate, where } from 'dotscore'
import { Hono } from 'hono'
import * as valibot from 'valibot'
import { z } from 'zod'

const isPerson = where({
  type: 'object',
  match: {
    name: ['string', name => name.trim()],
    age: z.string().transform(Number),
    tags: valibot.array(valibot.string()),
    note: z.string().optional(),
  },
})
type Person = { name: string; age: string; tags: string[]; note?: string | undefined }

export const there = (person: Infer<typeof isPerson>): Person => person
export const back = (person: Person): Infer<typeof isPerson> => person
export const idOf = (body: unknown): number => (validate(body, z.object({ id: z.number() })) ? body.id : 0)

new Hono().post('/people', sValidator('json', isPerson), c => {
  // @ts-expect-error: the rule has no such path
  c.req.valid('json').email
  return c.text(c.req.valid('json').name.trim())
})

const { router, procedure } = initTRPC.create()
const caller = router({ greet: procedure.input(isPerson).query(({ input }) => input.name.trim()) }).createCaller({})
export const greeting: Promise<string> = caller.greet({ name: 'Ada', age: '36', tags: [] })
// @ts-expect-error: the name is no number
caller.greet({ name: 1, age: '36', tags: [] })
