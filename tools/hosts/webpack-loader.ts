import type { SourceMapInput } from '@jridgewell/remapping'
import { rewrite } from '../rewrite/rewrite.js'
import type { ModuleSystem } from '../syntax/parse.js'
import { remapping } from '../vendor.js'

interface LoaderContext {
  resourcePath: string
  sourceMap?: boolean
  _module?: { type: string }
  callback(error: null, code: string, map?: unknown, meta?: unknown): void
}

const SYSTEMS: Record<string, ModuleSystem> = { 'javascript/esm': 'module', 'javascript/dynamic': 'commonjs' }

export default function load(this: LoaderContext, code: string, inputMap?: SourceMapInput, meta?: unknown): void {
  const type = this._module?.type ?? 'javascript/auto'
  // A script can also be an asset, whose text must stay as it is.
  const transformed =
    type.startsWith('javascript/') && rewrite(code, this.resourcePath, { system: SYSTEMS[type], preferred: 'module' })
  if (!transformed) this.callback(null, code, inputMap, meta)
  else if (!this.sourceMap) this.callback(null, transformed.code)
  else {
    const map = inputMap ? remapping([transformed.map as SourceMapInput, inputMap], () => null) : transformed.map
    this.callback(null, transformed.code, { ...map })
  }
}
