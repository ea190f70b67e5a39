// A host is a tool that loads files: a bundler, a compiler or a runtime. Each host has one small adapter in this
// folder. The adapter passes each file to a `Project`, and returns the result and the warnings in the host's own way.
//
// An adapter also resolves `dotscore` for a file that cannot. A package of a workspace may not depend on dotscore,
// and still be rewritten because it has a `this._keys()` of its own.
import { resolve } from 'node:path'
import type { Options } from '../options.js'
import { isInUnrelatedPackage } from '../packages.js'
import type { Host, RewriteSettings } from '../rewrite/host.js'
import { protectCalls } from '../rewrite/lowering.js'
import type { Rewritten } from '../rewrite/result.js'
import { rewrite } from '../rewrite/rewrite.js'
import type { Transformed } from '../types.js'
import { type Choice, createFilter } from './filter.js'
import { type Warn, warnOfMissedCall, warnOfUnusedPatterns } from './warnings.js'

/** The user's options, applied to the files under one root folder. */
export class Project {
  readonly root: string
  readonly choose: (file: string) => Choice
  private hasCheckedOptions = false

  constructor(
    readonly options: Options,
    root: string,
  ) {
    this.root = resolve(root)
    this.choose = createFilter(options, this.root)
  }

  /** Warns of each `include` pattern that matches no file. Only the first call does anything. */
  checkOptions(warn: Warn): void {
    if (!this.hasCheckedOptions) warnOfUnusedPatterns(this.options.include, this.root, warn)
    this.hasCheckedOptions = true
  }

  /** Rewrites a file if the options choose it. Warns if `include` leaves out a file that calls a method. */
  rewrite(code: string, file: string, host: Host, warn?: Warn): Rewritten | undefined {
    const choice = this.choose(file)
    if (choice === 'not included' && warn) warnOfMissedCall(code, file, this.settingsFor(file, host), warn)
    return choice === 'rewritten' ? rewrite(code, file, this.settingsFor(file, host)) : undefined
  }

  /** The step before a compiler, for a host that calls `rewrite` after it. See rewrite/lowering.ts. */
  protect(code: string, file: string, host: Host, isTypeChecked = false): Transformed | undefined {
    if (this.choose(file) !== 'rewritten') return undefined
    return protectCalls(code, file, { ...this.settingsFor(file, host), isTypeChecked })
  }

  settingsFor(file: string, host: Host): RewriteSettings {
    // In a package that does not know dotscore, `layer._clear?.()` is its own optional hook.
    const skipsOptionalCalls = (): boolean => isInUnrelatedPackage(resolve(this.root, file), this.root)
    return { ...host, options: this.options, skipsOptionalCalls }
  }
}
