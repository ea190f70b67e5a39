// How error messages show paths and the user's text.
import { convert } from './value.js'

const QUOTED_LENGTH = 60

/** Control characters, the separators of lines, and the marks that reorder a line on the screen. */
const CONTROL = /[\p{Cc}\u2028-\u202e\u2066-\u2069]/gu

/** The text with an escape for each character that could end its line or drive a terminal. */
export const oneLine = (text: string): string =>
  text.replace(CONTROL, found =>
    found < ' ' ? JSON.stringify(found).slice(1, -1) : `\\u${found.charCodeAt(0).toString(16).padStart(4, '0')}`,
  )

/** A user's text, quoted and cut short. */
export const quote = (text: string): string =>
  oneLine(JSON.stringify(text.length > QUOTED_LENGTH ? `${text.slice(0, QUOTED_LENGTH)}...` : text))

function stepText(step: unknown): string {
  if (typeof step === 'number') return `[${step}]`
  const key = convert(step, String)
  return key.length <= QUOTED_LENGTH && /^[A-Za-z_$][\w$]*$/.test(key) ? `.${key}` : `[${quote(key)}]`
}

/** A path as `at` reads it. */
export const pathText = (steps: readonly unknown[]): string =>
  steps.map(stepText).join('').replace(/^\./, '') || 'the root'
