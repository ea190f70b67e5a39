import assert from 'node:assert/strict'
import { readFileSync, writeFileSync } from 'node:fs'
import { join } from 'node:path'
import vue from '@vitejs/plugin-vue'
import { vite as dotscore } from 'dotscore/plugin'
import { suite } from 'uvu'
import { build, createLogger, createServer, preview } from 'vite'
import { launchBrowser } from '../support/browser.js'
import { runCommand } from '../support/processes.js'
import { installed } from '../support/project.js'
import { inProject } from './project.js'

const test = suite('the plugin in Vite')
let browser
test.before(async () => {
  browser = await launchBrowser()
})
test.after(() => browser?.close())

const APPLICATION = {
  'index.html': `<link rel="icon" href="data:,"><main></main>
    <script type="module" src="/src/page.js"></script>
    <script type="module">document.title = { a: 1 }._keys()</script>`,
  'src/page.js': `import 'dotscore/methods'
    import './umd.js'
    import { createApp } from 'vue'
    import Stock from './Stock.vue'
    createApp(Stock).mount('main')
    const workers = [
      new Worker(new URL('./worker.js', import.meta.url), { type: 'module' }),
      new Worker(new URL('./classic.js', import.meta.url)),
    ]
    window.counted = Promise.all(workers.map(worker => new Promise(resolve => {
      worker.onmessage = worker.onerror = event => resolve(event.data ?? event.message)
    })))`,
  'src/umd.js': `(function (Cache) {
      if (typeof module === 'object') module.exports = Cache
      window.cached = new Cache().list()
    })(class { _keys() { return 'own' } list() { return this._keys() } })`,
  'src/classic.js': `postMessage(['ab'._len(), '_len' in {}])`,
  'src/worker.js': `import 'dotscore/install'; postMessage(['abc'._len(), '_len' in {}])`,
  '../kit/index.js': 'export const inStock = stock => stock._pick(n => n > 0)',
  'src/Stock.vue': `<script setup lang="ts">
      import { left } from './stock.ts'
      const kinds: number = left._len()
    </script>
    <template><p>{{ kinds }} kinds: <b v-for="name in left._keys()">{{ name?._len() }}</b> {{ '_len' in {} }}</p></template>
    <style scoped>p::after { content: 'a._len()' }</style>`,
  'src/stock.ts': `import { inStock } from '../../kit/index.js'
    const stock: Record<string, number> = { nails: 40, bolts: 0, nuts: 12 }
    export const left = inStock(stock)._clone()`,
}

const configFor = root => ({
  root,
  configFile: false,
  logLevel: 'silent',
  cacheDir: join(root, 'cache/node_modules/.vite'),
  plugins: [dotscore(), vue()],
  server: { host: '127.0.0.1', port: 0 },
  preview: { host: '127.0.0.1', port: 0 },
})

/** Opens a server's page, asserts that the application ran at its first load, and lends the page to `use`. */
async function assertRuns(server, use) {
  const page = await browser.newPage()
  let loads = 0
  page.on('load', () => loads++)
  try {
    await page.goto(server.resolvedUrls.local[0])
    assert.equal(await page.textContent('p'), '2 kinds: 54 false')
    assert.equal(await page.title(), 'a')
    assert.deepEqual(await page.evaluate(() => window.counted), [
      [3, false],
      [2, false],
    ])
    assert.equal(await page.evaluate(() => window.cached), 'own')
    await use?.(page)
    assert.equal(loads, 1)
  } finally {
    await page.close()
    await server.close()
  }
}

test("the dev server rewrites scripts, workers, a package beside the project, and a component's script and template, also in a hot update", () =>
  inProject(APPLICATION, async root => {
    const server = await createServer(configFor(root))
    await assertRuns(await server.listen(), async page => {
      const file = join(root, 'src/Stock.vue')
      writeFileSync(file, readFileSync(file, 'utf8').replace('left._keys()', 'left._invert()._keys()'))
      await page.getByText('2 kinds: 22 false').waitFor()
    })
  }))

test('the build does too', () =>
  inProject(APPLICATION, async root => {
    const { output } = await build(configFor(root))
    assert.doesNotMatch(output[0].code, /dotscore\.method/)
    await assertRuns(await preview(configFor(root)))
  }))

test('the dev server and the build warn of a package that installs the methods', () => {
  const files = {
    'index.html': '<link rel="icon" href="data:,"><script type="module" src="/src/page.js"></script>',
    'src/page.js': `import 'kit'`,
    'src/node_modules/kit/package.json': '{ "name": "kit", "type": "module", "main": "index.js" }',
    'src/node_modules/kit/index.js': `import 'dotscore/install/core'`,
  }
  return inProject(files, async root => {
    const warnings = []
    const customLogger = { ...createLogger('silent'), warn: message => warnings.push(message) }
    const config = () => ({ ...configFor(root), logLevel: 'warn', customLogger })
    await build(config())
    assert.match(warnings.splice(0).join(), /kit.index\.js loads dotscore\/install/)
    const server = await (await createServer(config())).listen()
    const page = await browser.newPage()
    try {
      await page.goto(server.resolvedUrls.local[0])
      assert.match(warnings.join(), /kit\.js loads dotscore\/install/)
    } finally {
      await page.close()
      await server.close()
    }
  })
})

test('Vitest runs tests that call the methods, beside its mocks', () => {
  const files = {
    ...APPLICATION,
    'vite.config.js': `import { vite } from 'dotscore/plugin'; export default { plugins: [vite()], cacheDir: 'cache' }`,
    'src/other.js': 'export const other = {}',
    'src/stock.test.ts': `import 'dotscore/install'
      import { expect, test, vi } from 'vitest'
      import { other } from './other.js'
      import { left } from './stock.ts'
      const { one } = vi.hoisted(() => ({ one: 'a'._len() }))
      vi.mock('./other.js', () => ({ other: { a: 1 }._map(n => n + one) }))
      test('stock', () => expect([left._len(), other, '_len' in {}]).toEqual([2, { a: 2 }, false]))`,
  }
  return inProject(files, async cwd => {
    assert.match(
      await runCommand([process.execPath, installed('vitest/vitest.mjs'), 'run'], { cwd }),
      /Tests +1 passed/,
    )
  })
})

test.run()
