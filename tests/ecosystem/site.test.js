// Builds the manual's site once, and reads it in Chromium.
import assert from 'node:assert/strict'
import { execFileSync } from 'node:child_process'
import { readdirSync, readFileSync } from 'node:fs'
import { join } from 'node:path'
import { suite } from 'uvu'
import { readContents } from '../../scripts/docs/contents.js'
import { serveSite } from '../../site/serve.js'
import { openPlayground, SYNTAX_ERRORS } from './playground-driver.js'
import { launchBrowser } from './support/browser.js'
import { root } from './support/project.js'

const test = suite('the site')
const folder = join(root, 'site/build/html')
const PHONE = { width: 375, height: 667 }
let browser
let server
let origin

test.before(async () => {
  execFileSync(process.execPath, ['site/run.js', '--build-only'], { cwd: root, stdio: 'pipe' })
  server = await serveSite(folder, 0)
  origin = `http://127.0.0.1:${server.address().port}`
  browser = await launchBrowser()
})
test.after.each(() => Promise.all(browser.contexts().map(context => context.close())))
test.after(async () => {
  await browser?.close()
  server?.close()
})

/** A new page, and the list of what goes wrong in it: errors, missing files, and requests to other hosts. */
async function openPage(options) {
  const page = await (await browser.newContext(options)).newPage()
  const problems = []
  const report = text => problems.push(`${page.url()}: ${text}`)
  page.on('pageerror', report)
  page.on('console', message => message.type() === 'error' && report(message.text()))
  page.on('response', response => response.status() >= 400 && report(response.url()))
  page.on('request', request => new URL(request.url()).origin !== origin && report(request.url()))
  return { page, problems }
}

/** Opens a page, and waits until its scripts have started. */
async function visit(page, path) {
  await page.goto(origin + path)
  await page.waitForFunction(() => document.querySelector('#app')?.__vue_app__ ?? document.querySelector('#output li'))
}

test('every page fits a phone, has no error, asks no other host, and links only to what exists', async () => {
  const { page, problems } = await openPage({ viewport: PHONE })
  const files = readdirSync(folder, { recursive: true }).map(file => `/${file}`)
  const idsByPage = new Map()
  const links = new Set()
  for (const path of files.filter(file => file.endsWith('.html') && file !== '/404.html')) {
    await visit(page, path)
    const { ids, addresses, width } = await page.evaluate(() => ({
      ids: [...document.querySelectorAll('[id]')].map(({ id }) => id),
      addresses: [...document.links].map(({ href }) => href),
      width: document.documentElement.scrollWidth,
    }))
    if (width > PHONE.width) problems.push(`${path} is ${width} pixels wide`)
    // The playground's fragments name functions, which its list links to.
    idsByPage.set(path, [...ids, ...(path.startsWith('/playground/') ? addresses.map(href => href.split('#')[1]) : [])])
    for (const address of addresses) if (address.startsWith(origin)) links.add(address)
  }
  for (const link of links) {
    const { pathname, hash } = new URL(link)
    const path = pathname.replace(/\/$/, '/index.html')
    const exists = hash ? idsByPage.get(path)?.includes(decodeURIComponent(hash.slice(1))) : files.includes(path)
    if (!exists) problems.push(`a link to ${pathname}${hash} is broken`)
  }
  assert.ok(links.has(`${origin}/reference.html#clone`))
  assert.ok(links.has(`${origin}/repository/examples/webhook/main.js.html`))
  assert.deepEqual(problems, [])
})

test('the sidebar starts with the tutorial, and follows docs/index.md', async () => {
  const { page } = await openPage()
  await visit(page, '/')
  const titles = await page.locator('.VPSidebar a').allInnerTexts()
  assert.equal(titles[0], 'Tutorial')
  assert.deepEqual(
    titles,
    readContents().flatMap(({ pages }) => pages.map(({ title }) => title)),
  )
})

test('search finds a function by its job or its name, and a guide by its subject', async () => {
  const { page, problems } = await openPage()
  const expected = {
    'deep copy': '/reference.html#clone',
    cloneDeep: '/reference.html#clone',
    _debounce: '/reference.html#debounce',
    plugin: '/plugin.html',
  }
  for (const [query, address] of Object.entries(expected)) {
    await visit(page, '/')
    await page.evaluate(() => sessionStorage.clear())
    await page.getByRole('button', { name: 'Search' }).click()
    await page.getByRole('searchbox').fill(query)
    const best = await page.locator('.results a').first().getAttribute('href')
    assert.ok(best === address || best.startsWith(`${address}#`), `${query} finds ${best}`)
    await page.keyboard.press('Enter')
    await page.waitForURL(origin + best)
  }
  assert.deepEqual(problems, [])
})

