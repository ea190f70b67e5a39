import assert from 'node:assert/strict'
import { BUNDLE, browserSuite } from './site.js'

const { test, visit } = browserSuite('onResize in Chromium')

const html = `${BUNDLE}<body style="margin: 0; height: 50vh"><script>
  const first = [], second = []
  const watching = dotscore.events.onResize(size => first.push(size))
  dotscore.events.onResize(size => second.push(size))
</script>`

const sizeOf = (width, height) => ({ win: { width, height }, doc: { width, height: height / 2 } })

async function resize(page, width, height) {
  await page.setViewportSize({ width, height })
  await page.waitForFunction(width => second.at(-1)?.win.width === width, width)
}

test('gives the size now, and reports a real resize', () =>
  visit({ html }, async page => {
    assert.deepEqual(await page.evaluate(() => dotscore.events.onResize()), sizeOf(800, 600))
    await resize(page, 500, 400)
    assert.deepEqual(await page.evaluate(() => first), [sizeOf(500, 400)])
  }))

test('is silent when the size is the same, and after dispose', () =>
  visit({ html }, async page => {
    await page.evaluate(() => dotscore.wait(dispatchEvent(new Event('resize')), 0.2))
    await page.evaluate(() => watching.dispose())
    await resize(page, 640, 480)
    assert.deepEqual(await page.evaluate(() => [first, second]), [[], [sizeOf(640, 480)]])
  }))

test.run()
