// `node --import dotscore/register app.js` rewrites the project's files as Node loads them.
import Module from 'node:module'
import { join } from 'node:path'
import { pathToFileURL } from 'node:url'
import { type Loaded, rewriteForNode, rewriteLoaded } from './hosts/node.js'

interface CommonJsModule {
  _compile(code: string, file: string, format?: string): unknown
}

/** The parts of `node:module` that differ between versions, or that its types leave out. */
interface Loaders {
  registerHooks?(hooks: {
    load(url: string, context: object, nextLoad: (url: string, context: object) => Loaded): Loaded
  }): void
  register?(url: URL): void
  _extensions: Record<string, (module: CommonJsModule, file: string) => void>
}

const loaders = Module as unknown as Loaders

/** The hooks of `module.register` do not see what `require` loads. The handler of `.js` also serves `.cjs`. */
function hookRequire(): void {
  const loadScript = loaders._extensions['.js']
  loaders._extensions['.js'] = (module, path) => {
    const compile = module._compile
    module._compile = (code, file, format) => {
      module._compile = compile
      return module._compile(rewriteForNode(code, file, format), file, format)
    }
    loadScript(module, path)
  }
}

if (loaders.registerHooks) {
  loaders.registerHooks({ load: (url, context, nextLoad) => rewriteLoaded(url, nextLoad(url, context)) })
} else if (loaders.register) {
  loaders.register(pathToFileURL(join(__dirname, 'node-hooks.cjs')))
  hookRequire()
} else {
  throw new Error('dotscore/register needs Node 20.6 or later; elsewhere, use a plugin from dotscore/plugin')
}
