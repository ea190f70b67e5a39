import 'dotscore/install'
import type {} from 'dotscore/install/iterator'
import { typeOfValue } from '../expect.js'

export const values: unknown[] = [...{ a: 1 }]
typeOfValue([...{ a: 1 }[Symbol.iterator]()]).is<number[]>()
typeOfValue(new Map([1].map(n => [n, 'x']))).is<Map<number, string>>()
