// Folders import one way. Rollup sees only files, and no import of a type.
import { readdirSync, readFileSync } from 'node:fs'
import { join } from 'node:path'

/** For each folder of `source`, the other folders that it imports, each with one file that does. */
function importsOfFolders(source) {
  const folders = readdirSync(source, { withFileTypes: true }).filter(entry => entry.isDirectory())
  const importsOf = folder =>
    readdirSync(join(source, folder)).flatMap(file => {
      const found = readFileSync(join(source, folder, file), 'utf8').matchAll(/(?:from |import\()'\.\.\/([\w-]+)\//g)
      return Array.from(found, ([, other]) => [other, `${folder}/${file}`]).filter(([other]) => other !== folder)
    })
  return new Map(folders.map(({ name }) => [name, new Map(importsOf(name))]))
}

/** Throws if some folders of `source` import each other, and names the files that close the circle. */
export function checkFolders(source) {
  const imports = importsOfFolders(source)
  const cleared = new Set()
  const visit = (folder, trail) => {
    if (cleared.has(folder)) return
    const start = trail.findIndex(step => step.folder === folder)
    if (start >= 0) {
      const files = trail.slice(start).map(step => step.file)
      throw new Error(`Folders import each other: ${[...files, folder].join(' -> ')}`)
    }
    for (const [other, file] of imports.get(folder) ?? []) visit(other, [...trail, { folder, file }])
    cleared.add(folder)
  }
  for (const folder of imports.keys()) visit(folder, [])
}
