import { defineConfig } from 'vitepress'
import { anchorOf } from '../../scripts/docs/anchor.js'
import { readContents } from '../../scripts/docs/contents.js'
import { search } from './search.js'

const PLAYGROUND = '/playground/index.html'

const ICON = `<svg xmlns="http://www.w3.org/2000/svg" viewBox="0 0 32 32"><rect width="32" height="32" rx="7" fill="#4a3fd1"/><path d="M6 20h4v4H6zm7 1h13v3H13z" fill="#fff"/></svg>`
const iconAddress = `data:image/svg+xml,${encodeURIComponent(ICON)}`

const sidebar = readContents().map(({ title, pages }) => ({
  text: title,
  items: pages.map(page => ({ text: page.title, link: `/${page.file}` })),
}))

/** Makes the pages mean on the site what they mean in the repository. */
function keepMeaning(markdown) {
  const { code_inline: renderCode, link_open: renderLink } = markdown.renderer.rules
  // Vue would read `{{` in inline code as a template.
  markdown.renderer.rules.code_inline = (tokens, index, ...rest) => {
    tokens[index].attrSet('v-pre', '')
    return renderCode(tokens, index, ...rest)
  }
  // The playground is not a VitePress page. A `target` stops the router from trying to load it as one.
  markdown.renderer.rules.link_open = (tokens, index, ...rest) => {
    if (tokens[index].attrGet('href').startsWith(PLAYGROUND)) tokens[index].attrSet('target', '_self')
    return renderLink(tokens, index, ...rest)
  }
}

export default defineConfig({
  title: 'dotscore',
  description: 'Safe, exactly typed and fast functions for JavaScript objects',
  srcDir: 'build/pages',
  outDir: 'build/html',
  cacheDir: 'build/cache',
  head: [['link', { rel: 'icon', href: iconAddress }]],
  markdown: {
    anchor: { slugify: anchorOf },
    // This extension would remove text such as `{ a: 1 }` from the end of a line.
    attrs: { disable: true },
    config: keepMeaning,
    // Results are written in comments, and the default dark theme makes comments too faint.
    theme: { light: 'github-light', dark: 'github-dark-default' },
    languageAlias: { mjs: 'js', cjs: 'js', mts: 'ts', cts: 'ts' },
  },
  // The reference is one large page.
  vite: { build: { chunkSizeWarningLimit: 1500 } },
  themeConfig: {
    logo: { src: iconAddress, alt: '' },
    nav: [
      { text: 'Tutorial', link: '/tutorial' },
      { text: 'Reference', link: '/reference' },
      { text: 'Playground', link: PLAYGROUND, target: '_self' },
    ],
    sidebar,
    outline: [2, 3],
    search,
  },
})
