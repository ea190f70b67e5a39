import { readFileSync } from 'node:fs'
import { basename } from 'node:path'
import type { Loader } from 'esbuild'
import type { Options } from '../options.js'
import type { Host } from '../rewrite/host.js'
import type { EsbuildPlugin } from '../types.js'
import { isCodeLoader, loaderOf } from './esbuild.js'
import { fallbackPath } from './library-path.js'
import { Project } from './project.js'
import { withInlineMap } from './source-maps.js'
import { warnOfInstall, warnOnConsole } from './warnings.js'

interface BunBuilder {
  /** The options of `Bun.build`. A runtime plugin has none. */
  config?: { loader?: Record<string, Loader> }
  onLoad(files: { filter: RegExp }, load: (file: { path: string; loader?: Loader }) => object | undefined): void
}

export function bunPlugin(options: Options): EsbuildPlugin {
  function setup(builder: BunBuilder): void {
    const project = new Project(options, process.cwd())
    project.checkOptions(warnOnConsole)
    // Synchronous, because `require` cannot load a file through an async plugin.
    builder.onLoad(
      { filter: /\.(?:[cm]?[jt]s|[jt]sx)$/ },
      ({ path, loader = loaderOf(path, builder.config ?? {}) }) => {
        if (!isCodeLoader(loader)) return undefined
        const code = readFileSync(path, 'utf8')
        const host: Host = {
          preferred: 'module',
          extension: `.${loader}`,
          entryFor: system => fallbackPath(path, system),
        }
        const rewritten = project.rewrite(code, path, host, warnOnConsole)
        warnOfInstall(rewritten?.code ?? code, path, warnOnConsole)
        return rewritten && { contents: withInlineMap(rewritten, path, basename(path)), loader }
      },
    )
  }
  return { name: 'dotscore', setup }
}
