import { once } from 'node:events'
import { readFile } from 'node:fs/promises'
import { createServer } from 'node:http'
import { extname, join } from 'node:path'
import { pathToFileURL } from 'node:url'
import { root } from './support/project.js'

const PAGE = 'docs/playground/index.html'
const TYPES = { '.html': 'text/html', '.css': 'text/css', '.js': 'text/javascript' }

export const fileAddress = pathToFileURL(join(root, PAGE)).href

/** Code with a syntax error, the line of the error, and the text to mark there. */
export const SYNTAX_ERRORS = [
  ['1\nconst = 2', 2, '='],
  ['const a = {\n  x: 1\n  y: 2,\n}', 3, 'y'],
  ['{ a: 1, b: }._len()', 1, '}'],
  ['1\n}', 2, '}'],
  ['const f = (a, b) => {\n  return a +* b\n}', 2, '*'],
  ['await wait(1, 0).then(n => n +)', 1, ')'],
]

/** Serves the project on loopback, under a folder as a host of project pages would. */
export async function startHost() {
  const server = createServer(async (request, response) => {
    const path = /^\/site\/((?:docs\/playground|dist)\/[\w.-]+)$/.exec(request.url)?.[1]
    const body = path && (await readFile(join(root, path)).catch(() => undefined))
    if (body) response.writeHead(200, { 'content-type': TYPES[extname(path)] }).end(body)
    else response.writeHead(404).end()
  })
  await once(server.listen(0, '127.0.0.1'), 'listening')
  return { address: `http://127.0.0.1:${server.address().port}/site/${PAGE}`, close: () => server.close() }
}

/** Opens the playground, and returns the page with the actions that tests take on it. */
export async function openPlayground(browser, address, options) {
  const page = await (await browser.newContext(options)).newPage()
  const complaints = []
  const requests = []
  const workers = []
  page.on('worker', worker => workers.push(worker))
  page.on('pageerror', error => complaints.push(String(error)))
  page.on('console', message => message.type() === 'error' && complaints.push(message.text()))
  page.on('request', request => requests.push(request.url()))

  /** The rows of a finished run, as `[kind, line, text]`. */
  async function rows() {
    await page.locator('#status', { hasText: /Done|Stopped/ }).waitFor()
    return page.locator('#output li').evaluateAll(items => {
      let line
      return items.flatMap(({ className, firstChild, lastChild }) => {
        if (className !== 'source') return [[className, line, lastChild.textContent]]
        line = Number(firstChild.textContent) || undefined
        return []
      })
    })
  }

  async function start(code) {
    await page.locator('#code').fill(code)
    await page.getByRole('button', { name: 'Run' }).click()
  }

  await page.goto(address)
  return {
    page,
    complaints,
    requests,
    workers,
    rows,
    start,
    /** Types code without running it. */
    edit: code => page.locator('#code').fill(code),
    code: () => page.locator('#code').inputValue(),
    press: name => page.getByRole('button', { name, exact: true }).click(),
    /** Resolves once the page shows code that it has not run, to the reason. */
    held: () => page.locator('#output .held').innerText(),
    run: code => start(code).then(rows),
    heading: name => page.getByRole('heading', { level: 1, name, exact: true }).waitFor(),
    listed: () => page.locator('#list a code').allTextContents(),
    focused: () => page.evaluate(() => document.activeElement.id || document.activeElement.getAttribute('href')),
  }
}
