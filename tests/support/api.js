import * as functions from 'dotscore'

export const style = process.env.CALLING_STYLE ?? 'functions'

if (style === 'methods') await import('dotscore/install')

const METHOD_NAMES = { remove: '_delete', attempt: '_try', derive: '_new', format: '_$' }

function inStyle([name, fn]) {
  const method = Object.prototype[METHOD_NAMES[name] ?? `_${name}`]
  // Taken from the prototype, so that a case may use null, or data with a key such as `_map`, as its subject.
  return [name, method ? (subject, ...args) => method.call(subject, ...args) : fn]
}

/** The root exports. In the run with methods installed, each one that has a method calls that method. */
export const api = Object.fromEntries(Object.entries(functions).map(inStyle))
