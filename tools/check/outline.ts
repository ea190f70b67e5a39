import { lineBreaksIn } from '../syntax/search.js'

/** How many characters after a name are kept, so that a later test of its value through a variable is still seen. */
const REACH = 5000

const TOKEN = /[{}`/]|"(?:[^"\\\n]+|\\[\s\S])*"?|'(?:[^'\\\n]+|\\[\s\S])*'?/g
const COMMENT = /\/\/.*|\/\*[\s\S]*?(?:\*\/|$)/y
const REGEXP = /\/(?:[^/\\[\n]|\\.|\[(?:[^\]\\\n]|\\.)*\])+\//y
const TEMPLATE_TEXT = /(?:[^`\\$]+|\\[\s\S]|\$(?!\{))*(?:`|\$\{|\\?$)/y
const BEFORE_REGEXP = /(?<=(?:^|[(,=:[!&|?{};*%<>~^]|[^+]\+|[^-]-|\b(?:return|typeof|case|else|in|of|void))\s*)/y

/** Marks the `${` of a template on the stack of open braces. */
const IN_TEMPLATE = -1

interface Span {
  start: number
  end: number
}

function matchEnd(pattern: RegExp, code: string, position: number): number | undefined {
  pattern.lastIndex = position
  return pattern.test(code) ? pattern.lastIndex : undefined
}

/** The inside of each pair of braces, in the order in which they close. */
function* blocksIn(code: string): Generator<Span> {
  const open: number[] = []
  let position = 0
  for (;;) {
    TOKEN.lastIndex = position
    const token = TOKEN.exec(code)
    if (!token) return
    const { 0: text, index } = token
    position = TOKEN.lastIndex
    const start = text === '}' ? open.pop() : undefined
    if (text === '{') open.push(position)
    else if (text === '`' || start === IN_TEMPLATE) {
      position = matchEnd(TEMPLATE_TEXT, code, position) ?? code.length
      if (code[position - 1] === '{') open.push(IN_TEMPLATE)
    } else if (start !== undefined) yield { start, end: index }
    else if (text === '/') {
      const startsValue = (): boolean => matchEnd(BEFORE_REGEXP, code, index) !== undefined
      position =
        matchEnd(COMMENT, code, index) ?? (startsValue() ? matchEnd(REGEXP, code, index) : undefined) ?? position
    }
  }
}

/**
 * Empties every pair of braces that is far from these positions, and keeps the line numbers. That saves memory: a
 * syntax tree is about fifty times the size of its code, and most of a bundle never mentions the names. Without a
 * parser, a `/` can be misread. The outline then fails to parse, and the caller parses the whole file.
 */
export function outline(code: string, positions: readonly number[]): string {
  const emptied: Span[] = []
  let passed = 0
  for (const block of blocksIn(code)) {
    while (positions[passed] < block.end) passed++
    if (passed && positions[passed - 1] + REACH > block.start) continue
    while ((emptied.at(-1)?.start ?? 0) > block.start) emptied.pop()
    emptied.push(block)
  }
  let text = ''
  let position = 0
  for (const { start, end } of emptied) {
    text += code.slice(position, start) + lineBreaksIn(code.slice(start, end))
    position = end
  }
  return text + code.slice(position)
}
