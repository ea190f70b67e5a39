import { transform } from 'dotscore/plugin'
import { measureRows } from '../speed/measure.js'
import { serve } from '../support/process.js'

const files = [new URL('rows.js', import.meta.url)]

await serve(job => measureRows(job, { files, rewrite: (code, file) => transform(code, file, { inline: true }) }))
