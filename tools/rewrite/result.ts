import type { SourceMap, Transformed } from '../types.js'
import type { MagicString } from '../vendor.js'

export interface Rewritten extends Transformed {
  /** The edits themselves, for a host that needs more exact positions than the map has. */
  edits: InstanceType<typeof MagicString>
}

export function resultOf(edits: InstanceType<typeof MagicString>, filename: string): Rewritten {
  let map: SourceMap | undefined
  return {
    code: edits.toString(),
    edits,
    // Made on first use: it costs as much as the rewrite itself, and many builds need no map.
    get map() {
      map ??= edits.generateMap({ source: filename, includeContent: true, hires: 'boundary' }) as SourceMap
      return map
    },
  }
}
