// What must hold of a trapped or observed value on every engine. The ecosystem tests run these on each.
import assert from 'node:assert/strict'
import { inspect } from 'node:util'

const TIMES = [0, 1234, 1_700_000_000_007, -1, -3_000_000_000_123, -62_000_000_000_000, 8.64e15, -8.64e15, Number.NaN]

function failureOf(actual) {
  try {
    assert.deepStrictEqual(actual, 'another value')
  } catch (error) {
    return error.message
  }
}

/** The cases, by name, for the library's functions. */
export function transparencyCases({ observe, trap, untrap }) {
  const observed = data => observe({ data }, () => {}).data
  const trapped = data => trap(data, () => true)
  const formsOf = data => [observed(data), trapped(data), trapped(trapped(data)), trapped(observed(data))]

  return {
    'a Date serves as a Date, to the millisecond'() {
      for (const date of TIMES.map(time => new Date(time))) {
        for (const proxy of formsOf(date)) {
          assert.deepEqual([new Date(proxy).getTime(), +proxy, `${proxy}`], [+date, +date, `${date}`])
          assert.equal(JSON.stringify(proxy), JSON.stringify(date))
        }
      }
      const added = time => observed(new Date(time)) + []
      assert.equal(added(0), `${new Date(0)}`)
      assert.equal(added(1234).replace('.234', ''), `${new Date(1234)}`)
    },

    'a built-in keeps its tag'() {
      for (const data of [new Date(0), new TypeError('x'), new Map(), new Uint8Array(1), /a/, Object(1), [], {}]) {
        for (const proxy of formsOf(data)) assert.equal({}.toString.call(proxy), {}.toString.call(data))
      }
    },

    'an Error has its stack, and takes a new one'() {
      const error = new Error('x')
      for (const [index, proxy] of formsOf(error).entries()) {
        assert.equal(proxy.stack, error.stack)
        proxy.stack = `stack ${index}`
        assert.equal(error.stack, `stack ${index}`)
      }
      const traced = {}
      Error.captureStackTrace(traced)
      assert.equal(observed(traced).stack, traced.stack)
    },

    'the console prints the data'() {
      class Point {
        x = { y: 1 }
      }
      const builtins = [new Map([[1, {}]]), new Set([1]), new Date(0), Uint8Array.of(1), new Error('x')]
      const hosted = [new URL('https://example.com/'), new URLSearchParams('a=1'), new Headers({ a: '1' })]
      for (const data of [{ a: [1] }, [{}], new Point(), ...builtins, ...hosted]) {
        for (const proxy of formsOf(data)) assert.equal(inspect(proxy), inspect(data))
      }
      assert.equal(inspect(observed(Buffer.from('a'))), '<Buffer 61>')
    },

    'an inspect function may use a private field'() {
      class Secret {
        #n = 1;
        [inspect.custom]() {
          return `Secret ${this.#n}`
        }
      }
      for (const proxy of formsOf(new Secret())) {
        // Deno takes the function from the target, which for a trap is the data, and calls it on the Proxy.
        assert.equal(inspect(globalThis.Deno ? untrap(proxy) : proxy), 'Secret 1')
      }
      assert.equal(inspect(observed(new Secret())), 'Secret 1')
    },

    'a failed assertion shows the data as it is now'() {
      class Point {
        x = 1
      }
      for (const data of [{ a: { b: 1 }, gone: 1 }, [1, [2]], new Point(), new Map([[1, 2]]), new Date(0)]) {
        const live = observed(data)
        assert.equal(failureOf(live), failureOf(data))
        delete live.gone
        live[0] = 'later'
        assert.equal(failureOf({ live }), failureOf({ live: data }))
        assert.deepEqual(Reflect.ownKeys(live), Reflect.ownKeys(data))
      }
    },

    'a sealed object prints as it is now'() {
      const live = Object.seal(observed({ n: 1 }))
      live.n = 2
      assert.equal(inspect(live), inspect({ n: 2 }))
    },

    'an object that takes no new keys can still lose some'() {
      for (const ask of [Object.keys, list => 2 in list, list => Object.hasOwn(list, 2), list => [...list]]) {
        for (const shorten of [live => live, untrap]) {
          const live = Object.preventExtensions(observed([1, 2, 3]))
          shorten(live).length = 1
          assert.deepEqual(ask(live), ask([1]))
        }
      }
    },

    'a Blob takes a proxy of a typed array as text, and untrap gives it the bytes'() {
      const bytes = observed(Uint8Array.of(104, 105))
      assert.deepEqual([new Blob([bytes]).size, new Blob([untrap(bytes)]).size], ['104,105'.length, 2])
    },

    'untrap gives what the platform refuses a Proxy for'() {
      const live = observed({ bytes: Uint8Array.of(97), at: new Date(5) })
      class Secret {
        #n = 5
        static read = secret => secret.#n
        reveal() {
          return Secret.read(this)
        }
      }
      const uses = [
        [observed(new Secret()), Secret.read, 5],
        [trapped(new Secret()), secret => secret.reveal(), 5],
        [observed(new Map([[1, 2]])), map => assert.deepStrictEqual(map, new Map([[1, 2]])), undefined],
        [live.bytes, bytes => new TextDecoder().decode(bytes), 'a'],
        [live.at, date => Date.prototype.getTime.call(date), 5],
        [live, data => +structuredClone(data).at, 5],
        [live.at, date => assert.deepStrictEqual(date, new Date(5)), undefined],
      ]
      for (const [proxy, use, expected] of uses) {
        assert.throws(() => use(proxy))
        assert.equal(use(untrap(proxy)), expected)
      }
    },
  }
}
