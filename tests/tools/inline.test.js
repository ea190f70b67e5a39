import assert from 'node:assert/strict'
import { inspect } from 'node:util'
import { runInNewContext } from 'node:vm'
import * as dotscore from 'dotscore'
import { transform, vite } from 'dotscore/plugin'
import fc from 'fast-check'
import { suite } from 'uvu'
import { inFolder, LINKED } from '../support/folder.js'
import { INLINED, sourceOf } from '../support/literal-source.js'
import { runNode } from './command.js'

const test = suite('the option inline')

const HEAD = `const { ${INLINED} } = require('dotscore');`
const inlined = (code, file = 'a.cjs') => transform(code, file, { inline: true })?.code

/** Compiles an expression about `o` into a function of `o`. */
function compile(expression, inline, library = dotscore) {
  const source = `${HEAD} return o => ${expression}`
  return new Function('require', transform(source, 'a.cjs', { inline })?.code ?? source)(() => library)
}

const KEYS = ['a', 'b', '0', 'a.b', 'length', 'size', 'toString', '__proto__', 'prototype', '_at', '_pick', 'x"\n<']
const key = fc.constantFrom('a', 'a', 'a', 'b', 'b', ...KEYS)

/** The ways to make an object of some entries. `log` records each read of a value. */
const MAKERS = {
  plain: entries => Object.fromEntries(entries),
  getters: (entries, log) => withGetters({}, entries, log),
  inherited: (entries, log) => Object.create(withGetters({}, entries, log)),
  noPrototype: (entries, log) => withGetters(Object.create(null), entries, log),
  otherRealm: (entries, log) => withGetters(Object.create(FOREIGN_PROTOTYPE), entries, log),
  tagged: (entries, log) => withGetters({ [Symbol.toStringTag]: 'Thing' }, entries, log),
  array: entries => entries.map(([, value]) => value),
  map: entries => new Map(entries),
  set: entries => new Set(entries.map(([name]) => name)),
  params: entries => new URLSearchParams(entries.map(([name]) => [name, 'text'])),
  function: (entries, log) => withGetters(() => {}, entries, log),
  withDefaults: (entries, log) =>
    new Proxy(Object.fromEntries(entries), {
      get: (target, name) => (name === 'a' || name === 'b' ? log.push(name) && (target[name] ?? 7) : target[name]),
    }),
}
const FOREIGN_PROTOTYPE = runInNewContext('Object.prototype')

function withGetters(object, entries, log) {
  for (const [name, value] of entries) {
    const get = () => {
      log.push(name)
      if (value === 'throw') throw new RangeError(name)
      return value
    }
    Reflect.defineProperty(object, name, { get, enumerable: true, configurable: true })
  }
  return object
}

const { plan } = fc.letrec(tie => ({
  plan: fc.oneof(
    { maxDepth: 3, depthSize: 'medium' },
    fc.constantFrom(0, 1, 5, '', 'text', 'throw', null, undefined, true),
    {
      weight: 5,
      arbitrary: fc.record({
        maker: fc.constantFrom('plain', 'getters', 'getters', ...Object.keys(MAKERS)),
        entries: fc.array(fc.tuple(key, tie('plan')), { minLength: 1, maxLength: 4 }),
      }),
    },
  ),
}))

const build = (plan, log) =>
  plan?.maker
    ? MAKERS[plan.maker](
        plan.entries.map(([name, inner]) => [name, build(inner, log)]),
        log,
      )
    : plan

function outcomeOf(call, subjectPlan) {
  const log = []
  const subject = build(subjectPlan, log)
  try {
    const result = call(subject)
    return { reads: [...log], result: inspect(result, { depth: 5, showProxy: true }) }
  } catch (error) {
    return { reads: [...log], error: String(error) }
  }
}

const steps = fc.array(fc.oneof({ weight: 6, arbitrary: key }, fc.nat(1)), { maxLength: 3 })
const path = fc.oneof(
  steps,
  steps.map(keys => keys.join('.')),
  key,
  fc.constantFrom(0, 'a[0]', '["a.b"].a', 'a[', null),
)
const { rule } = fc.letrec(tie => ({
  rule: fc.oneof(
    { maxDepth: 2 },
    fc.constantFrom('object', 'string', 'number', '!nil', 'intger', /t/g, { gte: 1 }, { gtee: 1 }, { has: 'a.b' }),
    fc.tuple(key, tie('rule')).map(([name, inner]) => ({ match: { [name]: inner } })),
    fc.tuple(fc.constantFrom('each', 'not', 'any'), tie('rule')).map(([name, inner]) => ({ [name]: inner })),
    fc.array(tie('rule'), { maxLength: 2 }),
  ),
}))
const ARGUMENTS = {
  at: fc.oneof(fc.tuple(path), fc.tuple(path, fc.constant('fallback'))),
  pick: fc.tuple(steps),
  validate: fc.oneof(
    fc.tuple(rule),
    fc.tuple(rule, fc.constantFrom({ matchAll: false }, { skipMissingProps: true }, { nope: 1 })),
  ),
}

