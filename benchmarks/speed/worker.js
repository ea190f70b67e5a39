// Times the functions with nothing installed, and then the methods.
import { serve } from '../support/process.js'
import { measureRows } from './measure.js'
import { files } from './rows/index.js'

await serve(job => measureRows(job, { files, beforeStyle: style => style === 'method' && import('dotscore/install') }))
