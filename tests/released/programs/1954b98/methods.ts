import 'dotscore/install'
import { bag, config, label, overrides, save, scores, start, text, type User, user, users } from '../app.js'

start(config._merge({ mode: 'dev' }))
start(config._mergeBy({ arrays: 'union' }, overrides))
start(config._withPatch(config._patchTo(overrides)))
save(user._withoutAt('address.zip'))
export const flat: Record<string, unknown> = config._toPaths()
export const nested: object = bag._fromPaths()
export const rounded: Record<string, number> = scores._mapDeep(score => Math.round(score))
export const byEmail: Record<string, User> = users._keyBy('email')
export const stored: string = { title: 't' }._reshape({ title: value => label(value) }).title.render()
export const hits: Promise<number> = ((query: string) => query.length)._debounce(100, { promise: true })(text)
export const idOf = <T extends { id: number }>(row: T): number => row._at('id')
