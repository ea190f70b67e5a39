import assert from 'node:assert/strict'
import { transformSync } from 'esbuild'
import { suite } from 'uvu'
import { inFreshProcess } from '../support/fresh-process.js'
import { assertAsPatched, runUnpatched } from './oracle.js'
import { realmWith, rewritten } from './realm.js'

const test = suite('rewritten calls')

const DATA = `const o = { a: 1, b: 2 }, none = null, box = { o, get() { return this.o }, nothing: undefined };`

// A case that ends in an error says so: otherwise a slip in it would throw alike on both sides, and pass.
const JAVASCRIPT = {
  'a chain': `return o._pick(n => n > 1)._map(String)._keys()`,
  'names that are reserved words': `return [o._clone()._delete('a'), o._try(x => x.a), o._$(), o._new({ c: 1 }).c]`,
  'primitives as receivers': `return ['four'._len(), 5 ._is('odd'), (5)._is(Number), true._typeOf()]`,
  'the order of receiver, lookup and arguments': `
    const own = { get _map() { return note('lookup', (...args) => note('call', args)) } }
    return note('receiver', own)._map(note('first', 1), ...note('rest', [2]))`,
  'a method that an argument replaces or adds': `
    const own = { _at: () => 'old' }
    return [own._at((own._at = () => 'new')), o._at(((o._at = () => 'late'), 'a'))]`,
  'a receiver that an argument reassigns': `let x = o; return x._at(((x = { a: 9 }), 'a'))`,
  'a getter that makes calls of its own': `
    const own = { id: 1, get _len() { o._keys(); return function () { return this.id } } }
    const viaDefault = (n = own._len()) => n
    return [own._len(), viaDefault()]`,
  'own and inherited functions': `
    class Base { _keys() { return ['base', this.id] } static _map() { return this.name } }
    class Child extends Base { id = 1; run() { return this._keys() } }
    return [new Child().run(), Child._map()]`,
  'an own function with its own call and bind': `
    const fn = Object.assign(function () { return this.id }, { call: 0, bind: 0, apply: 0 })
    return [{ id: 1, _len: fn }._len(), { id: 2, _len: fn }._len?.()]`,
  'a null receiver, which throws before the arguments run': `return none._map(note('argument'))`,
  'optional receivers': `return [none?._map(note('skipped')).a.b, o?._map(n => -n).a, none?.a.b._len(), box?.o._len()]`,
  'an undefined link after ?., which throws': `return box?.nothing._len()`,
  'several ?. in a chain': `return [box?.o?._pick(['a'])._keys()?.[0]?._len(), box?.nothing?._keys()._len()]`,
  'optional calls before the method': `
    const get = () => o
    return [box.get?.()._len(), box?.['get']?.()._len(), box.gone?.(note('no'))._len(), get?.()._len(), (box.get)?.()._len(), (box?.get)?.()._len()]`,
  'an optional call of data, which throws after its arguments': `return o.a?.(note('argument'))._len()`,
  'optional calls of the method': `
    return [o._len?.(), none?._len?.(), o._keys?.()._len(), { _log: null }._log?.(note('no')), { _log: undefined }._log?.()._len()]`,
  'a parenthesised method': `return [(o._len)(), (o?._len)(), ((box?.o._at))('a'), (none?._len)?.()]`,
  'parentheses that end a chain, which throws': `return (none?.a)._len()`,
  'a skipped method in parentheses, which throws': `return (none?._len)()`,
  'the reference that a chain ends in': `
    const list = [box]
    return [(list?._at(0).get)(), delete none?._at(0).o, delete list?._at(0).o, 'o' in box]`,
  'super calls': `
    class Base { _keys() { return 'base' } get() { return this } }
    class Child extends Base {
      a = 1
      _keys() { return [super._keys(), super._len(), super['_len'](), super.get?.()._len()] }
      _values() { return super._values?.() }
      field = super._len()
    }
    return [new Child()._keys(), new Child()._values(), { a: 1, m() { return super._len() } }.m()]`,
  'this, also as an optional receiver': `
    function count() { 'use strict'; return [this?._len(), this?._len?.()] }
    return [count.call(o), count.call(undefined), count.call('abc')]`,
  'private names': `
    class A { #o = o; #_len() { return 'private' } run(x) { return [this.#o._len(), x?.#o._len(), this.#_len(), x?.#_len?.()._len()] } }
    return [new A().run(new A()), new A().run()]`,
  'class fields, keys and static blocks': `
    class A extends Object._pipe(x => x) {
      a = o._len(); static b = box?.o._keys(); [o._keys()[0] + 'x'] = () => o._values()
      static { this.c = o._len() }
      static D = class { static [o._len()] = 1 }
    }
    return [new A().a, A.b, new A().ax(), A.c, A.D.name]`,
  'parameter defaults': `
    function f(a = o._len(), { [o._keys()[1]]: b = 0, c = none?._len() } = o._map(n => n * a), d = () => o._keys()) { return [a, b, c, d()] }
    return [f(), f.length, ((x = o._at('a')) => x)()]`,
  recursion: `const sum = x => (x._is('number') ? x : x._map(sum)._reduce((a, b) => a + b, 0)); return sum({ a: [1, { b: 2 }], c: 3 })`,
  'await in the receiver and the arguments': `
    const read = async (x, key) => (await x)._at(await key)
    return Promise.all([read(o, 'a'), read({ a: 7 }, 'a'), read(box, 'o.b')])`,
  'yield in the receiver and the arguments': `
    function* read() { return (yield)?._at(yield) }
    const runs = [read(), read()]
    for (const sent of [[], [o, { a: 7 }]]) runs.forEach((run, index) => run.next(sent[index]))
    return runs.map(run => run.next('a').value)`,
  'tagged templates': 'return [o._at`a`, o._pick`b`._len(), `${o._len()}`._len(), new { A: Array }._at`A`(2).length]',
  'new around a call': `return [new ({ A: Array }._at('A'))(2).length, new Map([[1, 2]])._len(), new { _map: Array }._map(3).length]`,
  'a key in brackets': 'return [o["_len"](), o?.[`_len`](), o[ "_keys" ]()]',
  'what is not a call': `const own = { _map: 1 }; own._keys = 2; return [own._map, own._keys, 'o._len()', /o._len()/.source, o._len()]`,
  'the names of anonymous functions': `return [(() => {})._pipe(f => f.name), (class {})?._pipe(f => f.name), (function () {})._pipe?.(f => f.name)]`,
  'comments and line breaks inside a call': `return box /* ?. */ // ?.
      ?. /* a */ o // b
      . // c
      _at /* ( */ ( // d
      'a', /* ) */ ) + o._len( /* e */ )`,
  'lines without semicolons': `
    let x = note
    box?.o._forEach(note)
    x = note
    o._forEach(note)
    if (none) box?.o._forEach(note)
    else box?.o._forEach(note)
    while (none) box?.o._forEach(note)
    switch (1) { case 1: x = note
      box?.o._forEach(note) }
    const f = y => y._len()
    ++o.a
    return f(o)`,
  'minified code': `if(none);else[1]._forEach(note);for(const k of[o]._keys())note(typeof"a"._len());return(o)._len()`,
  'directives in a function': `return (function () { 'use strict'\n return [o._len(), this === undefined] })()`,
  'names of the user that look like the generated ones': `{
    const dotscore$method = 1, dotscore$subject = 2, dotscore2$_len = 3, len = 4, Object = 5, undefined = 6, require = 7
    return [o._len(), o._len?.(), dotscore$method, dotscore$subject, dotscore2$_len, len] }`,
}

