// Loads a new copy of the rows, with the keys of one data set written into the source. Each call in a copy is a new
// call site for V8, with callbacks of its own.
import { readFileSync } from 'node:fs'
import { fileURLToPath } from 'node:url'

let copies = 0

const quoted = keys => keys.map(key => JSON.stringify(key)).join(', ')

/** The text that replaces each placeholder. The keys of `id`, `group`, `rank` and `steps` are identifiers. */
const replacementsFor = ({ id, group, rank, keys, steps }) => ({
  $id: id,
  $group: group,
  $rank: rank,
  $path: steps.join('.'),
  $optionalPath: steps.join('?.'),
  $optionalParent: steps.slice(0, -1).join('?.'),
  $lastStep: steps.at(-1),
  "'$steps'": quoted(steps),
  "'$keys'": quoted(keys),
})

/** A module in a `data:` URL can import only absolute URLs. */
const withAbsoluteImports = (code, file) =>
  code.replace(/\bfrom (['"])([\w@./-]+)\1/g, (_, __, specifier) => {
    const url = specifier.startsWith('.') ? new URL(specifier, file).href : import.meta.resolve(specifier)
    return `from ${JSON.stringify(url)}`
  })

async function loadCopy(file, literals, rewrite) {
  const replacements = replacementsFor(literals)
  const source = readFileSync(file, 'utf8').replace(/'\$(?:steps|keys)'|\$\w+/g, name => replacements[name] ?? name)
  const code = withAbsoluteImports(rewrite?.(source, fileURLToPath(file))?.code ?? source, file)
  const named = `${code}\n//# sourceURL=${file}?copy=${++copies}`
  const { rows, group } = await import(`data:text/javascript,${encodeURIComponent(named)}`)
  return rows.map(row => ({ group, ...row }))
}

/** Returns the rows of all the files. `rewrite(code, file)` is the plugin's `transform`, if the calls need it. */
export const loadRows = async (files, literals, rewrite) =>
  (await Promise.all(files.map(file => loadCopy(file, literals, rewrite)))).flat()
