// The edge runtime cannot compile source text, and Next's webpack build rejects a package with code that does, even
// if the application never calls it. So for the edge, this loader removes that code from dotscore's own files.
// Reading a serialized function, or a function key of a pattern, then throws, as it would there anyway.
const THROW = "(() => { throw new EvalError('The edge runtime cannot compile source text') })("

export default function withoutCompiling(code: string): string {
  return code.replaceAll('new Function(', THROW)
}
