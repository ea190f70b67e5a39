import { rmSync } from 'node:fs'
import { join } from 'node:path'
import { buildTools } from './build-tools.js'
import { compile } from './compile.js'
import { writeDeclarations } from './declarations.js'
import { entries, root } from './project.js'

/** Writes dist/esm, dist/cjs, dist/tools and dist/types. Each entry is a few linked files, which load faster than many. */
export async function build() {
  for (const folder of ['source-hash', 'esm', 'cjs', 'tools', 'types']) {
    rmSync(join(root, 'dist', folder), { recursive: true, force: true })
  }
  const linked = await compile(
    Object.fromEntries(entries.map(({ name, source }) => [name, join(root, `${source}.ts`)])),
  )
  for (const [format, extension] of [
    ['esm', 'js'],
    ['cjs', 'cjs'],
  ]) {
    await linked.write({
      format,
      dir: join(root, 'dist', format),
      entryFileNames: `[name].${extension}`,
      chunkFileNames: `shared-[name].${extension}`,
      generatedCode: { preset: 'es2015', symbols: false },
      minifyInternalExports: false,
      hoistTransitiveImports: false,
      sourcemap: format === 'esm',
    })
  }
  writeDeclarations()
  await buildTools()
}
