// Bundles each import as a user's build would, beside the same import from lodash-es, and fails if one has grown.
import { gzipSync } from 'node:zlib'
import { build } from 'esbuild'
import { root } from './project.js'

/** `share` is the most that an import may weigh beside lodash-es. */
const FUNCTIONS = [
  { ours: 'map', theirs: 'mapValues', share: 0.28 },
  { ours: 'map, pick, at', theirs: 'mapValues, pick, get', share: 0.45 },
  { ours: 'merge', theirs: 'merge', share: 0.5 },
  { ours: 'clone', theirs: 'cloneDeep', share: 0.75 },
  { ours: 'eq', theirs: 'isEqual', share: 1 },
]

/** The most that `observe` may weigh. It has no counterpart in lodash-es. */
const OBSERVE_BYTES = 12_500

/** `bytes` is the most that an entry may weigh. */
const ENTRIES = [
  { entry: 'dotscore/install/core', bytes: 17_200 },
  { entry: 'dotscore/install', bytes: 43_600 },
]

async function sizeOf(contents) {
  const { outputFiles } = await build({
    stdin: { contents, resolveDir: root },
    bundle: true,
    minify: true,
    format: 'esm',
    write: false,
  })
  return gzipSync(outputFiles[0].contents, { level: 9 }).length
}

const kilobytes = bytes => `${(bytes / 1000).toFixed(1)} kB`.padStart(8)

function report(name, size, most, beside = '') {
  console.log(`${name.padEnd(22)}${kilobytes(size)}${beside}`)
  if (size <= most) return
  console.error(`${name} has grown to ${size} bytes, and scripts/size.js allows ${Math.floor(most)}`)
  process.exitCode = 1
}

for (const { ours, theirs, share } of FUNCTIONS) {
  const size = await sizeOf(`export { ${ours} } from 'dotscore'`)
  const peer = await sizeOf(`export { ${theirs} } from 'lodash-es'`)
  report(ours, size, peer * share, `   ${(size / peer).toFixed(2)} of lodash-es: ${theirs}`)
}
report('observe', await sizeOf("export { observe } from 'dotscore'"), OBSERVE_BYTES)
for (const { entry, bytes } of ENTRIES) report(entry, await sizeOf(`import '${entry}'`), bytes)
