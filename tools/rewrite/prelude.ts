import type { Program } from '@babel/types'
import type { ModuleSystem } from '../syntax/parse.js'
import { bindingOf } from '../syntax/scope.js'

/**
 * The code that a rewritten file may need, with `#` for the prefix of its names. It is written into the file, so
 * that the file needs only dotscore's public exports. It names no global, since the file could have shadowed that.
 */
const HELPERS = {
  /** What to call, with the subject first: the function that was `found` on it, or else dotscore's. */
  method: `function #method(found, fn) { return typeof found === 'function' ? #method.call.bind(found) : fn }`,
  /** The variable for code that can have none of its own. */
  shared: 'var #shared;',
  /** As `method`, with the subject already given. Without `fn`, what was found stays, to be skipped or to throw. */
  bound: `function #bound(subject, found, fn) {
    #shared = void 0;
    return (fn = #method(found, fn)) ? fn.bind(void 0, subject) : found
  }`,
  /** For `x._log?.()`, which skips the call if `x` has the key and it is null or undefined. */
  optional: `function #optional(subject, found, fn, key) {
    return #bound(subject, found, found == null && key in {}.constructor(subject) ? void 0 : fn)
  }`,
}

type Helper = keyof typeof HELPERS

/** What goes in front of a file's first statement. It holds only what was asked for. */
export class Prelude {
  private readonly methods = new Set<string>()
  private readonly helpers = new Set<Helper>()
  private prefix = 'dotscore$'

  constructor(code: string) {
    // Text that is nowhere in the file starts none of its names.
    for (let count = 2; code.includes(this.prefix); count++) this.prefix = `dotscore${count}$`
  }

  isEmpty(): boolean {
    return !this.methods.size
  }

  nameFor(word: string): string {
    return this.prefix + word
  }

  /** Imports the function of a method, and gives its name in the file. */
  functionFor(method: string): string {
    this.methods.add(method)
    return this.nameFor(method)
  }

  /** Includes a helper and those that it uses, and gives its name in the file. */
  helper(name: Helper): string {
    if (!this.helpers.has(name)) {
      this.helpers.add(name)
      for (const [, used] of HELPERS[name].matchAll(/#(\w+)/g)) this.helper(used as Helper)
    }
    return this.nameFor(name)
  }

  /** The prelude, on one line. */
  write(system: ModuleSystem, program: Program, entry?: string): string {
    const source = entry ? JSON.stringify(entry) : "'dotscore'"
    const helpers = [...this.helpers].map(name => HELPERS[name].replace(/\n */g, ' ').replace(/#/g, () => this.prefix))
    return [system === 'module' ? this.writeImport(source) : this.writeRequire(source, program), ...helpers, ''].join(
      ' ',
    )
  }

  private list(separator: string): string {
    return [...this.methods]
      .sort()
      .map(method => method.slice(1) + separator + this.nameFor(method))
      .join(', ')
  }

  private writeImport(source: string): string {
    return `import { ${this.list(' as ')} } from ${source};`
  }

  private writeRequire(source: string, program: Program): string {
    const isShadowed = bindingOf('require', { node: program })?.declaration.type === 'FunctionDeclaration'
    return `const { ${this.list(': ')} } = ${isShadowed ? 'module.require' : 'require'}(${source});`
  }
}
