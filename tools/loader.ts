import { type LoaderContext, runLoader } from './hosts/webpack-loader.js'
import { readOptions, stringifyOptions } from './options.js'

/** Asks webpack for each file's bytes, so that a binary asset passes through unchanged. */
export const raw: boolean = true

/**
 * The rewrite as a webpack-style loader. Its options are those of the plugins. Put it last in `use`, so that it runs
 * before the compiler.
 *
 * @param {string | Uint8Array} content - The file, or the result of the previous loader.
 * @param {object} [map] - The source map of the previous loader.
 * @param {object} [meta] - Other data from the previous loader.
 * @example
 * const rule = { test: /\.[jt]sx?$/, use: ['babel-loader', 'dotscore/loader'] }
 */
export default function loader(this: object, content: string | Uint8Array, map?: unknown, meta?: unknown): void {
  const context = this as LoaderContext
  const options = stringifyOptions(readOptions('dotscore/loader', context.getOptions()))
  runLoader(context, { options, root: context.rootContext ?? '.', step: 'alone' }, [content as Buffer, map, meta])
}
