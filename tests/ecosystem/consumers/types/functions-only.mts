import { map } from 'dotscore'

export const doubled: { a: number } = map({ a: 1 }, n => n * 2)
// @ts-expect-error: the root entry declares no method
doubled._len()
