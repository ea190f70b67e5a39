import { readFileSync } from 'node:fs'
import { basename } from 'node:path'
import type { Loader } from 'esbuild'
import { type Options, withoutInline } from '../options.js'
import type { Host } from '../rewrite/host.js'
import type { EsbuildPlugin } from '../types.js'
import { isCodeLoader, loaderOf } from './esbuild.js'
import { fallbackPath } from './library-path.js'
import { Project } from './project.js'
import { withInlineMap } from './source-maps.js'
import { warnOfInstall, warnOnConsole } from './warnings.js'

/** A runtime plugin receives only the path. */
interface BunFile {
  path: string
  loader?: Loader
  with?: { type?: string }
}

interface BunBuilder {
  /** Only `Bun.build` passes it. */
  config?: object
  onLoad(files: { filter: RegExp }, load: (file: BunFile) => object | undefined): void
}

export function bunPlugin(options: Options): EsbuildPlugin {
  function setup(builder: BunBuilder): void {
    // `bun test` sets this variable.
    const runsTests = !builder.config && process.env.NODE_ENV === 'test'
    const project = new Project(runsTests ? withoutInline(options) : options, process.cwd())
    project.checkOptions(warnOnConsole)

    // Synchronous, because `require` cannot load a file through an async plugin.
    function load({ path, loader = loaderOf(path, {}), with: attributes }: BunFile): object | undefined {
      if (!isCodeLoader(loader) || attributes?.type) return undefined
      const code = readFileSync(path, 'utf8')
      const host: Host = {
        preferred: 'module',
        extension: `.${loader}`,
        entryFor: system => fallbackPath(path, system),
      }
      const rewritten = project.rewrite(code, path, host, warnOnConsole)
      warnOfInstall(rewritten?.code ?? code, path, warnOnConsole)
      // Bun allows JSX in a .js file.
      return (
        rewritten && {
          contents: withInlineMap(rewritten, path, basename(path)),
          loader: loader === 'js' ? 'jsx' : loader,
        }
      )
    }
    builder.onLoad({ filter: /\.(?:[cm]?[jt]s|[jt]sx)$/ }, load)
  }
  return { name: 'dotscore', setup }
}
