import { install } from 'dotscore/install'
import type {} from 'dotscore/install/iterator'

install({ iterator: true })

export const values: unknown[] = [...{ a: 1, b: 5 }]
export const exact: number[] = [...{ a: 1, b: 5 }[Symbol.iterator]()]
export const lists: string[] = [...['a'], ...new Set(['b'])]
export const pairs: Map<number, string> = new Map([1].map(n => [n, 'x']))
