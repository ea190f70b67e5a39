import { createHash } from 'node:crypto'
import { readFileSync } from 'node:fs'
import { createRequire } from 'node:module'
import { join } from 'node:path'
import { type Options, stringifyOptions } from '../options.js'
import type { Host } from '../rewrite/host.js'
import { fallbackPath } from './library-path.js'
import { Project } from './project.js'
import { composeMaps, readMap, splitMapComment } from './source-maps.js'
import { warnOfInstall, warnOnConsole } from './warnings.js'

interface JestContext {
  config: { rootDir: string }
  configString: string
  instrument: boolean
  supportsStaticESM: boolean
}

interface Transformer {
  process(code: string, file: string, context: JestContext): { code: string; map?: unknown }
  getCacheKey?(code: string, file: string, context: JestContext): string
}

const TYPE_CHECKER = /ts-jest|jest-preset-angular/

/** A package manager such as pnpm keeps babel-jest where only Jest's own packages can resolve it. */
function resolveTransformer(name: string, rootDir: string): string {
  const fromProject = createRequire(join(rootDir, 'package.json'))
  try {
    return fromProject.resolve(name.replace('<rootDir>', rootDir))
  } catch (cause) {
    if (name !== 'babel-jest') throw new Error(`dotscore/jest cannot find the transformer ${name}`, { cause })
    const chain = ['jest', '@jest/core', 'jest-config', name]
    return chain.reduce((from, next) => createRequire(from).resolve(next), join(rootDir, 'package.json'))
  }
}

function loadTransformer(name: string, config: object, rootDir: string): Transformer {
  const loaded = createRequire(__filename)(resolveTransformer(name, rootDir))
  const exported = loaded.default ?? loaded
  return exported.createTransformer?.(config) ?? exported
}

export function jestTransformer(name: string, transformerConfig: object, options: Options): Transformer {
  let loaded: { inner: Transformer; project: Project } | undefined
  // Jest tells the root folder only with the first file.
  function load({ config: { rootDir } }: JestContext): NonNullable<typeof loaded> {
    loaded ??= { inner: loadTransformer(name, transformerConfig, rootDir), project: new Project(options, rootDir) }
    loaded.project.checkOptions(warnOnConsole)
    return loaded
  }
  // ts-jest keeps this map, and reads a new file from it instead of using the text that it is passed.
  const cacheFS = new Map<string, string>()
  // Jest adds coverage counters itself afterwards, using the composed map.
  const forInner = (context: JestContext) => ({ ...context, transformerConfig, cacheFS, instrument: false })
  // So that a new release of dotscore does not reuse old results.
  const ownCode = createHash('sha1').update(readFileSync(__filename)).digest('hex')

  return {
    getCacheKey(code, file, context) {
      cacheFS.clear()
      const innerKey = load(context).inner.getCacheKey?.(code, file, forInner(context)) ?? context.configString
      const parts = [
        innerKey,
        code,
        file,
        context.instrument,
        context.supportsStaticESM,
        stringifyOptions(options),
        ownCode,
      ]
      return createHash('sha1').update(parts.join('\0')).digest('hex')
    },

    process(code, file, context) {
      const { inner, project } = load(context)
      const host: Host = { entryFor: () => fallbackPath(file, 'commonjs') }
      const before = project.protect(code, file, host, TYPE_CHECKER.test(name))
      cacheFS.set(file, before?.code ?? code)
      const compiled = inner.process(before?.code ?? code, file, forInner(context))
      const { code: compiledCode, url } = splitMapComment(compiled.code)
      const after = project.rewrite(compiledCode, file, { ...host, preferred: 'commonjs' }, warnOnConsole)
      warnOfInstall(after?.code ?? compiledCode, file, warnOnConsole)
      if (!before && !after) return compiled

      const compiledMap = compiled.map ?? (url?.startsWith('data:') && readMap(url, file))
      return { code: after?.code ?? compiledCode, map: composeMaps(after?.map, compiledMap, before?.map) }
    },
  }
}
