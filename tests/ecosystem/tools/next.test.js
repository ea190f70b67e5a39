import assert from 'node:assert/strict'
import { spawn } from 'node:child_process'
import { once } from 'node:events'
import { readdirSync, readFileSync } from 'node:fs'
import { join } from 'node:path'
import { suite } from 'uvu'
import { launchBrowser } from '../support/browser.js'
import { environment, runCommand } from '../support/processes.js'
import { installed } from '../support/project.js'
import { gzippedSize, SIZE_LIMIT } from './programs.js'
import { inProject } from './project.js'

const test = suite('the plugin in Next')
let browser
test.before(async () => {
  browser = await launchBrowser()
})
test.after(() => browser?.close())

const APPLICATION = {
  'next.config.js': `import { next } from 'dotscore/plugin'
    export default next({
      // The packages are linked from another folder, and Turbopack reads nothing outside its root.
      turbopack: { root: '/' },
      agentRules: false,
      outputFileTracingRoot: '/',
      experimental: { agentUpgrade: false, cpus: 1, serverMinification: false },
      webpack: config => ({ ...config, cache: false }),
    }, { exclude: /excluded/ })`,
  // The dev server has no setting that stops it from asking for the latest version.
  'offline.cjs': `const { fetch } = globalThis
    globalThis.fetch = (url, ...rest) =>
      new URL(url.url ?? url).hostname === '127.0.0.1' ? fetch(url, ...rest) : Promise.reject(new Error('offline'))`,
  'app/layout.js': `import 'dotscore/methods'
    export default ({ children }) => <html><body>{children}</body></html>`,
  'app/page.js': `import { size } from '../../kit/index.js'
    import Button from './button.js'
    import { excluded } from './excluded.js'
    export const dynamic = 'force-dynamic'
    export default function Page() {
      async function count(stock) {
        'use server'
        return [stock._len?.(), '_len' in {}]
      }
      return <><p>{[{ a: 1 }._merge(...[{ b: 2 }])._len(), size, excluded(), '_len' in {}].join()}</p><Button count={count} /></>
    }`,
  'app/excluded.js': `export const excluded = () => String([]._len?.())`,
  'app/button.js': `'use client'
    import 'dotscore/methods'
    import { useEffect, useState } from 'react'
    export default function Button({ count }) {
      const [text, setText] = useState()
      useEffect(() => {
        const n = { a: { n: 1 }, b: 2 }._pick(['a'])._map(v => [v])._at('a[0].n')
        count({ a: 1, b: 2, c: 3 }).then(counted => setText([n, '_len' in {}, counted].join()))
      }, [])
      return text && <output>{text}</output>
    }`,
  'middleware.js': `export const config = { matcher: '/edge' }
    export default () => Response.json([typeof EdgeRuntime, { a: 1 }._keys(), '_len' in {}])`,
  '../kit/index.js': `export const size = 'abcd'._len()`,
}

const NEXT = installed('next/dist/bin/next')

const optionsFor = cwd => ({ cwd, env: environment({ NODE_OPTIONS: `--require ${join(cwd, 'offline.cjs')}` }) })

function addressOf(server) {
  let printed = ''
  return new Promise((resolve, reject) => {
    const read = text => {
      printed += text
      if (/Ready/.test(printed)) resolve(/http:\/\/127\.0\.0\.1:\d+/.exec(printed)[0])
    }
    server.stdout.on('data', read)
    server.stderr.on('data', read)
    server.on('exit', () => reject(new Error(printed)))
  })
}

/** Starts a server, and checks the edge middleware, the server component, the client component and its action. */
async function assertServes(cwd, ...args) {
  const server = spawn(process.execPath, [NEXT, ...args, '-H', '127.0.0.1', '-p', '0'], {
    ...optionsFor(cwd),
    detached: true,
  })
  const ended = once(server, 'close')
  const page = await browser.newPage()
  page.setDefaultTimeout(240_000)
  try {
    const address = await addressOf(server)
    // First, so that it cannot depend on a page that ran before it.
    assert.equal(await (await fetch(`${address}/edge`)).text(), '["string",["a"],false]')
    assert.equal((await page.goto(address)).status(), 200)
    assert.equal(await page.textContent('p'), '2,4,undefined,false')
    assert.equal(await page.textContent('output'), '1,false,3,false')
  } finally {
    await page.close()
    // The whole group, because the dev server runs in a child process.
    if (server.exitCode === null) process.kill(-server.pid, 'SIGKILL')
    await ended
  }
}

/** The size of the browser's chunks that hold the client component or any part of dotscore. */
function sizeInBrowser(cwd) {
  const folder = join(cwd, '.next/static/chunks')
  const chunks = readdirSync(folder, { recursive: true })
    .filter(name => name.endsWith('.js'))
    .map(name => readFileSync(join(folder, name), 'utf8'))
    .filter(code => /a\[0\]\.n|: expected \$\{/.test(code))
  assert.ok(chunks.length)
  return gzippedSize(chunks.join('\n'))
}

// For the component itself, and the bundler's wrapper around it.
const COMPONENT_SIZE = 400

for (const bundler of ['--turbopack', '--webpack']) {
  test(`next dev ${bundler}`, () => inProject(APPLICATION, cwd => assertServes(cwd, 'dev', bundler)))

  test(`next build ${bundler}`, () =>
    inProject(APPLICATION, async cwd => {
      await runCommand([process.execPath, NEXT, 'build', bundler], optionsFor(cwd))
      await assertServes(cwd, 'start')
      assert.ok(sizeInBrowser(cwd) <= SIZE_LIMIT + COMPONENT_SIZE, `${sizeInBrowser(cwd)} B`)
    }))
}

test.run()