for (const name of INLINED) {
  test(`${name} has the same results, errors and order of reads with it and without it`, () => {
    const subjects = fc.array(plan, { minLength: 6, maxLength: 6 })
    const property = fc.property(ARGUMENTS[name] ?? fc.tuple(path), fc.boolean(), subjects, (args, isMethod, plans) => {
      const written = args.map(argument => inspect(argument, { depth: null, breakLength: Infinity }))
      const expression = isMethod ? `o._${name}(${written})` : `${name}(o, ${written})`
      const [fast, usual] = [compile(expression, true), compile(expression, false)]
      for (const each of plans) assert.deepEqual(outcomeOf(fast, each), outcomeOf(usual, each), expression)
    })
    fc.assert(property, { seed: 20_24, numRuns: 100 })
  })
}

test('reads ordinary objects without calling dotscore', () => {
  const subject = { a: { b: [4] }, c: 2 }
  const withoutLibrary = expression => compile(expression, true, { map: dotscore.map })(subject)
  assert.equal(withoutLibrary("o._at('a.b[0]')"), 4)
  assert.equal(withoutLibrary("at(o, ['a', 'x'], o.c)"), 2)
  assert.equal(withoutLibrary('hasAt(o, `a.b`)'), true)
  assert.deepEqual(withoutLibrary("o._pick(['c', 'x'])"), { c: 2 })
  assert.deepEqual(withoutLibrary("[o]._pluck('a.b[0]')"), [4])
})

test('compiles a rule once, at the first call', () => {
  let compiled = 0
  const where = (...args) => ++compiled && dotscore.where(...args)
  const check = compile('o._validate({ gt: -1, re: /1/ })', true, { where })
  assert.equal(compiled, 0)
  assert.deepEqual([check(1), check(2), check(11), compiled], [true, false, true, 1])
})

test('does not take a getter that makes the same call for a recursive rule', () => {
  const check = compile("validate(o, { match: { a: 'number' } })", true)
  const inner = []
  let depth = 0
  const subject = {
    get a() {
      if (depth++ < 3) inner.push(check(subject))
      return 'text'
    },
  }
  assert.deepEqual([check({ a: 1 }), check(subject), inner], [true, false, [false, false, false]])
})

test('does not read a key that Object.prototype gets later', () => {
  const calls = ["at(o, 'a.later')", "hasAt(o, 'a.later')", "pick(o, ['later'])", "pluck([o], 'later')"]
  const run = compile(`[${calls}]`, true)
  const before = run({ a: {} })
  Object.defineProperty(Object.prototype, 'later', { value: 1, configurable: true })
  try {
    assert.deepEqual(run({ a: {} }), before)
    assert.deepEqual(run({ a: { later: 2 }, later: 3 }), [2, true, { later: 3 }, [3]])
  } finally {
    delete Object.prototype.later
  }
})

test("lets an object's own method win, with the arguments as written", () => {
  assert.deepEqual(compile("o._pick(['a'])", true)({ _pick: keys => ['mine', keys] }), ['mine', ['a']])
})

test('writes keys as escaped literals, and keeps the number of each line', () => {
  const hostile = '</script>\u2028"\\\n$&#'
  const source = `import { at } from 'dotscore'\nat(o, [${JSON.stringify(hostile).replace(/[<\u2028]/g, unit => `\\u{${unit.charCodeAt(0).toString(16)}}`)}])`
  const code = inlined(source, 'a.js')
  assert.doesNotMatch(code, /<|\u2028|\beval\b|\bFunction\b/)
  assert.equal(code.split('\n').length, 2)
  assert.equal(compile(`at(o, ${sourceOf([hostile])})`, true)({ [hostile]: 1 }), 1)
})

