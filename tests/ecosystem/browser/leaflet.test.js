import assert from 'node:assert/strict'
import { BUNDLE, browserSuite } from './site.js'

const { test, visit } = browserSuite('Leaflet in Chromium')

const LEAFLET = '<script src="/node_modules/leaflet/dist/leaflet-src.js"></script>'
const CURE = `<script>dotscore.install({ except: ['_map'] })</script>`

/** Runs in the page. It has no tile layer, so it fetches nothing. */
function drawMap() {
  try {
    const map = L.map('map').setView([51.5, 0], 10)
    const line = L.polyline([[51.5, 0]])
      .addLatLng([51.6, 0.1])
      .setStyle({ color: 'red' })
    const marker = L.marker([51.5, 0], { icon: L.divIcon() }).bindPopup('Here')
    L.layerGroup([line, marker]).addTo(map)
    marker.openPopup()
    const { textContent } = document.querySelector('.leaflet-popup-content')
    return { popup: textContent, stroke: line.getElement().getAttribute('stroke') }
  } catch (error) {
    return { error: error.message }
  }
}

const draw = (...scripts) =>
  visit({ html: `${scripts.join('')}<div id="map" style="height: 300px"></div>` }, page => page.evaluate(drawMap))

const DRAWN = { popup: 'Here', stroke: 'red' }

test('draws a map without dotscore', async () => assert.deepEqual(await draw(LEAFLET), DRAWN))

for (const [order, scripts] of [
  ['before', [BUNDLE, LEAFLET]],
  ['after', [LEAFLET, BUNDLE]],
]) {
  test(`fails with the methods loaded ${order} it`, async () => {
    assert.match((await draw(...scripts)).error, /Cannot read properties of undefined \(reading 'parentNode'\)/)
  })

  test(`draws the map with the methods loaded ${order} it, except _map`, async () => {
    assert.deepEqual(await draw(...scripts, CURE), DRAWN)
  })
}

test.run()
