// This folder is JSON Patch (RFC 6902), and this file has its types and its pointers.
//
// - `patchTo` writes a patch. `compare.ts` walks the two values. For two arrays it asks `array-edits.ts`, which uses
//   `align.ts` and `common-items.ts` to find the items that were kept.
// - `withPatch` applies a patch to a `document.ts`, which copies an object before the first write to it.
import { fail } from '../internal/check.js'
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

/** Adds a key to a pointer. It runs for each object that `patchTo` enters, where a RegExp would be slower. */
export function pointerTo(pointer: string, key: unknown): string {
  const needsEscape = typeof key === 'string' && (key.includes('~') || key.includes('/'))
  return `${pointer}/${needsEscape ? key.replaceAll('~', '~0').replaceAll('/', '~1') : key}`
}

/** The keys of a pointer, after `''` for the whole value. Returns undefined if it is not a pointer. */
export function keysIn(pointer: unknown): string[] | undefined {
  if (typeof pointer !== 'string' || /^[^/]|~(?![01])/.test(pointer)) return undefined
  const keys = pointer.split('/')
  return pointer.includes('~') ? keys.map(key => key.replaceAll('~1', '/').replaceAll('~0', '~')) : keys
}

/** A pointer for an error message. It is not shortened, because its end says the most. */
export const pointerText = (pointer: string): string => oneLine(JSON.stringify(pointer))

/** Throws for something that `patchTo` cannot write, such as a cycle. */
export const rejectAt = (found: string, pointer: string): never =>
  fail('patchTo', `no ${found}, but there is one at ${pointerText(pointer)}`)