test('follows an import under another name, and TypeScript around the argument', () => {
  assert.match(
    inlined("import { pick as take } from 'dotscore'\ntake(o, ['a'] as const)", 'a.ts'),
    /\ndotscore\$pick1\(o/,
  )
})

test('leaves alone what is not written out, or is not dotscore', () => {
  for (const code of [
    "import { at } from 'dotscore'; at(o, path); at(o, `a.${b}`); at(...list, 'a'); at(o, 'a[')",
    "import { pick } from 'dotscore'; pick(o, ['a', b]); pick(o, ['a'], target); pick(o, [, 'a'])",
    "import { validate } from 'dotscore'; validate(o, { gt: n }); validate(o, { ...a }); validate(o, 'nil', options)",
    "import { at } from 'dotscore'; function f(at) { return at(o, 'a') }",
    "import { at } from 'dotscore'; const Object = 1; at(o, 'a')",
    "import { at } from 'dotscore'; class A { static { var at = f; at(o, 'a') } }",
    "const { at } = require('dotscore'); function f() { { function at() {} } return at(o, 'a') }",
    "function require() {} const { at } = require('dotscore'); at(o, 'a')",
    "const { at } = require('dotscore'); export default at(o, 'a')",
    "import { at } from 'other'; import 'dotscore'; at(o, 'a')",
    "import { at } from 'dotscore'; at(o, 'a'); this is no code",
  ]) {
    assert.equal(inlined(code, 'a.js'), undefined, code)
  }
})

test('leaves a file alone if TypeScript declares a global that the generated code needs', () => {
  const withHead = head => inlined(`import { at } from 'dotscore'; ${head}; at(o, 'a')`, 'a.ts')
  for (const head of ['export enum Symbol { A }', 'namespace Array { let a }', "import Object = require('x')"]) {
    assert.equal(withHead(head), undefined, head)
  }
  assert.match(withHead('declare namespace Array { let a }; interface Object {}'), /dotscore\$at1\(o/)
})

test('loads dotscore no earlier than the file does', () => {
  const loaded = []
  const code = inlined("require('polyfill'); const { at } = require('dotscore'); return at(['x'], 0)")
  const result = new Function('require', code)(name => loaded.push(name) && dotscore)
  assert.deepEqual([result, loaded[0]], ['x', 'polyfill'])
  assert.match(inlined("import 'polyfill'; import { at } from 'dotscore'; at(o, 'a')", 'a.js'), /^import 'polyfill'/)
})

/** What Vite's plugin makes of a file, in a config with these other settings. */
function inVite(code, config = {}) {
  const plugin = vite({ inline: true })
  plugin.configResolved({ root: '/app', ...config })
  return plugin.transform.call({}, code, '/app/a.js')?.code
}

test('keeps classic scripts apart, although they share their globals', () => {
  const scripts = ['a', 'b'].map(name => inVite(`this.${name} = o => o._at('${name}');`))
  assert.equal(runInNewContext(`${scripts.join('\n')} [a, b].map(read => read({ a: 1, b: 2 })).join()`), '1,2')
})

test('adds no copy of the library to a UMD file that requires it', () => {
  const code = inVite("const { at } = require('dotscore'); if (typeof module === 'object') module.exports = at(o, 'a')")
  assert.match(code, /^const \{ at: dotscore\$_at \} = require\('dotscore'\)/)
})

test("is off in Vitest's tests, which can mock dotscore, and on in its benchmarks", () => {
  const source = "import { at } from 'dotscore'; at(o, 'a')"
  assert.equal(inVite(source, { mode: 'test', plugins: [{ name: 'vitest' }] }), undefined)
  assert.match(inVite(source, { mode: 'benchmark', plugins: [{ name: 'vitest' }] }), /dotscore\$at1/)
})

test('is off by default, must be a boolean, and has nothing to do in a second pass', () => {
  const source = "import { at } from 'dotscore'; at(o, 'a.b'); o._pluck('a.b')"
  assert.doesNotMatch(transform(source, 'a.js').code, /instanceof/)
  assert.equal(inlined(inlined(source, 'a.js'), 'a.js'), undefined)
  assert.throws(() => vite({ inline: 'yes' }), /TypeError: vite: expected inline to be true or false/)
})

test('is always on in dotscore/register, and compiles no text', () =>
  inFolder(
    {
      ...LINKED,
      'app.mjs':
        "import { at } from 'dotscore'\nconst read = o => at(o, 'a.b')\nconsole.log(read({ a: { b: 1 } }), `${read}`)",
    },
    folder => {
      const { stdout, stderr } = runNode(
        folder,
        '--disallow-code-generation-from-strings',
        '--import',
        'dotscore/register',
        'app.mjs',
      )
      assert.deepEqual([stdout, stderr], ["1 o => dotscore$at1(o, 'a.b')\n", ''])
    },
  ))

test.run()
