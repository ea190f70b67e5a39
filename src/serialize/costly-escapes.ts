// `\p{RGI_Emoji}` and similar escapes match thousands of strings, which an engine expands when the RegExp is made.
// Without a limit, a kilobyte of them would block a reader for about a second.
import type { Tag } from './tag.js'

export const COSTLY_ESCAPE_LIMIT = 16

export const TOO_COSTLY = 'one text may use Unicode properties of strings, such as \\p{RGI_Emoji}, at most 16 times'

export const costlyEscapesIn = (type: string, fields: Partial<Tag> | undefined): number =>
  type === 'RegExp' && fields?.flags?.includes('v')
    ? (fields.source?.match(/\\p{(RGI_|Basic_Emoji|Emoji_Keycap)/g)?.length ?? 0)
    : 0
