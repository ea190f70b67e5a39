// Functions that are passed as values, called with type arguments, or wrapped, and results that are assigned again.
import * as _ from 'dotscore'
import {
  Account,
  account,
  bag,
  type Config,
  config,
  flag,
  input,
  maybeUser,
  overrides,
  parsed,
  scores,
  shape,
  text,
  type User,
  user,
  users,
  usersByName,
} from '../app.js'

export const assigned: number = _.pipe({ a: 1 }, _.assign).a
export const extended: number = _.pipe({ a: 1 }, _.extend).a
export const assignedDeep: number = _.pipe({ a: 1 }, _.assignDeep).a
export const extendedDeep: number = _.pipe({ a: 1 }, _.extendDeep).a
export const listed: User[] = _.pipe(usersByName, _.toArray)
export const highest: number | undefined = _.pipe(scores, _.maxBy)
export const inverted: User[] = _.pipe(users, _.invert)
export const cleaned: Partial<Config>[] = [overrides].map(_.clean)
export const copyOf: (each: Config) => Config = _.merge
export const mergeTwo: (each: Config, changes: Partial<Config>) => Config = _.merge
export const check: (value: unknown, rule: _.Rule) => boolean = _.validate
export const failuresOf: (value: unknown, rule: _.Rule) => _.Failure[] = _.explain
export const compile: (rule: _.Rule) => _.Predicate = _.where
export const compiled: _.Predicate[] = ([/a/, 'string'] as _.Rule[]).map(rule => _.where(rule))
export const exists: (subject: unknown, path: _.Path) => boolean = _.hasAt
export const drop: (subject: object, path: _.Path) => boolean = _.deleteAt
export const get: (subject: object, path: string) => unknown = _.at
export const loading: Promise<User> = Promise.resolve(text).then(_.deserialize<User>)
export const loadingByTarget: Promise<User> = Promise.resolve(text).then(each => _.deserialize(each))

export const explicit: Config = _.merge<Config, [Partial<Config>]>(config, overrides)
export const explicitAssign: Config = _.assign<Config, [Partial<Config>]>(config, overrides)
export const isValid: boolean = _.validate<User>(user, { isAdmin: each => each.role === 'admin' })
export const failures: _.Failure[] = _.explain<User>(user, { match: { id: { gt: 0 } } })
export const newest: User | undefined = _.maxBy<User[]>(users, 'id')
export const names: string[] = _.toArray<User[], string>(users, each => each.name)
export const city: string = _.at<User, 'address.city'>(user, 'address.city')
export const paced = _.debounce<(each: User) => void>(each => each.name.trim())
export const isText = _.where<'string'>('string')
export const timers = new Map<string, ReturnType<typeof _.debounce>>([['save', _.debounce(() => {})]])
export const rules: Parameters<typeof _.validate>[1][] = ['string', { gt: 1 }]
export const explained: Parameters<typeof _.explain>[1][] = ['string', { gt: 1 }]
export const paths: Parameters<typeof _.hasAt>[1][] = ['a', ['b', 0]]

export let difference = _.diff(user, maybeUser)
difference = {}
difference = _.pick(user, value => value !== null)
export let remaining = _.omit(user, text.split(','))
remaining = _.pick(user, text.split(','))
export let found = _.findValue(users, each => each.id === 1)
found = undefined
export let test = _.where({ type: 'number', gt: 1 })
test = _.where({ type: 'number', lt: 1 })
export let current = _.merge(config, { debug: true })
current = _.merge(current, { debug: false })
export let hidden = _.hide({}, 'token', text)
hidden = _.hide({}, 'token', 'other')

export const has = <T>(subject: T, path: _.Path): boolean => _.hasAt(subject, path)
export const hasKey = <T, K extends keyof T>(subject: T, key: K): boolean => _.hasAt(subject, key)
export const read = <T, P extends _.Path>(subject: T, path: P): _.At<T, P> => _.at(subject, path)
export const readKey = <T, K extends keyof T>(subject: T, key: K) => _.at(subject, key)
export const column = <T, K extends keyof T>(rows: T[], key: K) => _.pluck(rows, key)
export const group = <T>(rows: T[], key: keyof T) => _.groupBy(rows, key)
export const index = <T>(rows: T[], key: keyof T & string) => _.keyBy(rows, key)
export const top = <T>(rows: T[], key: keyof T): T | undefined => _.maxBy(rows, key)
export const unset = <T extends object>(subject: T, key: keyof T): boolean => _.deleteAt(subject, key)
export const conceal = <T extends object, K extends PropertyKey>(subject: T, key: K) => _.hide(subject, key)
export const layer = <T extends object, S extends object[]>(subject: T, ...sources: S) => _.merge(subject, ...sources)
export const fits = <T, R extends _.Rule>(value: T, rule: R): boolean => _.validate(value, rule)
export const why = <T>(value: T, rule: _.Rule<T>): _.Failure[] => _.explain(value, rule)
export const tester = <T>(rule: _.Rule<T>): _.Predicate<T> => _.where(rule)
export const reshaped = <T>(subject: T, ...steps: _.Step<T>[]) => _.reshape(subject, ...steps)
export const heir = <T extends object>(subject: T) => _.create(subject)
export const locate = <T>(subject: T, value: _.ValueOf<T>): _.KeyOf<T> | undefined => _.find(subject, value)
export const orElse = (fallback?: User): User | undefined => _.findValue(users, each => each.id === 1, fallback)

export const misspelt: unknown = _.at(user, 'adress.city')
export const unknownKey: boolean = _.hasAt(shape, 'radius')
export const legacy = _.pluck(users, 'legacyId')
export const unknownRank: User | undefined = _.maxBy(users, 'rank')
export const reshapedLegacy = _.reshape(user, 'legacy', { 'old.name': 'name' })
export const mixed: boolean = _.validate(user, { match: { legacy: 'string', id: { gte: 0 } }, has: ['legacy'] })
export const limit: boolean = _.validate(input, { gt: parsed, includesAny: users, startsWith: text })
export const optional: boolean = _.validate(bag, flag ? 'object' : { has: 'a' }, { matchAll: flag })
export const retyped = _.merge(config, { port: '80', db: null })
export const isAccount: boolean = _.is(account, Account, flag)
if (_.where({ has: 'manager' })(user)) user.manager = undefined
