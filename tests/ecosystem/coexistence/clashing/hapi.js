import Hapi from '@hapi/hapi'

export async function run(stock) {
  const server = Hapi.server({ host: '127.0.0.1', port: 0 })
  server.route({ method: 'GET', path: '/', handler: () => stock._pick(n => n > 0) })
  await server.start()
  try {
    return await (await fetch(server.info.uri)).json()
  } finally {
    await server.stop()
  }
}
