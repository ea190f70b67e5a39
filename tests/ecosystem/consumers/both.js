import { createRequire } from 'node:module'
import { derive, untrap } from 'dotscore'
import { uninstall } from 'dotscore/install'

const require = createRequire(import.meta.url)
const { skipped } = require('dotscore/install').install()
const account = { balance: 0 }
const trapped = require('dotscore').trap(account, n => n >= 0, 'Overdrawn')
const refusal = derive(trapped)._try(
  mine => Object.assign(mine, { balance: -1 }),
  error => error.message,
)
uninstall()

console.log(JSON.stringify({ skipped, refusal, untrapped: untrap(trapped) === account, left: '_map' in {} }))
