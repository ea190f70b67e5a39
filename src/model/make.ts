import { type AnyObject, type Callback, invoke } from '../internal/value.js'
import type { Builtin } from './builtins.js'

/** Makes a new built-in from the content that its row reads. An Error or binary data takes its constructor's arguments. */
export function makeBuiltin({ name, Class, isImmutable }: Builtin, content: ArrayLike<unknown>): AnyObject {
  // The immutable ones are the Temporal values.
  if (isImmutable) return (Class as unknown as Record<string, Callback>).from(content[0]) as AnyObject
  // These two cannot be called with `new`.
  if (name === 'BigInt' || name === 'Symbol') return Object(content[0])
  if (name !== 'Headers' && name !== 'FormData') return Reflect.construct(Class, content)
  const pairs = Reflect.construct(Class, [])
  for (let index = 0; index < content.length; index += 2) invoke(pairs, 'append', content[index], content[index + 1])
  return pairs
}
