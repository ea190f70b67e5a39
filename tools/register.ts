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
  prototype: CommonJsModule
}

const loaders = Module as unknown as Loaders

/**
 * Every file that `require` loads passes through `_compile`. The hooks of `module.register` see none of those files,
 * and the hooks of `registerHooks` miss the files that a compiler such as tsx reads by itself.
 */
function hookRequire(): void {
  const compile = loaders.prototype._compile
  loaders.prototype._compile = function (code, file, format) {
    return compile.call(this, rewriteForNode(code, file, format), file, format)
  }
}

// Other runtimes have some of these functions, but may ignore the hooks.
if (!loaders.register || process.versions.bun || process.versions.deno) {
  throw new Error('dotscore/register needs Node 20.6 or later; elsewhere, use a plugin from dotscore/plugin')
}

if (loaders.registerHooks) {
  loaders.registerHooks({ load: (url, context, nextLoad) => rewriteLoaded(url, nextLoad(url, context)) })
} else {
  loaders.register(pathToFileURL(join(__dirname, 'node-hooks.cjs')))
}
hookRequire()
