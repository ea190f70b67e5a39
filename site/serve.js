// VitePress's own preview server listens on every network interface. This one is for this computer only.
import { once } from 'node:events'
import { readFile } from 'node:fs/promises'
import { createServer } from 'node:http'
import { extname, join } from 'node:path'

const TYPES = {
  '.css': 'text/css',
  '.html': 'text/html',
  '.js': 'text/javascript',
  '.json': 'application/json',
  '.svg': 'image/svg+xml',
}

/** Serves the files of `folder` on localhost, and returns the server once it listens. Port 0 picks a free port. */
export async function serveSite(folder, port) {
  const server = createServer(async (request, response) => {
    const send = async (status, file) => {
      const body = await readFile(join(folder, file))
      response.writeHead(status, { 'content-type': `${TYPES[extname(file)] ?? 'text/plain'}; charset=utf-8` }).end(body)
    }
    try {
      // The URL parser resolves every `..`, so the path stays inside the folder.
      await send(200, new URL(request.url, 'http://localhost').pathname.replace(/\/$/, '/index.html'))
    } catch {
      await send(404, '404.html').catch(() => response.writeHead(404).end())
    }
  })
  await once(server.listen(port, '127.0.0.1'), 'listening')
  return server
}
