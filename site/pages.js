// Copies the manual into the folder that VitePress reads. In the repository, a page can link to any file. So each file
// that is linked from outside docs/ becomes a page too, under `repository/`, and the links are changed to match.
import { cpSync, mkdirSync, readdirSync, readFileSync, statSync, writeFileSync } from 'node:fs'
import { dirname, join, posix } from 'node:path'
import { root } from '../scripts/project.js'
import { withSpeedChart } from './speed-chart.js'

/** A larger file, such as a lock file, is served as it is. */
const LARGEST_CODE_PAGE = 40_000

/** Code comes first, so that what looks like a link inside code is skipped. */
const CODE_OR_LINK = /^[ \t]*(`{3,})[\s\S]*?^[ \t]*\1|(`+).+?\2|\]\((?![a-z]+:|#)([^\s)#]+)(#[^\s)]*)?\)/gm

const LANGUAGES = { '.js': 'js', '.mjs': 'js', '.cjs': 'js', '.ts': 'ts', '.json': 'json', '.html': 'html' }

/** How a file or folder of the repository appears on the site: its `form`, and its `place` among the pages. */
function locate(path) {
  const stats = statSync(join(root, path))
  // A name that starts with a dot would be hidden.
  const place = path.startsWith('docs/') ? path.slice('docs/'.length) : `repository/${path}`.replaceAll('/.', '/dot-')
  if (path === 'docs/playground/index.html') return { form: 'playground', place }
  if (stats.isDirectory()) return { form: 'folder', place: `${place}/index.md` }
  if (path.endsWith('.md')) return { form: 'markdown', place }
  return stats.size > LARGEST_CODE_PAGE ? { form: 'file', place } : { form: 'code', place: `${place}.md` }
}

function folderPage(path) {
  const lines = readdirSync(join(root, path), { withFileTypes: true })
    .filter(({ name }) => name !== 'node_modules')
    .map(entry => (entry.isFile() ? `- [\`${entry.name}\`](/${path}/${entry.name})` : `- \`${entry.name}/\``))
  return `# \`${path}/\`\n\n${lines.join('\n')}\n`
}

function codePage(path) {
  const fence = '`'.repeat(8)
  const language = LANGUAGES[posix.extname(path)] ?? 'text'
  return `# \`${path}\`\n\n${fence}${language}\n${readFileSync(join(root, path), 'utf8').trimEnd()}\n${fence}\n`
}

function markdownPage(path) {
  const text = readFileSync(join(root, path), 'utf8')
  return path === 'docs/performance.md' ? withSpeedChart(text) : text
}

const PAGE_WRITERS = { folder: folderPage, code: codePage, markdown: markdownPage }

/** Writes every page of docs/ into `folder`, with all that they link to. */
export function writePages(folder) {
  const guides = readdirSync(join(root, 'docs')).filter(file => file.endsWith('.md'))
  // The loop below also visits the paths that are added to this Set while it runs.
  const paths = new Set(guides.map(file => `docs/${file}`))

  const withSiteLinks = (text, path) =>
    text.replace(CODE_OR_LINK, (whole, _fence, _quotes, link, fragment = '') => {
      if (!link) return whole
      const target = posix.join(link.startsWith('/') ? '.' : posix.dirname(path), link).replace(/\/$/, '')
      paths.add(target)
      return `](/${locate(target).place}${fragment})`
    })

  for (const path of paths) {
    const { form, place } = locate(path)
    if (form === 'file') cpSync(join(root, path), join(folder, 'public', place))
    if (!PAGE_WRITERS[form]) continue
    const settings = path.startsWith('docs/') ? '' : '---\nsearch: false\nprev: false\nnext: false\n---\n\n'
    mkdirSync(dirname(join(folder, place)), { recursive: true })
    writeFileSync(join(folder, place), settings + withSiteLinks(PAGE_WRITERS[form](path), path))
  }
}
