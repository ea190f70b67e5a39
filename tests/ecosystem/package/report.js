import { EXPECTED } from '../consumers/tour.js'

/** What consumers/import.js and consumers/require.cjs print. */
export const REPORT = { results: EXPECTED, methods: [0, 34, 79], chained: { b: 4 } }
