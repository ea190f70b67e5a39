import assert from 'node:assert/strict'
import { EXPECTED } from '../consumers/tour.js'
import { BUNDLE, browserSuite } from './site.js'

const { test, visit } = browserSuite('loading in Chromium')

const tourOfGlobal = page =>
  page.evaluate(async () => JSON.stringify(await (await import('/consumers/tour.js')).tour(dotscore))).then(JSON.parse)

test('a script tag gives the functions and the methods', () =>
  visit({ html: BUNDLE }, async (page, errors) => {
    assert.deepEqual(await tourOfGlobal(page), EXPECTED)
    assert.deepEqual(await page.evaluate(() => ({ a: 0, b: 3 })._clean()._map(n => n + 1)), { b: 4 })
    assert.deepEqual(errors, [])
  }))

test('a script tag adds one global', () =>
  visit({ html: `<script>const before = Object.keys(window)</script>${BUNDLE}` }, async page => {
    assert.deepEqual(await page.evaluate(() => Object.keys(window).filter(name => !before.includes(name))), [
      'dotscore',
    ])
  }))

test('the ES modules load through an import map, and patch only on request', () => {
  const files = { '': 'index', '/array': 'array', '/number': 'number', '/events': 'events', '/install': 'install' }
  const imports = Object.fromEntries(
    Object.entries(files).map(([path, file]) => [`dotscore${path}`, `/node_modules/dotscore/dist/esm/${file}.js`]),
  )
  const html = `<script type="importmap">${JSON.stringify({ imports })}</script>
    <script type="module">
      import * as functions from 'dotscore'
      import * as array from 'dotscore/array'
      import * as events from 'dotscore/events'
      import * as number from 'dotscore/number'
      window.dotscore = { ...functions, array, events, number }
    </script>`
  return visit({ html }, async page => {
    assert.deepEqual(await tourOfGlobal(page), EXPECTED)
    assert.equal(await page.evaluate(() => '_len' in {}), false)
    assert.equal(await page.evaluate(() => import('dotscore/install').then(() => 'four'._len())), 4)
  })
})

test('a strict Content-Security-Policy stops only the option that compiles functions', () => {
  const headers = {
    'content-security-policy': "default-src 'none'; script-src 'self'; require-trusted-types-for 'script'",
  }
  return visit(
    { html: `${BUNDLE}<script type="module" src="/consumers/strict-page.js"></script>`, headers },
    async page => {
      const { results, violationsInTour, compiled } = JSON.parse(
        await page.evaluate(() => finished.then(JSON.stringify)),
      )
      assert.deepEqual(results, EXPECTED)
      assert.deepEqual(violationsInTour, [])
      assert.match(compiled, /Content Security Policy|Trusted Type/)
    },
  )
})

test('with Object.prototype frozen, a script tag reports it and still gives the functions', () =>
  visit({ html: `<script>Object.freeze(Object.prototype)</script>${BUNDLE}` }, async (page, errors) => {
    assert.deepEqual(await tourOfGlobal(page), EXPECTED)
    assert.match(errors.join(), /frozen.*plain functions/)
  }))

test('a frame keeps its own prototype, and the functions read its objects', () =>
  visit({ html: `${BUNDLE}<iframe></iframe>` }, async page => {
    const seen = await page.evaluate(() => {
      const foreign = frames[0].eval('({ at: new Date(5), ids: new Set([1]) })')
      return ['_len' in foreign, dotscore.eq(foreign, { at: new Date(5), ids: new Set([1]) }, -1)]
    })
    assert.deepEqual(seen, [false, true])
  }))

test('clone carries a DOM node by reference', () =>
  visit({ html: `${BUNDLE}<p>` }, async page => {
    assert.ok(await page.evaluate(() => ({ node: document.body })._clone(-1).node === document.body))
  }))

test.run()
