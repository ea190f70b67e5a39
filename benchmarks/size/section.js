import { eachRow } from '../support/each-row.js'
import { runScript } from '../support/process.js'

export const name = 'size'

export const rows = [{ name: 'bundles' }]

export const measure = eachRow(() => ({ text: runScript(new URL('../../scripts/size.js', import.meta.url), []) }))

export const figuresOf = ([{ text }]) => ({ size: text.trimEnd().split('\n') })

export const report = ({ size }) => ['```text', ...size, '```'].join('\n')
