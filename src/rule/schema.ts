// Other libraries' Standard Schemas, as rules.

import { lookup } from '../internal/lookup.js'
import { type AnyObject, isFunction, isObject } from '../internal/value.js'
import type { Check } from './checks.js'
import { failAt, type Place } from './place.js'
import type { Reporter } from './report.js'
import { TEST_MARK } from './test-mark.js'
import type { StandardSchema } from './types.js'

/** What a schema's `validate` returns. Each step of a path is a key, or an object with a `key`. */
interface SchemaResult {
  issues?: Iterable<{ message: string; path?: Iterable<unknown> }>
  then?: Promise<unknown>['then']
}

/** Whether a rule is another library's schema. Our own predicates are called directly, to get the key and subject. */
export function isForeignSchema(rule: unknown): boolean {
  const standard = (rule as Partial<StandardSchema> | undefined)?.['~standard']
  return typeof standard?.version === 'number' && isFunction(standard.validate) && !(rule as AnyObject)[TEST_MARK]
}

export function schemaCheck(place: Place, { add }: Reporter): Check {
  const standard = (place.part as StandardSchema)['~standard']
  if (standard.version !== 1) failAt(place, 'version 1 of Standard Schema')
  return value => {
    const outcome = standard.validate(value) as SchemaResult
    if (isFunction(outcome?.then)) {
      // Nobody waits for the promise, so its rejection would end the process.
      outcome.then(undefined, () => {})
      failAt(place, 'a schema that is not asynchronous')
    }
    if (!isObject(outcome as unknown)) failAt(place, 'a schema that gives a result')
    const { issues } = outcome
    if (add && issues) {
      for (const issue of issues) {
        const path = Array.from(issue.path ?? [], step => (isObject(step) && 'key' in step ? step.key : step))
        const found = path.reduce((holder, key) => lookup(holder, key), value)
        add({ path, rule: 'schema', expected: issue.message, value: found })
      }
    }
    return !issues
  }
}
