import { serve } from '../support/process.js'
import { measureRows } from './measure.js'
import { files } from './rows/index.js'

await serve(async job => {
  // First, as in an application. Changing `Object.prototype` later would slow down code that has already run.
  if (job.style === 'method') await import('dotscore/install')
  return measureRows(job, { files })
})
