// One thin adapter for each program that loads files. An adapter chooses the files (this file), tells the rewrite
// what its host knows of their module system, and hands over the result and its map in the host's own way.
// It also finds dotscore for a file that cannot, such as one in another package of a workspace: that package may
// never have heard of dotscore, and be rewritten for a `this._keys()` of its own.
import { isAbsolute, posix, resolve, sep } from 'node:path'
import { types } from 'node:util'
import type { FilePattern, PluginOptions } from '../types.js'
import { picomatch } from '../vendor.js'

export interface Selection {
  include: FilePattern[]
  exclude: FilePattern[]
}

type Test = (file: string) => boolean

const IN_PACKAGE = /(?:^|\/)node_modules\//
const COMPONENT = /\.(?:vue|svelte|astro|marko|mdx?)$/

const withSlashes = (path: string): string => path.replaceAll(sep, '/')

/** A bundler's name for a module, without the query that may follow the file's name. */
export const fileOf = (id: string): string => id.replace(/\?.*/s, '')

/** Whether a module is JavaScript that another plugin compiles from a component, and not the component's styles. */
export const isComponent = (id: string): boolean => COMPONENT.test(fileOf(id)) && !/[?&]type=style\b/.test(id)

/** Checks a plugin's options. `name` is the plugin's, for the error. */
export function readOptions(name: string, options: PluginOptions = {}): Selection {
  if (typeof options !== 'object' || !options || Array.isArray(options) || types.isRegExp(options)) {
    throw new TypeError(`${name}: expected an object of options`)
  }
  const selection: Selection = { include: [], exclude: [] }
  for (const [key, value] of Object.entries(options)) {
    if (key !== 'include' && key !== 'exclude') throw new TypeError(`${name}: expected include or exclude, not ${key}`)
    selection[key] = [value ?? []].flat()
    if (!selection[key].every(pattern => (typeof pattern === 'string' ? pattern : types.isRegExp(pattern)))) {
      throw new TypeError(`${name}: expected ${key} to be a path, a glob, a RegExp or a list of them`)
    }
  }
  return selection
}

function testFor(pattern: FilePattern, root: string): Test {
  // Not `test`, which a global RegExp would start where it last stopped.
  if (typeof pattern !== 'string') return file => file.search(pattern) >= 0
  const spelt = posix.normalize(withSlashes(pattern)).replace(/\/$/, '')
  // A package can lie above the root, or deep in pnpm's store.
  const glob = spelt.replace(/^(?=node_modules\b)/, '**/')
  const matches = picomatch([glob, `${glob}/**`], { dot: true })
  const path = withSlashes(resolve(root, pattern))
  const isWhole = isAbsolute(pattern) || glob.startsWith('**')
  return file => `${file}/`.startsWith(`${path}/`) || matches(isWhole ? file : posix.relative(root, file))
}

/** Makes the test for whether a file is to be rewritten. */
export function createFilter({ include, exclude }: Selection, folder: string): Test {
  const root = withSlashes(resolve(folder))
  const testsFor = (patterns: FilePattern[]): Test[] => patterns.map(pattern => testFor(pattern, root))
  const namesPackages = (pattern: FilePattern): boolean => String(pattern).includes('node_modules')
  const packages = testsFor(include.filter(namesPackages))
  const own = testsFor(include.filter(pattern => !namesPackages(pattern)))
  const excluded = testsFor(exclude)

  return path => {
    const file = withSlashes(resolve(root, path))
    const passes = (test: Test): boolean => test(file)
    if (excluded.some(passes)) return false
    if (packages.some(passes)) return true
    // The project itself may be installed in a node_modules, as a command is.
    const isInPackage = IN_PACKAGE.test(file.startsWith(`${root}/`) ? file.slice(root.length) : file)
    return !isInPackage && (!own.length || own.some(passes))
  }
}
