import { once } from 'node:events'
import { createServer } from 'node:http'

/** Serves on a free loopback port for as long as `use(origin)` takes. */
export async function serving(handler, use) {
  const server = createServer(handler).listen(0, '127.0.0.1')
  await once(server, 'listening')
  try {
    return await use(`http://127.0.0.1:${server.address().port}`)
  } finally {
    server.closeAllConnections()
    server.close()
  }
}
