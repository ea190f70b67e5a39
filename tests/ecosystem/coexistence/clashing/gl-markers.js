/** What MapLibre and Mapbox have in common. It makes no map, which would want a GPU, and Mapbox's servers. */
export function useMarkers({ Marker, Popup }, stock) {
  const popup = new Popup().setText(stock._pick(n => n > 0)._$(JSON))
  const marker = new Marker().setLngLat([0, 51.5]).setPopup(popup).remove()
  return popup.isOpen() ? 'open' : JSON.parse(marker.getPopup()._content.firstChild.textContent)
}
