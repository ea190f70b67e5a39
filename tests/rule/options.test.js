import { suite } from 'uvu'
import { judge } from './support.js'

const test = suite('rule options')
const loose = { matchAll: false }

test('without matchAll, an object needs one of its rules and a list still needs all', () => {
  judge({ type: 'string', gte: 18 }, [20, 'a'], [3], loose)
  judge(['integer', 'positive'], [1], [-1], loose)
  judge({ each: { type: 'string', gte: 18 } }, [[20, 'a']], [[20, 3]], loose)
  judge({}, [], [1], loose)
})

test('only the object directly under all escapes matchAll: false', () => {
  judge({ all: { type: 'string', gte: 18 } }, ['20'], [20], loose)
  judge({ all: { match: { a: { type: 'string', gte: 18 } } } }, [{ a: 20 }], [{ a: 3 }], loose)
  judge({ all: [{ type: 'string', gte: 18 }] }, [20], [3], loose)
})

test('has and match follow the object that they stand in', () => {
  const one = { a: 1 }
  for (const rule of [{ has: ['a', 'b'] }, { has: { a: 1, b: 1 } }, { match: { a: 'odd', b: 'odd' } }]) {
    judge(rule, [{ a: 1, b: 1 }], [one])
    judge(rule, [one], [{}], loose)
    judge({ any: rule }, [one], [{}])
    judge({ all: rule }, [{ a: 1, b: 1 }], [one], loose)
  }
})

test('negateMatch reverses the whole verdict, once', () => {
  judge({ match: { a: { each: 'odd' } } }, [{ a: [2] }], [{ a: [1] }], { negateMatch: true })
})

test('skipMissingProps passes over absent paths, but not over those that has demands', () => {
  const skip = { skipMissingProps: true }
  judge({ match: { 'a.b': 'odd' } }, [{}, { a: {} }, { a: { b: 1 } }], [{ a: { b: 2 } }, { a: { b: undefined } }], skip)
  judge({ has: { a: 1 } }, [{}], [{ a: 2 }], skip)
  judge({ has: 'a' }, [{ a: 1 }], [{}], skip)
  judge({ not: { match: { a: 'odd' } } }, [{ a: 2 }], [{}], skip)
})

test('a skipped path is not the one pass that an any needs', () => {
  judge({ match: { a: 'odd', b: 'odd' } }, [{ a: 1 }, {}], [{ a: 2 }], { ...loose, skipMissingProps: true })
})

test('caseSensitive: false reaches text tests, RegExps and lists, but not eq', () => {
  const rules = [
    { startsWith: 'hE' },
    { endsWith: 'Lo' },
    { contains: 'eL' },
    { re: '^hello' },
    /^hello/g,
    { includesAny: ['hello'] },
    { includesAll: ['hello'] },
  ]
  for (const rule of rules) {
    judge(rule, ['HELLO'], ['x', 5], { caseSensitive: false })
    judge(rule, [], ['HELLO'])
  }
  judge({ has: { tags: 'a' } }, [{ tags: ['A'] }], [{ tags: ['b'] }], { caseSensitive: false })
  judge(/a/i, ['A'], [], { caseSensitive: false })
  judge({ any: { eq: 'a', eqs: 'a' } }, ['a'], ['A'], { caseSensitive: false })
})

test('data is looked up only where the value lacks the path', () => {
  const data = { menu: { langs: ['en'] } }
  judge({ has: { 'menu.langs': 'en' } }, [{}, null], [{ menu: { langs: undefined } }], { data })
  judge({ has: 'menu', match: { 'menu.langs': 'array', other: 'undefined' } }, [{}], [{ other: 1 }], { data })
})

test('an option that is undefined keeps its default', () => {
  judge({ gt: 1, lt: 3 }, [2], [4], { matchAll: undefined })
})

test.run()
