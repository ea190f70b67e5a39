import * as L from 'leaflet'
import { MarkerClusterGroup } from 'leaflet.markercluster'

export function run(stock) {
  const groups = stock
    ._pick(n => n > 0)
    ._entries()
    .map(([name, count]) => {
      const group = new MarkerClusterGroup()
      for (let made = 0; made < count; made++) group.addLayer(L.marker([51.5, 0], { icon: L.divIcon() }))
      return [name, group]
    })
  const map = L.map(document.querySelector('div'), { maxZoom: 18 }).setView([51.5, 0], 10)
  return Object.fromEntries(
    groups.map(([name, group]) => [name, group.addTo(map).getVisibleParent(group.getLayers()[0]).getChildCount()]),
  )
}
