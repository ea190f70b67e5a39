// The option `inline`. A call whose path, keys or rule are written out gets a function of its own, with the same
// parameters as dotscore's. Only the name of the function changes at the call, so the arguments run as written:
//
//   at(user, 'home.city')   dotscore$at1(user, 'home.city')
//
// V8 makes `user.home` much faster than `user[key]`, because it can remember where that one key is. The generated
// function handles ordinary objects that way, and passes anything else to dotscore's function.
//
// `read-path`, `pick-keys`, `select-by-path` and `validate-rule` each write one kind of function. `steps` holds the
// code that they share, `literals` reads the arguments, and `imported-calls` finds the calls of imported functions.
import type { Node } from '@babel/types'
import type { Prelude } from '../rewrite/prelude.js'
import { isCall } from '../syntax/nodes.js'
import { bindingOf } from '../syntax/scope.js'
import { writePick } from './pick-keys.js'
import { writeAt, writeHasAt } from './read-path.js'
import { writeSelector } from './select-by-path.js'
import type { Writer } from './steps.js'
import { writeValidate } from './validate-rule.js'

const WRITERS = new Map<string, Writer>([
  ['at', writeAt],
  ['hasAt', writeHasAt],
  ['pick', writePick],
  ['validate', writeValidate],
  ...['pluck', 'keyBy', 'groupBy', 'maxBy', 'minBy'].map(name => [name, writeSelector] as const),
])

/** The globals that the generated code uses. A file that declares one of these names is not inlined. */
const GLOBALS = ['Array', 'Object', 'Symbol']

export class Inliner {
  private count = 0
  private readonly isShadowed: boolean

  constructor(
    private readonly prelude: Prelude,
    program: Node,
  ) {
    this.isShadowed = GLOBALS.some(name => bindingOf(name, { node: program }))
  }

  /**
   * Adds a function for one call to the prelude, and returns its name. Returns nothing if the call cannot be inlined.
   * `firstArgument` is the index of the argument after the subject: 0 for a method, 1 for a function.
   */
  functionFor(name: string, call: Node, firstArgument: 0 | 1): string | undefined {
    const write = WRITERS.get(name)
    if (!write || this.isShadowed || !isCall(call)) return undefined
    if (call.arguments.some(argument => argument.type === 'SpreadElement')) return undefined
    const ownName = this.prelude.nameFor(`${name}${this.count + 1}`)
    const imported = (other: string): string => this.prelude.functionFor(`_${other}`)
    const code = write({ name, ownName, args: call.arguments.slice(firstArgument), imported })
    if (!code) return undefined
    this.count++
    this.prelude.add(code)
    return ownName
  }
}
