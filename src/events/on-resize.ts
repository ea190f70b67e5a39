import { debounce } from '../flow/debounce.js'
import { checkOptionalFunction } from '../internal/check.js'
import { type Emitter, emitter } from './emitter.js'

/** A width and a height, in CSS pixels. */
export interface Size {
  width: number
  height: number
}

export interface BrowserSize {
  /** The window's inner size. */
  win: Size
  /** The client size of the body, or of the root element while there is no body. */
  doc: Size
}

/** About four frames: longer than the gap between the events of one drag. */
const QUIET_MILLISECONDS = 66

let resizes: Emitter<[]> | undefined

function measure(): BrowserSize {
  if (typeof window === 'undefined' || typeof document === 'undefined') {
    throw new Error('onResize: needs the window and document of a browser')
  }
  const { clientWidth, clientHeight } = document.body ?? document.documentElement
  return {
    win: { width: window.innerWidth, height: window.innerHeight },
    doc: { width: clientWidth, height: clientHeight },
  }
}

const signatureOf = ({ win, doc }: BrowserSize): string => [win.width, win.height, doc.width, doc.height].join()

function windowResizes(): Emitter<[]> {
  const announce = debounce(() => settled.emit(), QUIET_MILLISECONDS)
  const settled: Emitter<[]> = emitter({
    onFirst: () => window.addEventListener('resize', announce),
    onLast() {
      window.removeEventListener('resize', announce)
      announce.cancel()
    },
  })
  return settled
}

/**
 * Returns the size of the browser's window and document, and can report when it changes. Outside a browser, importing
 * it is safe and calling it throws.
 *
 * @param {(size) => void} [listener] - Called when the size has changed and the window has stopped resizing for 66 ms.
 * @returns {BrowserSize} The current sizes, `{ win, doc }`. With a listener it also has `dispose()`, which removes the listener.
 * @example
 * events.onResize() // throws /browser/
 */
export function onResize(): BrowserSize
export function onResize(listener: (size: BrowserSize) => unknown): BrowserSize & { dispose: () => void }
export function onResize(listener?: (size: BrowserSize) => unknown): BrowserSize & { dispose?: () => void }
export function onResize(listener?: unknown): BrowserSize & { dispose?: () => void } {
  checkOptionalFunction('onResize', listener)
  const initial = measure()
  if (!listener) return initial
  // Each listener remembers its own last size, because it may be added in the middle of a drag.
  let known = signatureOf(initial)

  const reportChange = (): void => {
    const size = measure()
    if (signatureOf(size) === known) return
    known = signatureOf(size)
    listener(size)
  }

  resizes ??= windowResizes()
  const { addListener, removeListener } = resizes
  addListener(reportChange)
  return { ...initial, dispose: () => removeListener(reportChange) }
}
