// Copies docs/playground into the site. The copy gets its own host.js, which adds TypeScript and links to HTML pages.
import { cpSync, readFileSync, writeFileSync } from 'node:fs'
import { join } from 'node:path'
import { buildSync } from 'esbuild'
import { root } from '../scripts/project.js'

const BUNDLE = 'dist/dotscore.min.js'

function hostScript() {
  const { outputFiles } = buildSync({
    entryPoints: [join(root, 'site/typescript.js')],
    bundle: true,
    minify: true,
    globalName: 'bundled',
    write: false,
  })
  return `const HOST = {
  pageExtension: '.html',
  loadTypeScript: () => {
${outputFiles[0].text}
    return bundled
  },
}
`
}

/** Writes the playground into `folder`, with the browser bundle beside it. */
export function writePlayground(folder) {
  cpSync(join(root, 'docs/playground'), folder, { recursive: true })
  cpSync(join(root, BUNDLE), join(folder, 'dotscore.min.js'))
  const page = join(folder, 'index.html')
  writeFileSync(page, readFileSync(page, 'utf8').replace(`../../${BUNDLE}`, 'dotscore.min.js'))
  writeFileSync(join(folder, 'host.js'), hostScript())
}
