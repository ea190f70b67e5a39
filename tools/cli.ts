#!/usr/bin/env node
import { readFileSync, realpathSync } from 'node:fs'
import { join, resolve } from 'node:path'
import { parseArgs } from 'node:util'
import { type CheckOptions, check } from './check/check.js'
import { isFolder, moduleFoldersOf } from './check/files.js'
import { asJson, asText, printable } from './check/print.js'
import { isMethodName } from './syntax/search.js'

const HELP = `Usage: dotscore check [FOLDER] [--except NAMES] [--json]

Says what dotscore/install would break among the packages that FOLDER can load:
those in its node_modules, and in the node_modules of each folder above it.
It reads their files and runs none of them. FOLDER is the current one by default.

  --except NAMES  methods that you already leave out, such as _map,_keys
  --json          print the whole report as JSON
  -h, --help      print this text
  -v, --version   print dotscore's version

Exit code: 0 with no known clash, whatever the suspects; 1 with one; 2 if it could not check.`

const OPTIONS = {
  except: { type: 'string', multiple: true },
  json: { type: 'boolean' },
  help: { type: 'boolean', short: 'h' },
  version: { type: 'boolean', short: 'v' },
} as const

const CLEAR_LINE = '\r\x1b[K'

const showProgress: CheckOptions['onPackage'] = ({ name, done, total }) => {
  const line = printable(`Reading package ${done + 1} of ${total}: ${name}`)
  process.stderr.write(CLEAR_LINE + line.slice(0, (process.stderr.columns || 80) - 1))
}

function readNames(lists: string[]): string[] {
  const names = lists.flatMap(list => list.match(/[^\s,]+/g) ?? [])
  const unknown = names.find(name => !isMethodName(name))
  if (unknown) throw new Error(`--except takes the names of methods, such as _map,_keys, and ${unknown} is not one`)
  return names
}

function findProject(folder: string): string {
  if (!isFolder(folder)) throw new Error(`${folder} is not a folder`)
  const project = realpathSync(folder)
  if (!moduleFoldersOf(project).length) {
    throw new Error(`${folder} has no node_modules: install its packages first, or name the project's folder`)
  }
  return project
}

/**
 * Throws for an unknown option. The message of `parseArgs` would confuse, with advice on names that start with a dash.
 */
function checkOptionNames(): void {
  for (const token of parseArgs({ options: OPTIONS, strict: false, tokens: true }).tokens) {
    if (token.kind === 'option' && !Object.hasOwn(OPTIONS, token.name)) {
      throw new Error(`there is no option ${token.rawName}: see dotscore --help`)
    }
  }
}

/** Runs the command, and returns its exit code. */
function main(): number {
  checkOptionNames()
  const { values, positionals } = parseArgs({ options: OPTIONS, allowPositionals: true })
  const [command, folder = '.', extra] = positionals
  if (values.version) {
    console.log(JSON.parse(readFileSync(join(__dirname, '../../package.json'), 'utf8')).version)
    return 0
  }
  if (values.help || command === undefined || command === 'help') {
    console.log(HELP)
    return values.help || command ? 0 : 2
  }
  if (command !== 'check') throw new Error(`the only command is check, not ${command}: see dotscore --help`)
  if (extra !== undefined) throw new Error(`check takes one folder, and ${extra} is a second: see dotscore --help`)

  const except = readNames(values.except ?? [])
  const isTerminal = process.stderr.isTTY && process.env.TERM !== 'dumb'
  const report = check(findProject(resolve(folder)), { except, onPackage: isTerminal ? showProgress : () => {} })
  if (isTerminal) process.stderr.write(CLEAR_LINE)
  console.log(values.json ? asJson(report) : asText(report))
  return report.clashes.length ? 1 : 0
}

try {
  process.exitCode = main()
} catch (error) {
  console.error(printable(`dotscore: ${(error as Error).message}`))
  process.exitCode = 2
}
