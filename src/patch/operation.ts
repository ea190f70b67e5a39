// JSON Patch (RFC 6902). `patchTo` writes patches, with `align` to find what a list has kept. `withPatch` applies them
// to a `Draft`, which copies an object before the first write to it, and edits its lists as `Chunks`.
import { oneLine } from '../internal/location.js'

/** One step of a JSON Patch. `path` and `from` are JSON Pointers, such as `/tags/0`. */
export type PatchOperation =
  | { op: 'add' | 'replace' | 'test'; path: string; value: unknown }
  | { op: 'remove'; path: string }
  | { op: 'move' | 'copy'; from: string; path: string }

/** One step of a patch that `patchTo` writes. */
export type PatchChange =
  | { op: 'add'; path: string; value: unknown }
  | { op: 'replace'; path: string; value: unknown }
  | { op: 'remove'; path: string }

/** The pointer to a key of what `pointer` points to. */
export const pointerTo = (pointer: string, key: unknown): string =>
  `${pointer}/${typeof key === 'string' && /[~/]/.test(key) ? key.replaceAll('~', '~0').replaceAll('/', '~1') : key}`

/** The keys that a pointer spells, after an empty one for the whole, or nothing if it is not a pointer. */
export function keysIn(pointer: unknown): string[] | undefined {
  if (typeof pointer !== 'string' || /^[^/]|~(?![01])/.test(pointer)) return undefined
  const keys = pointer.split('/')
  return pointer.includes('~') ? keys.map(key => key.replaceAll('~1', '/').replaceAll('~0', '~')) : keys
}

/** A pointer in an error message. It is not cut short, since its end says the most. */
export const pointerText = (pointer: string): string => oneLine(JSON.stringify(pointer))
