import 'dotscore/install'
import { is } from 'dotscore'
import { typeOfValue } from './expect.js'
import { Account, mystery, type User } from './fixtures.js'

export function byKind(value: string | number | Date | readonly string[] | null): void {
  if (is(value, 'nil')) typeOfValue(value).is<null>()
  else if (is(value, 'string')) typeOfValue(value).is<string>()
  else if (is(value, 'array')) typeOfValue(value).is<readonly string[]>()
  else if (is(value, 'Date')) typeOfValue(value).is<Date>()
  else typeOfValue(value).is<number>()
}

export function byMethod(value: string | Date | Account): void {
  if (value._is(Date)) typeOfValue(value).is<Date>()
  else if (value._is('string')) typeOfValue(value).is<string>()
  else typeOfValue(value).is<Account>()
}

export function byClass(value: string | Map<string, number> | Set<string> | Promise<User>): void {
  if (is(value, String)) typeOfValue(value).is<string>()
  else if (is(value, Map)) typeOfValue(value).is<Map<string, number>>()
  else if (is(value, Set)) typeOfValue(value).is<Set<string>>()
  else if (is(value, Promise)) typeOfValue(value).is<Promise<User>>()
}

export function byNegation(value: string | undefined): void {
  if (is(value, '!nil')) typeOfValue(value).is<string>()
  else typeOfValue(value).is<undefined>()
}

export function failingPartOfAType(value: number | string): void {
  if (is(value, 'even')) value.toFixed()
  else typeOfValue(value).is<number | string>()
}

export function failingExactly(value: Error | string): void {
  if (is(value, Error, true)) value.message
  else typeOfValue(value).is<Error | string>()
}

export function inGenericCode<T>(value: T): number {
  if (is(value, 'string')) return value.length
  if (is(value, Date)) return value.getTime()
  return is(value, 'array') ? value.length : 0
}

export function bySubclass(value: Error | undefined): void {
  if (is(value, AggregateError)) typeOfValue(value).is<AggregateError>()
  else typeOfValue(value).is<Error | undefined>()
}

export function notAnObject(value: User | (() => User) | string): void {
  if (is(value, '!object')) typeOfValue(value).is<(() => User) | string>()
}

export function functionsAreNoObjects(value: User | (() => User) | string): void {
  if (is(value, 'object')) typeOfValue(value).is<User>()
  else typeOfValue(value).is<(() => User) | string>()
}

export function readonlyCollections(value: ReadonlyMap<string, number> | ReadonlySet<string> | string): void {
  if (is(value, 'map')) value.get('a')?.toFixed()
  else if (is(value, 'set')) value.has('a')
  else typeOfValue(value).is<string>()
}

export function plainObjects(value: User | string[] | Date): void {
  if (is(value, 'plainObject')) value.name
}

if (is(mystery, 'string')) typeOfValue(mystery).is<string>()
if (is(mystery, 'integer')) typeOfValue(mystery).is<number>()
if (is(mystery, 'array')) typeOfValue(mystery).is<unknown[]>()
if (is(mystery, 'plainObject')) typeOfValue(mystery.anything).is<unknown>()
if (is(mystery, Account)) typeOfValue(mystery).is<Account>()
if (is(mystery, Date)) typeOfValue(mystery).is<Date>()
if (is(mystery, 'empty') || is(mystery, 'MyClass') || is(mystery, '!even')) typeOfValue(mystery).is<unknown>()
// @ts-expect-error: a misspelt kind
is(mystery, 'intger')
// @ts-expect-error: an instance is no class
is(mystery, new Date())
