import { rmSync } from 'node:fs'
import { join } from 'node:path'
import { build } from 'vitepress'
import { root } from '../scripts/project.js'
import { writePages } from './pages.js'
import { writePlayground } from './playground.js'

/** Builds the site, and returns the folder that holds it. .vitepress/config.js names the same folders. */
export async function buildSite() {
  const folder = join(root, 'site/build')
  rmSync(folder, { recursive: true, force: true })
  writePages(join(folder, 'pages'))
  writePlayground(join(folder, 'pages/public/playground'))
  await build(join(root, 'site'))
  return join(folder, 'html')
}
