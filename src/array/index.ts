export { pop, push, shift, unshift } from './ends.js'
export { reverse, sort } from './order.js'
export { splice } from './splice.js'
