// Each warning is for a setup that would otherwise build without complaint, and then fail or install the methods.
import { existsSync, readFileSync } from 'node:fs'
import { findWork } from '../rewrite/find.js'
import type { Host } from '../rewrite/host.js'
import { INSTALL_ENTRY } from '../rewrite/imports.js'
import { callsAtRisk } from '../rewrite/lowering.js'
import { isOwnCall } from '../rewrite/own-calls.js'
import { isCall, isNamed, keyOf, textOf } from '../syntax/nodes.js'
import { parseFile, unlessUnparsable } from '../syntax/parse.js'
import { type NodePath, someNode } from '../syntax/walk.js'
import type { FilePattern } from '../types.js'
import { matchesAnyFile } from './filter.js'

/** Shows a warning in the host's own way. */
export type Warn = (message: string) => void

/** For a host that has no way of its own. */
export const warnOnConsole: Warn = message => console.warn(`dotscore: ${message}`)

export function warnOfUnusedPatterns(include: FilePattern[], root: string, warn: Warn): void {
  for (const pattern of include) {
    const shown = typeof pattern === 'string' ? `'${pattern}'` : pattern
    if (!matchesAnyFile(pattern, root)) warn(`The include pattern ${shown} matches no file. The root is ${root}.`)
  }
}

export function warnOfMissedCall(code: string, file: string, host: Host, warn: Warn): void {
  const found = unlessUnparsable(() => findWork(code, file, host))
  const missed = found?.methodCalls.findLast(call => !isOwnCall(call, found.program))
  if (!missed) return
  warn(
    `${file} calls ${keyOf(missed.member.node)}(), but is outside include, so the call is not rewritten. ` +
      'Add the file to include, or to exclude if the method is its own.',
  )
}

export const installWarning = (file: string): string =>
  `${file} loads dotscore/install, which adds the methods to Object.prototype although the plugin is in use. ` +
  'To avoid that, import only dotscore/methods, or name the file or its package in include.'

function loadsInstall({ node }: NodePath): boolean {
  if (isCall(node)) {
    const isLoad = node.callee.type === 'Import' || isNamed(node.callee, 'require')
    return isLoad && INSTALL_ENTRY.test(textOf(node.arguments[0]) ?? '')
  }
  const isTypeOnly =
    ('importKind' in node && node.importKind === 'type') || ('exportKind' in node && node.exportKind === 'type')
  return 'source' in node && !isTypeOnly && INSTALL_ENTRY.test(textOf(node.source ?? undefined) ?? '')
}

/** Pass the file's text after the rewrite, which drops the bare imports. */
export function warnOfInstall(code: string, file: string, warn: Warn): void {
  const parsed = code.includes('dotscore/install') && unlessUnparsable(() => parseFile(code, file))
  if (parsed && someNode(parsed.program, loadsInstall)) warn(installWarning(file))
}

/** For a TypeScript compiler that reads the file itself, so that no step can run before it. */
export function warnOfLoweredCalls(compiled: string, file: string, warn: Warn): void {
  if (!/\.[cm]?tsx?$/.test(file) || !existsSync(file)) return
  const source = readFileSync(file, 'utf8')
  const count = (code: string): number => callsAtRisk(code, file, {}).length
  // A file can pass through two hooks, and has no calls left after the first.
  const written = source === compiled || /dotscore\d*\$_/i.test(compiled) ? 0 : count(source)
  if (written && written > count(compiled)) {
    warn(
      `${file} was compiled to older JavaScript first, which hides some method calls. Set target to ES2020 or later.`,
    )
  }
}
