import assert from 'node:assert/strict'
import * as number from 'dotscore/number'
import fc from 'fast-check'
import { suite } from 'uvu'

const test = suite('number: arithmetic')
const { enforcePrecision, rol, ror, sign, toInt, toUInt, toUInt31 } = number

test('has the 13 names of the number module of amd-utils, and no others', () => {
  const names =
    'MAX_INT MAX_UINT MIN_INT abbreviate currencyFormat enforcePrecision pad rol ror sign toInt toUInt toUInt31'
  assert.deepEqual(Object.keys(number).sort(), names.split(' '))
  assert.deepEqual([number.MAX_INT, number.MIN_INT, number.MAX_UINT], [2 ** 31 - 1, -(2 ** 31), 2 ** 32 - 1])
})

test('enforcePrecision rounds the written number, with halves away from zero', () => {
  for (const [value, digits, expected] of [
    [1.005, 2, 1.01],
    [8.345, 2, 8.35],
    [1.0049999, 2, 1],
    [2.5, 0, 3],
    [0.1 + 0.2, 10, 0.3],
    [9.995, 2, 10],
    [1250, -2, 1300],
    [1.25e-7, 8, 1.3e-7],
    [1.5e300, -300, 2e300],
    [Number.MAX_VALUE, 2, Number.MAX_VALUE],
    [Number.MIN_VALUE, 400, Number.MIN_VALUE],
    [Infinity, 2, Infinity],
    [NaN, 2, NaN],
  ]) {
    assert.equal(enforcePrecision(value, digits), expected)
    assert.equal(enforcePrecision(-value, digits), -expected)
  }
})

test('enforcePrecision never gives -0', () => {
  assert.deepEqual([enforcePrecision(-0, 2), enforcePrecision(-0.004, 2), enforcePrecision(-49, -2)], [0, 0, 0])
})

test('enforcePrecision agrees with rounding in whole thousandths', () => {
  const property = fc.property(fc.nat(), thousandths => {
    assert.equal(enforcePrecision(thousandths / 1000, 2), Math.floor((thousandths + 5) / 10) / 100)
  })
  fc.assert(property, { seed: 1, numRuns: 1000 })
})

test('sign tells negative, zero and positive apart', () => {
  assert.deepEqual([-Infinity, -1e-300, -0, 0, 0.5, Infinity, NaN].map(sign), [-1, -1, 0, 0, 1, 1, NaN])
})

test('the integer conversions truncate and wrap', () => {
  const values = [7.9, -7.9, -0.5, 2 ** 31, 2 ** 31 + 5.5, 2 ** 32 + 1, 2 ** 53 - 1]
  assert.deepEqual(values.map(toInt), [7, -7, 0, -(2 ** 31), 5 - 2 ** 31, 1, -1])
  assert.deepEqual(values.map(toUInt), [7, 2 ** 32 - 7, 0, 2 ** 31, 2 ** 31 + 5, 1, 2 ** 32 - 1])
  assert.deepEqual(values.map(toUInt31), [7, 0, 0, 0, 5, 1, 2 ** 31 - 1])
})

test('rol and ror move the bits round, by any shift', () => {
  const property = fc.property(fc.integer(), fc.integer({ min: -70, max: 70 }), (value, shift) => {
    const bits = (value >>> 0).toString(2).padStart(32, '0')
    const cut = (shift + 96) % 32
    const rotated = Number.parseInt(bits.slice(cut) + bits.slice(0, cut), 2) | 0
    assert.equal(rol(value, shift), rotated)
    assert.equal(ror(rotated, shift), value)
  })
  fc.assert(property, { seed: 1, numRuns: 500 })
  assert.deepEqual([rol(0x80000001, 1.9), ror(3, 1.9)], [3, -0x7fffffff])
})

test('NaN and the infinities are 0 as bits', () => {
  for (const value of [NaN, Infinity, -Infinity]) {
    assert.deepEqual([toInt(value), toUInt(value), toUInt31(value), rol(value, 1), ror(value, 1)], [0, 0, 0, 0, 0])
    assert.deepEqual([rol(5, value), ror(5, value)], [5, 5])
  }
})

test('refuses a wrong argument by name', () => {
  for (const [name, fn] of Object.entries({ enforcePrecision, rol, ror, sign, toInt, toUInt, toUInt31 })) {
    for (const value of ['1', null, undefined, 1n])
      assert.throws(() => fn(value, 1), new TypeError(`${name}: expected a number`))
  }
  for (const digits of [undefined, 0.5, -1001])
    assert.throws(() => enforcePrecision(1, digits), /^TypeError: enforcePrecision: .*digits/)
  assert.throws(() => rol(1), /^TypeError: rol: .*shift/)
  assert.throws(() => ror(1, '1'), /^TypeError: ror: .*shift/)
})

test.run()
