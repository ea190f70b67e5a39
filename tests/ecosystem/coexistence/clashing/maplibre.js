import { Marker, Popup } from 'maplibre-gl'
import { useMarkers } from './gl-markers.js'

export const run = stock => useMarkers({ Marker, Popup }, stock)
