import { map } from 'dotscore'
import { typeOfValue } from '../expect.js'

typeOfValue(map({ a: 1 }, String)).is<{ a: string }>()
// @ts-expect-error: the helper refuses a type that is only close
typeOfValue(map({ a: 1 }, String)).is<{ a?: string }>()

const stock = { a: 1 }
// @ts-expect-error: the root entry declares no method
stock._map(String)
