import { fail } from '../internal/check.js'
import type { Entry } from '../internal/entries.js'

/** Checks a `[key, value]` pair from a user's callback or array. */
export const toPair = (name: string, pair: unknown): Entry =>
  Array.isArray(pair) ? (pair as Entry) : fail(name, '[key, value] pairs')
