import assert from 'node:assert/strict'
import { abbreviate, currencyFormat, pad } from 'dotscore/number'
import fc from 'fast-check'
import { suite } from 'uvu'

const test = suite('number: text')

const finite = fc.oneof(
  fc.double({ noNaN: true, noDefaultInfinity: true }),
  fc.integer().map(n => n / 1000),
)

function check(fn, rows) {
  for (const row of rows) assert.equal(fn(...row.slice(0, -1)), row.at(-1))
}

test('abbreviate writes thousands, millions and billions', () => {
  check(abbreviate, [
    [0, '0K'],
    [640, '0.6K'],
    [1000, '1K'],
    [48_200, '48.2K'],
    [1e6, '1M'],
    [7.25e9, '7.3B'],
    [-1.5e6, '-1.5M'],
  ])
  check(abbreviate, [
    [1234, 0, '1K'],
    [1234, 5, '1.234K'],
    [1005, 2, '1.01K'],
    [1250, null, '1.3K'],
  ])
})

test('abbreviate carries into the next unit, and rounds only once', () => {
  check(abbreviate, [
    [999_949, '999.9K'],
    [999_949.96, '999.9K'],
    [999_950, '1M'],
    [-999_950, '-1M'],
    [999_950_000, '1B'],
  ])
  check(abbreviate, [
    [999_500, 0, '1M'],
    [999_999, 3, '999.999K'],
    [999_999_999_999, '1000B'],
  ])
})

test('abbreviate takes some or all of its suffixes', () => {
  const suffixes = { thousands: '', billions: ' Mrd.' }
  assert.deepEqual(
    [2500, 2.5e6, 2.5e9].map(n => abbreviate(n, 1, suffixes)),
    ['2.5', '2.5M', '2.5 Mrd.'],
  )
  assert.equal(abbreviate(999_999, undefined, { millions: ' Mio.' }), '1 Mio.')
})

test('currencyFormat groups thousands and fixes the places', () => {
  check(currencyFormat, [
    [0, '0.00'],
    [999, '999.00'],
    [-123_456.5, '-123,456.50'],
    [1.005, '1.01'],
    [999_999.995, '1,000,000.00'],
  ])
  check(currencyFormat, [
    [1234.5, 0, '1,235'],
    [1234.56789, 4, '1,234.5679'],
    [1234.5, null, ',', '', '1234,50'],
  ])
})

test('currencyFormat writes its separators as they are', () => {
  assert.equal(currencyFormat(1_234_567.8, 1, '$&', "$'"), "1$'234$'567$&8")
})

test('currencyFormat.create sets defaults that a call, or another create, can change', () => {
  const german = currencyFormat.create(undefined, ',', '.')
  assert.equal(german(1234.5), '1.234,50')
  assert.equal(german(1234.5, 1, undefined, ' '), '1 234,5')
  assert.equal(german.create(3)(1234.5), '1.234,500')
  assert.equal(currencyFormat(1234.5), '1,234.50')
})

test('currencyFormat agrees with Intl on the number as it is written', () => {
  const property = fc.property(finite, fc.nat(20), (value, digits) => {
    const options = { minimumFractionDigits: digits, maximumFractionDigits: digits, signDisplay: 'negative' }
    assert.equal(currencyFormat(value, digits), new Intl.NumberFormat('en-US', options).format(String(value)))
  })
  fc.assert(property, { seed: 1, numRuns: 500 })
})

test('pad fills the whole part, and never cuts', () => {
  check(pad, [
    [42, 5, '00042'],
    [-5, 3, '-005'],
    [12_345, 2, '12345'],
    [0, 0, '0'],
    [1.5, 3, '001.5'],
    [-0.25, 2, '-00.25'],
  ])
})

test('pad loses nothing', () => {
  const property = fc.property(finite, fc.nat(30), (value, digits) => {
    assert.match(pad(value, digits), new RegExp(`^-?\\d{${digits},}(\\.\\d+)?$`))
    assert.ok(Number(pad(value, digits)) === value)
  })
  fc.assert(property, { seed: 1 })
})

test('very large and very small numbers have no exponent', () => {
  assert.equal(abbreviate(1e30), `1${'0'.repeat(21)}B`)
  assert.equal(abbreviate(1e-7, 10), '0.0000000001K')
  assert.equal(currencyFormat(1e21), '1,000,000,000,000,000,000,000.00')
  assert.equal(currencyFormat(1.5e-7, 7), '0.0000002')
  assert.equal(pad(1e21, 23), `01${'0'.repeat(21)}`)
  assert.equal(pad(Number.MIN_VALUE, 1), `0.${'0'.repeat(323)}5`)
})

test('zero has no sign', () => {
  assert.deepEqual(
    [abbreviate(-0), abbreviate(-49), currencyFormat(-0), currencyFormat(-0.004), pad(-0, 2)],
    ['0K', '0K', '0.00', '0.00', '00'],
  )
})

test('NaN and the infinities give their names', () => {
  for (const fn of [abbreviate, currencyFormat, pad]) {
    assert.deepEqual(
      [NaN, Infinity, -Infinity].map(value => fn(value, 12)),
      ['NaN', 'Infinity', '-Infinity'],
    )
  }
})

test('refuses a wrong argument by name', () => {
  for (const [name, fn] of Object.entries({ abbreviate, currencyFormat, pad })) {
    for (const value of ['1', null, undefined, 1n])
      assert.throws(() => fn(value, 1), new TypeError(`${name}: expected a number`))
    for (const digits of [-1, 1.5, NaN, 1e9, '2']) {
      assert.throws(() => fn(1, digits), new TypeError(`${name}: expected a whole number of digits from 0 to 1000`))
    }
  }
  for (const suffixes of ['K', { thousand: 'k' }])
    assert.throws(() => abbreviate(1, 1, suffixes), /^TypeError: abbreviate: .*thousands/)
  assert.throws(() => abbreviate(1, 1, { millions: 6 }), /^TypeError: abbreviate: expected text/)
  assert.throws(() => currencyFormat(1, 2, 0), /^TypeError: currencyFormat: .*decimal separator/)
  assert.throws(() => currencyFormat.create(2, '.', 0), /^TypeError: currencyFormat.create: .*thousands separator/)
})

test.run()
