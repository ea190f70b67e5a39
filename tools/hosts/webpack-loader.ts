// The loader behind the webpack plugin, the Next plugin and `dotscore/loader`.
import { parseOptions } from '../options.js'
import type { Host } from '../rewrite/host.js'
import type { ModuleSystem } from '../syntax/parse.js'
import type { Transformed } from '../types.js'
import { relativeFallbackPath } from './library-path.js'
import { Project } from './project.js'
import { composeMaps } from './source-maps.js'
import { warnOfInstall, warnOnConsole } from './warnings.js'

export interface LoaderSetup {
  /** The user's options, from `stringifyOptions`. */
  options: string
  root: string
  /** The webpack plugin runs the loader `before` and `after` the compilers. Without that plugin it runs `alone`. */
  step: 'before' | 'after' | 'alone'
}

export interface LoaderContext {
  resourcePath: string
  rootContext?: string
  sourceMap?: boolean
  loaders: { path: string }[]
  loaderIndex: number
  _module?: { type?: string }
  getOptions(): object
  emitWarning(warning: Error): void
  callback(error: null, content: string | Buffer, map?: unknown, meta?: unknown): void
}

/** What the previous loader passed on. */
export type LoaderInput = [content: string | Buffer, map?: unknown, meta?: unknown]

const SYSTEMS: Record<string, ModuleSystem> = { 'javascript/esm': 'module', 'javascript/dynamic': 'commonjs' }
const TYPE_CHECKER = /[\\/]ts-loader[\\/]/
const ASSET_LOADER = /[\\/](?:raw|file|url)-loader[\\/]/

const projects = new Map<string, Project>()

function projectFor({ options, root }: LoaderSetup): Project {
  const key = root + options
  if (!projects.has(key)) projects.set(key, new Project(parseOptions(options), root))
  return projects.get(key) as Project
}

function transform(context: LoaderContext, setup: LoaderSetup, content: string | Buffer): Transformed | undefined {
  const type = context._module?.type ?? 'javascript/auto'
  const isFollowedBy = (loader: RegExp): boolean =>
    context.loaders.slice(0, context.loaderIndex).some(({ path }) => loader.test(path))
  // A file with a script's extension can also be an asset, such as a video named clip.ts.
  if (!type.startsWith('javascript/') || isFollowedBy(ASSET_LOADER)) return undefined

  const project = projectFor(setup)
  const file = context.resourcePath
  const code = content.toString()
  const host: Host = { system: SYSTEMS[type], preferred: 'module' }
  const warn = (message: string): void => context.emitWarning(new Error(`dotscore: ${message}`))
  if (setup.step === 'before') return project.protect(code, file, host, isFollowedBy(TYPE_CHECKER))
  if (setup.step === 'after') return project.rewrite(code, file, host, warn)

  // Turbopack, which gives no module type, hides the warnings that are attached to a package's file.
  const warnVisibly = !context._module?.type && project.choose(file) === 'skipped' ? warnOnConsole : warn
  project.checkOptions(warnVisibly)
  const rewritten = project.rewrite(
    code,
    file,
    { ...host, entryFor: system => relativeFallbackPath(file, system) },
    warn,
  )
  warnOfInstall(rewritten?.code ?? code, file, warnVisibly)
  return rewritten
}

export function runLoader(context: LoaderContext, setup: LoaderSetup, [content, inputMap, meta]: LoaderInput): void {
  const transformed = transform(context, setup, content)
  if (!transformed) context.callback(null, content, inputMap, meta)
  else context.callback(null, transformed.code, context.sourceMap ? composeMaps(transformed.map, inputMap) : undefined)
}

/** Asks for the file's bytes. Converting a binary asset to text and back would corrupt it. */
export const raw = true

export default function load(this: LoaderContext, ...input: LoaderInput): void {
  runLoader(this, this.getOptions() as LoaderSetup, input)
}
