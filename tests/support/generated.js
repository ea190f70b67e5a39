import fc from 'fast-check'

/** Checks a property on the same inputs in every run. The last argument is the predicate. */
export const forAll = (...parts) => fc.assert(fc.property(...parts), { seed: 20_24, numRuns: 300 })

/** Few keys, so that objects overlap, and most of them names that mean something to the language. */
export const anyKey = fc.constantFrom('a', 'b', '0', 'length', 'constructor', '__proto__', 'toString', '_map', 'x.y')

// No -0: `util.isDeepStrictEqual` tells it from 0, and SameValueZero does not.
const primitive = fc.constantFrom(0, 1, '1', '', Number.NaN, null, undefined, true, 1n)
const small = { maxLength: 3 }
const recordOf = value => fc.array(fc.tuple(anyKey, value), { maxLength: 4 }).map(Object.fromEntries)
const limits = { maxDepth: 3, depthIdentifier: 'data' }

/** Primitives, arrays and plain objects. */
export const { plainData } = fc.letrec(tie => ({
  plainData: fc.oneof(limits, primitive, fc.array(tie('plainData'), small), recordOf(tie('plainData'))),
}))

export const plainRecord = recordOf(plainData)

/** The same, with the built-ins that `structuredClone` copies. */
export const { richData } = fc.letrec(tie => ({
  richData: fc.oneof(
    limits,
    primitive,
    fc.nat(1).map(time => new Date(time)),
    fc.constantFrom('', 'g').map(flags => new RegExp('a', flags)),
    fc.uint8Array({ max: 1, maxLength: 2 }),
    fc.array(tie('richData'), small),
    fc.array(tie('richData'), small).map(members => new Set(members)),
    fc.array(fc.tuple(tie('richData'), tie('richData')), small).map(pairs => new Map(pairs)),
    recordOf(tie('richData')),
  ),
}))
