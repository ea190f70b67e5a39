// These types import nothing, so they compile without any bundler's types installed.

/** A path or a glob, from the project's root, or a RegExp that is tested on the whole path, with forward slashes. */
export type FilePattern = string | RegExp

/** The options of a plugin. By default it rewrites the project's own files, and nothing in `node_modules`. */
export interface PluginOptions {
  /** Narrows the project's own files to these. A pattern that contains `node_modules` adds a package's files instead. */
  include?: FilePattern | readonly FilePattern[]
  /** Files to leave as they are, even if included. */
  exclude?: FilePattern | readonly FilePattern[]
  /** Writes faster code for each call whose path, keys or rule are written out. The bundle grows with each such call. */
  inline?: boolean
}

/** The options of `dotscore/jest`. */
export interface JestOptions extends PluginOptions {
  /** The transformer that compiles the files: a name or `[name, options]`. By default, babel-jest. */
  transformer?: string | readonly [name: string, options?: object]
}

/** A source map, version 3. */
export interface SourceMap {
  /** Always 3. */
  version: number
  /** The name of the file that was rewritten. */
  sources: string[]
  /** Its text. */
  sourcesContent?: string[]
  /** The identifiers that the mappings refer to. */
  names: string[]
  /** The encoded positions. */
  mappings: string
}

/** A rewritten file. */
export interface Transformed {
  /** The new text, in which every line keeps its number. */
  code: string
  /** The map from the new text to the old. */
  map: SourceMap
}

/** A plugin for Vite or Rollup. */
export interface NamedPlugin {
  /** The name that the bundler's messages show. */
  name: string
}

/** A plugin for esbuild or Bun. */
export interface EsbuildPlugin extends NamedPlugin {
  /** Called by the bundler. */
  setup(build: object): void
}

/** A plugin for webpack. */
export interface WebpackPlugin extends NamedPlugin {
  /** Called by webpack. */
  apply(compiler: object): void
}
