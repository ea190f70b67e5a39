export { type Emitter, type EmitterHooks, emitter } from './emitter.js'
export { type BrowserSize, onResize, type Size } from './on-resize.js'
