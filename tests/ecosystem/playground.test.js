import assert from 'node:assert/strict'
import { readdirSync, readFileSync } from 'node:fs'
import { join } from 'node:path'
import { suite } from 'uvu'
import { brokenLinks } from '../docs/support/markdown.js'
import { fileAddress, openPlayground, SYNTAX_ERRORS, startHost } from './playground-driver.js'
import { launchBrowser } from './support/browser.js'
import { root } from './support/project.js'

const test = suite('playground')
const reference = readFileSync(join(root, 'docs/reference.md'), 'utf8')
const examples = [...reference.matchAll(/^### (.*)[\s\S]*?^```js\n([\s\S]*?)^```/gm)].map(([, id, code]) => ({
  id,
  code,
}))
const open = (hash = '', options = {}) => openPlayground(browser, fileAddress + hash, options)
const hrefsOf = links => links.map(link => link.getAttribute('href'))
let browser

test.before(async () => {
  browser = await launchBrowser()
})
test.after.each(() => Promise.all(browser.contexts().map(context => context.close())))
test.after(() => browser.close())

async function assertWorksAt(address, options) {
  const { run, requests, complaints } = await openPlayground(browser, address, options)
  assert.deepEqual(await run('{ a: 1 }._map(n => n + 1)'), [['result', 1, '{ a: 2 }']])
  const outside = requests.filter(url => !url.startsWith(new URL('.', address).href) && !url.startsWith('blob:'))
  assert.deepEqual(outside, [new URL('../../dist/dotscore.min.js', address).href])
  assert.deepEqual(complaints, [])
}

test('works from a file, offline, on the committed bundle', () => assertWorksAt(fileAddress, { offline: true }))

test('works from a static host', async () => {
  const host = await startHost()
  await assertWorksAt(host.address).finally(host.close)
})

test('says so when the bundle is missing', async () => {
  const { page, rows } = await open()
  await page.route('**/dotscore.min.js', route => route.abort())
  await page.reload()
  assert.match((await rows())[0][2], /dotscore.min.js is missing/)
})

test("runs every function's example with only the errors that it shows, and shows all of it on a phone", async () => {
  const { page, rows, listed, heading, complaints } = await open('', { viewport: { width: 375, height: 667 } })
  async function assertFits(id) {
    const sizes = await page.evaluate(() => [
      ...[...document.querySelectorAll('.scroller, #code')].map(box => box.scrollHeight - box.clientHeight),
      document.documentElement.scrollWidth,
    ])
    assert.deepEqual(sizes, [0, 0, 375], id)
  }
  await rows()
  await assertFits('the opening page')
  const firstResult = await page.locator('#output .result').first().boundingBox()
  assert.ok(firstResult.y + firstResult.height < 667, 'the first result is on the first screen')
  assert.deepEqual(
    await listed(),
    examples.map(({ id }) => id),
  )
  for (const { id, code } of examples) {
    await page.locator(`#list a[href="#${id}"]`).dispatchEvent('click')
    await heading(id)
    const shown = await rows()
    const count = (...kinds) => shown.filter(([kind]) => kinds.includes(kind)).length
    const claims = verb => code.split(` // ${verb} `).length - 1
    assert.deepEqual([count('error', 'note', 'stopped'), count('expected')], [0, claims('throws')], `${id}: ${shown}`)
    assert.ok(count('result') >= claims('=>'), id)
    await assertFits(id)
  }
  assert.deepEqual(complaints, [])
})

