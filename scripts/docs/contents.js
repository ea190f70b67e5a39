// docs/index.md is the table of contents. The site's sidebar and the playground's list of guides both come from it.
import { readFileSync } from 'node:fs'
import { join } from 'node:path'
import { root } from '../project.js'

/** A line such as `- [Tutorial](tutorial.md): what the page covers`. */
const PAGE = /^- \[(.+?)\]\(([\w-]+\.md)\): (.*)$/gm

/** Each `##` section that lists pages, as `{ title, pages }`. A page is `{ title, file, covers }`. */
export function readContents() {
  return readFileSync(join(root, 'docs/index.md'), 'utf8')
    .split(/^## /m)
    .slice(1)
    .map(section => ({
      title: section.slice(0, section.indexOf('\n')),
      pages: [...section.matchAll(PAGE)].map(([, title, file, covers]) => ({ title, file, covers })),
    }))
    .filter(({ pages }) => pages.length)
}
