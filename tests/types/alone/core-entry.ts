import { install } from 'dotscore/install/core'
import { typeOfValue } from '../expect.js'

const stock = { a: 1 }
typeOfValue(stock._map(String)).is<{ a: string }>()
// @ts-expect-error: not a Core method
stock._omit(['a'])
// @ts-expect-error: not a Core method
install({ only: ['_omit'] })
