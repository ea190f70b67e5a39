import { transform } from 'dotscore/plugin'
import { measureRows } from '../speed/measure.js'
import { files } from '../speed/rows/index.js'
import { serve } from '../support/process.js'

const peersOf = row => ({ function: row.function })

await serve(job => measureRows(job, { files, rewrite: transform, peersOf }))
