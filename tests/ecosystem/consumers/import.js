import * as functions from 'dotscore'
import * as array from 'dotscore/array'
import * as events from 'dotscore/events'
import * as number from 'dotscore/number'
import { tour } from './tour.js'

const countMethods = () => Object.getOwnPropertyNames(Object.prototype).filter(name => /^_[^_]/.test(name)).length

const results = await tour({ ...functions, array, number, events })
const methods = [countMethods()]
await import('dotscore/install/iterator')
await import('dotscore/install/core')
methods.push(countMethods())
await import('dotscore/install')
methods.push(countMethods())

console.log(JSON.stringify({ results, methods, chained: { a: 0, b: 3 }._clean()._map(n => n + 1) }))
