// Builds tools/ into dist/tools. It is CommonJS, which every loader can take, behind thin ES modules.
import { appendFileSync, mkdirSync, readdirSync, readFileSync, writeFileSync } from 'node:fs'
import { createRequire } from 'node:module'
import { join } from 'node:path'
import { build } from 'esbuild'
import ts from 'typescript'
import { root } from './project.js'

const source = join(root, 'tools')
const output = join(root, 'dist/tools')
const types = join(root, 'dist/types/tools')

const OPTIONS = { absWorkingDir: root, bundle: true, platform: 'node', target: 'node20', logLevel: 'silent' }

/** The public entries whose default export a tool loads by name. */
const ADAPTERS = ['loader', 'babel', 'jest', 'editor']

/** The files that a user, Node or webpack loads by name. */
const ENTRIES = {
  plugin: 'tools/plugin.ts',
  register: 'tools/register.ts',
  ...Object.fromEntries(ADAPTERS.map(name => [name, `tools/${name}.ts`])),
  cli: 'tools/cli.ts',
  'node-hooks': 'tools/hosts/node.ts',
  'edge-loader': 'tools/hosts/edge-loader.ts',
  'webpack-loader': 'tools/hosts/webpack-loader.ts',
}

const sharedVendor = {
  name: 'shared vendor',
  setup: ({ onResolve }) => onResolve({ filter: /\/vendor\.js$/ }, () => ({ path: './vendor.cjs', external: true })),
}

const evaluatedNames = {
  name: 'evaluated names',
  setup: ({ onLoad }) =>
    onLoad({ filter: /method-names\.ts$/ }, async ({ path }) => {
      const { outputFiles } = await build({ ...OPTIONS, entryPoints: [path], format: 'esm', write: false })
      const { methodNames } = await import(`data:text/javascript,${encodeURIComponent(outputFiles[0].text)}`)
      return { contents: `export const methodNames = ${JSON.stringify(methodNames)}` }
    }),
}

function noticeOf(folder) {
  const { name, version } = JSON.parse(readFileSync(join(folder, 'package.json'), 'utf8'))
  const licence = readdirSync(folder).find(file => /^licen[cs]e/i.test(file))
  if (!licence) throw new Error(`${name} is bundled, and has no licence file`)
  return `${name} ${version}\n\n${readFileSync(join(folder, licence), 'utf8').trim()}\n`
}

async function buildVendor() {
  const { metafile } = await build({
    ...OPTIONS,
    entryPoints: ['tools/vendor.ts'],
    outfile: join(output, 'vendor.cjs'),
    minify: true,
    metafile: true,
    banner: { js: '/*! Bundled packages: see LICENSES.txt in this folder. */' },
  })
  const packages = Object.keys(metafile.inputs).flatMap(file => file.match(/.*node_modules\/(?:@[^/]+\/)?[^/]+/) ?? [])
  const notices = [...new Set(packages)].sort().map(folder => noticeOf(join(root, folder)))
  writeFileSync(join(output, 'LICENSES.txt'), ['vendor.cjs holds these packages.\n', ...notices].join('\n---\n\n'))
}

/** The library as one expression on one line, for a script that can neither import nor require it. */
async function writeLibraryCopy() {
  const { outputFiles } = await build({
    ...OPTIONS,
    entryPoints: ['src/index.ts'],
    platform: 'neutral',
    format: 'iife',
    globalName: 'library',
    minify: true,
    // A template could hold a real line break.
    supported: { 'template-literal': false },
    write: false,
  })
  const code = outputFiles[0].text.trim()
  if (code.includes('\n')) throw new Error('The copy of the library must fit on one line')
  writeFileSync(join(output, 'library.txt'), `(function () { 'use strict'; ${code} return library })()`)
}

function writeModules() {
  const namesIn = entry => Object.keys(createRequire(import.meta.url)(join(output, `${entry}.cjs`)))
  writeFileSync(join(output, 'plugin.js'), `export { ${namesIn('plugin').join(', ')} } from './plugin.cjs'\n`)
  writeFileSync(join(output, 'register.js'), "import './register.cjs'\n")
  for (const entry of ADAPTERS) {
    const exported = namesIn(entry).map(name =>
      name === 'default' ? 'export default entry.default' : `export const { ${name} } = entry`,
    )
    writeFileSync(join(output, `${entry}.js`), [`import entry from './${entry}.cjs'`, ...exported, ''].join('\n'))
  }
}

/** Only the public files, each on its own: they must need the types of no other package. */
function writeDeclarations() {
  mkdirSync(types, { recursive: true })
  for (const name of ['plugin', 'register', 'types', ...ADAPTERS]) {
    const { outputText } = ts.transpileDeclaration(readFileSync(join(source, `${name}.ts`), 'utf8'), {})
    writeFileSync(join(types, `${name}.d.ts`), outputText)
    const moduleText = ADAPTERS.includes(name) ? outputText : `export * from './${name}.js';\n`
    if (name in ENTRIES) writeFileSync(join(types, `${name}.d.mts`), moduleText)
  }
}

/** tsserver calls what `require` returns, so this entry has to be the function itself. */
function makeEditorCallable() {
  appendFileSync(join(output, 'editor.cjs'), 'module.exports = module.exports.default\n')
  writeFileSync(join(output, 'editor.js'), "export { default } from './editor.cjs'\n")
  const declaration = readFileSync(join(types, 'editor.d.ts'), 'utf8').replace('export default', 'declare')
  writeFileSync(join(types, 'editor.d.ts'), `${declaration}export = editor;\n`)
}

export async function buildTools() {
  await buildVendor()
  await build({
    ...OPTIONS,
    entryPoints: ENTRIES,
    outdir: output,
    outExtension: { '.js': '.cjs' },
    sourcemap: true,
    plugins: [sharedVendor, evaluatedNames],
  })
  await writeLibraryCopy()
  writeModules()
  writeDeclarations()
  makeEditorCallable()
}
