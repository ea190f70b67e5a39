import {
  fromPaths,
  type MergeOptions,
  mapDeep,
  mergeBy,
  type PatchChange,
  type PatchOperation,
  patchTo,
  toPaths,
  withoutAt,
  withPatch,
} from 'dotscore'
import {
  bag,
  type Config,
  config,
  deepOverrides,
  type Json,
  json,
  overrides,
  parsed,
  save,
  scores,
  start,
  text,
  type User,
  user,
  users,
} from '../app.js'

export const flat: Record<string, unknown> = toPaths(config)
export const flatRows: Record<string, unknown>[] = users.map(toPaths)
export const nested: object = fromPaths({ 'db.url': text })
export const restored = fromPaths(toPaths(config)) as unknown as Config
toPaths(bag).extra = 1
export const rounded: Record<string, number> = mapDeep(scores, score => Math.round(score))
export const shown: { a: { b: string[] } } = mapDeep({ a: { b: [1] } }, String)
export const redacted = mapDeep(json, (value, key) => (key === 'password' ? '***' : value)) as Json
export const safe: Omit<User, 'email'> = withoutAt(user, 'email')
save(withoutAt(user, 'address.zip', 'manager'))
export const fewer: User[] = withoutAt(users, [0])
export const without = (subject: object, paths: string[]): object => withoutAt(subject, ...paths)

const options: MergeOptions = { arrays: 'union', skipUndefined: true }
start(mergeBy(config, options, overrides))
start(mergeBy(config, { arrays: 'concat' }, { plugins: ['log'] }))
start(mergeBy(config, { skipUndefined: true }, deepOverrides))
start(mergeBy(config, { resolve: (previous, value, path) => (path.length ? value : previous) }, { mode: 'dev' }))
export const team: { members: User[] } = mergeBy({ members: users }, { arrays: { by: 'id' } }, { members: [user] })
mergeBy(config, { arrays: 'index' }, overrides).plugins.push('log')

export const changes: PatchChange[] = patchTo(user, parsed)
export const patch: PatchOperation[] = [...patchTo(config, overrides), { op: 'move', from: '/a', path: '/b' }]
for (const change of changes) if (change.op !== 'remove') console.log(change.path.split('/'), change.value)
start(withPatch(config, patch))
withPatch(user, changes).name = 'changed'
export const undo = <T>(before: T, after: T): T => withPatch(after, patchTo(after, before))
export const sent: User = [changes].reduce((all, each) => withPatch(all, each), user)
