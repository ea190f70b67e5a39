import {
  attempt,
  bind,
  type Change,
  type Constructors,
  clean,
  clone,
  debounce,
  derive,
  deserialize,
  format,
  keys,
  log,
  type Memoized,
  type MemoOptions,
  map,
  memo,
  observe,
  type Paced,
  pipe,
  reviver,
  type SerializeOptions,
  serialize,
  serializer,
  throttle,
  trap,
  untrap,
  values,
  wait,
  watch,
} from 'dotscore'
import { pop, push, sort, splice } from 'dotscore/array'
import { type BrowserSize, type Emitter, emitter, onResize } from 'dotscore/events'
import { abbreviate, currencyFormat, MAX_INT, pad } from 'dotscore/number'
import {
  Account,
  account,
  type Config,
  config,
  frozenUsers,
  save,
  scores,
  start,
  text,
  type User,
  user,
  users,
} from '../app.js'

export const loaded: User = deserialize(text)
export const named = deserialize<Config>(text).port
export const asserted = deserialize(text) as User[]
export const load = (stored: string): Config => deserialize(stored)
export const loadAny = <T>(stored: string): T => deserialize(stored)
export const loadLater = async (): Promise<User> => deserialize(await Promise.resolve(text))
export const loadAll: User[] = [text].map(each => deserialize(each))
export const reader: (stored: string) => User = deserialize
save(deserialize(text))
const constructors: Constructors = { Account }
const options: SerializeOptions = { constructors, functions: false }
export const stored: string = serialize(account, options)
export const viaJson: User = JSON.parse(JSON.stringify(user, serializer()), reviver(true, constructors))
export const classNames: string[] = Object.values(constructors).map(Class => Class.name)
export const register = (Class: NewableFunction) => deserialize(text, { constructors: { Class } })

export const total: number = pipe(scores, clean, values, all => all.length)
export const steps: string[] = pipe(user, clone, keys)
export const lengths: Record<string, number> = pipe(scores, all => map(all, score => score + 1))
export const number: number | undefined = attempt(text, Number)
export const orDefault: Config = attempt(
  text,
  (each): Config => JSON.parse(each),
  () => config,
)
export const later: Promise<number | string> = attempt(
  text,
  async each => each.length,
  () => 'failed',
)
export const tried = <T, R>(subject: T, fn: (subject: T) => R) => attempt(subject, fn)
export const waited: Promise<User> = wait(user, 1)
export const shown: string = format(user) + format(user, '$name') + format(user, JSON)
save(log(user, 'saving'))
export const greeting: string = bind(user, 'greet', (self: User) => self.name).greet()

const lookUp = (id: number): User | undefined => users[id]
const memoOptions: MemoOptions<[number]> = { max: 5, key: id => id }
export const cached: Memoized<typeof lookUp> = memo(lookUp, memoOptions)
export const plain: typeof lookUp = memo(lookUp, 60)
export const remember = <A extends unknown[], R>(fn: (...args: A) => R): ((...args: A) => R) => memo(fn)
export const saveSoon: Paced<typeof save> = debounce(save, 100)
export const handler: (each: User) => void = throttle(save)
export const pace = <F extends (...args: never[]) => unknown>(fn: F): Paced<F> => debounce(fn)
export const pacedAll: Paced<typeof save>[] = [save].map(each => debounce(each))
addEventListener(
  'resize',
  debounce((event: Event) => console.log(event.type), 50),
)
saveSoon.delay = 5
saveSoon.cancel()

const history: Change[] = [{ type: 'set', path: ['port'], value: 1, previous: 2 }]
start(observe(config, change => history.push(change), { signal: new AbortController().signal }))
export const guarded: Account = trap(account, value => value >= 0, 'Overdrawn', 'balance')
export const mine: Account = derive(guarded, { owner: 'Ada' })
export const extended: number = derive(config, { retries: 1 }).retries
export const raw: Account = untrap(guarded)
export const stop: () => void = watch(config, 'port', (now, before) => console.log(now - before))
export const live = <T extends object>(state: T): T => observe(state, () => {})

export const more: User[] = push(
  sort(pop(splice(frozenUsers, 0, 1)), (a, b) => a.id - b.id),
  user,
)
export const prices: string[] = [abbreviate(MAX_INT), pad(5, 2), currencyFormat.create(0)(5)]
export const saved: Emitter<[User]> = emitter()
saved.addListener(save)
export const size: BrowserSize = onResize()
