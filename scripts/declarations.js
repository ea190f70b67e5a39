import { appendFileSync, writeFileSync } from 'node:fs'
import { basename, join } from 'node:path'
import ts from 'typescript'
import { declareMethods } from './method-types.js'
import { entries, root } from './project.js'

const folder = join(root, 'dist/types')

/** The block that merges one interface of methods into `Object`. */
const globalTypes = name => `
declare global {
    /** Add a method's name here to drop its type: \`interface DotscoreExcept { _eq: true }\`. */
    interface DotscoreExcept {}
    interface Object extends Omit<import('./method-types.js').${name}, keyof DotscoreExcept> {}
}
`

/**
 * Writes one set of CommonJS declarations, which the ES module entries re-export.
 * With two sets, a program that both imports and requires dotscore would declare every method twice.
 */
export function writeDeclarations() {
  const { config } = ts.readConfigFile(join(root, 'tsconfig.json'), ts.sys.readFile)
  const { fileNames, options } = ts.parseJsonConfigFileContent(config, ts.sys, root)
  const { diagnostics } = ts.createProgram(fileNames, { ...options, noCheck: true }).emit()
  if (diagnostics.length) throw new Error(ts.formatDiagnostics(diagnostics, ts.createCompilerHost(options)))

  writeFileSync(join(folder, 'package.json'), '{ "type": "commonjs" }\n')
  for (const { source } of entries) {
    writeFileSync(join(folder, `${source}.d.mts`), `export * from './${basename(source)}.js';\n`)
  }
  writeFileSync(join(folder, 'install/method-types.d.ts'), declareMethods(join(folder, 'install')))
  appendFileSync(join(folder, 'install/core.d.ts'), globalTypes('CoreMethods'))
  for (const file of ['install/index.d.ts', 'install/methods.d.ts']) {
    appendFileSync(join(folder, file), globalTypes('CoreMethods') + globalTypes('MoreMethods'))
  }
}
