import type { Transformed } from '../types.js'

/**
 * The code with its map in a comment. A compiled file keeps the map that it has: that one leads to the real source,
 * and its lines are still right.
 */
export function withInlineMap(transformed: Transformed, source: string): string {
  const { code } = transformed
  if (/^\/\/# sourceMappingURL=\S+\s*$/.test(code.slice(code.trimEnd().lastIndexOf('\n') + 1))) return code
  const map = Buffer.from(JSON.stringify({ ...transformed.map, sources: [source] })).toString('base64')
  return `${code}\n//# sourceMappingURL=data:application/json;base64,${map}`
}
