import dotscore = require('dotscore')
import installer = require('dotscore/install')

export const mapped: { a: string } = dotscore.map({ a: 1 }, String)._pick(['a'])
export const skipped: string[] = installer.install().skipped
// @ts-expect-error: the result is typed, so a wrong use of it is an error
export const wrong: { a: number } = { a: 1 }._map(String)
// A program may reach the methods through both module formats.
export const imported: Promise<unknown> = import('dotscore/install')
