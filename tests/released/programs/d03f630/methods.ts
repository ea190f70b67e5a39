import { type InstallReport, install, type MethodName } from 'dotscore/install'
import {
  account,
  bag,
  type Config,
  config,
  deepOverrides,
  label,
  overrides,
  save,
  scores,
  start,
  text,
  type User,
  user,
  users,
  usersById,
  usersByName,
} from '../app.js'

const except: MethodName[] = ['_eq']
export const report: InstallReport = install({ except })
export const names: string[] = usersByName._keys()
export const everyone: User[] = usersById._values()
export const doubled: Record<string, number> = scores._pick(score => score > 0)._map(score => score * 2)
export const summary: Pick<User, 'id' | 'name'> = user._pick(['id', 'name'])
export const safe: Omit<User, 'email'> = user._omit(['email'])
export const sizes: Record<string, number> = users._groupBy(each => each.address.city)._map(group => group.length)
export const byEmail: Record<string, User> = users._keyBy('email')
export const city: string = user._at('address.city')
export const dynamic: unknown = bag._at(text)
export const changed: Partial<User> = user._diff(users[0])
export const total: number = scores._reduce((sum, score) => sum + score, 0)
export const oldest: User | undefined = users._maxBy('born')
export const isValid: boolean = user._validate({ has: 'name' })
export const card: { id: number; city: string } = user._reshape('id', { 'address.city': 'city' })
export const labelled: string = { title: 't' }._reshape({ title: value => label(value) }).text
export const shown: string = user._$('$name')
export const port: number | undefined = config._try(each => each.port)
export const defaults = (options?: Partial<Config>): Config => config._merge(options)
export const snapshot = <T extends object>(state: T): T => state._clone(-1)
start(config._merge(deepOverrides))
start({}._assign(config, overrides))
start(config._observe(change => console.log(change.path)))
save(user._withAt('address.city', 'York'))
account._clone().deposit(1)
account
  ._trap(value => value >= 0, 'Overdrawn', 'balance')
  ._new({ owner: 'Ada' })
  .deposit(1)
save._debounce(100)(user)
