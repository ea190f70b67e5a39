import * as functions from 'dotscore'
import { EXPECTED } from '../consumers/tour.js'

// The methods are counted from the root exports, so a function that the install entry leaves out is noticed.
const WITHOUT_METHOD = 'where keyed patterns defineCodec defineHandle serialize deserialize serializer reviver'
const UNDER_ANOTHER_NAME = 'remove attempt derive format'
const uncounted = `${WITHOUT_METHOD} ${UNDER_ANOTHER_NAME}`.split(' ')
const methodCount = Object.keys(functions).filter(name => !uncounted.includes(name)).length

/** What consumers/import.js and consumers/require.cjs print. */
export const REPORT = { results: EXPECTED, methods: [0, 34, methodCount], chained: { b: 4 } }
