import assert from 'node:assert/strict'
import { suite } from 'uvu'
import { inFolder } from '../support/folder.js'
import { packageAt, reportOn } from './command.js'

const test = suite('suspects')

const SUSPECT = [
  'if (a._map) b()',
  'while (a?._map) b()',
  'for (; (a._map); ) b()',
  'b(a._map ? 1 : 2)',
  'b(!a["_map"])',
  'b(Boolean(a._map))',
  'b(a._map || c)',
  'b(a._map ?? c)',
  'if (b && a._map) c()',
  'if (b ? a._map : c) d()',
  'if (b(), a._map) c()',
  'b(a._map == null)',
  'b(void 0 !== a._map)',
  'b(a._map === undefined)',
  'b(typeof a._map)',
  'b("_$" in a)',
  'a._map?.remove()',
  'a._map?.()',
  'a._keys ??= []',
  'function f(){var t=a._map;if(t)b()}',
  'function f(){let t;null==(t=a._map)||t.b()}',
  'function f(){let t;t=a&&a._map;return()=>t&&b()}',
  'const { b, _map } = a; if (_map) c()',
  'const { /* the */ _map: map } = a; if (map) c()',
  'function f({ _map = 1 }) {}',
  'class A { constructor() { this._map = null } } class B { m() { if (this._map) b() } }',
  'class A { constructor() { this._map = null } m(layer) { if (layer._map) b() } }',
  'class A { constructor() { this._keys = this._keys || [] } }',
  'class A { constructor() { if (!this._keys) this._keys = [] } }',
  'class A { constructor() { on(() => { this._map = 1 }); b._map = 1 } m() { return !this._map } }',
  'class A { add() { this._map = 1 } m() { return !this._map } }',
  'class A { static _map = 1; m() { return !this._map } }',
  'class A { _map = 1; m() { return function () { return !this._map } } }',
  'class A { _map = 1; m() { return class { n() { return !this._map } } } }',
  'function A() { this._map = 1 } function B() {} B.prototype.m = function () { return !this._map }',
  'Layer.extend({ m() { return !this._map } })',
  'b(<a>{c._map && <d />}</a>)',
]

const HARMLESS = [
  'a._map(b); a._map = 1; a._map.b(); b(a._map)',
  'if (a._map(b) || a._map.b || a._mapped || a.my_map || _map || a[_map]) c(a._map)',
  'b(a._map === c, c || a._map, c[a._map], (a._map, c) && d)',
  'switch (b) { case a._map: }',
  '// if (a._map) b()\n"if (a._map) b()"',
  'function f() { var t = a._map; t.b(); return function (t) { return !t } }',
  'function f() { { const t = a._map } { const t = b; if (t) c() } }',
  'function f(t) { if (t) t = a._map }',
  'const { _map } = a; _map.b()',
  'class A { constructor() { this._map = null; if (this._map) b() } m() { return () => !this._map } }',
  'class A { _map; m() { const self = this; return function () { return !self._map } } }',
  'class A { _map; m() { const { _map } = this; return !_map || "_map" in this } }',
  'class A { get _map() {} m() { return !this._map } static _keys = []; static { !this._keys } }',
  'function A() { this._map = 1 } A.prototype.m = function () { return !this._map }',
  'var A = function () { var t = this; t._map = 1 }; A.prototype = { m: function () { return !this._map } }',
]

const TYPESCRIPT = {
  'cast.ts': 'if ((a as B)._map!) c()',
  'declared.ts': 'class A { declare _map: B; m() { return !this._map } }',
  'parameter.ts': 'class A { constructor(private _map?: B) {} m() { return !this._map } }',
  'types.d.ts': 'if (a._map) b()',
}

// Far from the names, and full of what could be taken for a brace or the end of a string.
const FILLER = `function far(a, b) {
  const text = \`}\${a ? \`{\${{ b }.b}\` : '}'}\\\`{\`, quote = /['"{/]\\/}/g // }
  /* { */ return a++ / 2 + "{\\"" + b / 3 + '/}' || /}/.test(text)
}\n`.repeat(100)

const suspectsIn = files =>
  inFolder(packageAt('node_modules/a', 'a', '1.0.0', files), folder => {
    const { suspects, passedOver } = reportOn(folder)
    assert.deepEqual(passedOver, [])
    return suspects.map(({ file, line }) => `${file.split('/').at(-1)}:${line}`)
  })

for (const [size, filler] of [
  ['small', ''],
  ['large', FILLER],
]) {
  test(`are the tests for a name, and nothing else, in a ${size} file`, async () => {
    const cases = [...SUSPECT, ...HARMLESS]
    const found = await suspectsIn(
      Object.fromEntries(cases.map((code, index) => [`${index}.js`, `${filler}${code}\n${filler}`])),
    )
    const line = filler.split('\n').length
    assert.deepEqual(
      cases.filter((_, index) => found.includes(`${index}.js:${line}`)),
      SUSPECT,
    )
    assert.equal(found.length, SUSPECT.length)
  })
}

test('are found in TypeScript', async () => {
  assert.deepEqual(await suspectsIn(TYPESCRIPT), ['cast.ts:1', 'declared.ts:1'])
})

test('are found in a bundle that is too large to parse whole', async () => {
  const half = `(function () {${FILLER}})();`.repeat(100)
  const map = `//# sourceMappingURL=data:application/json;base64,${'A'.repeat(3e6)}`
  const bundle = `(function () {${half}class A { constructor() { this._keys = [] } far() {${FILLER}} m() { return !this._keys || !this._map } }${half}})()\n${map}`
  assert.deepEqual(await suspectsIn({ 'a.js': bundle }), [`a.js:${101 * 400 + 1}`])
})

test('are found when a slash cannot be told without a parser', async () => {
  assert.deepEqual(
    await suspectsIn({
      'a.js': `function f() { if (a) /{/.test(b) }\n{ { if (a) /}/.test(b) } }\n${FILLER}${FILLER}!a._map`,
    }),
    ['a.js:803'],
  )
})

test.run()
