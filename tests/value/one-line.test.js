import assert from 'node:assert/strict'
import { suite } from 'uvu'
import { api } from '../support/api.js'

const { format, log } = api
const test = suite('format and log: whatever the data')

const FORGED = 'x\n\r\u001b[2J\u007f\u0085\u009b\u2028\u2029\u202e'
const named = Class => Object.defineProperty(Class, 'name', { value: FORGED })

test('nothing in the data ends the line or drives a terminal', () => {
  class Node {
    get nodeType() {
      return 1
    }
    cloneNode() {}
  }
  const values = [
    FORGED,
    { [FORGED]: 1 },
    Symbol(FORGED),
    new RegExp(FORGED.replace('[', '')),
    Object.assign(new Error(FORGED), { name: FORGED }),
    new (named(Node))(),
  ]
  const lines = values.map(value => format([value]))
  const { log: original } = console
  console.log = (...parts) => lines.push(parts.join(' '))
  try {
    log(values, FORGED)
  } finally {
    console.log = original
  }
  assert.equal(lines.length, values.length + 1)
  for (const line of lines) assert.match(line, /^[ -~]+$/)
  assert.equal(JSON.parse(format(FORGED)), FORGED)
})

test('an object that cannot be read does not stop the rest', () => {
  const buffer = new ArrayBuffer(4)
  const bytes = new Uint8Array(buffer)
  const view = new DataView(buffer)
  structuredClone(buffer, { transfer: [buffer] })
  const { proxy, revoke } = Proxy.revocable({}, {})
  revoke()
  const getter = Object.defineProperty({}, 'a', { get: assert.fail, enumerable: true })
  assert.equal(
    format([buffer, bytes, view, proxy, getter, { toJSON: assert.fail }, 1]),
    '[ArrayBuffer{},[],DataView{},[Unreadable],[Unreadable],[Unreadable],1]',
  )
})

test.run()
