import { install, uninstall } from 'dotscore/install'
import { EXPECTED } from '../consumers/tour.js'

const { installed } = install()
uninstall()

/** What consumers/import.js and consumers/require.cjs print. */
export const REPORT = { results: EXPECTED, methods: [0, 34, installed.length], chained: { b: 4 } }
