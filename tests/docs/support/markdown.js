import { existsSync, readdirSync, readFileSync } from 'node:fs'
import { dirname, join } from 'node:path'
import { anchorOf } from '../../../scripts/docs/anchor.js'
import { root } from '../../../scripts/project.js'

const FENCE = /^([ \t]*)(`{3,}|~{3,})[ \t]*(\S*).*\n([\s\S]*?)^[ \t]*\2[ \t]*$/gm
const LINK = /\]\(\s*(?:<([^>]+)>|([^\s)]+))[^)]*\)|^ {0,3}\[[^\]^]+\]:\s*(\S+)|\b(?:href|src)="([^"]+)"/gm

const markdownIn = (folder, options) =>
  readdirSync(join(root, folder), options)
    .filter(file => file.endsWith('.md'))
    .map(file => join(folder, file))

/** The pages of the manual, as paths from the root. */
export const pages = [...markdownIn('.'), ...markdownIn('docs', { recursive: true })].sort()

export const readPage = page => readFileSync(join(root, page), 'utf8')

/** A page with this comment builds one program, step by step. */
const ONE_PROGRAM = '<!-- The examples on this page form one program. -->'

const blocksIn = text =>
  [...text.matchAll(FENCE)]
    .filter(([, , , language]) => language === 'js')
    .map(({ 1: indent, 4: body, index }) => ({
      line: text.slice(0, index).split('\n').length + 1,
      source: body.replace(new RegExp(`^${indent}`, 'gm'), ''),
    }))

/** The examples of a page as `{ line, source }`: its `js` blocks, each with the number of its first line. */
export function examplesIn(text) {
  const blocks = blocksIn(text)
  if (!text.includes(ONE_PROGRAM)) return blocks
  // Blank lines replace the text between the blocks, so that an error has the line number of the page.
  let source = ''
  for (const block of blocks) source += '\n'.repeat(block.line - source.split('\n').length) + block.source
  return [{ line: 1, source }]
}

function anchorsIn(text) {
  const anchors = new Set()
  for (const [, heading] of text.replace(FENCE, '').matchAll(/^#{1,6} +(.*?) *$/gm)) {
    const base = anchorOf(heading.replace(/\]\([^)]*\)/g, ''))
    let anchor = base
    for (let repeat = 1; anchors.has(anchor); repeat++) anchor = `${base}-${repeat}`
    anchors.add(anchor)
  }
  return anchors
}

/** The relative links in a page's text that lead to no file, or to no heading of a Markdown file. */
export function brokenLinks(page, text) {
  const prose = text.replace(FENCE, '').replace(/(`+).+?\1/g, '')
  const links = [...prose.matchAll(LINK)].map(found => found.slice(1).find(Boolean))
  return links.filter(link => {
    if (/^(?:[a-z][a-z\d+.-]*:|\/\/)/i.test(link)) return false
    const [path, fragment] = link.split('#').map(decodeURIComponent)
    const target = path ? join(path.startsWith('/') ? '.' : dirname(page), path) : page
    if (path && (target.startsWith('..') || !existsSync(join(root, target)))) return true
    return Boolean(fragment) && target.endsWith('.md') && !anchorsIn(path ? readPage(target) : text).has(fragment)
  })
}