test("the chart has a bar for each of the benchmark's figures, on the correct side of 1", async () => {
  const { page } = await openPage()
  await visit(page, '/performance.html')
  const bars = await page.locator('.speed-chart .bar:has(i)').evaluateAll(all =>
    all.map(bar => {
      const [track, drawn] = ['.track', 'i'].map(part => bar.querySelector(part).getBoundingClientRect())
      const equal = track.left + Number.parseFloat(getComputedStyle(bar.querySelector('.track'), '::after').left)
      const text = `${bar.closest('.row').firstChild.textContent}: ${bar.textContent}`
      return { text, ratio: Number.parseFloat(bar.textContent), offset: drawn.left + drawn.width / 2 - equal }
    }),
  )
  const { speed } = JSON.parse(readFileSync(join(root, 'docs/figures.json'), 'utf8'))
  const label = (name, ratio, peer) => (ratio === null ? [] : [`${name}: ${ratio.toFixed(2)}× ${peer}`])
  const labels = speed.flatMap(({ name, lodash, fastest, fastestPeer }) => [
    ...label(name, lodash, 'lodash'),
    ...label(name, fastest, fastestPeer),
  ])
  assert.ok(labels.length)
  assert.deepEqual(bars.map(({ text }) => text).sort(), labels.sort())
  for (const { text, ratio, offset } of bars) {
    if (Math.abs(ratio - 1) > 0.05) assert.equal(Math.sign(offset), Math.sign(ratio - 1), text)
  }
})

test('the manual leads to the playground, and the playground to rendered pages', async () => {
  const { page, problems } = await openPage()
  await visit(page, '/')
  await page.locator('main').getByRole('link', { name: 'playground' }).click()
  await page.locator('#list a[href="#trap"]').click()
  await page.locator('#forms a').click()
  await page.locator('.vp-doc h1').waitFor()
  assert.equal(page.url(), `${origin}/traps-and-observing.html`)
  await page.locator('.VPNavBar').getByRole('link', { name: 'Playground' }).click()
  await page.locator('#status', { hasText: 'Done' }).waitFor()
  assert.deepEqual(problems, [])
})

test('the playground runs TypeScript, and shows each result under its line', async () => {
  const { run, complaints } = await openPlayground(browser, `${origin}/playground/`)
  const code = [
    "import 'dotscore/methods'",
    "import { len, type Depth } from 'dotscore'",
    "import type { Rule } from 'dotscore'",
    'interface Stock {',
    '  nails: number',
    '}',
    'type Size =',
    "  | 'small'",
    "  | 'large'",
    'enum Unit { Box }',
    'class Bin { constructor(private size: Size) {} }',
    'const stock: Stock = { nails: 4 }',
    '{ stock, unit: Unit.Box } as const',
    'len<Stock>(stock)!',
    'stock._map((n: number): Bin => new Bin("small"))',
  ]
  assert.deepEqual(await run(code.join('\n')), [
    ['result', 13, '{ stock: { nails: 4 }, unit: 0 }'],
    ['result', 14, '1'],
    ['result', 15, "{ nails: Bin { size: 'small' } }"],
  ])
  assert.deepEqual(complaints, [])
})

test('the playground marks the place of a syntax error, in JavaScript and in TypeScript', async () => {
  const { run, page } = await openPlayground(browser, `${origin}/playground/`)
  const typed = [
    ['const n: number = 1 +* 2', 1, '*'],
    ['const f = (n: number): number => {\n  let m = = n\n}', 2, '='],
    ['interface A {\n  a: ;\n}', 2, ';'],
  ]
  for (const [code, line, marked] of [...SYNTAX_ERRORS, ...typed]) {
    const shown = (await run(code)).map(row => row.slice(0, 2))
    assert.deepEqual([shown, await page.locator('mark').textContent()], [[['error', line]], marked], code)
  }
})

test("the playground runs every function's example through the TypeScript compiler unchanged", async () => {
  const { page } = await openPlayground(browser, `${origin}/playground/`)
  const changed = await page.evaluate(() => {
    const { stripTypes } = HOST.loadTypeScript()
    const read = (example, strip) => JSON.stringify(splitStatements(example, strip))
    const items = TOPICS.flatMap(topic => topic.items)
    return items.filter(({ example }) => read(example, stripTypes) !== read(example)).map(({ id }) => id)
  })
  assert.deepEqual(changed, [])
})

test.run()
