import { serving } from '../../support/serve.js'

// A program names its `packages`, which `run` is handed once loaded. `shows` is a sign of a sound result.
export const programs = {
  fetch: {
    packages: ['node:stream/consumers'],
    shows: /secret.*"qty":2/,
    run: ({ text }) =>
      serving(
        async (request, response) => {
          const body = await text(request)
          response.writeHead(201, { 'x-echo': request.headers['x-token'] ?? '' }).end(body)
        },
        async origin => {
          const reply = await fetch(origin, { method: 'POST', headers: { 'x-token': 'secret' }, body: '{"qty":2}' })
          return [reply.status, reply.headers.get('x-echo'), await reply.text()]
        },
      ),
  },

  Headers: {
    shows: /text\/html, text\/plain/,
    run() {
      const headers = new Headers({ Accept: 'text/html', 'X-Id': '7' })
      headers.append('accept', 'text/plain')
      return [...new Headers(headers)]
    },
  },

  URLSearchParams: {
    shows: /page=2&q=a\+b/,
    run() {
      const url = new URL('http://127.0.0.1/find')
      url.search = new URLSearchParams({ q: 'a b', page: 2 })
      url.searchParams.sort()
      return [url.href, Object.fromEntries(url.searchParams)]
    },
  },

  FormData: {
    shows: /Ada.*hello/,
    async run() {
      const form = new FormData()
      form.set('name', 'Ada')
      form.set('file', new Blob(['hello'], { type: 'text/plain' }), 'note.txt')
      const parsed = await new Response(form).formData()
      return [parsed.get('name'), parsed.get('file').name, await parsed.get('file').text()]
    },
  },

  streams: {
    packages: ['node:stream', 'node:stream/promises', 'node:stream/consumers', 'node:zlib'],
    shows: /1;2;/,
    async run({ Readable, Transform }, { pipeline }, { text }, { createGzip, createGunzip }) {
      const lines = new Transform({ objectMode: true, transform: (row, _, done) => done(null, `${row.id};`) })
      const unzipped = createGunzip()
      const finished = pipeline(Readable.from([{ id: 1 }, { id: 2 }]), lines, createGzip(), unzipped)
      return (await Promise.all([text(unzipped), finished]))[0]
    },
  },

  'web streams': {
    shows: /CAFÉ/,
    async run() {
      const shout = new TransformStream({ transform: (text, output) => output.enqueue(text.toUpperCase()) })
      const chunks = []
      const sink = new WritableStream({ write: chunk => void chunks.push(chunk) })
      await new Blob(['café']).stream().pipeThrough(new TextDecoderStream()).pipeThrough(shout).pipeTo(sink)
      return chunks
    },
  },

  structuredClone: {
    shows: /Circular/,
    run() {
      const state = { at: new Date(0), ids: new Set([1]), by: new Map([['a', { n: 1n }]]), bytes: Uint8Array.of(1) }
      state.self = state
      return [structuredClone(state, { transfer: [state.bytes.buffer] }), state.bytes.length]
    },
  },

  workers: {
    packages: ['node:worker_threads', 'node:events'],
    shows: /total: 6/,
    async run({ Worker }, { once }) {
      const worker = new Worker(new URL('./worker.js', import.meta.url), { workerData: { methods: '_pick' in {} } })
      worker.postMessage({ prices: new Map(Object.entries({ a: 1, b: 5 })) })
      const [reply] = await once(worker, 'message')
      await worker.terminate()
      return reply
    },
  },

  'Array.from': {
    shows: /0, 2, 4/,
    run: () => Array.from({ length: 3 }, (_, index) => index * 2),
  },

  'for…in and JSON': {
    shows: /'a', 'b'/,
    run() {
      const visited = []
      for (const subject of [{ a: 1, b: 2 }, ['x'], 'y']) for (const key in subject) visited.push(key)
      return [visited, JSON.stringify({ ...JSON.parse('{"a":{"_map":1}}'), ...Object.create({}) })]
    },
  },

  'node:util': {
    packages: ['node:util'],
    shows: /port: '80'/,
    run: ({ format, isDeepStrictEqual, parseArgs }) => [
      format('%o %j', { a: [1] }, { b: 2 }),
      isDeepStrictEqual({ a: 1 }, { b: 1 }),
      parseArgs({ args: ['--port', '80'], options: { port: { type: 'string' } } }).values,
    ],
  },
}