test('gives each function a link, with its description and method form', async () => {
  const { page, heading } = await open('#remove')
  await heading('remove')
  assert.match(await page.locator('#summary').innerText(), /^Deletes /)
  assert.match(await page.locator('#forms').innerText(), /subject\._delete\(/)
  await page.locator('#list a[href="#array.push"]').click()
  await heading('array.push')
  assert.equal(page.url(), `${fileAddress}#array.push`)
  assert.doesNotMatch(await page.locator('#forms').innerText(), /Method/)
  await page.goBack()
  await heading('remove')
  await page.goto(`${fileAddress}#_try`)
  await heading('attempt')
  await page.goto(`${fileAddress}#nope`)
  await page.getByText('There is no function named nope').waitFor()
})

test('searches names, methods and descriptions, best match first', async () => {
  const { page, listed } = await open()
  const search = query => page.getByRole('searchbox').fill(query).then(listed)
  assert.deepEqual(await search('KEYS').then(ids => ids.slice(0, 2)), ['keys', 'keysIn'])
  assert.ok((await listed()).includes('mapKeys'))
  assert.equal((await search('._delete'))[0], 'remove')
  assert.ok((await search('cache results')).includes('memo'))
  assert.deepEqual(await search('(['.repeat(3)), [])
  assert.match(await page.locator('#count').innerText(), /^None of/)
  assert.equal((await search('')).length, examples.length)
})

test("finds a function by another library's name for it, and says whose that is", async () => {
  const { page, listed } = await open()
  const search = query => page.getByRole('searchbox').fill(query).then(listed)
  const names = { cloneDeep: 'clone', isEqual: 'eq', mapValues: 'map', filter: 'pick', get: 'at', '_.get': 'at' }
  for (const [theirs, ours] of Object.entries(names)) assert.equal((await search(theirs))[0], ours, theirs)
  assert.equal(await page.locator('#list .other').first().innerText(), 'get in lodash')
  assert.deepEqual((await search('find')).slice(0, 2), ['find', 'findValue'])
  assert.equal(await page.locator('#list [href="#findValue"] .other').innerText(), 'find in lodash')
  assert.ok((await search('includesAny')).includes('where'))
})

test('shows the parameters and the signature, and the kinds and rules where they are taken', async () => {
  const { page, heading } = await open('#clone')
  const titles = () => page.locator('#details h2').allTextContents()
  assert.match(await page.locator('#signatures').textContent(), /^clone<T>\(subject: T, depth\?: Depth\): T$/)
  assert.deepEqual(await titles(), ['Parameters and result', 'Replaces'])
  assert.deepEqual(await page.locator('#details dl').first().locator('dt').allTextContents(), [
    'subject',
    'depth?',
    'Returns',
  ])
  for (const [id, lists] of Object.entries({ is: ['Kinds'], validate: ['Named rules', 'Kinds'] })) {
    await page.goto(`${fileAddress}#${id}`)
    await heading(id)
    assert.deepEqual(
      (await titles()).filter(title => /Kinds|Named/.test(title)),
      lists,
    )
    await page.locator('#details dt', { hasText: 'plainObject' }).waitFor()
  }
})

test('links a description to the functions that it names, and a function to its guide', async () => {
  const { page, heading } = await open('#mergeBy')
  assert.equal(await page.locator('#forms a').getAttribute('href'), '../merging-and-keys.md')
  assert.deepEqual(await page.locator('#summary a').allTextContents(), ['merge'])
  await page.locator('#summary a').click()
  await heading('merge')
})

test('links to every guide, and to nothing that is missing', async () => {
  const { page } = await open()
  const links = await page.locator('a:not([href^="#"])').evaluateAll(hrefsOf)
  const guides = readdirSync(join(root, 'docs')).filter(file => file.endsWith('.md'))
  for (const link of guides.map(file => `../${file}`)) assert.ok(links.includes(link), link)
  assert.deepEqual(brokenLinks('docs/playground/index.html', links.map(link => `[a](${link})`).join(' ')), [])
})

test('shows an error as expected when its line says so, and only then', async () => {
  const { page, rows, run } = await open()
  const kindsOf = shown => shown.map(([kind]) => kind).join(' ')
  assert.equal(kindsOf(await rows()), 'result result result result')
  assert.equal(await page.locator('#status').innerText(), 'Done')
  const code = [
    'null.a // throws /TypeError/',
    'const b = null.b // throws',
    'null.c // throws /Range/',
    "null['// throws']",
  ]
  assert.equal(kindsOf(await run(code.join('\n'))), 'expected expected error error')
  assert.equal(await page.locator('#status').innerText(), 'Done, with 2 errors')
})

test('says that in a clone the editor takes JavaScript, when it is given TypeScript', async () => {
  const { run } = await open()
  for (const code of ['const n: number = 1', 'interface A { a: 1 }', '[1] as const', "deserialize<number>('1')"]) {
    assert.match((await run(code)).join('|'), /note,1,From a clone, the editor takes JavaScript/, code)
  }
  assert.deepEqual(await run("'f<T>(' // f<T>()"), [['result', 1, "'f<T>('"]])
})

test('keeps an edit over a reload, without running it, until it is reset', async () => {
  const { page, edit, code, held, press, rows } = await open('#keys')
  const [example, results] = [await code(), await rows()]
  for (const text of ['', '1 + 1']) {
    await edit(text)
    await page.reload()
    assert.match(await held(), /edit was kept/)
    assert.equal(await code(), text)
  }
  await press('Reset')
  await page.reload()
  assert.deepEqual([await code(), await rows()], [example, results])
})

test('works when the browser refuses storage and the clipboard', async () => {
  const { page, run, code, heading, press, complaints } = await open('#keys')
  await page.addInitScript(() => {
    Object.defineProperty(globalThis, 'localStorage', { get: () => null.refused })
    Object.defineProperty(navigator, 'clipboard', { value: undefined })
  })
  await page.reload()
  await run('7')
  await page.locator('a[rel=next]').click()
  await heading('values')
  await page.goBack()
  await heading('keys')
  assert.equal(await code(), '7')
  await press('Share')
  assert.match(await page.locator('#copied').innerText(), /^Copy this link/)
  assert.deepEqual(complaints, [])
})

/** The link that Share copies for some code, from a browser of its own. */
async function linkFor(code) {
  const { page, edit, press } = await open('#pick', { permissions: ['clipboard-read', 'clipboard-write'] })
  await edit(code)
  await press('Share')
  await page.getByText('Link copied').waitFor()
  return page.evaluate(() => navigator.clipboard.readText())
}

test('shows the code in a link, and runs it only when asked, also after an edit or a reload', async () => {
  const shared = "'né 🙂 #?&%+'\n[1]._len()"
  const { page, code, edit, held, heading, press, rows, workers } = await openPlayground(browser, await linkFor(shared))
  const assertWaits = async text => {
    assert.match(await held(), /came in a link/)
    assert.equal(await code(), text)
  }
  await heading('pick')
  await assertWaits(shared)
  await edit(`${shared} + 1`)
  await page.reload()
  await assertWaits(`${shared} + 1`)
  await press('Reset')
  await assertWaits(shared)
  assert.equal(workers.length, 0)

  await press('Run')
  assert.deepEqual(
    (await rows()).map(([, , text]) => text),
    ["'né 🙂 #?&%+'", '1'],
  )
  await page.reload()
  await assertWaits(shared)
  assert.equal(workers.length, 1)
})

test("leaves the reader's own edit alone when a link is opened over it", async () => {
  const link = await linkFor("'theirs'")
  const { page, code, edit, held } = await open('#pick')
  await edit("'mine'")
  await page.goto(link)
  assert.match(await held(), /came in a link/)
  await edit("'theirs, edited'")
  await page.goBack()
  await page.getByText('Your edit was kept').waitFor()
  assert.equal(await code(), "'mine'")
})

test("says so when a link's code is damaged, and shows the example", async () => {
  const { page, code } = await open('#pick?code=%%%')
  assert.match(await page.locator('#notice').innerText(), /damaged/)
  assert.match(await code(), /_pick/)
})

test('keeps an edit while another function is open, until it is reset', async () => {
  const { page, run, rows, heading, press } = await open('#keys')
  const original = await rows()
  await run('1 + 1')
  await page.locator('a[rel=next]').click()
  await heading('values')
  await page.goBack()
  await heading('keys')
  await press('Run')
  assert.deepEqual(await rows(), [['result', 1, '2']])
  await page.getByRole('button', { name: 'Reset' }).click()
  assert.deepEqual(await rows(), original)
})

test('shows results, logs and errors under their lines, and goes on after an error', async () => {
  const { run } = await open()
  const code = [
    "import { len as size } from 'dotscore'",
    'const keys = { a: 1 }',
    '[size(keys)]',
    "console.warn('look', keys)",
    'map(keys, 1)',
    "setTimeout(() => { console.log('late'); throw 7 }, 50) > 0",
    'await keys',
    '  ._wait(0)',
  ]
  const shown = await run(code.join('\n'))
  assert.match(shown[3].pop(), /^TypeError: map/)
  assert.deepEqual(shown, [
    ['result', 3, '[1]'],
    ['warning', 4, 'look { a: 1 }'],
    ['result', 4, 'undefined'],
    ['error', 5],
    ['result', 6, 'true'],
    ['result', 7, '{ a: 1 }'],
    ['log', undefined, 'late'],
    ['error', undefined, 'Thrown: 7'],
  ])
})

test('reports a syntax error, a failed declaration and an unhandled rejection', async () => {
  const { run } = await open()
  assert.match((await run('1\nconst = 2')).join('|'), /^error,2,SyntaxError[^|]*\|note,2,[^|]*$/)
  assert.match((await run('const a = null.b\n1')).join('|'), /^error,1,TypeError[^|]*$/)
  assert.match((await run("import 'lodash'")).join('|'), /^error,1,.*not lodash$/)
  assert.deepEqual(await run("const lost = Promise.reject(new Error('lost'))"), [['error', undefined, 'Error: lost']])
})

test('marks the place of a syntax error, and names only what was typed', async () => {
  const { run, page, complaints } = await open()
  for (const [code, line, marked] of SYNTAX_ERRORS) {
    const [[kind, shownLine, message]] = await run(code)
    assert.deepEqual([kind, shownLine, await page.locator('mark').textContent()], ['error', line, marked], code)
    assert.ok(code.includes(/token '(.+)'/.exec(message)?.[1] ?? ''), message)
  }
  assert.match((await run('const a = 1\nconst a = 2')).join('|'), /^error,2,SyntaxError.*'a'/)
  assert.deepEqual(complaints, [])
})

test('writes awkward values readably and within bounds', async () => {
  const { run } = await open()
  const literals = [
    "[-0, 1n, NaN, null, 'it\\'s \"x\"\\n']",
    "{ 'a b': /x/g, constructor: 1 }",
    'new Map([[1, new Set([2])]])',
    "new Date('1970-01-01T00:00:00.000Z')",
    'new Uint8Array([1, 2])',
  ]
  const textsOf = async code => (await run(code)).map(([, , text]) => text)
  assert.deepEqual(await textsOf(literals.join('\n')), literals)
  assert.deepEqual(await textsOf('class A { me = this }\nnew A()\n{ get a() { throw 1 } }\nObject.create(null)'), [
    'A { me: [Circular] }',
    '{ a: [Getter] }',
    '{}',
  ])
  const large = await textsOf(
    "new Array(1e9)\n'x'.repeat(1e7)\nconst wide = []; wide.push(...Array(99).fill(Array(99).fill(Array(99).fill(0))))\nwide",
  )
  assert.deepEqual(
    large.map(text => text.includes('…') && text.length < 7000),
    [true, true, true],
  )
})

test('starts each run afresh', async () => {
  const { run } = await open()
  await run('uninstall()\nglobalThis.left = 1')
  assert.deepEqual(await run("[typeof left, '_map' in {}]"), [['result', 1, "['undefined', true]"]])
})

test('stops an endless loop with a message, keeps what came before, and runs again', async () => {
  const { page, start, run, rows, listed } = await open()
  await start('1\nwhile (true) {}')
  await page.getByRole('searchbox').fill('uninstall')
  assert.equal((await listed())[0], 'uninstall')
  const [first, [kind, , message]] = await rows()
  assert.deepEqual([first, kind], [['result', 1, '1'], 'stopped'])
  assert.match(message, /endless loop/)
  assert.deepEqual(await run('2'), [['result', 1, '2']])
})

test('stops on request, and drops a run that a newer one replaces', async () => {
  const { page, start, run, rows } = await open()
  await start('while (true) await wait(1, 0.01)')
  await page.getByRole('button', { name: 'Stop' }).click()
  assert.match((await rows()).join('|'), /^stopped,,Stopped at your request.$/)
  await start("setInterval(() => console.log('old'), 50)")
  assert.deepEqual(await run('await wait(1, 0.2)'), [['result', 1, '1']])
})

test('stops a flood of output with a message', async () => {
  const { run } = await open()
  for (const step of ['console.log(1)', "console.log('x'.repeat(1e6))", 'postMessage(1)']) {
    const shown = await run(`while (true) ${step}`)
    assert.match(shown.at(-1)[2], /too much output/)
    assert.ok(shown.length <= 501 && shown.join().length < 110_000)
  }
})

test('shows markup as text', async () => {
  const { page, run } = await open()
  const markup = '<img src=x><b>bold</b>'
  const shown = await run(`'${markup}'\nconst a = console.log('${markup}')\nthrow new Error('${markup}')`)
  assert.deepEqual(
    shown.map(([, , text]) => text),
    [`'${markup}'`, markup, `Error: ${markup}`],
  )
  assert.equal(await page.locator('img, b').count(), 0)
})

test('works by keyboard alone', async () => {
  const { page, rows, heading, focused } = await open()
  const press = async (...keys) => {
    for (const key of keys) await page.keyboard.press(key)
    return focused()
  }
  assert.equal(await press('Tab', 'Enter'), 'code')
  assert.equal(await press('Shift+Tab'), 'run')
  assert.equal(await press('/'), 'search')
  assert.deepEqual(
    [await press('Tab'), await press('End'), await press('Tab')],
    ['#keys', '#events.onResize', '../index.md'],
  )
  assert.equal(await press('/', ...'keys', 'ArrowDown', 'ArrowDown'), '#keysIn')
  await press('Enter')
  await heading('keysIn')
  for (const address of await page.locator('#summary a, #description a, #forms a').evaluateAll(hrefsOf)) {
    assert.equal(await press('Tab'), address)
  }
  assert.equal(await press('Tab', 'Tab', 'Tab', 'Tab'), 'code')
  await press('ControlOrMeta+a', '6', '/', '2', 'Control+Enter')
  assert.deepEqual(await rows(), [['result', 1, '3']])
  assert.notEqual(await press('Tab'), 'code')
})

test('puts results beside the code on a desktop, and below it on a phone, with no sideways scroll', async () => {
  const { page, run, heading } = await open('#match', { viewport: { width: 1280, height: 800 } })
  const boxes = () => Promise.all(['#code', '#output'].map(id => page.locator(id).boundingBox()))
  let [code, output] = await boxes()
  assert.ok(output.x > code.x + code.width && output.y === code.y)

  await page.setViewportSize({ width: 320, height: 640 })
  await run(`'${'long'.repeat(60)}'`)
  ;[code, output] = await boxes()
  assert.ok(output.y > code.y + code.height)
  assert.equal(await page.locator('#code').evaluate(input => input.scrollHeight - input.clientHeight), 0)
  assert.equal(await page.locator('#list').isVisible(), false)
  await page.getByRole('button', { name: 'Functions' }).click()
  assert.equal(await page.evaluate(() => document.documentElement.scrollWidth), 320)
  await page.locator('#list a[href="#number.currencyFormat"]').click()
  await heading('number.currencyFormat')
  assert.equal(await page.locator('#list').isVisible(), false)
  assert.equal(await page.evaluate(() => document.documentElement.scrollWidth), 320)
})

test('cuts no summary short', async () => {
  const { page } = await open()
  const isCut = all => all.filter(gist => gist.scrollWidth > gist.clientWidth || gist.scrollHeight > gist.clientHeight)
  assert.equal(await page.locator('#list .gist').count(), examples.length)
  assert.deepEqual(await page.locator('#list .gist').evaluateAll(isCut), [])
})

/** The relative luminance of an `rgb()` colour, as WCAG defines it. */
function luminance(colour) {
  const linear = share => (share <= 0.04045 ? share / 12.92 : ((share + 0.055) / 1.055) ** 2.4)
  const [red, green, blue] = colour.match(/\d+/g).map(channel => linear(channel / 255))
  return 0.2126 * red + 0.7152 * green + 0.0722 * blue
}

for (const colorScheme of ['light', 'dark']) {
  test(`follows a ${colorScheme} scheme, with a contrast of 4.5 for all text`, async () => {
    const { page, run } = await open('#memo', { colorScheme })
    await run("const a = 'x' // note\na._len()\nconsole.warn(1)\nnull.a\nnull.b // throws")
    const pairs = await page.locator('body *:not(textarea)').evaluateAll(elements => {
      const groundOf = element => {
        const { backgroundColor } = getComputedStyle(element)
        return backgroundColor === 'rgba(0, 0, 0, 0)' ? groundOf(element.parentElement) : backgroundColor
      }
      return elements.map(element => [getComputedStyle(element).color, groundOf(element)])
    })
    const ground = await page.evaluate(() => getComputedStyle(document.body).backgroundColor)
    assert.equal(luminance(ground) > 0.5, colorScheme === 'light')
    for (const pair of pairs) {
      const [dark, light] = pair.map(luminance).sort((a, b) => a - b)
      assert.ok((light + 0.05) / (dark + 0.05) >= 4.5, pair.join(' on '))
    }
  })
}

test.run()
