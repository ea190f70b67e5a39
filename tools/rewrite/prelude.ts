import { readFileSync } from 'node:fs'
import { join } from 'node:path'
import type { Program } from '@babel/types'
import { bindingOf } from '../syntax/scope.js'
import type { Link } from './module-system.js'

/**
 * The helpers that a rewritten file may need. `#` is replaced by the prefix of generated names. They are written into
 * the file, so that it needs only dotscore's public exports. They use no global, because the file may shadow it.
 */
const HELPERS = {
  /** Returns the function to call with the subject first: the one `found` on the subject, or else dotscore's. */
  method: `function #method(found, fn) { return typeof found === 'function' ? #method.call.bind(found) : fn }`,
  /** The temporary variable for code that cannot declare its own. */
  shared: 'var #shared;',
  /** Like `method`, with the subject already bound. Without `fn`, a value that is no function is returned as it is. */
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

interface ImportSettings {
  link: Link
  program: Program
  /** The path to use in place of `dotscore`. */
  entry?: string
  /** The name of Vitest's object, if the import must be hoisted with `vi.hoisted`. */
  hoistedBy?: string
}

/** The whole library as one expression on one line. The build writes this file. */
const libraryCopy = (): string => readFileSync(join(__dirname, 'library.txt'), 'utf8')

/** The code that goes in front of a file's first statement. It holds only what the file needs. */
export class Prelude {
  private readonly methods = new Set<string>()
  private readonly helpers = new Set<Helper>()
  private readonly declarations: string[] = []
  private prefix: string

  constructor(code: string, word: string) {
    // A prefix that appears nowhere in the file cannot clash with its names.
    this.prefix = `${word}$`
    for (let count = 2; code.includes(this.prefix); count++) this.prefix = `${word}${count}$`
  }

  isEmpty(): boolean {
    return !this.methods.size
  }

  nameFor(word: string): string {
    return this.prefix + word
  }

  /** Imports the function of a method, and returns its name in the file. */
  functionFor(method: string): string {
    this.methods.add(method)
    return this.nameFor(method)
  }

  /** Includes a helper and those that it uses, and returns its name in the file. */
  helper(name: Helper): string {
    if (!this.helpers.has(name)) {
      this.helpers.add(name)
      for (const [, used] of HELPERS[name].matchAll(/#(\w+)/g)) this.helper(used as Helper)
    }
    return this.nameFor(name)
  }

  /** Includes more code, which must be on one line. */
  add(declarations: string): void {
    this.declarations.push(declarations)
  }

  /** Returns the prelude, on one line. */
  write(settings: ImportSettings): string {
    const helpers = [...this.helpers].map(name => HELPERS[name].replace(/\n */g, ' ').replace(/#/g, () => this.prefix))
    return [this.writeImport(settings), ...helpers, ...this.declarations, ''].join(' ')
  }

  private bindings(separator: string): string {
    const pairs = [...this.methods].sort().map(method => method.slice(1) + separator + this.nameFor(method))
    return `{ ${pairs.join(', ')} }`
  }

  private writeImport({ link, program, entry, hoistedBy }: ImportSettings): string {
    const source = entry ? JSON.stringify(entry) : "'dotscore'"
    // `var`, because classic scripts share one global scope, where a second `const` would throw.
    if (link === 'copy') return `var ${this.bindings(': ')} = ${libraryCopy()};`
    if (link === 'commonjs') {
      const isShadowed = bindingOf('require', { node: program })?.declaration.type === 'FunctionDeclaration'
      return `const ${this.bindings(': ')} = ${isShadowed ? 'module.require' : 'require'}(${source});`
    }
    if (hoistedBy) return `const ${this.bindings(': ')} = await ${hoistedBy}.hoisted(() => import(${source}));`
    return `import ${this.bindings(' as ')} from ${source};`
  }
}
