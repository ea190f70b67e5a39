// Exact arithmetic on a number's decimal digits. In binary, 1.005 * 100 is 100.49999999999999, and would round down.

/** The value `units * 10 ** exponent`. */
export interface Decimal {
  units: bigint
  exponent: number
}

/** The shortest decimal that reads back as this finite number, divided by `10 ** scale`. */
export function decimalOf(value: number, scale = 0): Decimal {
  const [mantissa, exponent] = value.toExponential().split('e')
  const [whole, fraction = ''] = mantissa.split('.')
  return { units: BigInt(whole + fraction), exponent: Number(exponent) - fraction.length - scale }
}

/** Rounds to that many places after the point, with halves away from zero. */
export function round(decimal: Decimal, places: number): Decimal {
  const { units, exponent } = decimal
  if (exponent >= -places) return decimal
  const divisor = 10n ** BigInt(-places - exponent)
  const half = units < 0n ? -divisor / 2n : divisor / 2n
  return { units: (units + half) / divisor, exponent: -places }
}

/** Splits a decimal into text parts, with no exponent, no trailing zeros in the fraction, and no sign on zero. */
export function toParts({ units, exponent }: Decimal): { minus: string; whole: string; fraction: string } {
  const places = Math.max(-exponent, 0)
  const magnitude = (units < 0n ? -units : units) * 10n ** BigInt(exponent + places)
  const digits = String(magnitude).padStart(places + 1, '0')
  const point = digits.length - places
  return {
    minus: units < 0n ? '-' : '',
    whole: digits.slice(0, point),
    fraction: digits.slice(point).replace(/0+$/, ''),
  }
}
