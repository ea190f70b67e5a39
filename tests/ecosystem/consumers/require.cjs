const functions = require('dotscore')
const array = require('dotscore/array')
const events = require('dotscore/events')
const number = require('dotscore/number')

const countMethods = () => Object.getOwnPropertyNames(Object.prototype).filter(name => /^_[^_]/.test(name)).length

import('./tour.js').then(async ({ tour }) => {
  const results = await tour({ ...functions, array, number, events })
  const methods = [countMethods()]
  require('dotscore/install/iterator')
  require('dotscore/install/core')
  methods.push(countMethods())
  require('dotscore/install')
  methods.push(countMethods())

  console.log(JSON.stringify({ results, methods, chained: { a: 0, b: 3 }._clean()._map(n => n + 1) }))
})
