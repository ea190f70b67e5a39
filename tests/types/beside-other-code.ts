// The methods are members of every object's type, and must not get in the way of ordinary code.
import { install, type MethodName, uninstall } from 'dotscore/install'
import { typeOfValue } from './expect.js'
import { scores, type User, user } from './fixtures.js'

export class Layer {
  _map = 'mine'
}
typeOfValue(new Layer()._map).is<string>()
typeOfValue(new Layer()._keys()).is<'_map'[]>()
export const copy: User = { ...user }
export const table: Record<string, number> = { a: 1, ...scores }
export const anything: object[] = [user, [], () => {}, new Layer()]
typeOfValue('id' as keyof User).is<'id' | 'name' | 'email'>()

export function inGenericCode<T extends { id: number }>(rows: T[], table: Record<string, T>): number[] {
  return [...rows._map(row => row.id), ...table._values()._map(row => row.id), rows._pick(row => row.id > 0).length]
}

const names: MethodName[] = ['_map', '_omit', '_delete', '_$']
typeOfValue(install({ except: names, iterator: false }).installed).is<string[]>()
uninstall()
// @ts-expect-error: an unknown method
install({ only: ['_nope'] })
// @ts-expect-error: the reserved names are the methods
user._remove('id')
// @ts-expect-error: objects are iterable only by choice
export const spread = [...user]
