import * as L from 'leaflet'

// It has no tile layer, so it fetches nothing.
export function run(stock) {
  const map = L.map(document.querySelector('div')).setView([51.5, 0], 10)
  const line = L.polyline([[51.5, 0]])
    .addLatLng([51.6, 0.1])
    .setStyle({ color: 'red' })
  const marker = L.marker([51.5, 0], { icon: L.divIcon() }).bindPopup(stock._pick(n => n > 0)._$(JSON))
  L.layerGroup([line, marker]).addTo(map)
  marker.openPopup()
  return JSON.parse(document.querySelector('.leaflet-popup-content').textContent)
}
