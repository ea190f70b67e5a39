import { fail } from '../internal/check.js'
import type { Entry } from '../internal/entries.js'

/** A `[key, value]` pair from a user's callback or list. */
export const toPair = (name: string, pair: unknown): Entry =>
  Array.isArray(pair) ? (pair as Entry) : fail(name, '[key, value] pairs')
