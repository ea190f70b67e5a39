import { checkDigits, checkNumber, checkText } from './check.js'
import { decimalOf, round, toParts } from './decimal.js'

/** The type of `currencyFormat`, and of the formatters that its `create` returns. */
export interface CurrencyFormat {
  (value: number, digits?: number, decimal?: string, thousands?: string): string
  /** Returns a formatter with other defaults. An argument that is left out keeps this formatter's default. */
  create(digits?: number, decimal?: string, thousands?: string): CurrencyFormat
}

type Style = [digits: number, decimal: string, thousands: string]

function changeStyle(name: string, defaults: Style, changes: Partial<Style>): Style {
  const [digits, decimal, thousands] = defaults.map((setting, index) => changes[index] ?? setting) as Style
  checkDigits(name, digits)
  checkText(name, decimal, 'the decimal separator')
  checkText(name, thousands, 'the thousands separator')
  return [digits, decimal, thousands]
}

function formatterWith(defaults: Style): CurrencyFormat {
  function currencyFormat(value: number, ...changes: Partial<Style>): string {
    checkNumber('currencyFormat', value)
    const [digits, decimal, thousands] = changeStyle('currencyFormat', defaults, changes)
    if (!Number.isFinite(value)) return String(value)
    const { minus, whole, fraction } = toParts(round(decimalOf(value), digits))
    const groups = whole.split(/(?=(?:\d{3})+$)/)
    return minus + groups.join(thousands) + (digits ? decimal + fraction.padEnd(digits, '0') : '')
  }

  currencyFormat.create = (...changes: Partial<Style>): CurrencyFormat =>
    formatterWith(changeStyle('currencyFormat.create', defaults, changes))
  return currencyFormat
}

/**
 * Formats an amount of money. It rounds as `enforcePrecision` does. `currencyFormat.create(digits, decimal, thousands)`
 * returns a formatter with other defaults.
 *
 * @param {number} value - The amount.
 * @param {number} [digits=2] - The exact number of decimal places.
 * @param {string} [decimal='.'] - The decimal separator.
 * @param {string} [thousands=','] - The thousands separator.
 * @returns {string} The formatted amount. NaN and ±Infinity are written as `String` writes them.
 * @example
 * number.currencyFormat(-1234.5) // => '-1,234.50'
 * number.currencyFormat(-0.001) // => '0.00'
 * number.currencyFormat.create(0, ',', '.')(20000) // => '20.000'
 */
export const currencyFormat: CurrencyFormat = /* @__PURE__ */ formatterWith([2, '.', ','])
