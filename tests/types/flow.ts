import 'dotscore/install'
import { attempt, bind, clean, debounce, derive, keys, log, map, memo, pipe, throttle, trap, wait } from 'dotscore'
import { typeOfValue } from './expect.js'
import { type Account, account, flag, stock, text, type User, user } from './fixtures.js'

typeOfValue(user._try(each => each.id)).is<number | undefined>()
typeOfValue(
  attempt(
    user,
    each => each.id,
    () => text,
  ),
).is<number | string>()
typeOfValue(
  user._try(
    async each => each.id,
    () => null,
  ),
).is<Promise<number | null>>()
typeOfValue(user._try(each => each.id, undefined, true)).is<User>()
typeOfValue(
  user._try(
    async () => 1,
    null,
    each => each.name,
  ),
).is<Promise<string>>()
typeOfValue(user._try(each => each.id, undefined, flag)).is<User | number | undefined>()
attempt(text, JSON.parse).anything
typeOfValue(attempt(text, JSON.parse, undefined, true)).is<string>()

typeOfValue(wait(user, 1)).is<Promise<User>>()
typeOfValue(user._wait(each => each.id)).is<Promise<number>>()
typeOfValue(user._wait(each => each.id > 0 && each.name)).is<Promise<string>>()
typeOfValue(user._wait((each, resolve: (id: number) => void) => resolve(each.id))).is<Promise<number>>()
typeOfValue(user._wait(async (each, resolve: (id: number) => void) => resolve(each.id))).is<Promise<number>>()
typeOfValue(user._log('saved', each => each.id, 'warn')).is<User>()
// @ts-expect-error: no such console method
log(user, 'saved', null, 'loud')

const load = memo((id: number, _fresh?: boolean) => `${id}`, { max: 5, key: id => id.toFixed() })
typeOfValue(load(1)).is<string>()
typeOfValue((<T>(value: T) => [value])._memo(60)(text)).is<string[]>()
load.clear()
// @ts-expect-error: the id is a number
load('1')
// @ts-expect-error: only a function has results to keep
user._memo()

const save = debounce((name: string) => name.length, 10)
save.delay = 20
typeOfValue(save.flush()).is<number | undefined>()
throttle((event: { x: number }) => event.x)({ x: 1 })
// @ts-expect-error: the name is a string
save(1)

typeOfValue(
  pipe(
    stock,
    each => map(each, String),
    each => each.nails,
    Number,
  ),
).is<number>()
typeOfValue(pipe(stock, clean, keys)).is<('nails' | 'bolts')[]>()
typeOfValue(
  user._pipe(
    each => each.name,
    name => name.length,
  ),
).is<number>()
// @ts-expect-error: the step does not take a user
pipe(user, (name: string) => name)

const Model = { owner: 'nobody', balance: 0 }
  ._trap(n => n >= 0, 'Overdrawn', 'balance')
  ._bind('label', self => `${self.owner}: ${self.balance}`)
  ._bind('after', (amount: number, self: { balance: number }) => self.balance + amount)
const mine = Model._new({ owner: 'Ada', nickname: 'A' })
typeOfValue([mine.label(), mine.owner, mine.nickname]).is<string[]>()
typeOfValue(mine.after(5)).is<number>()
typeOfValue(bind(stock, 'one', () => 1).one()).is<number>()
typeOfValue(stock._bind('times', (factor: number, self) => self.nails * factor).times(2)).is<number>()
typeOfValue(derive(account, { balance: 1 })).is<Account>()
typeOfValue(trap(user, (value, key, target) => [value, key, target.id])).is<User>()
// @ts-expect-error: the receiver is not passed
mine.after(5, mine)
// @ts-expect-error: the balance is a number
Model._new({ balance: 'much' })
// @ts-expect-error: the trap is for a number
stock._trap((value: string) => value, 'No', 'nails')
