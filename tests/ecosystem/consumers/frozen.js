import { tour } from './tour.js'

// The runtime's own lazily loaded code is not under test.
const { log } = console
void new URL('http://127.0.0.1/')
Object.freeze(Object.prototype)

const results = await tour({
  ...(await import('dotscore')),
  array: await import('dotscore/array'),
  events: await import('dotscore/events'),
  number: await import('dotscore/number'),
})
const refusal = await import('dotscore/install').catch(error => error.message)

log(JSON.stringify({ results, refusal }))
