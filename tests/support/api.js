import * as functions from 'dotscore'
import { INLINED, writeArguments } from './literal-source.js'

export const style = process.env.CALLING_STYLE ?? 'functions'

const METHOD_NAMES = { remove: '_delete', attempt: '_try', derive: '_new', format: '_$' }
const methodNameOf = name => METHOD_NAMES[name] ?? `_${name}`

async function installed() {
  await import('dotscore/install')
  return name => {
    const method = Object.prototype[methodNameOf(name)]
    // Taken from the prototype, so that a case may use null, or data with a key such as `_map`, as its subject.
    return method && ((subject, ...args) => method.call(subject, ...args))
  }
}

async function rewritten() {
  const { transform } = await import('dotscore/plugin')
  return (name, fn) => {
    const compile = argumentsAsCode => {
      const source = `return (subject, ...args) => subject.${methodNameOf(name)}(${argumentsAsCode})`
      const transformed = transform(source, 'call.cjs', { inline: true })
      return transformed && new Function('require', transformed.code)(() => functions)
    }
    const withSpread = compile('...args')
    const writtenOut = new Map()
    // Arguments that can be written out in the source are, so that the option `inline` gets to see them.
    const callFor = args => {
      const code = INLINED.includes(name) && writeArguments(name, args)
      if (code && !writtenOut.has(code)) writtenOut.set(code, compile(code))
      return code ? writtenOut.get(code) : withSpread
    }
    // No method can be called on null, and a case that passes it is about the function.
    return withSpread && ((subject, ...args) => (subject == null ? fn : callFor(args))(subject, ...args))
  }
}

const methodFor = await { functions: () => () => undefined, methods: installed, rewritten }[style]()

/** The root exports. In the two runs with methods, each one that has a method calls it, installed or rewritten. */
export const api = Object.fromEntries(Object.entries(functions).map(([name, fn]) => [name, methodFor(name, fn) ?? fn]))
