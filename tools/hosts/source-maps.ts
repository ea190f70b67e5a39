import { readFileSync } from 'node:fs'
import { dirname, isAbsolute, posix, resolve } from 'node:path'
import type { SourceMapInput } from '@jridgewell/remapping'
import type { SourceMap, Transformed } from '../types.js'
import { remapping } from '../vendor.js'

const MAP_COMMENT = /^\/\/# sourceMappingURL=(\S+)\s*$/

/** Joins the maps of steps that ran one after another, given from last to first. Each is an object or JSON text. */
export const composeMaps = (...maps: unknown[]): SourceMap =>
  ({ ...remapping(maps.filter(Boolean) as SourceMapInput[], () => null) }) as SourceMap

/** Splits off the comment on the last line that names a source map. */
export function splitMapComment(text: string): { code: string; url?: string } {
  const lastLine = text.trimEnd().lastIndexOf('\n') + 1
  const url = MAP_COMMENT.exec(text.slice(lastLine))?.[1]
  return url ? { code: text.slice(0, lastLine), url } : { code: text }
}

/** Reads the map that a file's comment names. Its sources are made relative to that file. */
export function readMap(url: string, file: string): object {
  const base64 = /^data:.*?;base64,(.*)/.exec(url)?.[1]
  if (base64) return JSON.parse(Buffer.from(base64, 'base64').toString())
  const map = JSON.parse(readFileSync(resolve(dirname(file), decodeURIComponent(url)), 'utf8'))
  const { sourceRoot = '' } = map
  const isRelative = !isAbsolute(sourceRoot) && !URL.canParse(sourceRoot)
  return isRelative ? { ...map, sourceRoot: posix.join(posix.dirname(url), sourceRoot) } : map
}

/** Returns the rewritten code with its map in a comment. If the file was compiled, the map leads to its real source. */
export function withInlineMap(transformed: Transformed, file: string, sourceName: string): string {
  const { code, url } = splitMapComment(transformed.code)
  let map = { ...transformed.map, sources: [sourceName] }
  try {
    if (url) map = composeMaps(map, readMap(url, file))
  } catch {
    // The file's own map cannot be read here. Keep its comment, because its line numbers are still right.
    return transformed.code
  }
  return `${code}\n//# sourceMappingURL=data:application/json;base64,${Buffer.from(JSON.stringify(map)).toString('base64')}`
}
