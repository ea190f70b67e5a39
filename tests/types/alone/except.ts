import 'dotscore/install'
import 'dotscore/install/core'
import { typeOfValue } from '../expect.js'

declare global {
  interface DotscoreExcept {
    _eq: true
    _omit: true
  }
}

export const filter: { _eq?: string; _gt?: string } = { _gt: 'a' }
// @ts-expect-error: a name that is not dropped still clashes
export const other: { _some?: string; _gt?: string } = { _gt: 'a' }

const stock = { a: 1 }
typeOfValue(stock._map(String)).is<{ a: string }>()
// @ts-expect-error: dropped from the Core methods
stock._eq(stock)
// @ts-expect-error: dropped from the others
stock._omit(['a'])
