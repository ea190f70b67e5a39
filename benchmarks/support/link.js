import { rmSync, symlinkSync } from 'node:fs'
import { fileURLToPath } from 'node:url'

/**
 * Lets this folder import `dotscore` through its export map, as a user does. A `file:..` dependency would do the
 * same, but it would copy the root's version and dev packages into this folder's lock, to go stale there.
 */
export function linkPackage() {
  const link = fileURLToPath(new URL('../node_modules/dotscore', import.meta.url))
  rmSync(link, { force: true })
  symlinkSync(fileURLToPath(new URL('../..', import.meta.url)), link, 'junction')
}
