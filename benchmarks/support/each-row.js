import { showProgress } from './progress.js'

/** Makes a section's `measure` from a function that measures one row. A row that throws is reported, not fatal. */
export const eachRow = measureRow => (rows, options) =>
  rows.map(row => {
    showProgress(row.name)
    try {
      return { name: row.name, ...measureRow(row, options) }
    } catch (error) {
      return { name: row.name, failure: error.message }
    }
  })
