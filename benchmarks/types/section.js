import { eachRow } from '../support/each-row.js'
import { paragraphs } from '../support/markdown.js'
import * as globalTypes from './global-types.js'
import * as typedCalls from './typed-calls.js'

export const name = 'check time'

export const isExtra = true

const PARTS = [globalTypes, typedCalls]

const partOf = ({ name }) => PARTS.find(part => part.rows.some(row => row.name === name))

export const rows = PARTS.flatMap(part => part.rows)

export const measure = eachRow((row, options) => partOf(row).measureRow(row, options))

export const report = results =>
  paragraphs(
    ...PARTS.map(part => {
      const own = results.filter(result => partOf(result) === part)
      return own.length && part.report(own)
    }),
  )
