import assert from 'node:assert/strict'
import { suite } from 'uvu'
import { readManual } from '../../scripts/docs/manual.js'
import { readSurface } from '../../scripts/docs/surface.js'

const test = suite('parameters in the doc comments')
let functions

test.before(() => {
  functions = readManual(readSurface())
    .topics.flatMap(topic => topic.items)
    .filter(({ id, calls }) => calls[0] !== id)
})

const idsWhere = isWrong => functions.filter(isWrong).map(({ id }) => id)

/** The names in a call such as `pick(subject, keys, target?)`. */
const namesIn = call => call.slice(call.indexOf('(')).match(/[\w$]+/g) ?? []

/** Where overloads name one parameter differently, the comment can join the names: `keysOrTest`. */
const alternativesOf = name => [name, ...name.split(/Or(?=[A-Z])/)].map(part => part.toLowerCase())

test('every function describes its result', () => {
  assert.ok(functions.length > 100)
  assert.deepEqual(
    idsWhere(({ result }) => !result || (!result.description && result.type !== 'void')),
    [],
  )
})

test('every parameter has a description', () => {
  assert.deepEqual(
    idsWhere(({ parameters }) => parameters.some(({ description }) => !description)),
    [],
  )
})

test('the parameters are those of the declaration, in its order', () => {
  const problems = functions.flatMap(({ id, calls, parameters }) => {
    const documented = parameters.map(({ name }) => name).filter(name => !name.includes('.'))
    const forms = calls.map(namesIn)
    const isDeclared = (name, index) => forms.some(form => alternativesOf(name).includes(form[index]?.toLowerCase()))
    const agrees = documented.length === Math.max(...forms.map(form => form.length)) && documented.every(isDeclared)
    return agrees ? [] : [`${id}(${documented.join(', ')}) is declared as ${calls.join(' or ')}`]
  })
  assert.deepEqual(problems, [])
})

test.run()