const TYPESCRIPT = {
  'non-null marks': `return [o!._len(), o._len!(), box?.o!._len(), box?.o._len!(), none?.a!._len()!.b, box.get!?.()._len()]`,
  casts: `return [(o as any)._len(), (o._len as any)(), (<any>o._len)(), (o._len satisfies unknown)(), (box.get as any)?.()._len()]`,
  'type arguments': `return [o._at<number>('a'), o?._at<Array<1>>('a'), o._at?.<1>('b'), (o._len<1>)(), none?._len<1>().a]`,
  'typed arrows, enums and parameter properties': `
    enum Size { Two = o._len() }
    class A { constructor(public n: number = o._len()) { this.n += o._len() } }
    return [Size.Two, new A().n, (<T,>(x: T): number => x._len())(o)]`,
  decorators: `
    const marks = { mark: () => void note('marked') }
    @marks._at('mark') class A { @marks._at('mark') m() {} @(marks?._at('mark')) accessor n = o._len() }
    return new A().n`,
}

const fromTypeScript = code => transformSync(code, { loader: 'ts', target: 'es2022' }).code

for (const [cases, ...language] of [[JAVASCRIPT], [TYPESCRIPT, fromTypeScript, 'file.cts']]) {
  for (const [name, body] of Object.entries(cases)) {
    test(`behave as with the installed methods: ${name}`, async () => {
      const outcome = await assertAsPatched(`${DATA}\n${body}`, ...language)
      assert.equal(outcome.includes('threw'), name.includes('throws'), outcome)
    })
  }
}

const resultOf = (code, run = runUnpatched) => JSON.stringify(run(rewritten(code)))

test('reach an object with no prototype, or with data under the name', () => {
  assert.equal(resultOf(`return Object.assign(Object.create(null), { a: 1 })._keys()`), '["a"]')
  assert.equal(resultOf(`return [{ _len: 'x' }._len(), { _len: null }._len(), { _len: 0 }._len?.()]`), '[1,1,1]')
})

test('reach an object from another realm', () => {
  assert.equal(runUnpatched(rewritten('return x => x._len()'))({ a: 1, b: 2 }), 2)
})

test('work when Object.prototype is frozen', () => {
  assert.equal(resultOf(`Object.freeze(Object.prototype); return { a: 1 }._keys()`, realmWith('dotscore')), '["a"]')
})

test('work with the methods installed too', () => {
  const run = realmWith('dotscore/install')
  run(`library = { len: () => 'the function' }`)
  assert.equal(resultOf(`return [{ a: 1 }._len(), Object.create(null)._len()]`, run), '[1,"the function"]')
})

test("throw the engine's own error for a null receiver", () => {
  assert.throws(() => resultOf('null._map(String)'), /Cannot read properties of null \(reading '_map'\)/)
})

test(
  'keep no receiver alive',
  inFreshProcess(
    async ({ assert, require }) => {
      const source = `
        const tracked = () => { const data = { a: 1 }; refs.push(new WeakRef(data)); return data }
        const inBody = () => tracked()._len(), inDefault = (n = tracked()._len()) => n
        inBody(); inDefault(); tracked()._len()
        return [inBody, inDefault]`
      const refs = []
      const { code } = require('dotscore/plugin').transform(source, 'file.cjs')
      globalThis.kept = new Function('require', 'refs', code)(require, refs)
      await new Promise(setImmediate)
      globalThis.gc()
      assert.deepEqual(
        refs.map(ref => ref.deref()),
        [undefined, undefined, undefined],
      )
    },
    ['--expose-gc'],
  ),
)

test.run()
