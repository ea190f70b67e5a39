import { readFile } from 'node:fs/promises'
import { extname, join } from 'node:path'
import { suite } from 'uvu'
import { launchBrowser } from '../support/browser.js'
import { ecosystem } from '../support/project.js'
import { serving } from '../support/serve.js'

const TYPES = { '.js': 'text/javascript', '.css': 'text/css' }

export const BUNDLE = '<script src="/node_modules/dotscore/dist/dotscore.min.js"></script>'

/** Serves one page at the root, and this folder's files at their paths. */
const site = (html, headers) => async (request, response) => {
  const { pathname } = new URL(request.url, 'http://127.0.0.1')
  if (pathname === '/')
    return response.writeHead(200, { 'content-type': 'text/html', ...headers }).end(`<!doctype html>${html}`)
  const body = await readFile(join(ecosystem, pathname)).catch(() => undefined)
  response.writeHead(body ? 200 : 404, { 'content-type': TYPES[extname(pathname)] ?? 'text/plain' }).end(body)
}

/** A suite with one Chromium, and `visit({ html, headers }, use)`, which lends `use` the page and its uncaught errors. */
export function browserSuite(name) {
  const test = suite(name)
  let browser
  test.before(async () => {
    browser = await launchBrowser()
  })
  test.after(() => browser?.close())

  const visit = ({ html, headers }, use) =>
    serving(site(html, headers), async origin => {
      const page = await browser.newPage({ viewport: { width: 800, height: 600 } })
      const errors = []
      page.on('pageerror', error => errors.push(error.message))
      try {
        await page.goto(origin)
        return await use(page, errors)
      } finally {
        await page.close()
      }
    })
  return { test, visit }
}
