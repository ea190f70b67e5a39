import { once } from 'node:events'
import { request } from 'node:http'
import { json } from 'node:stream/consumers'
import { serving } from '../../support/serve.js'

// Not through fetch, so that a failure under the iterator is the server's own.
async function post(url, body) {
  const sent = request(url, { method: 'POST', headers: { 'content-type': 'application/json' } })
  const [reply] = await once(sent.end(JSON.stringify(body)), 'response')
  return [reply.statusCode, reply.headers['set-cookie'], await json(reply)]
}

export const programs = {
  express: {
    packages: ['express'],
    shows: /201.*seen=7.*qty: 2.*422/,
    run({ default: express }) {
      const orders = express.Router().post('/:id', ({ params, query, body }, response) => {
        if (!body.qty) throw new Error('no quantity')
        response.status(201).cookie('seen', params.id, { httpOnly: true }).json({ query, body })
      })
      const refuse = (error, _request, response, _next) => response.status(422).json({ error: error.message })
      return serving(express().use(express.json()).use('/orders', orders).use(refuse), async origin => [
        await post(`${origin}/orders/7?tag=a&tag=b`, { qty: 2 }),
        await post(`${origin}/orders/8`, {}),
      ])
    },
  },

  fastify: {
    packages: ['fastify'],
    shows: /200.*qty: 2.*400/,
    async run({ default: fastify }) {
      const order = { type: 'object', required: ['qty'], properties: { qty: { type: 'integer' } } }
      const app = fastify().register(async scope => {
        scope.decorateRequest('user', null).addHook('onRequest', async request => {
          request.user = 'ada'
        })
        const schema = { body: order, response: { 200: { ...order, additionalProperties: true } } }
        scope.post('/orders/:id', { schema }, async ({ body, params, user }) => ({ ...body, ...params, user }))
      })
      const origin = await app.listen({ host: '127.0.0.1', port: 0 })
      try {
        return [await post(`${origin}/orders/7`, { qty: '2' }), await post(`${origin}/orders/8`, {})]
      } finally {
        await app.close()
      }
    },
  },

  qs: {
    packages: ['qs'],
    shows: /tags: \[ 'a', 'b' \]/,
    run: ({ default: qs }) => qs.parse(qs.stringify({ filter: { tags: ['a', 'b'], age: { gt: 3 } } })),
  },
}
