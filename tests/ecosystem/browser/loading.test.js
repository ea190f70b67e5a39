import assert from 'node:assert/strict'
import { suite } from 'uvu'
import { launchBrowser } from '../support/browser.js'
import { installed } from '../support/project.js'

const test = suite('loading in Chromium')

test('a script tag gives the global and the methods', async () => {
  const browser = await launchBrowser()
  try {
    const page = await browser.newPage()
    await page.addScriptTag({ path: installed('dotscore/dist/dotscore.min.js') })
    assert.deepEqual(await page.evaluate(() => [dotscore.len({ a: 1 }), { a: 1 }._keys()]), [1, ['a']])
  } finally {
    await browser.close()
  }
})

test.run()
