// What differs between a clone and the site. This is the clone's version, and site/playground.js writes the site's.
const HOST = {
  /** In a clone, the pages of the manual are Markdown files. */
  pageExtension: '.md',
  /** On the site, returns the exports of site/typescript.js. They need a compiler, which a clone does not include. */
  loadTypeScript: () => undefined,
}
