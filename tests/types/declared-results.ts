// Results that go to a declared type: right programs compile, and wrong ones do not.
import 'dotscore/install'
import {
  assign,
  assignDeep,
  deserialize,
  entries,
  extend,
  extendDeep,
  find,
  invert,
  keys,
  keysIn,
  map,
  merge,
  omit,
  partition,
  pick,
  pipe,
  reshape,
  setAt,
  withAt,
} from 'dotscore'
import { typeOfValue } from './expect.js'
import { type Account, account, flag, type Shape, shape, text, type User, user } from './fixtures.js'

// deserialize takes its type from where the result goes.
export const loaded: User = deserialize(text)
export const load = (): User[] => deserialize(text)
const unplaced = deserialize(text)
typeOfValue(unplaced).is<unknown>()

// A merging function is a step of pipe.
typeOfValue(pipe({ a: 1 }, merge)).is<{ a: number }>()
typeOfValue(user._pipe(assignDeep)).is<User>()
typeOfValue(pipe(user, each => each.name)).is<string>()
typeOfValue(pipe(user, (_: object, ...rest: unknown[]) => rest.length)).is<number>()

// reshape offers both readings of a result that may be an instance or a plain object.
interface Label {
  text: string
  render(): string
}
declare const label: Label
const labelled = reshape({ title: 't' }, { title: () => label })
export const readings: [string, Label] = [labelled.text, labelled.title]
typeOfValue(reshape(user, { email: () => label }).text).is<string | undefined>()
typeOfValue(reshape(user, { id: () => account })).is<{ id: Account }>()
typeOfValue(reshape(user, { id: () => new Date() })).is<{ id: Date }>()

// Of a choice between lists of keys, only the keys in both are sure.
typeOfValue(pick(user, flag ? ['id', 'name'] : ['id'])).is<{ id: number; name?: string }>()
typeOfValue(user._partition(flag ? ['id', 'name'] : ['id'])[0]).is<{ id: number; name?: string }>()
typeOfValue(partition(user, flag ? ['id'] : ['name'])[0]).is<{ id?: number; name?: string }>()
typeOfValue(omit(user, flag ? ['id', 'name'] : ['id']).name).is<string | undefined>()

// A record may have nothing under a key.
type Limit = { max: number }
declare const limits: Record<string, Limit>
declare const withMain: { [name: string]: { max: number; min?: number }; main: { max: number; min?: number } }
// @ts-expect-error: without an earlier entry there is no max
merge(limits, { upload: { min: 1 } }).upload.max
// @ts-expect-error: the same further down
assignDeep({ limits }, { limits: { upload: { min: 1 } } }).limits.upload.max
// @ts-expect-error: the same when filling
extendDeep(limits, { upload: { min: 1 } }).upload.max
// @ts-expect-error: the text may fill the gap
export const filled: Limit = extend(limits, { upload: 'none' }).upload
typeOfValue(merge(limits, { upload: { min: 1 } }).upload.min).is<number>()
typeOfValue(merge(withMain, { main: { min: 1 } }).main.max).is<number>()
export const stillLimits: Record<string, Limit> = merge(limits, { upload: { max: 1 } }, limits)

// Two arrays, or two Maps, hold the values of both.
typeOfValue(merge([1, 2], ['a'])).is<(number | string)[]>()
typeOfValue(assign([1, 2], ['a'])).is<(number | string)[]>()
typeOfValue([1]._extend(['a', 'b'])).is<(number | string)[]>()
typeOfValue(merge([1, 2], [3])).is<number[]>()
typeOfValue(merge(new Map([['a', 1]]), new Map([['b', 'x']]))).is<Map<string, number | string>>()
export const users: User[] = merge([user], [user])
export const inGenericCode = <T>(first: T[], second: T[]): T[] => merge(first, second)

// A write to a discriminant does not bring the other member's keys.
// @ts-expect-error: a circle gets no side
export const square: Shape = withAt(shape, 'kind', 'square')
// @ts-expect-error: the same in place, and further down
export const boxed: { shape: Shape } = setAt({ shape }, 'shape.kind', 'square')
// @ts-expect-error: the same in an array
export const listed: Shape[] = withAt([shape], '[0].kind', 'square')
typeOfValue(withAt(shape, 'kind', 'square').kind).is<'square'>()
type Job =
  { state: 'open'; note: string } | { state: 'done'; note: string } | { state: 'failed'; note: string; cause: Error }
declare const job: Job
export const done: Job = withAt(job, 'state', 'done')
typeOfValue(withAt(job, 'note', 'x')).is<Job>()

// A branded key keeps its brand.
type UserId = string & { readonly brand: 'UserId' }
declare const byId: Record<UserId, User>
declare const names: Record<UserId, string>
typeOfValue(keys(byId)).is<UserId[]>()
typeOfValue(keysIn(byId)).is<UserId[]>()
typeOfValue(entries(byId)).is<[UserId, User][]>()
typeOfValue(find(byId, each => each.id > 0)).is<UserId | undefined>()
typeOfValue(invert(names)).is<Record<string, UserId>>()
typeOfValue(byId._pick(each => each.id > 0)._keys()).is<UserId[]>()
typeOfValue(byId._map(String)._keys()).is<UserId[]>()
typeOfValue([{ id: text as UserId }]._keyBy('id')._keys()).is<UserId[]>()
map(byId, (_, id) => typeOfValue(id).is<UserId>())
byId._reduce((_, __, id) => {
  typeOfValue(id).is<UserId>()
  return 0
}, 0)
byId._mapKeys((_, id) => {
  typeOfValue(id).is<UserId>()
  return id
})
enum Level {
  Low = 'low',
}
typeOfValue(keys({} as Record<Level, number>)).is<'low'[]>()

// A Map's keys are not mixed with its values.
typeOfValue(keys(new Map<number, User>())).is<number[]>()
