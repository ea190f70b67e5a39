import assert from 'node:assert/strict'
import { suite } from 'uvu'
import { anchorOf } from '../../scripts/docs/anchor.js'
import { readContents } from '../../scripts/docs/contents.js'
import { brokenLinks, pages, readPage } from './support/markdown.js'

const test = suite('links in the manual')

for (const page of pages) {
  test(`${page} links only to what exists`, () => assert.deepEqual(brokenLinks(page, readPage(page)), []))
}

test('docs/index.md lists every other page once, so that it is in the sidebar', () => {
  const listed = readContents().flatMap(section => section.pages.map(({ file }) => `docs/${file}`))
  assert.deepEqual(
    [...listed, 'docs/index.md'].sort(),
    pages.filter(page => page.startsWith('docs/')),
  )
})

test('each heading of the reference has an anchor of its own', () => {
  const anchors = [...readPage('docs/reference.md').matchAll(/^#+ (.*)/gm)].map(([, heading]) => anchorOf(heading))
  assert.deepEqual([...new Set(anchors)], anchors)
})

test('finds a missing file or heading, and passes over code and other sites', () => {
  const page = [
    '# A `title`',
    '[ok](reference.md#keyby) [ok](#a-title) [ok](../src) [ok](https://example.com/gone.md) `list[0](code)`',
    '[no](gone.md) [`no`](reference.md#gone) [no](#gone) ![no](gone.png "title") <a href="gone.html">no</a>',
    '[label]: ../../outside',
    '```js\nlist[0](block)\n```',
  ]
  assert.deepEqual(brokenLinks('docs/sample.md', page.join('\n')), [
    'gone.md',
    'reference.md#gone',
    '#gone',
    'gone.png',
    'gone.html',
    '../../outside',
  ])
})

test.run()
