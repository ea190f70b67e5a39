// Builds the manual's site from the Markdown in docs/, and serves it on localhost.
// Usage: node site/run.js [--port NUMBER] [--build-only]
//
// pages.js, speed-chart.js and playground.js write VitePress's input to build/pages. VitePress writes the site to
// build/html, with the settings and styles in .vitepress/. The sidebar follows docs/index.md.
import { parseArgs } from 'node:util'
import { buildSite } from './build.js'
import { serveSite } from './serve.js'

const { values } = parseArgs({
  options: { port: { type: 'string', default: '4173' }, 'build-only': { type: 'boolean' } },
})
const port = Number(values.port)
if (!/^\d+$/.test(values.port) || port > 65535) throw new Error(`--port takes 0 to 65535, not ${values.port}`)

const folder = await buildSite()

if (values['build-only']) {
  console.log(`The site is in ${folder}`)
} else {
  const server = await serveSite(folder, port).catch(error => {
    if (error.code !== 'EADDRINUSE') throw error
    console.log(`Port ${port} is in use, so another one is chosen.`)
    return serveSite(folder, 0)
  })
  console.log(`The manual is at http://localhost:${server.address().port}/ (Ctrl+C stops it)`)
}
