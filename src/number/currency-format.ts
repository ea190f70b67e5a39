import { checkDigits, checkNumber, checkText } from './check.js'
import { decimalOf, round, spell } from './decimal.js'

/** What `currencyFormat` is, and what its `create` gives. */
export interface CurrencyFormat {
  (value: number, digits?: number, decimal?: string, thousands?: string): string
  /** Gives a formatter with other defaults. Those left out stay as they are in this one. */
  create(digits?: number, decimal?: string, thousands?: string): CurrencyFormat
}

type Style = [digits: number, decimal: string, thousands: string]

function restyle(name: string, defaults: Style, changes: Partial<Style>): Style {
  const [digits, decimal, thousands] = defaults.map((setting, index) => changes[index] ?? setting) as Style
  checkDigits(name, digits)
  checkText(name, decimal, 'the decimal separator')
  checkText(name, thousands, 'the thousands separator')
  return [digits, decimal, thousands]
}

function formatterWith(defaults: Style): CurrencyFormat {
  function currencyFormat(value: number, ...changes: Partial<Style>): string {
    checkNumber('currencyFormat', value)
    const [digits, decimal, thousands] = restyle('currencyFormat', defaults, changes)
    if (!Number.isFinite(value)) return String(value)
    const { minus, whole, fraction } = spell(round(decimalOf(value), digits))
    const groups = whole.split(/(?=(?:\d{3})+$)/)
    return minus + groups.join(thousands) + (digits ? decimal + fraction.padEnd(digits, '0') : '')
  }

  currencyFormat.create = (...changes: Partial<Style>): CurrencyFormat =>
    formatterWith(restyle('currencyFormat.create', defaults, changes))
  return currencyFormat
}

/**
 * Writes an amount with exactly `digits` decimal places (2 by default), a `decimal` separator (`.`) and a
 * `thousands` separator (`,`). It rounds as `enforcePrecision` does. NaN and ±Infinity give their names.
 * `currencyFormat.create(digits, decimal, thousands)` gives a formatter with other defaults.
 *
 * @example
 * number.currencyFormat(-1234.5) // => '-1,234.50'
 * number.currencyFormat(-0.001) // => '0.00'
 * number.currencyFormat.create(0, ',', '.')(20000) // => '20.000'
 */
export const currencyFormat: CurrencyFormat = /* @__PURE__ */ formatterWith([2, '.', ','])
