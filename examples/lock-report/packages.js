import { at, format, is, map, pick, values } from 'dotscore'
import 'dotscore/install'

// Each package derives from this one, so its trap checks them all.
const Package = { name: '', version: '', licence: '', dev: false }._trap(
  value => is(value, 'string'),
  'expected text in',
  'name',
  'version',
)

/** A licence is an SPDX expression or, in old packages, `{ type, url }` or an array of choices. */
function licenceOf(field) {
  const names = [field]
    .flat()
    .map(choice => at(choice, 'type', choice))
    .filter(name => is(name, 'string'))
    ._map(name => name.trim())
    ._clean()
  return names.length > 1 ? `(${names.join(' OR ')})` : (names[0] ?? 'unknown')
}

function packageAt(entry, path) {
  if (!is(entry, 'plainObject')) throw new Error('expected an object')
  return Package._new({
    // npm writes a name only if it differs from the folder's name, as it can for an alias or a workspace.
    name:
      entry.name ??
      path
        .split('/')
        .slice(/(^|\/)@[^/]*\/[^/]*$/.test(path) ? -2 : -1)
        .join('/'),
    version: entry.version ?? 'unknown',
    licence: licenceOf(entry.license ?? entry.licenses),
    dev: entry.dev === true,
  })
}

function checkLock(lock) {
  const version = at(lock, 'lockfileVersion')
  if (version === undefined) throw new Error('not a package-lock.json: it has no lockfileVersion')
  if (version === 1) {
    throw new Error('lockfile version 1 has no licences; upgrade it with npm install --lockfile-version 3')
  }
  if (version !== 2 && version !== 3) throw new Error(`lockfile version ${format(version)} is not 2 or 3`)
  if (!is(lock.packages, 'plainObject')) throw new Error('expected an object under "packages"')
}

/** Every copy of a package that a lock file lists, workspaces included. */
export function packagesOf(lock) {
  checkLock(lock)
  // The path '' is the project itself, and a link points to a folder that has an entry of its own.
  // The file chose these keys, and one named `_pick` would hide that method: here the functions are the safe choice.
  const entries = pick(lock.packages, (entry, path) => path !== '' && entry?.link !== true)
  const packages = map(entries, (entry, path) => {
    try {
      return packageAt(entry, path)
    } catch (error) {
      throw new Error(`package "${path}": ${error.message}`)
    }
  })
  return values(packages)
}
