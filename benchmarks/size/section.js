import { eachRow } from '../support/each-row.js'
import { runScript } from '../support/process.js'

export const name = 'size'

export const rows = [{ name: 'bundles' }]

export const measure = eachRow(() => ({ text: runScript(new URL('../../scripts/size.js', import.meta.url), []) }))

export const report = ([{ text }]) => ['```text', text.trimEnd(), '```'].join('\n')
