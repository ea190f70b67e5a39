import { createRequire } from 'node:module'

const require = createRequire(import.meta.url)

// `benchmark` runs on lodash, and what it passes to lodash would season the peer. So each has a copy of its own.
export const Benchmark = require('benchmark')
delete require.cache[require.resolve('lodash')]
export const lodash = require('lodash')
