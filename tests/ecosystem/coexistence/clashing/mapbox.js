import mapbox from 'mapbox-gl'
import { useMarkers } from './gl-markers.js'

export const run = stock => useMarkers(mapbox, stock)
